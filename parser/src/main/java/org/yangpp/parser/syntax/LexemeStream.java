package org.yangpp.parser.syntax;

import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;

/** Gives the parser one token at a time and keeps none: the grammar never looks further or back. */
final class LexemeStream implements TokenStream {
  private final StatementLexer lexer;
  private Token current;
  private Token previous;
  private int index;

  LexemeStream(StatementLexer lexer) {
    this.lexer = lexer;
    current = lexer.next();
    previous = current;
  }

  @Override
  public Token LT(int distance) {
    return distance < 0 ? previous : current;
  }

  @Override
  public int LA(int distance) {
    return LT(distance).getType();
  }

  @Override
  public void consume() {
    previous = current;
    current = lexer.next();
    index++;
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }

  @Override
  public int mark() {
    throw unbuffered();
  }

  @Override
  public void release(int marker) {
    throw unbuffered();
  }

  @Override
  public void seek(int position) {
    throw unbuffered();
  }

  @Override
  public int size() {
    throw unbuffered();
  }

  @Override
  public Token get(int position) {
    throw unbuffered();
  }

  @Override
  public TokenSource getTokenSource() {
    throw unbuffered();
  }

  @Override
  public String getText() {
    throw unbuffered();
  }

  @Override
  public String getText(Interval interval) {
    throw unbuffered();
  }

  @Override
  public String getText(RuleContext context) {
    throw unbuffered();
  }

  @Override
  public String getText(Token start, Token stop) {
    throw unbuffered();
  }

  private static UnsupportedOperationException unbuffered() {
    return new UnsupportedOperationException("the statement grammar must decide on one token");
  }
}
