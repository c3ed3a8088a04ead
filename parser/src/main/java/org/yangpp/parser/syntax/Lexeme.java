package org.yangpp.parser.syntax;

import org.antlr.v4.runtime.CommonToken;

/** A token that knows its end as an exclusive UTF-16 offset. */
final class Lexeme extends CommonToken {
  private static final long serialVersionUID = 1;

  Lexeme(int type, int start, int end) {
    super(type);
    this.start = start;
    this.stop = end - 1;
  }
}
