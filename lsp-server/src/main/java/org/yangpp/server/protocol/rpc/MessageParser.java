package org.yangpp.server.protocol.rpc;

import com.google.common.primitives.Ints;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.Objects;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.CancelParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;

/**
 * Makes a message of a text, and leaves its parameters or result as JSON. LSP4J's own parser fails
 * on a null or very large id, and takes a request without a method for a response.
 */
final class MessageParser {
  private MessageParser() {}

  /** Throws a {@link MessageIssueException} that holds the request to refuse, and why. */
  static Message parse(String text) {
    JsonElement json;
    try {
      json = JsonParser.parseString(text);
    } catch (JsonParseException malformed) {
      throw refusal(null, ResponseErrorCode.ParseError, "the message is not JSON");
    }
    Either<String, Number> id = id(json);
    String method = LspJson.text(json, "method");
    JsonElement params = LspJson.at(json, "params");
    if (id == null && LspJson.at(json, "id") != null) {
      throw refusal(null, ResponseErrorCode.InvalidRequest, "an id is a number or a string");
    } else if (method != null) {
      return id == null ? notification(method, params) : request(id, method, params);
    } else if (json instanceof JsonObject object && (object.has("result") || object.has("error"))) {
      return response(id, object);
    }
    throw refusal(id, ResponseErrorCode.InvalidRequest, "the message has no method");
  }

  private static @Nullable Either<String, Number> id(@Nullable JsonElement json) {
    if (LspJson.at(json, "id") instanceof JsonPrimitive id && !id.isBoolean()) {
      return id.isNumber() ? Either.forRight(id.getAsNumber()) : Either.forLeft(id.getAsString());
    }
    return null;
  }

  private static Message request(
      @Nullable Either<String, Number> id, String method, @Nullable JsonElement params) {
    RequestMessage request = new RequestMessage();
    request.setRawId(id);
    request.setMethod(method);
    request.setParams(params);
    return request;
  }

  private static Message notification(String method, @Nullable JsonElement params) {
    NotificationMessage notification = new NotificationMessage();
    notification.setMethod(method);
    notification.setParams(params);
    if (method.equals(MessageJsonHandler.CANCEL_METHOD.getMethodName())) {
      CancelParams cancelled = new CancelParams();
      cancelled.setRawId(id(params));
      notification.setParams(cancelled);
    }
    return notification;
  }

  private static Message response(@Nullable Either<String, Number> id, JsonObject json) {
    ResponseMessage response = new ResponseMessage();
    response.setRawId(id);
    response.setResult(LspJson.at(json, "result"));
    if (LspJson.at(json, "error") != null) {
      Integer code = Ints.tryParse(String.valueOf(LspJson.text(json, "error", "code")));
      String message = Objects.requireNonNullElse(LspJson.text(json, "error", "message"), "");
      int unknown = ResponseErrorCode.UnknownErrorCode.getValue();
      response.setError(new ResponseError(code == null ? unknown : code, message, null));
    }
    return response;
  }

  private static MessageIssueException refusal(
      @Nullable Either<String, Number> id, ResponseErrorCode code, String reason) {
    return new MessageIssueException(
        request(id, "", null), new MessageIssue(reason, code.getValue()));
  }
}
