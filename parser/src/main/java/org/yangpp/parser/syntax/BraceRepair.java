package org.yangpp.parser.syntax;

import static org.yangpp.parser.syntax.Characters.indentAt;
import static org.yangpp.parser.syntax.Characters.startsLine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Parses a whole text. Where its braces do not balance, finds from the indentation where one is
 * missing or surplus, and parses again. Every block around such a fault ends at a brace that is
 * indented for another, so the search follows those blocks inwards.
 */
final class BraceRepair {
  private static final int MAX_REPAIRS = 8;

  private final String text;
  private final List<Integer> missingCloses = new ArrayList<>();
  private final List<Integer> closesLeft = new ArrayList<>();
  private final Set<Integer> missingOpens = new HashSet<>();
  private final Set<Integer> surplusCloses = new HashSet<>();

  BraceRepair(String text) {
    this.text = text;
  }

  static SyntaxTree parse(String text) {
    BraceRepair repair = new BraceRepair(text);
    for (int round = 0; ; round++) {
      repair.closesLeft.clear();
      repair.closesLeft.addAll(repair.missingCloses);
      StatementLexer lexer = new StatementLexer(text, Region.WHOLE_TEXT, repair);
      SyntaxNode[] top = TreeBuilder.build(text, 0, lexer);
      SyntaxNode root = new SyntaxNode("", 0, -1, -1, 0, text.length(), true, top);
      if (lexer.errors().isEmpty()
          || round == MAX_REPAIRS
          || top.length == 0
          || !repair.improve(root, lexer.sawSurplusBrace())) {
        return new SyntaxTree(text, root, List.copyOf(lexer.errors()));
      }
    }
  }

  boolean takeMissingClose(int offset) {
    return !closesLeft.isEmpty() && closesLeft.remove(Integer.valueOf(offset));
  }

  boolean isMissingOpen(int offset) {
    return missingOpens.contains(offset);
  }

  boolean isSurplusClose(int offset) {
    return !surplusCloses.isEmpty() && surplusCloses.contains(offset);
  }

  private boolean improve(SyntaxNode root, boolean hasSurplus) {
    int[] starts = root.childStarts(0);
    if (hasSurplus) {
      return addOpen(root, 0) || dropClose(root.child(0), starts[0]);
    }
    SyntaxNode last = root.child(starts.length - 1);
    return !last.isTerminated() && addClose(last, starts[starts.length - 1]);
  }

  private boolean addClose(SyntaxNode block, int start) {
    int indent = indentAt(text, start);
    int close = start + block.length() - 1;
    if (!block.hasBlock() || (block.isTerminated() && indentAt(text, close) >= indent)) {
      return false;
    }
    int[] starts = block.childStarts(start);
    for (int i = 0; i < starts.length; i++) {
      if (indent > 0 && startsLine(text, starts[i]) && indentAt(text, starts[i]) <= indent) {
        return missingCloses.add(starts[i]);
      }
      if (addClose(block.child(i), starts[i])) {
        return true;
      }
    }
    return block.isTerminated() && missingCloses.add(close);
  }

  private boolean addOpen(SyntaxNode node, int start) {
    int end = start + node.length();
    if (!node.hasBlock() && !node.isTerminated()) {
      int next = Characters.skipTrivia(text, end);
      boolean opens = !startsLine(text, next) || indentAt(text, next) > indentAt(text, start);
      return opens && missingOpens.add(end);
    }
    int[] starts = node.childStarts(start);
    for (int i = 0; i < starts.length; i++) {
      if (addOpen(node.child(i), starts[i])) {
        return true;
      }
    }
    return false;
  }

  private boolean dropClose(SyntaxNode block, int start) {
    int close = start + block.length() - 1;
    if (!block.hasBlock()
        || !block.isTerminated()
        || indentAt(text, close) <= indentAt(text, start)) {
      return false;
    }
    int[] starts = block.childStarts(start);
    for (int i = starts.length - 1; i >= 0; i--) {
      if (dropClose(block.child(i), starts[i])) {
        return true;
      }
    }
    return surplusCloses.add(close);
  }
}
