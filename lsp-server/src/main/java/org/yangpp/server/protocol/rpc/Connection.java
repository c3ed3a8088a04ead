package org.yangpp.server.protocol.rpc;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.jspecify.annotations.Nullable;

/** Sends messages in order on a thread of its own, so that a slow client holds nothing up. */
public final class Connection {
  private static final String END = "";

  private final BlockingQueue<String> queue = new LinkedBlockingQueue<>();
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
  private final Map<JsonElement, CompletableFuture<Boolean>> awaited = new ConcurrentHashMap<>();
  private final AtomicInteger lastId = new AtomicInteger();

  public Connection(OutputStream out) {
    DaemonThreads.create("writer", () -> writeTo(out)).start();
  }

  private void writeTo(OutputStream out) {
    try {
      for (String message = queue.take(); !message.equals(END); message = queue.take()) {
        Frames.write(out, message);
      }
      closed.complete(true);
    } catch (IOException | InterruptedException clientHasGone) {
      closed.complete(false);
    }
  }

  /** Completes when nothing more will be sent: after {@link #close}, or a failure to write. */
  public CompletableFuture<Boolean> closed() {
    return closed;
  }

  /** Stops once all that is queued has been sent. */
  public void close() {
    queue.add(END);
  }

  public void sendNotification(String method, Object params) {
    send("\"method\":\"" + method + "\",\"params\":" + LspJson.GSON.toJson(params));
  }

  /** Sends a request whose answer does not matter. */
  public void sendRequest(String method, @Nullable Object params) {
    sendRequest(new JsonPrimitive(lastId.incrementAndGet()), method, params);
  }

  /** Sends a request; the result is whether the client answered without an error. */
  public CompletableFuture<Boolean> ask(String method, Object params) {
    JsonElement id = new JsonPrimitive(lastId.incrementAndGet());
    CompletableFuture<Boolean> accepted = new CompletableFuture<>();
    awaited.put(id, accepted);
    sendRequest(id, method, params);
    return accepted;
  }

  private void sendRequest(JsonElement id, String method, @Nullable Object params) {
    String rest = params == null ? "" : ",\"params\":" + LspJson.GSON.toJson(params);
    send("\"id\":" + id + ",\"method\":\"" + method + "\"" + rest);
  }

  /** Puts a bug of ours in the editor's log, with what a report of it needs. */
  public void logFailure(String during, Throwable failure) {
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    log(MessageType.Error, "internal error in " + during + ": " + trace);
  }

  public void log(MessageType type, String message) {
    sendNotification("window/logMessage", new MessageParams(type, message));
  }

  void answered(JsonElement id, boolean accepted) {
    CompletableFuture<Boolean> waiting = awaited.remove(id);
    if (waiting != null) {
      waiting.complete(accepted);
    }
  }

  void sendResult(JsonElement id, @Nullable Object result) {
    // Plain JSON keeps its nulls, which Gson would drop.
    String json = result instanceof JsonElement ? result.toString() : LspJson.GSON.toJson(result);
    send("\"id\":" + id + ",\"result\":" + json);
  }

  void sendError(JsonElement id, ResponseError error) {
    send("\"id\":" + id + ",\"error\":" + LspJson.GSON.toJson(error));
  }

  private void send(String members) {
    if (!closed.isDone()) {
      queue.add("{\"jsonrpc\":\"2.0\"," + members + "}");
    }
  }
}
