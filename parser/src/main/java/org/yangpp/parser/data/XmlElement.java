package org.yangpp.parser.data;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;

/** An element and its places in the text. It does not change once the parse is over. */
public final class XmlElement {
  private final @Nullable XmlElement parent;
  private final XmlName name;
  private final XmlNamespaces namespaces;
  private final List<XmlAttribute> attributes;
  private final int start;
  private final int contentStart;
  private int contentEnd;
  private int end;
  private List<XmlElement> children = List.of();
  private String text = "";
  private int textStart;
  private int textEnd;

  XmlElement(
      @Nullable XmlElement parent,
      XmlName name,
      XmlNamespaces namespaces,
      List<XmlAttribute> attributes,
      int start,
      int contentStart) {
    this.parent = parent;
    this.name = name;
    this.namespaces = namespaces;
    this.attributes = attributes;
    this.start = start;
    this.contentStart = contentStart;
    contentEnd = contentStart;
    end = contentStart;
    textStart = contentStart;
    textEnd = contentStart;
  }

  void setText(String text, int textStart, int textEnd) {
    this.text = text;
    this.textStart = textStart;
    this.textEnd = textEnd;
  }

  void close(List<XmlElement> children, int contentEnd, int end) {
    this.children = children;
    this.contentEnd = contentEnd;
    this.end = end;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  public @Nullable XmlElement parent() {
    return parent;
  }

  /** Empty for a bare {@code <}, which is an error. */
  public XmlName name() {
    return name;
  }

  public @Nullable String namespace() {
    return namespaces.resolve(name.prefix());
  }

  /** What the prefixes in this element's value and attributes stand for. */
  public XmlNamespaces namespaces() {
    return namespaces;
  }

  /** In the text's order, declarations of namespaces included. */
  public List<XmlAttribute> attributes() {
    return attributes;
  }

  public List<XmlElement> children() {
    return children;
  }

  /**
   * The character data, not trimmed, with references and CDATA resolved and line ends as LF. White
   * space that only separates children is left out.
   */
  public String text() {
    return text;
  }

  /** Where {@link #text} is written, without the white space around it. */
  public TextRange textRange() {
    return new TextRange(textStart, textEnd);
  }

  public TextRange range() {
    return new TextRange(start, end);
  }

  public TextRange startTagRange() {
    return new TextRange(start, contentStart);
  }

  public TextRange nameRange() {
    return new TextRange(start + 1, start + 1 + name.qualified().length());
  }

  /** All that is between the tags. */
  public TextRange contentRange() {
    return new TextRange(contentStart, contentEnd);
  }

  /** Null for {@code <a/>}, and for an element that is never closed. */
  public @Nullable TextRange endTagRange() {
    return contentEnd == end ? null : new TextRange(contentEnd, end);
  }
}
