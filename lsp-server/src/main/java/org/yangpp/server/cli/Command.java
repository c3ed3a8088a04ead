package org.yangpp.server.cli;

import org.yangpp.semantics.language.Limits;

/** Runs one command line. Whatever goes wrong, the user gets one line and no stack trace. */
public final class Command implements Runnable {
  private final String[] args;
  private final Terminal terminal;
  private volatile int status = ExitCode.BAD_CALL;

  private Command(String[] args, Terminal terminal) {
    this.args = args;
    this.terminal = terminal;
  }

  /** Gives the exit status. */
  public static int run(String[] args, Terminal terminal) {
    Command command = new Command(args, terminal);
    Thread thread = new Thread(null, command, "yangpp", Limits.STACK_BYTES);
    thread.start();
    try {
      thread.join();
    } catch (InterruptedException interrupted) {
      thread.interrupt();
      Thread.currentThread().interrupt();
    }
    return command.status;
  }

  @Override
  public void run() {
    try {
      Arguments arguments = Arguments.parse(args);
      Invocation call = new Invocation(arguments, terminal);
      int result = arguments.mode().create().run(call);
      terminal.out().flush();
      call.tellUnreadableFolders();
      String loss = terminal.out().loss();
      if (loss != null) {
        throw new BadCall("cannot write the output: " + loss);
      }
      status = result;
    } catch (BadCall bad) {
      fail(String.valueOf(bad.getMessage()));
    } catch (OutOfMemoryError full) {
      fail("out of memory; allow more with YANGPP_JAVA_OPTS=-Xmx4g");
    } catch (RuntimeException | Error bug) {
      StackTraceElement[] trace = bug.getStackTrace();
      fail(
          "internal error, please report it: "
              + bug
              + (trace.length == 0 ? "" : " in " + trace[0]));
    }
    terminal.err().flush();
  }

  private void fail(String message) {
    terminal.out().flush();
    terminal.tell(message);
  }
}
