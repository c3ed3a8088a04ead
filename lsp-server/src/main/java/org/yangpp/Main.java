package org.yangpp;

import java.nio.file.Path;
import java.util.List;
import org.yangpp.semantics.rules.Rules;
import org.yangpp.server.cli.Command;
import org.yangpp.server.cli.io.StartupArchive;
import org.yangpp.server.cli.io.Terminal;

/** Runs {@code yangpp} on the process's own streams. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    if (List.of(args).contains("--check")) {
      Rules.warmUp();
    }
    String archive = System.getProperty("yangpp.archive.entry");
    if (archive != null) {
      StartupArchive.markIfStale(Path.of(archive));
    }
    // The terminal writes to the real stdout; a stray print must not get into the protocol.
    System.setOut(System.err);
    System.exit(Command.run(args, Terminal.ofProcess()));
  }
}
