package org.yangpp.server.cli.io;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;

/** All that a run takes from its process, so that tests can run the real command in theirs. */
public record Terminal(
    Path workingDirectory,
    Map<String, String> environment,
    InputStream in,
    Output out,
    Output err) {

  /** The launcher says which streams are terminals, since Java cannot tell for each alone. */
  public static Terminal ofProcess() {
    return new Terminal(
        Path.of("").toAbsolutePath(),
        System.getenv(),
        System.in,
        new Output(
            new FileOutputStream(FileDescriptor.out), Boolean.getBoolean("yangpp.stdout.tty")),
        new Output(
            new FileOutputStream(FileDescriptor.err), Boolean.getBoolean("yangpp.stderr.tty")));
  }

  /** Whether {@code output} is a terminal that takes escape sequences. */
  boolean isInteractive(Output output) {
    return output.isTerminal() && !environment.getOrDefault("TERM", "").equals("dumb");
  }

  public boolean hasColour(Output output) {
    return isInteractive(output) && environment.getOrDefault("NO_COLOR", "").isEmpty();
  }

  /** Says something on stderr, as one line. */
  public void tell(String message) {
    err.println("yangpp: " + Printable.of(message));
    err.flush();
  }
}
