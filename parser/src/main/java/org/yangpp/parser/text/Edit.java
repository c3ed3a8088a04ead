package org.yangpp.parser.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Replaces a range of a text. */
public record Edit(TextRange range, String replacement) {
  public static Edit insert(int offset, String text) {
    return new Edit(new TextRange(offset, offset), text);
  }

  /** The smallest single edit that turns {@code before} into {@code after}. */
  public static Edit between(String before, String after) {
    int shorter = Math.min(before.length(), after.length());
    int head = 0;
    while (head < shorter && before.charAt(head) == after.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (tail < shorter - head
        && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
      tail++;
    }
    return new Edit(
        new TextRange(head, before.length() - tail), after.substring(head, after.length() - tail));
  }

  /** Applies edits that do not overlap; all their ranges refer to {@code text}. */
  public static String applyAll(String text, List<Edit> edits) {
    List<Edit> ordered = new ArrayList<>(edits);
    ordered.sort(Comparator.comparingInt(edit -> edit.range.start()));
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Edit edit : ordered) {
      result.append(text, copied, edit.range.start()).append(edit.replacement);
      copied = edit.range.end();
    }
    return result.append(text, copied, text.length()).toString();
  }

  public String applyTo(String text) {
    return text.substring(0, range.start()) + replacement + text.substring(range.end());
  }

  /** How much longer the text becomes. */
  public int growth() {
    return replacement.length() - range.length();
  }
}
