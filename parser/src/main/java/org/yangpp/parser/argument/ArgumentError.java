package org.yangpp.parser.argument;

import org.yangpp.parser.text.TextRange;

/** Why an argument does not parse, and where in its value. */
public record ArgumentError(TextRange range, String message) {
  static ArgumentError at(int start, int end, String message) {
    return new ArgumentError(new TextRange(start, end), message);
  }
}
