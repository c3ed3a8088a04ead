package org.yangpp.server.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** {@code --version}. */
final class VersionMode implements Mode {
  @Override
  public int run(Invocation call) {
    call.terminal().out().println("yangpp " + version());
    return ExitCode.OK;
  }

  static String version() {
    try (InputStream in = VersionMode.class.getResourceAsStream("/org/yangpp/version.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException brokenJar) {
      throw new UncheckedIOException(brokenJar);
    }
  }
}
