package org.yangpp.parser.data;

/** Writes text for XML. */
public final class XmlText {
  private XmlText() {}

  /** As character data that reads back the same. */
  public static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\r", "&#13;");
  }
}
