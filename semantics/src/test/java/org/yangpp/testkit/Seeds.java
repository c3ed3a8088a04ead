package org.yangpp.testkit;

import java.util.stream.IntStream;

/** The seeds of a generated test. */
public final class Seeds {
  private Seeds() {}

  /** {@code -Dyangpp.seeds} replaces the count, and {@code -Dyangpp.firstSeed} the start. */
  public static IntStream of(int count) {
    int first = Integer.getInteger("yangpp.firstSeed", 0);
    return IntStream.range(first, first + Integer.getInteger("yangpp.seeds", count));
  }
}
