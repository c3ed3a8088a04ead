package org.yangpp.server.cli.modes;

import org.yangpp.server.cli.call.BadCall;
import org.yangpp.server.cli.call.ExitCode;
import org.yangpp.server.cli.call.Invocation;
import org.yangpp.server.cli.call.ModeTable;

/** One thing that the command can do. {@link ModeTable} lists them. */
public interface Mode {
  /**
   * Gives an {@link ExitCode} or throws {@link BadCall}. The thread has the stack that it needs.
   */
  int run(Invocation call);
}
