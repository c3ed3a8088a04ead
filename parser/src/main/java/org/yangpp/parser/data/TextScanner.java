package org.yangpp.parser.data;

import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.NamePool;
import org.yangpp.parser.text.TextRange;

/** A position in a data text, and the first error found in it. */
class TextScanner {
  static final int END = -1;

  final String text;
  final NamePool names = new NamePool();
  int position;
  private @Nullable DataError error;

  TextScanner(String text) {
    this.text = text;
  }

  final int peek() {
    return charAt(position);
  }

  final int charAt(int offset) {
    return offset < text.length() ? text.charAt(offset) : END;
  }

  final boolean take(char expected) {
    if (peek() != expected) {
      return false;
    }
    position++;
    return true;
  }

  static boolean isSpace(int c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
  }

  final void skipSpace() {
    while (isSpace(peek())) {
      position++;
    }
  }

  final @Nullable DataError error() {
    return error;
  }

  /** Records an error, unless there is one already: later ones mostly follow from the first. */
  final void fail(int start, int end, String message) {
    if (error == null) {
      error = new DataError(new TextRange(start, Math.min(end, text.length())), message, false);
    }
  }

  /** Fails on the character at the position. */
  final void failHere(String message) {
    int width = peek() == END ? 0 : Character.charCount(text.codePointAt(position));
    fail(position, position + width, message);
  }

  /** Gives up on the rest of the text. */
  final void failTooDeep() {
    if (error == null) {
      error = DataError.tooDeep(position, position + 1);
    }
    position = text.length();
  }

  /** A piece of the text in quotes, cut short enough for a message. */
  final String quote(int start, int end) {
    return "'"
        + text.substring(start, Math.min(end, start + 40))
        + (end - start > 40 ? "...'" : "'");
  }
}
