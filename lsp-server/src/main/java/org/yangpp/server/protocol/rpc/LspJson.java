package org.yangpp.server.protocol.rpc;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.jspecify.annotations.Nullable;

/** Binds JSON to LSP4J's types, each at its first use: binding them all would slow the start. */
public final class LspJson {
  public static final Gson GSON = new MessageJsonHandler(Map.of()).getGson();

  private LspJson() {}

  /** Applies {@code use} to the parameters; their own faults come out as {@code InvalidParams}. */
  public static <P, R extends @Nullable Object> R withParams(
      @Nullable JsonElement json, Class<P> type, Function<P, R> use) {
    P params;
    try {
      params = GSON.fromJson(json == null ? new JsonObject() : json, type);
    } catch (RuntimeException malformed) {
      throw ResponseErrors.invalidParams("malformed parameters: " + malformed.getMessage());
    }
    try {
      return use.apply(params);
    } catch (NullPointerException | IllegalArgumentException failure) {
      // Validation is by reflection, so only a failure pays for it.
      validate(params);
      throw failure;
    }
  }

  /** The same for a notification. */
  public static <P> void accept(@Nullable JsonElement json, Class<P> type, Consumer<P> use) {
    withParams(
        json,
        type,
        params -> {
          use.accept(params);
          return params;
        });
  }

  private static void validate(Object params) {
    NotificationMessage message = new NotificationMessage();
    message.setMethod("");
    message.setParams(params);
    try {
      new ReflectiveMessageValidator().consume(message);
    } catch (MessageIssueException missing) {
      throw ResponseErrors.invalidParams("malformed parameters: " + missing.getMessage());
    }
  }

  /** The value under these keys, or null if any of them is missing or not in an object. */
  public static @Nullable JsonElement at(@Nullable JsonElement json, String... keys) {
    JsonElement found = json;
    for (String key : keys) {
      found = found instanceof JsonObject object ? object.get(key) : null;
    }
    return found == null || found.isJsonNull() ? null : found;
  }

  /** The string, number or boolean under these keys, as text. */
  public static @Nullable String text(@Nullable JsonElement json, String... keys) {
    JsonElement found = at(json, keys);
    return found != null && found.isJsonPrimitive() ? found.getAsString() : null;
  }

  /** The array under these keys; empty if there is none. */
  public static List<JsonElement> list(@Nullable JsonElement json, String... keys) {
    JsonElement found = at(json, keys);
    return found != null && found.isJsonArray() ? found.getAsJsonArray().asList() : List.of();
  }
}
