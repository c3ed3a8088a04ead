package org.yangpp.generated.classes;

import java.util.List;
import java.util.Random;

/** The choices and the fresh names of one seed. */
final class Dice {
  private final Random random;
  private int count = 100;

  Dice(long seed) {
    // Neighbouring seeds start alike.
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  int below(int limit) {
    return random.nextInt(limit);
  }

  boolean oneIn(int chances) {
    return below(chances) == 0;
  }

  <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  int id() {
    return ++count;
  }

  String name(String stem) {
    return stem + id();
  }

  ModelNode node(ModelNode.Kind kind) {
    return new ModelNode(kind, id(), name("n"));
  }
}
