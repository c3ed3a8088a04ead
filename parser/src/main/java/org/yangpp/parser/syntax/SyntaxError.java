package org.yangpp.parser.syntax;

import org.yangpp.parser.text.TextRange;

/** A place where the text is not a sequence of statements. */
public record SyntaxError(TextRange range, String message, Kind kind) {
  /** How far the recovery from an error reaches. */
  public enum Kind {
    /** Decided within one statement. */
    LOCAL,
    /** Invisible characters between tokens, which are read as white space. */
    INVISIBLE,
    /** A quote in an unquoted argument. Only YANG 1.1 forbids it, and it needs no recovery. */
    QUOTE_IN_WORD,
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
