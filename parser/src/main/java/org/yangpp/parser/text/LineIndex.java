package org.yangpp.parser.text;

import java.util.Arrays;

/** Converts between offsets and zero-based lines and columns. LF, CRLF and CR end a line. */
public final class LineIndex {
  private final String text;
  private final int[] starts;

  public LineIndex(String text) {
    this.text = text;
    int[] found = new int[Math.max(16, text.length() / 32)];
    int count = 1;
    boolean hasReturns = text.indexOf('\r') >= 0;
    for (int at = nextBreak(0, hasReturns); at >= 0; at = nextBreak(at + 1, hasReturns)) {
      if (count == found.length) {
        found = Arrays.copyOf(found, count * 2);
      }
      found[count++] = at + 1;
    }
    starts = Arrays.copyOf(found, count);
  }

  private int nextBreak(int from, boolean hasReturns) {
    if (!hasReturns) {
      return text.indexOf('\n', from);
    }
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1))) {
        return at;
      }
    }
    return -1;
  }

  public int lineCount() {
    return starts.length;
  }

  public int line(int offset) {
    int found = Arrays.binarySearch(starts, Math.max(offset, 0));
    return found >= 0 ? found : -found - 2;
  }

  public int column(int offset) {
    return offset - starts[line(offset)];
  }

  public int lineStart(int line) {
    return starts[line];
  }

  /** Where the line's content ends, before its line break. */
  public int lineEnd(int line) {
    if (line + 1 == starts.length) {
      return text.length();
    }
    int next = starts[line + 1];
    return text.startsWith("\r\n", next - 2) ? next - 2 : next - 1;
  }

  /** The offset of a position; one past the end of its line, or of the text, means that end. */
  public int offset(int line, int column) {
    if (line < 0) {
      return 0;
    }
    if (line >= starts.length) {
      return text.length();
    }
    return starts[line] + Math.min(Math.max(column, 0), lineEnd(line) - starts[line]);
  }

  /** The line break that the text uses first; LF if it has none. */
  public String lineBreak() {
    return starts.length == 1 ? "\n" : text.substring(lineEnd(0), starts[1]);
  }
}
