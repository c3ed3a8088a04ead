package org.yangpp.parser.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.yangpp.parser.text.NamePool;

/** Builds nodes from the grammar's actions, so that no ANTLR tree or token is kept. */
final class TreeBuilder {
  private static final NamePool KEYWORDS = new NamePool();

  /** A statement whose end has not been seen yet. */
  private static final class OpenStatement {
    String keyword = "";
    int start;
    int argumentStart;
    int argumentEnd;
    int bodyStart;
    int firstChild;
    int lastChildEnd;
  }

  /** The lexer has repaired the text already, so there is nothing to synchronise or recover. */
  private static final class NoRecovery extends BailErrorStrategy {
    @Override
    public void reportMatch(Parser parser) {}
  }

  private final String text;
  private final List<OpenStatement> pending = new ArrayList<>();
  private SyntaxNode[] finished = new SyntaxNode[64];
  private int finishedCount;
  private int depth;
  private OpenStatement current = new OpenStatement();

  private TreeBuilder(String text, int start) {
    this.text = text;
    current.lastChildEnd = start;
    pending.add(current);
  }

  /**
   * The statements that {@code lexer} reads, the first one's leading counted from {@code start}.
   */
  static SyntaxNode[] build(String text, int start, StatementLexer lexer) {
    StatementParser parser = new StatementParser(new LexemeStream(lexer));
    parser.setBuildParseTree(false);
    parser.removeErrorListeners();
    parser.setErrorHandler(new NoRecovery());
    parser.tree = new TreeBuilder(text, start);
    parser.statements();
    return Arrays.copyOf(parser.tree.finished, parser.tree.finishedCount);
  }

  void keyword(Token token) {
    if (++depth == pending.size()) {
      pending.add(new OpenStatement());
    }
    current = pending.get(depth);
    current.start = token.getStartIndex();
    current.keyword = KEYWORDS.of(text, current.start, token.getStopIndex() + 1);
    current.argumentStart = -1;
    current.argumentEnd = -1;
    current.bodyStart = -1;
    current.firstChild = finishedCount;
  }

  void argumentPart(Token token) {
    if (current.argumentStart < 0) {
      current.argumentStart = token.getStartIndex() - current.start;
    }
    current.argumentEnd = token.getStopIndex() + 1 - current.start;
  }

  void open(Token token) {
    current.lastChildEnd = token.getStopIndex() + 1;
    current.bodyStart = current.lastChildEnd - current.start;
  }

  void end(Token token) {
    OpenStatement done = current;
    current = pending.get(--depth);
    int end = token.getStopIndex() + 1;
    SyntaxNode[] children =
        done.firstChild == finishedCount
            ? SyntaxNode.NO_CHILDREN
            : Arrays.copyOfRange(finished, done.firstChild, finishedCount);
    finishedCount = done.firstChild;
    if (finishedCount == finished.length) {
      finished = Arrays.copyOf(finished, finishedCount * 2);
    }
    finished[finishedCount++] =
        new SyntaxNode(
            done.keyword,
            done.start - current.lastChildEnd,
            done.argumentStart,
            done.argumentEnd,
            done.bodyStart,
            end - done.start,
            end > token.getStartIndex(),
            children);
    current.lastChildEnd = end;
  }
}
