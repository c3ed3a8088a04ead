package org.yangpp.server.features.refactor;

/** A rename or another change cannot be made. The message says why, for the user. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Refusal(String reason) {
    super(reason, null, false, false);
  }
}
