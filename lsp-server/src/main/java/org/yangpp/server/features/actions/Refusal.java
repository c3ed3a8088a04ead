package org.yangpp.server.features.actions;

/** A refactoring would break something. The message says what, for the user. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(String reason) {
    super(reason, null, false, false);
  }
}
