package org.yangpp.server.protocol;

import com.google.common.primitives.Longs;
import com.google.gson.JsonElement;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.index.Options;
import org.yangpp.server.protocol.handlers.Handlers;
import org.yangpp.server.protocol.rpc.Connection;
import org.yangpp.server.protocol.rpc.DaemonThreads;
import org.yangpp.server.protocol.rpc.Frames;
import org.yangpp.server.protocol.rpc.LspJson;
import org.yangpp.server.protocol.rpc.ResponseErrors;
import org.yangpp.server.protocol.session.Registry;

/** The language server's life: {@code initialize}, {@code shutdown}, and the ways to exit. */
@SuppressWarnings("FutureReturnValueIgnored") // The callbacks here only complete other futures.
public final class Server {
  /** How long {@code shutdown} waits for the answers to earlier requests. */
  private static final int SHUTDOWN_SECONDS = 10;

  /** How long an exit waits for the last messages to be answered, and then to be written. */
  private static final int EXIT_SECONDS = 1;

  private final Connection connection;

  private final String version;
  private final Options commandLine;
  private final Consumer<Registry> handlers;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private volatile @Nullable Session session;
  private volatile @Nullable CompletableFuture<?> shutdown;

  Server(OutputStream out, String version, Options commandLine, Consumer<Registry> handlers) {
    this.commandLine = commandLine;
    this.version = version;
    this.handlers = handlers;
    connection = new Connection(out, new Lifecycle());
  }

  /**
   * Serves one client until it says {@code exit} or has gone.
   *
   * @param commandLine its roots are ignored, since the client names the workspace
   * @return the exit code: 0 after {@code shutdown}, else 1
   */
  public static int run(InputStream in, OutputStream out, String version, Options commandLine) {
    return new Server(out, version, commandLine, Handlers::register).serve(in);
  }

  int serve(InputStream in) {
    connection.closed().thenRun(() -> ended.complete(true));
    DaemonThreads.create("reader", () -> listen(in)).start();
    ended.join();
    Session running = session;
    CompletableFuture<?> orderly = shutdown;
    if (running != null) {
      running.prepareToStop();
      if (orderly != null) {
        orderly.join();
      }
      within(EXIT_SECONDS, connection.drained()).join();
      running.stop();
    }
    connection.close();
    within(EXIT_SECONDS, connection.closed()).join();
    return orderly != null ? 0 : 1;
  }

  private static CompletableFuture<?> within(int seconds, CompletableFuture<?> event) {
    return event
        .handle((value, failure) -> true)
        .completeOnTimeout(false, seconds, TimeUnit.SECONDS);
  }

  private void listen(InputStream in) {
    Frames frames = new Frames(in);
    try {
      while (connection.receiveNext(frames)) {
        Session running = session;
        if (running != null) {
          running.start();
        }
      }
    } finally {
      ended.complete(true);
    }
  }

  private final class Lifecycle implements Endpoint {
    @Override
    public CompletableFuture<?> request(String method, @Nullable Object params) {
      Session running = session;
      if (shutdown != null || ended.isDone()) {
        throw ResponseErrors.of(ResponseErrorCode.InvalidRequest, "the server has been shut down");
      } else if (method.equals("initialize")) {
        return CompletableFuture.completedFuture(initialize((JsonElement) params));
      } else if (running == null) {
        throw ResponseErrors.of(
            ResponseErrorCode.ServerNotInitialized, "'initialize' must come first");
      } else if (method.equals("shutdown")) {
        running.prepareToStop();
        CompletableFuture<?> stopped =
            within(SHUTDOWN_SECONDS, connection.drained()).thenRun(running::stop);
        shutdown = stopped;
        // A copy, so that cancelling the request does not cancel the shutdown.
        return stopped.copy();
      }
      return running.request(method, (JsonElement) params);
    }

    @Override
    public void notify(String method, @Nullable Object params) {
      Session running = session;
      if (method.equals("exit")) {
        ended.complete(true);
      } else if (running != null && shutdown == null && !ended.isDone()) {
        running.notification(method, (JsonElement) params);
      }
    }
  }

  private Map<String, Object> initialize(@Nullable JsonElement params) {
    if (session != null) {
      throw ResponseErrors.of(
          ResponseErrorCode.InvalidRequest, "the server is already initialized");
    }
    Session started = new Session(params, commandLine, connection, handlers);
    session = started;

    Long processId =
        Longs.tryParse(Objects.requireNonNullElse(LspJson.text(params, "processId"), ""));
    if (processId != null) {
      // A process that cannot be seen, as from inside a container, has not gone.
      ProcessHandle.of(processId)
          .ifPresent(client -> client.onExit().thenRun(() -> ended.complete(true)));
    }
    Map<String, String> info = Map.of("name", "yangpp", "version", version);
    return Map.of("capabilities", started.capabilities(), "serverInfo", info);
  }
}
