package org.yangpp.server.cli.modes;

import org.yangpp.server.cli.call.ExitCode;
import org.yangpp.server.cli.call.Invocation;
import org.yangpp.server.cli.io.Version;

/** {@code --version}. */
public final class VersionMode implements Mode {
  @Override
  public int run(Invocation call) {
    call.terminal().out().println("yangpp " + Version.text());
    return ExitCode.OK;
  }
}
