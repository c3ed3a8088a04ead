package org.yangpp.server.cli;

/** The exit statuses that scripts rely on. */
final class ExitCode {
  static final int OK = 0;

  /** Errors were found, or a file would change. */
  static final int ERRORS = 1;

  /** The work could not be done: a bad call, bad settings or nothing to check. */
  static final int BAD_CALL = 2;

  private ExitCode() {}
}
