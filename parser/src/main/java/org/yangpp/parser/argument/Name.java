package org.yangpp.parser.argument;

import org.jspecify.annotations.Nullable;

/** A {@code [prefix:]identifier}, and where it stands in a value. */
public record Name(@Nullable String prefix, String local, int start, int end) {
  /** Splits the text from {@code start} to {@code end} at its colon, without judging it. */
  public static Name of(String value, int start, int end) {
    int colon = value.indexOf(':', start);
    return colon < 0 || colon >= end
        ? new Name(null, value.substring(start, end), start, end)
        : new Name(value.substring(start, colon), value.substring(colon + 1, end), start, end);
  }

  public static Name of(String value) {
    return of(value, 0, value.length());
  }

  public static boolean isIdentifier(String text) {
    return !text.isEmpty() && identifierEnd(text, 0) == text.length();
  }

  /** Whether {@code text} is a YANG++ {@code <placeholder>}. */
  public static boolean isPlaceholder(String text) {
    return text.startsWith("<") && text.endsWith(">") && isIdentifier(withoutBrackets(text));
  }

  public static String withoutBrackets(String text) {
    return text.length() > 1 && text.startsWith("<") && text.endsWith(">")
        ? text.substring(1, text.length() - 1)
        : text;
  }

  public static boolean isIdentifierPart(char c) {
    return isIdentifierStart(c) || (c >= '0' && c <= '9') || c == '-' || c == '.';
  }

  static boolean isIdentifierStart(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }

  /** The end of the identifier at {@code start}, which is {@code start} if there is none. */
  static int identifierEnd(String text, int start) {
    if (start >= text.length() || !isIdentifierStart(text.charAt(start))) {
      return start;
    }
    int at = start + 1;
    while (at < text.length() && isIdentifierPart(text.charAt(at))) {
      at++;
    }
    return at;
  }

  public boolean isValid() {
    return (prefix == null || isIdentifier(prefix)) && isIdentifier(local);
  }

  public int localStart() {
    return end - local.length();
  }

  @Override
  public String toString() {
    return prefix == null ? local : prefix + ":" + local;
  }
}
