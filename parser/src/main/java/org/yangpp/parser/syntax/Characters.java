package org.yangpp.parser.syntax;

import java.util.List;
import org.yangpp.parser.text.Invisible;
import org.yangpp.parser.text.TextRange;

/** Scanning of white space, comments, words and strings. */
public final class Characters {
  public static final int TAB_WIDTH = 8;

  private static final int LONGEST_LINE = 400;

  private Characters() {}

  public static boolean isSpace(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
  }

  public static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }

  static boolean isLineBreak(char c) {
    return c == '\n' || c == '\r';
  }

  static boolean isPunctuation(char c) {
    return c == ';' || c == '{' || c == '}';
  }

  public static boolean isQuote(char c) {
    return c == '"' || c == '\'';
  }

  /** The character at {@code at}, or NUL past the end. */
  public static char peek(String text, int at) {
    return at < text.length() ? text.charAt(at) : '\0';
  }

  /**
   * The next position that is neither space nor comment; an unclosed comment is not skipped.
   * Invisible characters count as space, so that the text reads as it looks.
   */
  public static int skipTrivia(String text, int from) {
    int at = skipLegalTrivia(text, from);
    while (at < text.length() && Invisible.is(text.charAt(at))) {
      at = skipLegalTrivia(text, at + 1);
    }
    return at;
  }

  static int skipLegalTrivia(String text, int from) {
    // Decoding takes a file's byte order mark off, but an editor may send it with the text.
    int at = from == 0 && text.startsWith("\uFEFF") ? 1 : from;
    int length = text.length();
    while (at < length) {
      char c = text.charAt(at);
      if (c == ' ' || c == '\n' || c == '\t' || c == '\r') {
        at++;
        continue;
      }
      int end = c == '/' ? commentEnd(text, at) : -1;
      if (end < 0) {
        break;
      }
      at = end;
    }
    return at;
  }

  /** The end of the comment that starts at {@code at}; -1 if none does, or it is not closed. */
  static int commentEnd(String text, int at) {
    if (text.startsWith("//", at)) {
      return lineEnd(text, at);
    }
    int close = text.startsWith("/*", at) ? text.indexOf("*/", at + 2) : -1;
    return close < 0 ? -1 : close + 2;
  }

  static void collectComments(String text, int from, int to, List<TextRange> comments) {
    int at = from;
    while (at < to) {
      int end = text.charAt(at) == '/' ? commentEnd(text, at) : -1;
      if (end >= 0) {
        comments.add(new TextRange(at, end));
      }
      at = Math.max(at + 1, end);
    }
  }

  /** The position after the quote that closes the one at {@code open}; -1 if none does. */
  static int stringEnd(String text, int open) {
    char quote = text.charAt(open);
    int close = text.indexOf(quote, open + 1);
    while (close >= 0 && quote == '"' && isEscaped(text, close)) {
      close = text.indexOf(quote, close + 1);
    }
    return close < 0 ? -1 : close + 1;
  }

  private static boolean isEscaped(String text, int at) {
    int before = at - 1;
    while (text.charAt(before) == '\\') {
      before--;
    }
    return (at - before) % 2 == 0;
  }

  static int lineEnd(String text, int from) {
    return lineEnd(text, from, text.length());
  }

  /** The first line break from {@code from} on, or {@code limit} if there is none before it. */
  public static int lineEnd(String text, int from, int limit) {
    int at = from;
    while (at < limit && !isLineBreak(text.charAt(at))) {
      at++;
    }
    return at;
  }

  static int lineStart(String text, int from) {
    int at = from;
    while (at > 0 && !isLineBreak(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  /** The same, but no further back than repairs have use for, so that one huge line stays cheap. */
  static int nearLineStart(String text, int from) {
    int at = from;
    while (at > 0 && from - at < LONGEST_LINE && !isLineBreak(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  static boolean hasLineBreak(String text, int from, int to) {
    return lineEnd(text, from, to) < to;
  }

  /** Where the spaces and tabs before {@code end} start, looking back as far as {@code limit}. */
  public static int blanksStart(String text, int limit, int end) {
    int at = end;
    while (at > limit && isBlank(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  /** The column after a piece of text that starts at {@code column} (RFC 7950, 6.1.3). */
  public static int columnAfter(int column, String text, int start, int end) {
    int result = column;
    for (int at = start; at < end; at++) {
      char c = text.charAt(at);
      if (isLineBreak(c)) {
        result = 0;
      } else if (!Character.isLowSurrogate(c)) {
        result += c == '\t' ? TAB_WIDTH : 1;
      }
    }
    return result;
  }

  static boolean startsLine(String text, int offset) {
    int at = blanksStart(text, 0, offset);
    return at == 0 || isLineBreak(text.charAt(at - 1));
  }

  /** The width of the indentation of the line that holds {@code offset}, a tab being 8. */
  static int indentAt(String text, int offset) {
    int width = 0;
    for (int at = nearLineStart(text, offset); isBlank(peek(text, at)); at++) {
      width += text.charAt(at) == '\t' ? TAB_WIDTH : 1;
    }
    return width;
  }

  /** The position after the last character before {@code end} that is not white space. */
  static int trimEnd(String text, int start, int end) {
    int at = end;
    while (at > start && isSpace(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }
}
