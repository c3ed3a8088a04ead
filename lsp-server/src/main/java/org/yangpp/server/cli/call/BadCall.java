package org.yangpp.server.cli.call;

import org.yangpp.semantics.findings.Spelling;

/** Ends the run with this message on stderr and {@link ExitCode#BAD_CALL}. */
public final class BadCall extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadCall(String message) {
    super(message, null, false, false);
  }

  /** Adds "did you mean" if a candidate is near what was typed, and else the advice. */
  public static BadCall guessing(
      String message, String typed, Iterable<String> candidates, String advice) {
    String guess = Spelling.closest(typed, candidates);
    return new BadCall(message + "; " + (guess == null ? advice : "did you mean '" + guess + "'?"));
  }
}
