package org.yangpp.parser.data;

/** Writes text for XML. */
public final class XmlText {
  private XmlText() {}

  /** The first character that XML cannot hold, and so YANG data neither; else -1. */
  public static int illegalCharacter(String text) {
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      boolean isControl = c < ' ' && c != '\t' && c != '\n' && c != '\r';
      boolean isLoneSurrogate = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
      if (isControl || isLoneSurrogate || c == 0xFFFE || c == 0xFFFF) {
        return c;
      }
      i += Character.charCount(c);
    }
    return -1;
  }

  /** As character data that reads back the same. */
  public static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\r", "&#13;");
  }
}
