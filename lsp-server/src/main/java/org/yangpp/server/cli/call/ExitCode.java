package org.yangpp.server.cli.call;

/** The exit statuses that scripts rely on. */
public final class ExitCode {
  public static final int OK = 0;

  /** Errors were found, or a file would change. */
  public static final int ERRORS = 1;

  /** The work could not be done: a bad call, bad settings or nothing to check. */
  public static final int BAD_CALL = 2;

  private ExitCode() {}
}
