package org.yangpp.server.protocol.rpc;

import com.google.common.base.Throwables;
import com.google.gson.Gson;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.Logger;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * The messages to and from one client. LSP4J's {@link RemoteEndpoint} pairs requests with their
 * responses and cancels them; this class keeps a failure from reaching further than its message.
 */
@SuppressWarnings("FutureReturnValueIgnored") // The callbacks here only complete other futures.
public final class Connection {

  /** Held, because a logger that is collected forgets that it was switched off. */
  private final Logger lsp4jLog;

  private final Gson gson;
  private final OutputStream out;
  private final RemoteEndpoint remote;
  private final ExecutorService writer = DaemonThreads.pool("writer", 1);
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
  private final Set<CompletableFuture<?>> unanswered = ConcurrentHashMap.newKeySet();

  /** The server is called on the reading thread, with parameters that are JSON or null. */
  public Connection(OutputStream out, Endpoint server) {
    // LSP4J needs java.util.logging, which is slow to start: it starts while Gson does.
    writer.execute(LogManager::getLogManager);
    gson = LspJson.GSON;
    // It would warn on stderr of each cancellation that comes after the answer, which is normal.
    lsp4jLog = Logger.getLogger(RemoteEndpoint.class.getName());
    lsp4jLog.setLevel(Level.OFF);
    this.out = out;
    remote = new RemoteEndpoint(this::send, new Guarded(server), bug -> errorOf("an answer", bug));
  }

  /** Reads one message and acts on it; false at the end of the stream. */
  public boolean receiveNext(Frames frames) {
    try {
      String text = frames.next();
      if (text == null) {
        return false;
      }
      remote.consume(MessageParser.parse(text));
    } catch (MessageIssueException malformed) {
      remote.handle(malformed.getRpcMessage(), malformed.getIssues());
    } catch (IOException clientHasGone) {
      return false;
    } catch (RuntimeException | Error failure) {
      logFailure("reading a message", failure);
    }
    return true;
  }

  /** Completes when the answers to the requests received so far have been queued. */
  public CompletableFuture<?> drained() {
    return CompletableFuture.allOf(unanswered.toArray(new CompletableFuture<?>[0]));
  }

  /** Completes when nothing more will be sent: after {@link #close}, or a failure to write. */
  public CompletableFuture<Boolean> closed() {
    return closed;
  }

  /** Stops once all that is queued has been sent. */
  public void close() {
    writer.execute(() -> closed.complete(true));
    writer.shutdown();
  }

  public void sendNotification(String method, Object params) {
    // Not through the endpoint, which would hide a failure to write the parameters.
    NotificationMessage notification = new NotificationMessage();
    notification.setMethod(method);
    notification.setParams(params);
    send(notification);
  }

  /** Sends a request whose answer does not matter. */
  public void sendRequest(String method, @Nullable Object params) {
    remote.request(method, params);
  }

  /** Asks the client to send a notification from here on. */
  public void register(String id, String method, Object options) {
    Object registration = Map.of("id", id, "method", method, "registerOptions", options);
    sendRequest("client/registerCapability", Map.of("registrations", List.of(registration)));
  }

  /**
   * Sends a request. The reply comes on the reading thread, and may be null; it fails if the client
   * answers with an error or with another type.
   */
  public <R> CompletableFuture<R> ask(String method, Object params, Class<R> replyType) {
    return remote
        .request(method, params)
        .thenApply(reply -> gson.fromJson((JsonElement) reply, replyType));
  }

  /** Puts a bug of ours in the editor's log, with what a report of it needs. */
  public void logFailure(String during, Throwable failure) {
    String trace = Throwables.getStackTraceAsString(failure);
    log(MessageType.Error, "internal error in " + during + ": " + trace);
  }

  private void log(MessageType type, String message) {
    sendNotification("window/logMessage", new MessageParams(type, message));
  }

  /** Writes in order on a thread of its own, so that a slow client holds nothing up. */
  private void send(Message message) {
    String text = gson.toJson(message, Message.class);
    writer.execute(
        () -> {
          try {
            if (!closed.isDone()) {
              Frames.write(out, text);
            }
          } catch (IOException clientHasGone) {
            closed.complete(false);
          }
        });
  }

  private ResponseError errorOf(String method, Throwable failure) {
    if (failure instanceof CompletionException && failure.getCause() != null) {
      return errorOf(method, failure.getCause());
    } else if (failure instanceof ResponseErrorException refusal) {
      return refusal.getResponseError();
    } else if (failure instanceof CancellationException) {
      return new ResponseError(
          ResponseErrorCode.RequestCancelled, "the request was cancelled", null);
    }
    logFailure(method, failure);
    String message = "internal error in " + method + "; the server's log has the details";
    return new ResponseError(ResponseErrorCode.InternalError, message, null);
  }

  /** The server, with each of its failures turned into an error response or a log entry. */
  private final class Guarded implements Endpoint {
    private final Endpoint server;

    Guarded(Endpoint server) {
      this.server = server;
    }

    @Override
    @SuppressWarnings("CollectionUndefinedEquality") // A future equals only itself, as is wanted.
    public CompletableFuture<?> request(String method, @Nullable Object params) {
      CompletableFuture<?> work = start(method, params);
      // LSP4J sends the response as this completes, and cancels it at the client's wish.
      CompletableFuture<@Nullable Object> answer = new CompletableFuture<>();
      answer.whenComplete((result, failure) -> work.cancel(false));
      CompletableFuture<?> queued =
          work.handle(
              (result, failure) ->
                  failure == null
                      ? answer.complete(result)
                      : answer.completeExceptionally(
                          new ResponseErrorException(errorOf(method, failure))));
      unanswered.add(queued);
      queued.thenRun(() -> unanswered.remove(queued));
      return answer;
    }

    private CompletableFuture<?> start(String method, @Nullable Object params) {
      try {
        return server.request(method, params);
      } catch (RuntimeException | Error failure) {
        return CompletableFuture.failedFuture(failure);
      }
    }

    @Override
    public void notify(String method, @Nullable Object params) {
      try {
        server.notify(method, params);
      } catch (ResponseErrorException malformed) {
        log(MessageType.Warning, "ignored " + method + ": " + malformed.getMessage());
      } catch (RuntimeException | Error failure) {
        logFailure(method, failure);
      }
    }
  }
}
