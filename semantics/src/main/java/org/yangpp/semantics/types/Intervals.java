package org.yangpp.semantics.types;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.model.Statement;

/**
 * The values of a number type, or the lengths of a string type.
 *
 * @param parts ascending and disjoint
 * @param statement the {@code range} or {@code length} that set them; null for a built-in type's
 *     own
 */
public record Intervals(List<Interval> parts, @Nullable Statement statement) {
  /** From {@code low} to {@code high}, both included. */
  public record Interval(BigDecimal low, BigDecimal high) {}

  private static final @Nullable Intervals[] BUILT_IN = new Intervals[BuiltinType.values().length];

  static Intervals of(BuiltinType type, int fractionDigits) {
    Intervals known = fractionDigits == 0 ? BUILT_IN[type.ordinal()] : null;
    if (known == null) {
      BigInteger size = BigInteger.ONE.shiftLeft(type.isSigned() ? type.bits() - 1 : type.bits());
      BigDecimal low =
          new BigDecimal(type.isSigned() ? size.negate() : BigInteger.ZERO, fractionDigits);
      BigDecimal high = new BigDecimal(size.subtract(BigInteger.ONE), fractionDigits);
      known = new Intervals(List.of(new Interval(low, high)), null);
      if (fractionDigits == 0) {
        BUILT_IN[type.ordinal()] = known;
      }
    }
    return known;
  }

  public BigDecimal min() {
    return parts.get(0).low();
  }

  public BigDecimal max() {
    return parts.get(parts.size() - 1).high();
  }

  public boolean contains(BigDecimal value) {
    for (Interval part : parts) {
      if (part.low().compareTo(value) <= 0 && value.compareTo(part.high()) <= 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether it has every value of an interval, the values being {@code step} apart. */
  public boolean covers(Interval wanted, BigDecimal step) {
    BigDecimal next = wanted.low();
    for (Interval part : parts) {
      if (part.low().compareTo(next) <= 0 && next.compareTo(part.high()) <= 0) {
        if (wanted.high().compareTo(part.high()) <= 0) {
          return true;
        }
        next = part.high().add(step);
      }
    }
    return false;
  }

  /** As YANG writes them. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" | ");
    for (Interval part : parts) {
      String low = part.low().toPlainString();
      text.add(
          part.low().compareTo(part.high()) == 0 ? low : low + ".." + part.high().toPlainString());
    }
    return text.toString();
  }
}
