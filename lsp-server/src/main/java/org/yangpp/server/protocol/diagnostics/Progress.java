package org.yangpp.server.protocol.diagnostics;

import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.yangpp.server.protocol.rpc.Connection;

/** A progress bar in the editor. The work never waits for the client to accept it. */
final class Progress implements AutoCloseable {
  private static final AtomicInteger lastToken = new AtomicInteger();

  private final Connection connection;
  private final String token = "yangpp/" + lastToken.incrementAndGet();
  private final String title;
  private final int total;
  private int done;
  private boolean hasBegun;
  private boolean isClosed;

  @SuppressWarnings("FutureReturnValueIgnored") // A client that refuses sees no progress.
  Progress(Connection connection, boolean isShown, String title, int total) {
    this.connection = connection;
    this.title = title;
    this.total = total;
    if (isShown) {
      connection
          .ask("window/workDoneProgress/create", Map.of("token", token), Object.class)
          .thenRun(this::begin);
    }
  }

  private synchronized void begin() {
    hasBegun = true;
    send(Map.of("kind", "begin", "title", title, "message", count(), "percentage", percentage()));
    if (isClosed) {
      // The work ended before the client accepted; it keeps the token until it gets an end.
      close();
    }
  }

  synchronized void step() {
    int before = percentage();
    done++;
    if (percentage() > before && !isClosed) {
      send(Map.of("kind", "report", "message", count(), "percentage", percentage()));
    }
  }

  @Override
  public synchronized void close() {
    isClosed = true;
    send(Map.of("kind", "end"));
  }

  private int percentage() {
    return 100 * done / total;
  }

  private String count() {
    return done + "/" + total;
  }

  private void send(Map<String, Object> value) {
    if (hasBegun) {
      connection.sendNotification("$/progress", Map.of("token", token, "value", value));
    }
  }
}
