package org.yangpp.semantics.pattern;

import org.yangpp.parser.text.TextRange;

/** A position in a pattern's source, and the way to give up at it. */
final class PatternCursor {
  static final int END = -1;

  /** Ends the parse at the first problem. */
  static final class Rejected extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient XsdPattern.Problem problem;

    Rejected(XsdPattern.Problem problem) {
      super(problem.message(), null, false, false);
      this.problem = problem;
    }
  }

  private final String source;
  private int position;
  private int depth;

  PatternCursor(String source) {
    this.source = source;
  }

  int position() {
    return position;
  }

  int peek() {
    return peek(0);
  }

  int peek(int ahead) {
    return position + ahead < source.length() ? source.charAt(position + ahead) : END;
  }

  /** Consumes one code point; there must be one. */
  int next() {
    int codePoint = source.codePointAt(position);
    position += Character.charCount(codePoint);
    return codePoint;
  }

  boolean take(char expected) {
    if (peek() != expected) {
      return false;
    }
    position++;
    return true;
  }

  String since(int start) {
    return source.substring(start, position);
  }

  /** Goes one level deeper, at the bracket just consumed. */
  void enter() {
    if (++depth > XsdPattern.MAX_NESTING) {
      throw overLimit(
          position - 1,
          "the pattern is nested deeper than the limit of " + XsdPattern.MAX_NESTING + " levels");
    }
  }

  void leave() {
    depth--;
  }

  /** A fault in the text from {@code start} to here. */
  Rejected fault(int start, String message) {
    return fault(start, position, message);
  }

  Rejected fault(int start, int end, String message) {
    return new Rejected(new XsdPattern.Problem(new TextRange(start, end), message, false));
  }

  Rejected overLimit(int start, String message) {
    return new Rejected(new XsdPattern.Problem(new TextRange(start, position), message, true));
  }
}
