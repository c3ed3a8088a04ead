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
    Head first = headAt(text, 0);
    return first == null ? null : new FileHeader(first.keyword, first.argument);
  }

  /**
   * Reads a module's namespace from the start of its text.
   *
   * @return empty for a submodule; null if the text ends before a namespace does
   */
  public static @Nullable String namespaceOf(String text) {
    Head head = headAt(text, 0);
    while (head != null && !head.keyword.equals("namespace") && !head.keyword.equals("submodule")) {
      // One character is the ';' or the brace; more braces give heads without a keyword.
      head = headAt(text, Characters.skipTrivia(text, head.end) + 1);
    }
    return head == null ? null : head.keyword.equals("namespace") ? head.argument : "";
  }

  /** A statement up to the end of its argument. */
  private record Head(String keyword, String argument, int end) {}

  private static @Nullable Head headAt(String text, int from) {
    int start = Characters.skipTrivia(text, Math.min(from, text.length()));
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
    return new Head(
        text.substring(start, keywordEnd),
        end == nameStart ? "" : Argument.valueOf(text, nameStart, end),
        end);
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
