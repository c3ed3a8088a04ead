package org.yangpp.parser.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.LineIndex;
import org.yangpp.parser.text.TextRange;

/** A text and its statements. Any text has one: what does not fit is among the {@link #errors}. */
public final class SyntaxTree {
  /** How deep statements may nest. */
  public static final int MAX_DEPTH = 256;

  private final String text;
  private final SyntaxNode root;
  private final List<SyntaxError> rawErrors;
  private volatile @Nullable LineIndex lines;

  SyntaxTree(String text, SyntaxNode root, List<SyntaxError> rawErrors) {
    this.text = text;
    this.root = root;
    this.rawErrors = rawErrors;
  }

  public static SyntaxTree parse(String text) {
    return BraceRepair.parse(text);
  }

  /** The tree of the edited text, sharing every statement that the edit did not touch. */
  public SyntaxTree edit(Edit edit) {
    return new Reparser(this, edit).reparse();
  }

  public String text() {
    return text;
  }

  /** A nameless block at offset 0 that holds the top-level statements. */
  public SyntaxNode root() {
    return root;
  }

  public LineIndex lines() {
    LineIndex index = lines;
    if (index == null) {
      index = new LineIndex(text);
      lines = index;
    }
    return index;
  }

  /** The errors in order, at most one a line: a second would only echo the first. */
  public List<SyntaxError> errors() {
    if (rawErrors.isEmpty()) {
      return rawErrors;
    }
    Map<Integer, SyntaxError> byLine = new TreeMap<>();
    for (SyntaxError error : rawErrors) {
      if (error.kind() == SyntaxError.Kind.TOO_DEEP) {
        return List.of(error);
      }
      if (error.kind() != SyntaxError.Kind.QUOTE_IN_WORD) {
        byLine.putIfAbsent(lines().line(error.range().start()), error);
      }
    }
    return List.copyOf(byLine.values());
  }

  /** All of one kind, even those that {@link #errors} leaves out. */
  public List<SyntaxError> errorsOf(SyntaxError.Kind kind) {
    return rawErrors.isEmpty()
        ? rawErrors
        : rawErrors.stream().filter(error -> error.kind() == kind).toList();
  }

  List<SyntaxError> rawErrors() {
    return rawErrors;
  }

  /** Every comment, in order; a line comment's range stops before the line break. */
  public List<TextRange> comments() {
    List<TextRange> comments = new ArrayList<>();
    collectComments(root, 0, comments);
    return comments;
  }

  /** The comments in a gap between statements. */
  public List<TextRange> commentsBetween(int from, int to) {
    List<TextRange> comments = new ArrayList<>();
    Characters.collectComments(text, from, to, comments);
    return comments;
  }

  private void collectComments(SyntaxNode node, int start, List<TextRange> comments) {
    int at = start + node.keyword().length();
    if (node.hasArgument()) {
      for (TextRange part :
          Argument.parts(text, start + node.argumentStart(), start + node.argumentEnd())) {
        Characters.collectComments(text, at, part.start(), comments);
        at = part.end();
      }
    }
    int[] starts = node.childStarts(start);
    for (int i = 0; i < starts.length; i++) {
      Characters.collectComments(text, at, starts[i], comments);
      collectComments(node.child(i), starts[i], comments);
      at = starts[i] + node.child(i).length();
    }
    Characters.collectComments(text, at, start + node.length(), comments);
  }
}
