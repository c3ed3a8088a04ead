package org.yangpp.parser.syntax;

import org.antlr.v4.runtime.Token;

/**
 * Steps through the statements of a text and builds no tree. It reads the parser's tokens, so the
 * two agree, except that it does not guess where a missing brace belongs.
 */
public final class StatementScanner {
  private final String text;
  private final StatementLexer lexer;
  private Token token;
  private String keyword = "";
  private int depth;
  private int start;
  private int argumentStart;
  private int argumentEnd;

  public StatementScanner(String text) {
    this.text = text;
    lexer = new StatementLexer(text, Region.WHOLE_TEXT, new BraceRepair(text));
    token = new Lexeme(StatementParser.SEMICOLON, 0, 0);
  }

  /** Reads the next statement up to its semicolon or opening brace; false at the end. */
  public boolean next() {
    for (; token.getType() != StatementParser.KEYWORD; token = lexer.next()) {
      if (token.getType() == Token.EOF) {
        return false;
      }
    }
    depth = lexer.depth();
    start = token.getStartIndex();
    keyword = text.substring(token.getStartIndex(), token.getStopIndex() + 1);
    token = lexer.next();
    argumentStart = token.getStartIndex();
    argumentEnd = argumentStart;
    while (token.getType() == StatementParser.WORD
        || token.getType() == StatementParser.STRING
        || token.getType() == StatementParser.PLUS) {
      argumentEnd = token.getStopIndex() + 1;
      token = lexer.next();
    }
    return true;
  }

  /** A module is at depth 0. */
  public int depth() {
    return depth;
  }

  /** Where its keyword starts. */
  public int start() {
    return start;
  }

  public String keyword() {
    return keyword;
  }

  /** Empty if there is none. */
  public String argument() {
    return argumentEnd == argumentStart ? "" : Argument.valueOf(text, argumentStart, argumentEnd);
  }

  /** Whether nothing was repaired so far, so that no further text could change what was read. */
  public boolean isCertain() {
    return lexer.errors().isEmpty();
  }
}
