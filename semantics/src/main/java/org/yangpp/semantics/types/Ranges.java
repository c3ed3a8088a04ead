package org.yangpp.semantics.types;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.RangeList;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.types.Intervals.Interval;

/** Applies {@code range} and {@code length}, which may only narrow a type. */
public final class Ranges {
  private Ranges() {}

  static void narrow(YangType type, Statement restriction) {
    RangeList written = RangeList.parse(restriction.value());
    if (written.error() != null) {
      if (restriction.hasArgument()) {
        type.add(Fault.of(Code.INVALID_RANGE, restriction, written.error()));
      }
      return;
    }
    if (type.faulty) {
      return;
    }
    List<Interval> parts = new ArrayList<>(written.parts().size());
    for (RangeList.Part part : written.parts()) {
      Interval next = new Interval(valueOf(part.low(), type), valueOf(part.high(), type));
      String problem = problem(type, next, parts.isEmpty() ? null : parts.get(parts.size() - 1));
      if (problem != null) {
        TextRange range = part.range();
        type.add(
            Fault.inValue(
                    Code.INVALID_RANGE,
                    restriction,
                    range.start(),
                    range.end(),
                    "'" + range.of(restriction.value()) + "' " + problem)
                .see(type.intervals.statement(), "the base type's " + restriction.keyword()));
        return;
      }
      parts.add(next);
    }
    type.intervals = new Intervals(parts, restriction);
  }

  private static BigDecimal valueOf(RangeList.Bound bound, YangType type) {
    BigDecimal number = bound.number();
    if (number == null) {
      return bound.isMax() ? type.intervals.max() : type.intervals.min();
    }
    return hasSurplusZeros(number, type)
        ? number.setScale(type.fractionDigits, RoundingMode.UNNECESSARY)
        : number;
  }

  /** As {@code 0.50} has with one fraction digit. It is a value of the type all the same. */
  public static boolean hasSurplusZeros(BigDecimal bound, YangType type) {
    int digits = type.fractionDigits;
    return digits > 0 && bound.scale() > digits && bound.stripTrailingZeros().scale() <= digits;
  }

  private static @Nullable String problem(
      YangType type, Interval part, @Nullable Interval previous) {
    int digits = type.fractionDigits;
    if (part.low().scale() > digits || part.high().scale() > digits) {
      return digits == 0
          ? "has a fraction; only whole numbers fit here"
          : "has more fraction digits than the type's " + digits;
    }
    if (part.low().compareTo(part.high()) > 0) {
      return "runs backwards; the lower bound comes first";
    }
    if (previous != null && part.low().compareTo(previous.high()) <= 0) {
      return "is not above the part before it; parts ascend and do not overlap";
    }
    if (!type.intervals.covers(part, BigDecimal.ONE.movePointLeft(digits))) {
      return "goes beyond type '" + type + "', which allows " + type.intervals;
    }
    return null;
  }
}
