package org.yangpp.server.protocol.diagnostics;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.yangpp.server.protocol.rpc.Threads;

/** Runs a task after it is woken, once for any number of calls. Between runs it uses no CPU. */
final class Worker {
  private final Semaphore calls = new Semaphore(0);
  private final Thread thread;

  /** The task runs when there has been no call for {@code quietMillis}. */
  Worker(String name, int quietMillis, Runnable task) {
    thread = Threads.create(name, () -> loop(quietMillis, task));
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
