package org.yangpp.parser.argument;

import org.yangpp.parser.text.TextRange;

/** Why an argument does not parse, and where in its value. */
public record ArgumentError(TextRange range, String message, Kind kind) {
  /** What is wrong, for code that must tell errors apart. */
  public enum Kind {
    MALFORMED,
    /** An XPath expression ends where more is due. The range is its last character. */
    ENDS_EARLY,
    TOO_DEEP
  }

  public ArgumentError(TextRange range, String message) {
    this(range, message, Kind.MALFORMED);
  }

  static ArgumentError at(int start, int end, String message) {
    return new ArgumentError(new TextRange(start, end), message);
  }

  static ArgumentError tooDeep(int start, int end, int limit) {
    String message = "the expression nests deeper than the limit of " + limit;
    return new ArgumentError(new TextRange(start, end), message, Kind.TOO_DEEP);
  }
}
