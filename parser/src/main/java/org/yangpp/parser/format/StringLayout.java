package org.yangpp.parser.format;

import org.yangpp.parser.syntax.Characters;
import org.yangpp.parser.text.TextRange;

/**
 * Moves the later lines of a double-quoted string along with its opening quote. The value leaves
 * out white space up to the quote's column and before a line break (RFC 7950, 6.1.3), and only that
 * white space is touched.
 */
final class StringLayout {
  private final Rewriter out;
  private final String text;
  private final int end;
  private final int statementIndent;
  private final int oldMargin;
  private final int margin;

  /** For the string that {@code out} has come to. */
  StringLayout(Rewriter out, TextRange string, int statementIndent) {
    this.out = out;
    this.text = out.text;
    this.end = string.end();
    this.statementIndent = statementIndent;
    oldMargin = out.oldColumnAt(string.start()) + 1;
    margin = out.column() + 1;
  }

  void write() {
    int lineEnd = out.lineEnd(out.position(), end);
    while (lineEnd < end) {
      trimBefore(lineEnd);
      int lineStart = out.afterLineBreak(lineEnd);
      out.copyTo(lineStart);
      lineEnd = out.lineEnd(lineStart, end);
      boolean isEmpty = Characters.blanksStart(text, lineStart, lineEnd) == lineStart;
      if (!isEmpty && (margin != oldMargin || out.isInScope(lineStart))) {
        indent();
      }
    }
    out.copyTo(end);
  }

  private void trimBefore(int lineEnd) {
    int contentEnd = Characters.blanksStart(text, out.position(), lineEnd);
    char last = text.charAt(contentEnd - 1);
    out.copyTo(contentEnd);
    // Trimming would make another escape of YANG 1.0's "\ ", or one line break of two.
    if (last == '\\' || (last == '\r' && text.charAt(lineEnd) == '\n')) {
      out.copyTo(lineEnd);
    } else {
      out.gap(lineEnd, "");
    }
  }

  private void indent() {
    int at = out.position();
    int width = 0;
    while (width < oldMargin && Characters.isBlank(text.charAt(at))) {
      width += text.charAt(at++) == '\t' ? Characters.TAB_WIDTH : 1;
    }
    int shifted = width + margin - oldMargin;
    // Up to the margin, any indentation gives the same value: keep the author's if it is sensible.
    boolean hangsOut = width < oldMargin && shifted < statementIndent;
    out.replaceTo(at, " ".repeat(hangsOut ? margin : shifted));
  }
}
