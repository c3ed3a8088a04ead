package org.yangpp.parser.data;

import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;

/**
 * An attribute, or the declaration of a namespace.
 *
 * @param namespace null if the name has no prefix, or an undeclared one
 * @param value with references resolved and white space normalised
 * @param start where the name starts
 * @param valueStart after the opening quote
 * @param valueEnd before the closing quote
 */
public record XmlAttribute(
    XmlName name,
    @Nullable String namespace,
    String value,
    int start,
    int valueStart,
    int valueEnd,
    int end) {

  public TextRange range() {
    return new TextRange(start, end);
  }

  public TextRange nameRange() {
    return new TextRange(start, start + name.qualified().length());
  }

  public TextRange valueRange() {
    return new TextRange(valueStart, valueEnd);
  }

  public boolean declaresNamespace() {
    return name.prefix().equals("xmlns") || name.qualified().equals("xmlns");
  }

  XmlAttribute inNamespace(@Nullable String resolved) {
    return new XmlAttribute(name, resolved, value, start, valueStart, valueEnd, end);
  }
}
