package org.yangpp.server.protocol;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.yangpp.semantics.index.Options;
import org.yangpp.semantics.index.Surroundings;
import org.yangpp.server.protocol.handlers.Handlers;
import org.yangpp.server.protocol.rpc.DaemonThreads;
import org.yangpp.server.protocol.session.Registry;

/** The real server on a thread of its own, and the client's ends of its two streams. */
final class RunningServer implements AutoCloseable {
  final InputStream output;
  final OutputStream input;
  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();

  RunningServer(Consumer<Registry> moreHandlers) {
    try {
      Pipe toServer = Pipe.open();
      Pipe toClient = Pipe.open();
      input = Channels.newOutputStream(toServer.sink());
      output = Channels.newInputStream(toClient.source());
      DaemonThreads.create("test-server", () -> serve(toServer, toClient, moreHandlers)).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void serve(Pipe toServer, Pipe toClient, Consumer<Registry> moreHandlers) {
    try (InputStream in = Channels.newInputStream(toServer.source());
        OutputStream out = Channels.newOutputStream(toClient.sink())) {
      Surroundings surroundings = new Surroundings(Path.of("").toAbsolutePath(), Map.of());
      Options options = new Options(List.of(), List.of(), Map.of(), null, List.of(), surroundings);
      exitCode.complete(
          new Server(out, "0.0", options, moreHandlers.andThen(Handlers::register)).serve(in));
    } catch (IOException | RuntimeException e) {
      exitCode.completeExceptionally(e);
    }
  }

  int exitCode() {
    return TestClient.await(exitCode);
  }

  @Override
  public void close() {
    try {
      input.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
