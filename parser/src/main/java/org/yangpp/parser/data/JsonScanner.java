package org.yangpp.parser.data;

import java.util.ArrayList;
import java.util.List;
import org.yangpp.parser.data.JsonValue.Kind;
import org.yangpp.parser.text.TextRange;

/** Reads the tokens of JSON: comments, strings, numbers and literals. */
final class JsonScanner extends TextScanner {
  final List<TextRange> comments = new ArrayList<>();
  private final boolean allowsComments;

  JsonScanner(String text, boolean allowsComments) {
    super(text);
    this.allowsComments = allowsComments;
  }

  /** Skips white space and comments, and gives the character after them. */
  int nextToken() {
    skipSpace();
    while (atComment()) {
      comment();
      skipSpace();
    }
    return peek();
  }

  private boolean atComment() {
    return peek() == '/' && (charAt(position + 1) == '/' || charAt(position + 1) == '*');
  }

  private void comment() {
    int start = position;
    if (charAt(start + 1) == '/') {
      while (!atLineEnd()) {
        position++;
      }
    } else {
      int close = text.indexOf("*/", start + 2);
      position = close < 0 ? text.length() : close + 2;
      if (close < 0) {
        fail(start, start + 2, "the comment is never closed");
      }
    }
    if (!allowsComments) {
      fail(start, position, "JSON has no comments");
    }
    comments.add(new TextRange(start, position));
  }

  private boolean atLineEnd() {
    int c = peek();
    return c == END || c == '\n' || c == '\r';
  }

  /** Whether a member's name and its colon come next, and so no value. */
  boolean atMemberName() {
    if (peek() != '"') {
      return false;
    }
    int at = position + 1;
    for (int c = charAt(at); c != '"'; c = charAt(at)) {
      if (c == END || c == '\n' || c == '\r') {
        return false;
      }
      at += c == '\\' ? 2 : 1;
    }
    do {
      at++;
    } while (isSpace(charAt(at)));
    return charAt(at) == ':';
  }

  /** The content of the string that starts here. An unclosed one ends with its line. */
  String string(boolean isName) {
    int start = position++;
    int c = peek();
    while (c >= ' ' && c != '"' && c != '\\') {
      c = charAt(++position);
    }
    if (take('"')) {
      return isName
          ? names.of(text, start + 1, position - 1)
          : text.substring(start + 1, position - 1);
    }
    StringBuilder value = new StringBuilder().append(text, start + 1, position);
    while (!take('"')) {
      if (atLineEnd()) {
        fail(start, position, "the string is not closed on its line");
        break;
      }
      if (peek() == '\\') {
        escape(value);
      } else {
        if (peek() < ' ') {
          failHere("a control character in a string must be escaped, as in \\t");
        }
        value.append(text.charAt(position++));
      }
    }
    return value.toString();
  }

  private void escape(StringBuilder value) {
    int start = position++;
    int simple = peek() == END ? -1 : "\"\\/bfnrt".indexOf(peek());
    if (simple >= 0) {
      value.append("\"\\/\b\f\n\r\t".charAt(simple));
      position++;
    } else if (take('u')) {
      int unit = 0;
      while (position < start + 6 && peek() < 128 && Character.digit(peek(), 16) >= 0) {
        unit = unit * 16 + Character.digit(text.charAt(position++), 16);
      }
      if (position < start + 6) {
        fail(start, position, "\\u needs four hexadecimal digits");
      }
      value.append((char) unit);
    } else {
      fail(start, position + (atLineEnd() ? 0 : 1), "unknown escape; write \\\\ for a backslash");
      value.append('\\');
    }
  }

  /** Skips to the next delimiter, and gives what it passed. */
  String word() {
    int start = position;
    while (peek() != END && !isSpace(peek()) && "{}[]:,\"".indexOf(peek()) < 0 && !atComment()) {
      position++;
    }
    return names.of(text, start, position);
  }

  /** The number or literal that starts here. */
  JsonScalar literal() {
    int start = position;
    String word = word();
    Kind kind =
        switch (word) {
          case "true", "false" -> Kind.BOOLEAN;
          case "null" -> Kind.NULL;
          default -> isNumber(start) ? Kind.NUMBER : Kind.INVALID;
        };
    if (kind == Kind.INVALID) {
      boolean numeric = "+-.0123456789".indexOf(charAt(start)) >= 0;
      fail(
          start,
          position,
          quote(start, position)
              + (numeric ? " is no JSON number" : " is no JSON value")
              + "; a string needs double quotes");
    }
    return new JsonScalar(start, position, kind, word);
  }

  private boolean isNumber(int start) {
    int at = charAt(start) == '-' ? start + 1 : start;
    at = charAt(at) == '0' ? at + 1 : afterDigits(at);
    if (at >= 0 && charAt(at) == '.') {
      at = afterDigits(at + 1);
    }
    if (at >= 0 && (charAt(at) == 'e' || charAt(at) == 'E')) {
      at = afterDigits(charAt(at + 1) == '+' || charAt(at + 1) == '-' ? at + 2 : at + 1);
    }
    return at == position;
  }

  /** The end of the digits at {@code start}, or -1 if there are none. */
  private int afterDigits(int start) {
    int at = start;
    while (charAt(at) >= '0' && charAt(at) <= '9') {
      at++;
    }
    return at > start ? at : -1;
  }
}
