package org.yangpp.server.protocol.rpc;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadPoolExecutor;
import org.yangpp.semantics.language.Limits;

/** Threads that have the stack that semantics needs, and never keep the process alive. */
public final class DaemonThreads {
  private DaemonThreads() {}

  public static Thread create(String name, Runnable work) {
    Thread thread = new Thread(null, work, "yangpp-" + name, Limits.STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** A pool that starts its threads as work comes, and drops the work that comes after its end. */
  public static ExecutorService pool(String name, int size) {
    ThreadPoolExecutor pool =
        (ThreadPoolExecutor) Executors.newFixedThreadPool(size, work -> create(name, work));
    pool.setRejectedExecutionHandler(new ThreadPoolExecutor.DiscardPolicy());
    return pool;
  }
}
