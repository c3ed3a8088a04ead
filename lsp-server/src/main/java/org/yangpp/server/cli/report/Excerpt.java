package org.yangpp.server.cli.report;

import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.LineIndex;
import org.yangpp.server.cli.io.Printable;

/**
 * The first line of a range, printable and short, and the cells to underline in it.
 *
 * @param indent the cells before the first caret
 */
record Excerpt(String line, int indent, int carets) {
  private static final int WIDTH = 100;
  private static final int LEAD = 30;
  private static final int TAB = 4;
  private static final String CUT = "...";

  static @Nullable Excerpt of(String text, LineIndex lines, int rangeStart, int rangeEnd) {
    int lineStart = lines.lineStart(lines.line(rangeStart));
    int lineEnd = lines.lineEnd(lines.line(rangeStart));
    if (lineStart == lineEnd) {
      return null;
    }
    int start = Math.min(rangeStart, lineEnd);
    int from = lineStart;
    if (Math.min(rangeEnd, lineEnd) - lineStart > WIDTH) {
      from = boundary(text, Math.max(lineStart, start - LEAD));
    }
    int to = lineEnd - from > WIDTH + CUT.length() ? boundary(text, from + WIDTH) : lineEnd;
    int end = Math.max(start, Math.min(rangeEnd, to));
    StringBuilder shown = new StringBuilder(from > lineStart ? CUT : "");
    int indent = append(shown, text.substring(from, start));
    int underlined = append(shown, text.substring(start, end)) - indent;
    append(shown, text.substring(end, to));
    shown.append(to < lineEnd ? CUT : "");
    return new Excerpt(shown.toString().stripTrailing(), indent, Math.max(1, underlined));
  }

  /** The offset, or the one before it if it would split a surrogate pair. */
  private static int boundary(String text, int offset) {
    return offset > 0
            && Character.isLowSurrogate(text.charAt(offset))
            && Character.isHighSurrogate(text.charAt(offset - 1))
        ? offset - 1
        : offset;
  }

  /** Gives the width so far. Tabs become spaces, since the gutter shifts a terminal's tab stops. */
  private static int append(StringBuilder shown, String part) {
    String[] pieces = part.split("\t", -1);
    for (int i = 0; i < pieces.length; i++) {
      if (i > 0) {
        shown.append(" ".repeat(TAB - Printable.width(shown.toString()) % TAB));
      }
      shown.append(Printable.of(pieces[i]));
    }
    return Printable.width(shown.toString());
  }
}
