package org.yangpp.semantics.data.write;

import org.jspecify.annotations.Nullable;

/** The line break and the step of indentation. An indentation of null keeps all on one line. */
public record TextLayout(String lineBreak, String step) {
  public static final TextLayout PLAIN = new TextLayout("\n", "  ");

  /** As a document has them. */
  public static TextLayout of(String text) {
    String lineBreak = text.contains("\r\n") ? "\r\n" : "\n";
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      String blanks = blanksAt(text, at + 1);
      int end = at + 1 + blanks.length();
      if (!blanks.isEmpty() && end < text.length() && text.charAt(end) > ' ') {
        return new TextLayout(lineBreak, blanks);
      }
    }
    return new TextLayout(lineBreak, PLAIN.step);
  }

  public static String blanksAt(String text, int from) {
    int end = from;
    while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
      end++;
    }
    return text.substring(from, end);
  }

  public String newLine(@Nullable String indentation) {
    return indentation == null ? "" : lineBreak + indentation;
  }

  @Nullable String deeper(@Nullable String indentation) {
    return indentation == null ? null : indentation + step;
  }
}
