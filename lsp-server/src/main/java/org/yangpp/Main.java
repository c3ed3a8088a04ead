package org.yangpp;

import org.yangpp.server.cli.Command;
import org.yangpp.server.cli.Terminal;

/** Runs {@code yangpp} on the process's own streams. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(Command.run(args, Terminal.ofProcess()));
  }
}
