package org.yangpp.server.cli.io;

/** A bar on stderr, if that is a terminal. It is gone before anything else is printed. */
public final class ProgressBar implements AutoCloseable {
  private static final int CELLS = 30;
  private static final int FEWEST_FILES = 20;
  private static final String CLEAR_LINE = "\r\033[K";

  private final Output out;
  private final int total;
  private final boolean isShown;
  private int done;

  public ProgressBar(Terminal terminal, int total) {
    this.total = total;
    out = terminal.err();
    isShown = terminal.isInteractive(out) && total >= FEWEST_FILES;
    draw();
  }

  public synchronized void step() {
    done++;
    if (done * 100L / total != (done - 1) * 100L / total) {
      draw();
    }
  }

  private void draw() {
    if (isShown) {
      int filled = (int) ((long) done * CELLS / total);
      String bar = "=".repeat(filled) + " ".repeat(CELLS - filled);
      out.print("\rChecking [" + bar + "] " + done + "/" + total);
      out.flush();
    }
  }

  @Override
  public synchronized void close() {
    if (isShown) {
      out.print(CLEAR_LINE);
      out.flush();
    }
  }
}
