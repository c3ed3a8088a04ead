package org.yangpp.parser.text;

import org.jspecify.annotations.Nullable;

/** The UTF-16 units from {@code start} up to, but not including, {@code end}. */
public record TextRange(int start, int end) {
  public static final TextRange FILE_START = new TextRange(0, 0);

  public int length() {
    return end - start;
  }

  /** Whether a cursor at {@code offset} is inside this range or at either end of it. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  /** Whether the two overlap or meet. */
  public boolean touches(TextRange other) {
    return start <= other.end && other.start <= end;
  }

  /** Without the white space that it has at its ends in {@code text}. */
  public TextRange stripped(String text) {
    return new TextRange(
        end - of(text).stripLeading().length(), start + of(text).stripTrailing().length());
  }

  public boolean encloses(TextRange other) {
    return start <= other.start && other.end <= end;
  }

  public String of(String text) {
    return text.substring(start, end);
  }

  // Written out because a record's own are linked at first use, which costs a short run 30 ms.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TextRange range && start == range.start && end == range.end;
  }

  @Override
  public int hashCode() {
    return 31 * start + end;
  }
}
