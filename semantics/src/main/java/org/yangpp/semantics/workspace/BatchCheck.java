package org.yangpp.semantics.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.Limits;

/** Checks many YANG files on all cores, a batch at a time so that memory stays flat. */
public final class BatchCheck {
  private static final int BATCH_FILES = 256;

  private final Snapshot snapshot;
  private final ModuleFindings modules;
  private final BooleanSupplier isCancelled;
  private final BiConsumer<Path, List<Finding>> receiver;
  private final int threads;

  /**
   * Prepares a check.
   *
   * @param receiver gets each file's findings, on any of the threads, while its source is at hand
   */
  public BatchCheck(ModuleFindings modules, int threads, BiConsumer<Path, List<Finding>> receiver) {
    snapshot = modules.snapshot();
    this.threads = threads;
    this.modules = modules;
    isCancelled = modules.isCancelled();
    this.receiver = receiver;
  }

  /**
   * Returns when every file is done; throws {@link CancellationException} if it is cancelled first.
   */
  public void run(List<Path> files) {
    for (int start = 0; start < files.size(); start += BATCH_FILES) {
      List<Path> batch = files.subList(start, Math.min(files.size(), start + BATCH_FILES));
      // Parsing first keeps it out from under the linker's lock.
      inParallel(batch, this::parse);
      // A submodule is checked with its module, which two threads would otherwise do twice.
      List<Path> modulesFirst = new ArrayList<>();
      List<Path> submodules = new ArrayList<>();
      for (Path file : batch) {
        (snapshot.files().head(file).kind() == Keyword.SUBMODULE ? submodules : modulesFirst)
            .add(file);
      }
      modulesFirst.addAll(submodules);
      inParallel(modulesFirst, this::check);
      if (files.size() > BATCH_FILES) {
        snapshot.release(batch);
      }
    }
  }

  private void parse(Path file) {
    if (!modules.isChecked(file)) {
      snapshot.source(file);
    }
  }

  private void check(Path file) {
    receiver.accept(file, ModuleFindings.guarded(file, () -> modules.of(file)));
  }

  private void inParallel(List<Path> files, Consumer<Path> work) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable RuntimeException> failure = new AtomicReference<>();
    Runnable worker =
        () -> {
          try {
            for (int i = next.getAndIncrement();
                i < files.size() && !isCancelled.getAsBoolean();
                i = next.getAndIncrement()) {
              work.accept(files.get(i));
            }
          } catch (RuntimeException e) {
            failure.compareAndSet(null, e);
          }
        };
    List<Thread> workers = new ArrayList<>();
    while (workers.size() < Math.min(threads, files.size())) {
      Thread thread = new Thread(null, worker, "yangpp-check", Limits.STACK_BYTES);
      thread.setDaemon(true);
      thread.start();
      workers.add(thread);
    }
    try {
      for (Thread thread : workers) {
        thread.join();
      }
    } catch (InterruptedException interrupted) {
      next.set(files.size());
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    RuntimeException failed =
        isCancelled.getAsBoolean() ? new CancellationException() : failure.get();
    if (failed != null) {
      throw failed;
    }
  }
}
