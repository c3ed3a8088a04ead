package org.yangpp.parser.syntax;

import org.jspecify.annotations.Nullable;

/** The first statement's keyword and argument, read without parsing the rest. */
public record FileHeader(String keyword, String name) {
  /**
   * Reads the start of a text.
   *
   * @return null if the text ends before the argument does
   */
  public static @Nullable FileHeader of(String text) {
    int start = Characters.skipTrivia(text, 0);
    if (text.startsWith("/*", start)) {
      return null;
    }
    int keywordEnd = wordEnd(text, start);
    int nameStart = Characters.skipTrivia(text, keywordEnd);
    int end = nameStart;
    char next = Characters.peek(text, nameStart);
    if (!Characters.isQuote(next)) {
      end = wordEnd(text, nameStart);
    }
    for (int part = nameStart; Characters.isQuote(Characters.peek(text, part)); ) {
      end = Characters.stringEnd(text, part);
      if (end < 0) {
        return null;
      }
      int plus = Characters.skipTrivia(text, end);
      part =
          Characters.peek(text, plus) == '+'
              ? Characters.skipTrivia(text, plus + 1)
              : text.length();
    }
    if (end == text.length()) {
      return null;
    }
    return new FileHeader(
        text.substring(start, keywordEnd),
        end == nameStart ? "" : Argument.valueOf(text, nameStart, end));
  }

  private static int wordEnd(String text, int start) {
    int at = start;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (Characters.isSpace(c)
          || Characters.isPunctuation(c)
          || Characters.isQuote(c)
          || c == '/') {
        break;
      }
      at++;
    }
    return at;
  }
}
