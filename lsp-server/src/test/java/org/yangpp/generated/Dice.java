package org.yangpp.generated;

import java.util.List;
import java.util.Random;

/** The choices and the fresh names of one seed. */
public final class Dice {
  private final Random random;
  private int count = 100;

  public Dice(long seed) {
    // Neighbouring seeds start alike.
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  public int below(int limit) {
    return random.nextInt(limit);
  }

  public boolean oneIn(int chances) {
    return below(chances) == 0;
  }

  public <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  public int id() {
    return ++count;
  }

  public String name(String stem) {
    return stem + id();
  }
}
