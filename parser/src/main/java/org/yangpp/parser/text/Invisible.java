package org.yangpp.parser.text;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The characters that look like white space, or like nothing, and are no white space in YANG. */
public final class Invisible {
  private Invisible() {}

  public static boolean is(char c) {
    if (c < 0x7F) {
      return c < ' ' && c != '\n' && c != '\t' && c != '\r';
    }
    int type = Character.getType(c);
    return type == Character.CONTROL || type == Character.FORMAT || Character.isSpaceChar(c);
  }

  /** Whether it is invisible and still parts words to the eye. */
  public static boolean isSpacing(char c) {
    return is(c) && (Character.isSpaceChar(c) || Character.isWhitespace(c));
  }

  /** As in {@code U+00A0 (no-break space)}. */
  public static String name(char c) {
    String name = Character.getName(c);
    return String.format("U+%04X", (int) c)
        + (name == null ? "" : " (" + name.replaceAll(" \\(.*", "").toLowerCase(Locale.ROOT) + ")");
  }

  /** The name of the first one in a part of a text; null if there is none. */
  public static @Nullable String firstIn(String text, TextRange range) {
    for (int at = range.start(); at < Math.min(range.end(), text.length()); at++) {
      if (is(text.charAt(at))) {
        return name(text.charAt(at));
      }
    }
    return null;
  }
}
