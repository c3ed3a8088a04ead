package org.yangpp.generated.modules;

import java.util.List;
import java.util.function.Predicate;
import org.yangpp.generated.Dice;

/**
 * The choices of one seed. They keep to the rules of YANG but for one slip at most, since a second
 * fault would hide a missed one. A slip may happen to be legal: the compilers judge.
 */
final class Choices {
  final Dice dice;
  private final int slipAt;
  private int chances;

  /** Slips at the given chance to do so; never if that is negative. */
  Choices(long seed, int slipAt) {
    this.dice = new Dice(seed);
    this.slipAt = slipAt;
  }

  int chances() {
    return chances;
  }

  boolean hasSlipped() {
    return slipAt >= 0;
  }

  boolean slips() {
    return chances++ == slipAt;
  }

  /** Whether to write something, once in {@code times} where it is legal. */
  boolean sometimes(int times, boolean isLegal) {
    return dice.oneIn(times) && (isLegal || slips());
  }

  /** A legal choice, or null if there is none. */
  <T> T pick(List<T> all, Predicate<T> isLegal) {
    List<T> illegal = all.stream().filter(isLegal.negate()).toList();
    List<T> from = !illegal.isEmpty() && slips() ? illegal : all.stream().filter(isLegal).toList();
    return from.isEmpty() ? null : dice.pick(from);
  }
}
