package org.yangpp.semantics.data.xpath;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Strings and numbers as XPath 1.0 converts and cuts them. Positions count code points. */
final class XPathText {
  private XPathText() {}

  static double number(String text) {
    String number = text.trim();
    int digits = 0;
    int points = 0;
    for (int i = number.startsWith("-") ? 1 : 0; i < number.length(); i++) {
      char c = number.charAt(i);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if (c != '.' || ++points > 1) {
        return Double.NaN;
      }
    }
    if (digits == 0) {
      return Double.NaN;
    }
    return points == 0 && digits < 16
        ? (double) Long.parseLong(number)
        : Double.parseDouble(number);
  }

  static String of(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : Double.toString(number);
  }

  static double round(double number) {
    double floor = Math.floor(number);
    return Math.copySign(number - floor >= 0.5 ? floor + 1 : floor, number);
  }

  static String before(String text, String part) {
    return text.substring(0, Math.max(0, text.indexOf(part)));
  }

  static String after(String text, String part) {
    int index = text.indexOf(part);
    return index < 0 ? "" : text.substring(index + part.length());
  }

  static String substring(String text, double start, @Nullable Double length) {
    double first = round(start);
    double end = length == null ? Double.POSITIVE_INFINITY : first + round(length);
    StringBuilder kept = new StringBuilder();
    int position = 0;
    for (int c : text.codePoints().toArray()) {
      position++;
      if (position >= first && position < end) {
        kept.appendCodePoint(c);
      }
    }
    return kept.toString();
  }

  static String normalized(String text) {
    return text.trim().replaceAll("[ \\t\\r\\n]+", " ");
  }

  static String translate(String text, String from, String to) {
    int[] replacements = to.codePoints().toArray();
    StringBuilder result = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      int at = from.indexOf(c);
      int index = at < 0 ? -1 : from.codePointCount(0, at);
      if (index < replacements.length) {
        result.appendCodePoint(index < 0 ? c : replacements[index]);
      }
    }
    return result.toString();
  }
}
