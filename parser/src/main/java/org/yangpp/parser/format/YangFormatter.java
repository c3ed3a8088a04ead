package org.yangpp.parser.format;

import java.util.List;
import org.yangpp.parser.syntax.SyntaxTree;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.LineIndex;
import org.yangpp.parser.text.TextRange;

/**
 * Formats YANG by changing white space only. No argument's value, no comment and no line end
 * changes, a second run changes nothing, and a text with syntax errors is left alone.
 */
public final class YangFormatter {
  private YangFormatter() {}

  public static String format(String text, FormatOptions options) {
    return Edit.applyAll(text, edits(SyntaxTree.parse(text), options));
  }

  /** The edits that format the whole text: in order, and not overlapping. */
  public static List<Edit> edits(SyntaxTree tree, FormatOptions options) {
    return edits(tree, new TextRange(0, tree.text().length()), options);
  }

  /**
   * The edits that format the lines that {@code range} touches. Where they move the opening quote
   * of a string, its later lines move too, since its value depends on that.
   */
  public static List<Edit> edits(SyntaxTree tree, TextRange range, FormatOptions options) {
    if (!tree.errors().isEmpty() || tree.text().isBlank()) {
      return List.of();
    }
    if (tree.text().startsWith("\uFEFF")) {
      return editsAfterByteOrderMark(tree.text(), range, options);
    }
    Rewriter out = new Rewriter(tree.text(), wholeLines(tree, range), tree.lines().lineBreak());
    new StatementLayout(tree, options, out).file();
    return out.edits();
  }

  /** The mark is part of the encoding: it stays, and takes no column. */
  private static List<Edit> editsAfterByteOrderMark(
      String text, TextRange range, FormatOptions options) {
    TextRange rest = new TextRange(Math.max(0, range.start() - 1), Math.max(0, range.end() - 1));
    return edits(SyntaxTree.parse(text.substring(1)), rest, options).stream()
        .map(
            edit ->
                new Edit(
                    new TextRange(edit.range().start() + 1, edit.range().end() + 1),
                    edit.replacement()))
        .toList();
  }

  private static TextRange wholeLines(SyntaxTree tree, TextRange range) {
    LineIndex lines = tree.lines();
    int length = tree.text().length();
    int start = Math.max(0, Math.min(range.start(), length));
    int end = Math.max(start, Math.min(range.end(), length));
    // A selection of whole lines ends at the start of the next one, which it does not include.
    int last = lines.line(end > start && end < length ? end - 1 : end);
    return new TextRange(lines.lineStart(lines.line(start)), lines.lineEnd(last));
  }
}
