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
  private static final int CHARACTERS_TO_TRY = 2 << 20;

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
      StatementLexer lexer = repair.lexer();
      SyntaxNode root = repair.root(lexer);
      if (lexer.errors().isEmpty()
          || round == MAX_REPAIRS
          || root.childCount() == 0
          || !repair.improve(root, lexer.sawSurplusBrace())) {
        return new SyntaxTree(text, root, List.copyOf(lexer.errors()));
      }
    }
  }

  private StatementLexer lexer() {
    closesLeft.clear();
    closesLeft.addAll(missingCloses);
    return new StatementLexer(text, Region.WHOLE_TEXT, this);
  }

  private SyntaxNode root(StatementLexer lexer) {
    return new SyntaxNode("", 0, -1, -1, 0, text.length(), true, TreeBuilder.build(text, 0, lexer));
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

  /** Tries each place where a brace may be missing, since untidy blocks look the same at first. */
  private boolean addClose(SyntaxNode module, int start) {
    List<Integer> places = new ArrayList<>();
    findCloses(module, start, places);
    int tries = Math.min(places.size(), Math.max(1, CHARACTERS_TO_TRY / text.length()));
    int best = 0;
    int fewest = Integer.MAX_VALUE;
    for (int i = 0; i < tries && tries > 1; i++) {
      missingCloses.add(places.get(i));
      int misaligned = misalignedWithin(root(lexer()), 0);
      missingCloses.remove(missingCloses.size() - 1);
      if (misaligned < fewest) {
        best = i;
        fewest = misaligned;
      }
    }
    return tries > 0 && missingCloses.add(places.get(best));
  }

  private void findCloses(SyntaxNode block, int start, List<Integer> places) {
    if (!isMisaligned(block, start)) {
      return;
    }
    int indent = indentAt(text, start);
    int[] starts = block.childStarts(start);
    for (int i = 0; i < starts.length; i++) {
      if (block.isTerminated() || indent > 0) {
        if (startsLine(text, starts[i]) && indentAt(text, starts[i]) <= indent) {
          places.add(starts[i]);
          return;
        }
      }
      findCloses(block.child(i), starts[i], places);
    }
    if (block.isTerminated() && indentAt(text, start + block.length() - 1) < indent) {
      places.add(start + block.length() - 1);
    }
  }

  /** Whether a block ends on a line that is indented differently from its first. */
  private boolean isMisaligned(SyntaxNode node, int start) {
    return node.hasBlock()
        && (!node.isTerminated()
            || indentAt(text, start + node.length() - 1) != indentAt(text, start));
  }

  private int misalignedWithin(SyntaxNode node, int start) {
    int count = 0;
    int[] starts = node.childStarts(start);
    for (int i = 0; i < starts.length; i++) {
      count +=
          (isMisaligned(node.child(i), starts[i]) ? 1 : 0)
              + misalignedWithin(node.child(i), starts[i]);
    }
    return count;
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
