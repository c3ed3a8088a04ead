package org.yangpp.parser.data;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The prefixes in scope at an element. The default namespace has the prefix "". */
public final class XmlNamespaces {
  /** The namespace of attributes that declare namespaces. */
  public static final String XMLNS = "http://www.w3.org/2000/xmlns/";

  static final XmlNamespaces PREDEFINED =
      new XmlNamespaces(null, Map.of("xml", "http://www.w3.org/XML/1998/namespace"));

  private final @Nullable XmlNamespaces outer;
  private final Map<String, String> declared;

  XmlNamespaces(@Nullable XmlNamespaces outer, Map<String, String> declared) {
    this.outer = outer;
    this.declared = Map.copyOf(declared);
  }

  /** The namespace of a prefix, or null if it has none here. */
  public @Nullable String resolve(String prefix) {
    for (XmlNamespaces scope = this; scope != null; scope = scope.outer) {
      String namespace = scope.declared.get(prefix);
      if (namespace != null) {
        return namespace.isEmpty() ? null : namespace;
      }
    }
    return null;
  }

  /** Every prefix in scope with its namespace, sorted by prefix. */
  public Map<String, String> inScope() {
    Map<String, String> all = outer == null ? new TreeMap<>() : outer.inScope();
    all.putAll(declared);
    all.remove("", "");
    return all;
  }
}
