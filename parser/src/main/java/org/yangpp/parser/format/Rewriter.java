package org.yangpp.parser.format;

import java.util.ArrayList;
import java.util.List;
import org.yangpp.parser.syntax.Characters;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;

/**
 * Passes over a text once, copying tokens and replacing the white space between them. It knows the
 * column both in the old text and in the new one, counted as RFC 7950 does for strings.
 */
final class Rewriter {

  final String text;
  private final TextRange scope;
  private final String lineBreak;
  private final List<Edit> edits = new ArrayList<>();
  private int position;
  private int oldColumn;
  private int column;

  Rewriter(String text, TextRange scope, String lineBreak) {
    this.text = text;
    this.scope = scope;
    this.lineBreak = lineBreak;
  }

  List<Edit> edits() {
    return List.copyOf(edits);
  }

  int position() {
    return position;
  }

  int column() {
    return column;
  }

  /** The column that an offset at or after the position has in the old text. */
  int oldColumnAt(int offset) {
    return Characters.columnAfter(oldColumn, text, position, offset);
  }

  /** The first line break from {@code start} on, or {@code limit} if there is none before it. */
  int lineEnd(int start, int limit) {
    return Characters.lineEnd(text, start, limit);
  }

  int afterLineBreak(int at) {
    return text.startsWith("\r\n", at) ? at + 2 : at + 1;
  }

  boolean hasLineBreakBefore(int end) {
    return lineEnd(position, end) < end;
  }

  boolean isInScope(int offset) {
    return scope.touches(offset);
  }

  void copyTo(int end) {
    oldColumn = oldColumnAt(end);
    column = Characters.columnAfter(column, text, position, end);
    position = end;
  }

  /** Replaces the white space before {@code next}, unless that is out of scope. */
  void gap(int next, String replacement) {
    if (isInScope(next)) {
      replaceTo(next, replacement);
    } else {
      copyTo(next);
    }
  }

  /** Keeps the spaces before {@code next}, which may align it; anything else becomes one space. */
  void keepSpaces(int next) {
    String spaces = " ".repeat(next - position);
    gap(next, !spaces.isEmpty() && text.startsWith(spaces, position) ? spaces : " ");
  }

  /** Puts {@code next} at the start of a line, reusing the line breaks that are there. */
  void newLine(int next, int indent, boolean keepsBlankLine) {
    String breaks = lineBreak;
    int first = lineEnd(position, next);
    if (first < next) {
      breaks = text.substring(first, afterLineBreak(first));
      int second = lineEnd(afterLineBreak(first), next);
      if (keepsBlankLine && second < next) {
        breaks += text.substring(second, afterLineBreak(second));
      }
    }
    gap(next, (position == 0 ? "" : breaks) + " ".repeat(indent));
  }

  void replaceTo(int end, String replacement) {
    if (end - position != replacement.length() || !text.startsWith(replacement, position)) {
      Edit least = Edit.between(text.substring(position, end), replacement);
      int from = position + least.range().start();
      int to = position + least.range().end();
      // Editors cannot address the middle of a CRLF.
      boolean splitsLineBreak =
          text.startsWith("\r\n", from - 1) || text.startsWith("\r\n", to - 1);
      edits.add(
          splitsLineBreak
              ? new Edit(new TextRange(position, end), replacement)
              : new Edit(new TextRange(from, to), least.replacement()));
    }
    oldColumn = oldColumnAt(end);
    column = Characters.columnAfter(column, replacement, 0, replacement.length());
    position = end;
  }
}
