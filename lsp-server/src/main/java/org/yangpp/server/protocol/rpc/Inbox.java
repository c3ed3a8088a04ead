package org.yangpp.server.protocol.rpc;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Reads the client's messages and answers each request once. No failure gets past it. */
public final class Inbox {
  /** Takes messages in the order they were sent, on the reading thread. */
  public interface Receiver {
    /** Sees to it that {@code answer} is completed. The client may cancel it first. */
    void request(String method, JsonElement params, CompletableFuture<@Nullable Object> answer);

    void notification(String method, JsonElement params);
  }

  /** A request, and the moment at which its response has been queued. */
  private record Pending(CompletableFuture<@Nullable Object> answer, CompletableFuture<?> sent) {}

  private final Connection connection;
  private final Map<JsonElement, Pending> pending = new ConcurrentHashMap<>();

  public Inbox(Connection connection) {
    this.connection = connection;
  }

  /** Returns at the end of the stream. */
  public void listen(InputStream in, Receiver receiver) {
    Frames frames = new Frames(in);
    while (true) {
      try {
        String message = frames.next();
        if (message == null) {
          return;
        }
        receive(message, receiver);
      } catch (IOException clientHasGone) {
        return;
      } catch (RuntimeException | Error failure) {
        connection.logFailure("reading a message", failure);
      }
    }
  }

  /** Completes when the requests received so far have been answered. */
  public CompletableFuture<?> drained() {
    List<CompletableFuture<?>> responses = new ArrayList<>();
    for (Pending request : pending.values()) {
      responses.add(request.sent());
    }
    return CompletableFuture.allOf(responses.toArray(new CompletableFuture<?>[0]));
  }

  private void receive(String text, Receiver receiver) {
    JsonElement json;
    try {
      json = JsonParser.parseString(text);
    } catch (JsonParseException malformed) {
      reject(JsonNull.INSTANCE, ResponseErrorCode.ParseError, "the message is not JSON");
      return;
    }
    JsonElement id = LspJson.at(json, "id");
    String method = LspJson.text(json, "method");
    JsonElement params = Objects.requireNonNullElse(LspJson.at(json, "params"), JsonNull.INSTANCE);
    if (id != null && !id.isJsonPrimitive()) {
      reject(JsonNull.INSTANCE, ResponseErrorCode.InvalidRequest, "an id is a number or a string");
    } else if (method != null && id != null) {
      request(id, method, params, receiver);
    } else if (method != null) {
      notification(method, params, receiver);
    } else if (json instanceof JsonObject object && (object.has("result") || object.has("error"))) {
      connection.answered(id == null ? JsonNull.INSTANCE : id, LspJson.at(json, "error") == null);
    } else {
      reject(
          id == null ? JsonNull.INSTANCE : id,
          ResponseErrorCode.InvalidRequest,
          "the message has no method");
    }
  }

  private void reject(JsonElement id, ResponseErrorCode code, String message) {
    connection.sendError(id, new ResponseError(code, message, null));
  }

  private void request(JsonElement id, String method, JsonElement params, Receiver receiver) {
    CompletableFuture<@Nullable Object> answer = new CompletableFuture<>();
    Pending request =
        new Pending(
            answer, answer.handle((result, failure) -> respond(id, method, result, failure)));
    try {
      receiver.request(method, params, answer);
    } catch (RuntimeException | Error failure) {
      answer.completeExceptionally(failure);
    }
    pending.put(id, request);
    var unused = request.sent().thenRun(() -> pending.remove(id, request));
  }

  private boolean respond(
      JsonElement id, String method, @Nullable Object result, @Nullable Throwable failure) {
    if (failure != null) {
      connection.sendError(id, errorOf(method, failure));
      return false;
    }
    try {
      connection.sendResult(id, result);
      return true;
    } catch (RuntimeException | Error unwritable) {
      return respond(id, method, null, unwritable);
    }
  }

  private ResponseError errorOf(String method, Throwable failure) {
    if (failure instanceof CompletionException && failure.getCause() != null) {
      return errorOf(method, failure.getCause());
    }
    if (failure instanceof ResponseErrorException refusal) {
      return refusal.getResponseError();
    }
    if (failure instanceof CancellationException) {
      return new ResponseError(
          ResponseErrorCode.RequestCancelled, "the request was cancelled", null);
    }
    connection.logFailure(method, failure);
    return new ResponseError(
        ResponseErrorCode.InternalError,
        "internal error in " + method + "; the server's log has the details",
        null);
  }

  private void notification(String method, JsonElement params, Receiver receiver) {
    try {
      if (method.equals("$/cancelRequest")) {
        JsonElement id = LspJson.at(params, "id");
        Pending request = id == null ? null : pending.get(id);
        if (request != null) {
          request.answer().cancel(false);
        }
      } else {
        receiver.notification(method, params);
      }
    } catch (ResponseErrorException malformed) {
      connection.log(MessageType.Warning, "ignored " + method + ": " + malformed.getMessage());
    } catch (RuntimeException | Error failure) {
      connection.logFailure(method, failure);
    }
  }
}
