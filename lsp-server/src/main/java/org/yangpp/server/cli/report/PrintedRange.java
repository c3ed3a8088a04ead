package org.yangpp.server.cli.report;

import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.LineIndex;
import org.yangpp.parser.text.TextRange;
import org.yangpp.server.cli.io.Printable;

/**
 * A range as people count it: from line 1 and column 1, in UTF-16 units, the end exclusive.
 *
 * @param file as it is shown
 * @param excerpt only for a format that shows source, and where there is some
 */
public record PrintedRange(
    String file, int line, int column, int endLine, int endColumn, @Nullable Excerpt excerpt) {
  public static PrintedRange of(
      String file, String text, LineIndex lines, TextRange range, boolean withExcerpt) {
    // A file that changed during the run may have become shorter.
    int start = Math.min(range.start(), text.length());
    int end = Math.max(start, Math.min(range.end(), text.length()));
    return new PrintedRange(
        file,
        lines.line(start) + 1,
        lines.column(start) + 1,
        lines.line(end) + 1,
        lines.column(end) + 1,
        withExcerpt ? Excerpt.of(text, lines, start, end) : null);
  }

  /** The form that terminals and editors turn into a link. */
  public String link() {
    return Printable.of(file) + ":" + line + ":" + column;
  }
}
