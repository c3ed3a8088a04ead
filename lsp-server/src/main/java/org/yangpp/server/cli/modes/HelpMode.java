package org.yangpp.server.cli.modes;

import org.yangpp.server.cli.call.ExitCode;
import org.yangpp.server.cli.call.Flag;
import org.yangpp.server.cli.call.Invocation;
import org.yangpp.server.cli.call.ModeTable;
import org.yangpp.server.cli.io.Output;

/** {@code --help}: the tables of modes and options. */
public final class HelpMode implements Mode {
  private static final int FIRST_COLUMN = 27;

  @Override
  public int run(Invocation call) {
    Output out = call.terminal().out();
    out.println("A language server and checker for YANG and YANG++.\n");
    out.println("Usage: yangpp [MODE] [OPTION...]\n\nModes:");
    for (ModeTable mode : ModeTable.values()) {
      out.println(row("--" + mode.word + " " + mode.operands, mode.help));
    }
    out.println("\nOptions:");
    for (Flag flag : Flag.values()) {
      String names = (flag.letter == null ? "" : "-" + flag.letter + ", ") + "--" + flag.word;
      out.println(row(flag.value == null ? names : names + " " + flag.value, flag.help));
    }
    out.println("\nEnvironment:");
    out.println(row("YANG_MODPATH", "More folders to look for modules in"));
    out.println(row("NO_COLOR", "Turns colour off"));
    out.println(row("YANGPP_JAVA_OPTS", "JVM options, such as -Xmx2g"));
    out.println(
        "\nExit status: 0 no errors, 1 errors found, 2 bad call, bad settings or nothing to check.");
    return ExitCode.OK;
  }

  private static String row(String term, String help) {
    return "  " + term + " ".repeat(Math.max(1, FIRST_COLUMN - term.length())) + help;
  }
}
