package org.yangpp.server.cli;

/** One thing that the command can do. {@link ModeTable} lists them. */
interface Mode {
  /**
   * Gives an {@link ExitCode} or throws {@link BadCall}. The thread has the stack that it needs.
   */
  int run(Invocation call);
}
