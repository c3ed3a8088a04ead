package org.yangpp.semantics.types;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.yangpp.semantics.pattern.StringSearch;
import org.yangpp.semantics.pattern.StringSearch.Condition;
import org.yangpp.semantics.pattern.XsdPattern;
import org.yangpp.semantics.types.Intervals.Interval;

/** Finds values that one type has and other types lack. The types are no unions or leafrefs. */
public final class ValueSearch {
  /** The longest string or binary value that is written out. */
  public static final int LONGEST_VALUE = 70_000;

  /** Whether there are such values. */
  public enum Answer {
    NONE,
    SOME,
    /** The patterns are past {@link StringSearch#MAX_STEPS}. */
    UNDECIDED
  }

  /**
   * The end of a search.
   *
   * @param values a few of them, as data writes them; there may be none to show
   */
  public record Found(Answer answer, List<String> values) {}

  private final YangType type;
  private final List<YangType> others;
  private final List<String> values = new ArrayList<>();
  private Answer answer = Answer.NONE;

  private ValueSearch(YangType type, List<YangType> others) {
    this.type = type;
    this.others =
        others.stream()
            .filter(other -> other.builtin() == type.builtin())
            .filter(other -> other.fractionDigits() >= type.fractionDigits())
            .toList();
  }

  /**
   * The values of {@code type} that none of {@code others} has. A value of another built-in type
   * counts as another value, even if it is spelt alike; {@link Values} tells those apart. The
   * values of identityrefs and instance-identifiers depend on modules, so none of those is shown.
   */
  public static Found onlyIn(YangType type, List<YangType> others) {
    ValueSearch search = new ValueSearch(type, others);
    search.run();
    return new Found(search.answer, List.copyOf(search.values));
  }

  /** The patterns of a string type, for a {@link StringSearch}. */
  public static List<Condition> conditions(YangType type) {
    return type.patterns().stream()
        .map(rule -> new Condition(XsdPattern.compile(rule.statement().value()), rule.inverted()))
        .toList();
  }

  private void run() {
    switch (type.builtin()) {
      case STRING -> parts().forEach(this::addString);
      case BINARY -> uncovered().forEach(this::addBinary);
      case ENUMERATION, BITS ->
          type.members().keySet().stream()
              .filter(name -> others.stream().noneMatch(other -> other.members().containsKey(name)))
              .forEach(this::add);
      case BOOLEAN -> addIfAlone(List.of("true", "false"));
      case EMPTY -> addIfAlone(List.of(""));
      case IDENTITYREF, INSTANCE_IDENTIFIER, LEAFREF, UNION, UNKNOWN -> addIfAlone(List.of());
      default -> uncovered().forEach(this::addNumbers);
    }
  }

  private void add(String value) {
    answer = Answer.SOME;
    if (!values.contains(value)) {
      values.add(value);
    }
  }

  private void addIfAlone(List<String> all) {
    if (others.isEmpty()) {
      answer = Answer.SOME;
      all.forEach(this::add);
    }
  }

  /** The type's intervals, cut so that each lies wholly inside or outside each other type's. */
  private List<Interval> parts() {
    BigDecimal step = BigDecimal.ONE.movePointLeft(type.fractionDigits());
    NavigableSet<BigDecimal> cuts = new TreeSet<>();
    for (YangType other : others) {
      for (Interval part : other.intervals().parts()) {
        cuts.add(part.low().setScale(type.fractionDigits(), RoundingMode.CEILING));
        cuts.add(part.high().setScale(type.fractionDigits(), RoundingMode.FLOOR).add(step));
      }
    }
    List<Interval> parts = new ArrayList<>();
    for (Interval own : type.intervals().parts()) {
      BigDecimal low = own.low();
      for (BigDecimal cut : cuts.subSet(own.low(), false, own.high(), true)) {
        parts.add(new Interval(low, cut.subtract(step)));
        low = cut;
      }
      parts.add(new Interval(low, own.high()));
    }
    return parts;
  }

  private List<YangType> covering(Interval part) {
    return others.stream().filter(other -> other.intervals().contains(part.low())).toList();
  }

  private List<Interval> uncovered() {
    return parts().stream().filter(part -> covering(part).isEmpty()).toList();
  }

  /** The number nearest to zero comes first, which mostly is the one next to a bound that moved. */
  private void addNumbers(Interval part) {
    BigDecimal nearest = BigDecimal.ZERO.max(part.low()).min(part.high());
    for (BigDecimal number : List.of(nearest, part.high(), part.low())) {
      BigDecimal plain = number.stripTrailingZeros();
      int leastScale = type.builtin() == BuiltinType.DECIMAL64 ? 1 : 0;
      add(plain.setScale(Math.max(leastScale, plain.scale())).toPlainString());
    }
  }

  private void addBinary(Interval lengths) {
    answer = Answer.SOME;
    if (bounded(lengths.low()) <= LONGEST_VALUE) {
      add(Base64.getEncoder().encodeToString(new byte[bounded(lengths.low())]));
    }
  }

  private void addString(Interval lengths) {
    List<List<Condition>> unwanted =
        covering(lengths).stream().map(ValueSearch::conditions).toList();
    int least = bounded(lengths.low());
    // The empty string says little as an example, so a longer one comes first.
    addString(unwanted, Math.max(1, least), bounded(lengths.high()));
    if (least == 0) {
      addString(unwanted, 0, 0);
    }
  }

  private void addString(List<List<Condition>> unwanted, int minLength, int maxLength) {
    // Past the longest value, a pattern that allows that much is taken to allow more.
    int least = Math.min(minLength, LONGEST_VALUE);
    StringSearch.Result found = StringSearch.find(conditions(type), unwanted, least, maxLength);
    if (found.text() != null && least == minLength) {
      add(found.text());
    } else if (found.text() != null) {
      answer = Answer.SOME;
    } else if (!found.isDecided() && answer == Answer.NONE) {
      answer = Answer.UNDECIDED;
    }
  }

  private static int bounded(BigDecimal length) {
    return length.min(BigDecimal.valueOf(Integer.MAX_VALUE - 1)).intValue();
  }
}
