package org.yangpp.server.cli.io;

import java.util.Arrays;
import java.util.Locale;

/** Makes text from files safe to show: what a terminal would obey or hide is spelled out. */
public final class Printable {
  private static final int ZERO_WIDTH_NON_JOINER = 0x200C;
  private static final int ZERO_WIDTH_JOINER = 0x200D;

  /** The first and last code points of the ranges that take two cells: CJK and emoji. */
  private static final int[] WIDE = {
    0x1100, 0x115F, 0x231A, 0x231B, 0x2614, 0x2615, 0x26A1, 0x26A1, 0x2705, 0x2705, 0x2728, 0x2728,
    0x274C, 0x274C, 0x2753, 0x2755, 0x2757, 0x2757, 0x2B50, 0x2B50, 0x2E80, 0x303E, 0x3041, 0xA4CF,
    0xA960, 0xA97F, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE10, 0xFE19, 0xFE30, 0xFE6F, 0xFF01, 0xFF60,
    0xFFE0, 0xFFE6, 0x1F300, 0x1F64F, 0x1F680, 0x1F6FF, 0x1F7E0, 0x1F7EB, 0x1F900, 0x1F9FF, 0x1FA70,
    0x1FAFF, 0x20000, 0x3FFFD
  };

  private Printable() {}

  /** The text on one line. */
  public static String of(String text) {
    return escape(text, false);
  }

  /** The text with its tabs and line breaks kept. */
  public static String ofLines(String text) {
    return escape(text, true);
  }

  private static String escape(String text, boolean keepsLayout) {
    StringBuilder out = new StringBuilder(text.length());
    int at = 0;
    while (at < text.length()) {
      int c = text.codePointAt(at);
      boolean isLayout = c == '\n' || c == '\t' || text.startsWith("\r\n", at);
      if (!isUnsafe(c) || (keepsLayout && isLayout)) {
        out.appendCodePoint(c);
      } else if (c == '\n' || c == '\r' || c == '\t') {
        out.append('\\').append("nrt".charAt("\n\r\t".indexOf(c)));
      } else {
        out.append("<U+").append(hex(c)).append('>');
      }
      at += Character.charCount(c);
    }
    return out.toString();
  }

  /** At least four digits. */
  public static String hex(int c) {
    String digits = Integer.toHexString(c).toUpperCase(Locale.ROOT);
    return "0".repeat(Math.max(0, 4 - digits.length())) + digits;
  }

  /** Control characters, marks that reorder or hide text, and halves of surrogate pairs. */
  public static boolean isUnsafe(int c) {
    if (c < 0xA0) {
      return c < ' ' || c >= 0x7F;
    }
    int type = Character.getType(c);
    return (type == Character.FORMAT && c != ZERO_WIDTH_JOINER && c != ZERO_WIDTH_NON_JOINER)
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR
        || type == Character.SURROGATE;
  }

  /** The terminal cells that printable text takes. */
  public static int width(String printable) {
    int width = 0;
    int at = 0;
    while (at < printable.length()) {
      int c = printable.codePointAt(at);
      width += c < 0x300 ? 1 : width(c);
      at += Character.charCount(c);
    }
    return width;
  }

  private static int width(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    // Inside a range, a code point is one of its ends or would be inserted at an odd index.
    int found = Arrays.binarySearch(WIDE, c);
    return found >= 0 || (-found - 1) % 2 == 1 ? 2 : 1;
  }
}
