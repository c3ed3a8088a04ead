package org.yangpp.server.cli;

import org.yangpp.semantics.language.Limits;
import org.yangpp.server.cli.call.Arguments;
import org.yangpp.server.cli.call.BadCall;
import org.yangpp.server.cli.call.ExitCode;
import org.yangpp.server.cli.call.Invocation;
import org.yangpp.server.cli.call.ModeTable;
import org.yangpp.server.cli.io.Terminal;
import org.yangpp.server.cli.modes.CheckMode;
import org.yangpp.server.cli.modes.ConvertMode;
import org.yangpp.server.cli.modes.DiagramMode;
import org.yangpp.server.cli.modes.ExampleMode;
import org.yangpp.server.cli.modes.ExpandMode;
import org.yangpp.server.cli.modes.ExplainMode;
import org.yangpp.server.cli.modes.FmtMode;
import org.yangpp.server.cli.modes.HelpMode;
import org.yangpp.server.cli.modes.LibraryMode;
import org.yangpp.server.cli.modes.Mode;
import org.yangpp.server.cli.modes.PathsMode;
import org.yangpp.server.cli.modes.ServerMode;
import org.yangpp.server.cli.modes.TranslateMode;
import org.yangpp.server.cli.modes.TreeMode;
import org.yangpp.server.cli.modes.VersionMode;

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
      int result = create(arguments.mode()).run(call);
      terminal.out().flush();
      if (call.tellUnseen() && result == ExitCode.OK) {
        result = ExitCode.ERRORS;
      }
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

  private static Mode create(ModeTable mode) {
    return switch (mode) {
      case SERVER -> new ServerMode();
      case CHECK -> new CheckMode();
      case TREE -> new TreeMode();
      case PATHS -> new PathsMode();
      case TRANSLATE -> new TranslateMode();
      case DIAGRAM -> new DiagramMode();
      case EXPAND -> new ExpandMode();
      case CONVERT -> new ConvertMode();
      case EXAMPLE -> new ExampleMode();
      case LIBRARY -> new LibraryMode();
      case HELP -> new HelpMode();
      case FMT -> new FmtMode();
      case EXPLAIN -> new ExplainMode();
      case VERSION -> new VersionMode();
    };
  }

  private void fail(String message) {
    terminal.out().flush();
    terminal.tell(message);
  }
}
