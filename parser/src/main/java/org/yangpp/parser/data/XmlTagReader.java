package org.yangpp.parser.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;

/** Reads start tags, and resolves the prefixes in them. */
final class XmlTagReader {
  private final XmlScanner in;

  XmlTagReader(XmlScanner in) {
    this.in = in;
  }

  /** The element whose {@code <} is next, as yet without content. */
  XmlElement startTag(@Nullable XmlElement parent) {
    int start = in.position++;
    XmlName name = in.name();
    int nameEnd = in.position;
    List<XmlAttribute> attributes = List.of();
    if (name.qualified().isEmpty()) {
      in.fail(start, nameEnd, "expected an element's name after '<'; in text, write '&lt;'");
    } else if (in.peek() != '>') {
      attributes = attributes();
    }
    if (in.at("/>")) {
      in.position += 2;
    } else if (!in.take('>')) {
      in.fail(start, nameEnd, "the tag " + in.quote(start, nameEnd) + " is not closed by '>'");
    }
    XmlNamespaces scope = parent == null ? XmlNamespaces.PREDEFINED : parent.namespaces();
    if (!attributes.isEmpty()) {
      scope = declare(scope, attributes);
      attributes = resolve(scope, attributes);
    }
    namespaceOf(scope, name, start + 1);
    return new XmlElement(parent, name, scope, attributes, start, in.position);
  }

  private List<XmlAttribute> attributes() {
    List<XmlAttribute> attributes = new ArrayList<>();
    while (true) {
      int previousEnd = in.position;
      in.skipSpace();
      int c = in.peek();
      if (c == '>' || c == '<' || c == TextScanner.END || in.at("/>")) {
        return attributes;
      }
      if (XmlScanner.isNameStart(c)) {
        if (in.position == previousEnd) {
          in.failHere("expected a space before the attribute");
        }
        attributes.add(attribute());
      } else {
        in.failHere("expected an attribute, '>' or '/>'");
        in.position++;
      }
    }
  }

  private XmlAttribute attribute() {
    int start = in.position;
    XmlName name = in.name();
    int nameEnd = in.position;
    in.skipSpace();
    boolean hasEquals = in.take('=');
    in.skipSpace();
    int quote = in.peek();
    if (!hasEquals || (quote != '"' && quote != '\'')) {
      in.fail(
          start,
          nameEnd,
          "the attribute " + in.quote(start, nameEnd) + " needs '=' and a value in quotes");
      return new XmlAttribute(name, null, "", start, nameEnd, nameEnd, nameEnd);
    }
    int valueStart = ++in.position;
    String value = in.attributeValue(quote);
    int valueEnd = in.position;
    in.take((char) quote);
    return new XmlAttribute(name, null, value, start, valueStart, valueEnd, in.position);
  }

  private XmlNamespaces declare(XmlNamespaces outer, List<XmlAttribute> attributes) {
    Map<String, String> declared = new HashMap<>();
    for (XmlAttribute attribute : attributes) {
      if (attribute.declaresNamespace()) {
        String prefix = attribute.name().prefix().isEmpty() ? "" : attribute.name().local();
        if (!prefix.isEmpty() && attribute.value().isEmpty()) {
          in.fail(attribute.start(), attribute.end(), "a prefix cannot have an empty namespace");
        } else {
          declared.putIfAbsent(prefix, attribute.value());
        }
      }
    }
    return declared.isEmpty() ? outer : new XmlNamespaces(outer, declared);
  }

  private List<XmlAttribute> resolve(XmlNamespaces scope, List<XmlAttribute> attributes) {
    Set<String> seen = new HashSet<>();
    List<XmlAttribute> resolved = new ArrayList<>(attributes.size());
    for (XmlAttribute attribute : attributes) {
      XmlName name = attribute.name();
      String namespace =
          attribute.declaresNamespace()
              ? XmlNamespaces.XMLNS
              : namespaceOf(scope, name, attribute.start());
      if (attributes.size() > 1 && !seen.add(name.local() + ' ' + namespace)) {
        TextRange range = attribute.nameRange();
        in.fail(range.start(), range.end(), "the attribute '" + name.qualified() + "' is repeated");
      }
      resolved.add(attribute.inNamespace(namespace));
    }
    return List.copyOf(resolved);
  }

  /** The namespace of the name's prefix; null if it has none. */
  private @Nullable String namespaceOf(XmlNamespaces scope, XmlName name, int start) {
    String prefix = name.prefix();
    String namespace = prefix.isEmpty() ? null : scope.resolve(prefix);
    if (namespace == null && !prefix.isEmpty()) {
      in.fail(
          start,
          start + prefix.length(),
          "the prefix '" + prefix + "' is not declared; add xmlns:" + prefix + "=\"...\"");
    }
    return namespace;
  }
}
