package org.yangpp.server.protocol.diagnostics;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.yangpp.server.protocol.rpc.DaemonThreads;

/** Runs a task after it is woken, once for any number of calls. Between runs it uses no CPU. */
final class DebouncedTask {
  private final Semaphore calls = new Semaphore(0);
  private final Thread thread;

  /** The task runs when there has been no call for {@code quietMillis}. */
  DebouncedTask(String name, int quietMillis, Runnable task) {
    thread = DaemonThreads.create(name, () -> loop(quietMillis, task));
  }

  private void loop(int quietMillis, Runnable task) {
    try {
      while (true) {
        calls.acquire();
        do {
          calls.drainPermits();
        } while (calls.tryAcquire(quietMillis, TimeUnit.MILLISECONDS));
        task.run();
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  void start() {
    thread.start();
  }

  void wake() {
    calls.release();
  }

  void stop() {
    thread.interrupt();
  }
}
