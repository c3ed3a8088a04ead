package org.yangpp.parser.syntax;

import org.yangpp.parser.text.TextRange;

/** A place where the text is not a sequence of statements. */
public record SyntaxError(TextRange range, String message, Kind kind) {
  /** How far the recovery from an error reaches. */
  public enum Kind {
    /** Decided within one statement. */
    LOCAL,
    /** A brace, quote or comment without its partner: recovery looked at the text around it. */
    UNBALANCED,
    /** Nesting past {@link SyntaxTree#MAX_DEPTH}; the rest of the text is not parsed. */
    TOO_DEEP
  }

  SyntaxError shifted(int distance) {
    return new SyntaxError(
        new TextRange(range.start() + distance, range.end() + distance), message, kind);
  }
}
