package org.yangpp.parser.argument;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;

/** The argument of {@code range} or {@code length} (RFC 7950, 9.2.4). */
public record RangeList(List<Part> parts, @Nullable ArgumentError error) {
  private static final int LONGEST_NUMBER = 100;

  /** A number, or, where {@code number} is null, "min" or "max". */
  public record Bound(@Nullable BigDecimal number, boolean isMax, TextRange range) {}

  /** An interval; a single value has the same bound twice. */
  public record Part(Bound low, Bound high) {
    public TextRange range() {
      return new TextRange(low.range().start(), high.range().end());
    }
  }

  public static RangeList parse(String value) {
    List<Part> parts = new ArrayList<>(1);
    for (int start = 0; start <= value.length(); ) {
      int bar = value.indexOf('|', start);
      int end = bar < 0 ? value.length() : bar;
      int dots = value.substring(start, end).indexOf("..");
      TextRange first = trimmed(value, start, dots < 0 ? end : start + dots);
      TextRange second = dots < 0 ? first : trimmed(value, start + dots + 2, end);
      Bound low = bound(value, first);
      Bound high = bound(value, second);
      if (low == null || high == null) {
        TextRange wrong = low == null ? first : second;
        String found = wrong.length() == 0 ? "" : ", not '" + wrong.of(value) + "'";
        return new RangeList(
            parts, new ArgumentError(wrong, "expected a number, 'min' or 'max'" + found));
      }
      parts.add(new Part(low, high));
      start = end + 1;
    }
    return new RangeList(parts, null);
  }

  /** Reads {@code [+-]digits[.digits]}; null for anything else. */
  public static @Nullable BigDecimal number(String text) {
    int at = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int point = text.indexOf('.');
    if (at == text.length()
        || point == at
        || point == text.length() - 1
        || text.length() > LONGEST_NUMBER) {
      return null;
    }
    for (; at < text.length(); at++) {
      if (at != point && (text.charAt(at) < '0' || text.charAt(at) > '9')) {
        return null;
      }
    }
    return new BigDecimal(text);
  }

  private static @Nullable Bound bound(String value, TextRange range) {
    String text = range.of(value);
    if (text.equals("min") || text.equals("max")) {
      return new Bound(null, text.equals("max"), range);
    }
    BigDecimal number = number(text);
    return number == null ? null : new Bound(number, false, range);
  }

  private static TextRange trimmed(String value, int from, int to) {
    int start = from;
    int end = to;
    while (start < end && value.charAt(start) <= ' ') {
      start++;
    }
    while (end > start && value.charAt(end - 1) <= ' ') {
      end--;
    }
    return new TextRange(start, end);
  }
}
