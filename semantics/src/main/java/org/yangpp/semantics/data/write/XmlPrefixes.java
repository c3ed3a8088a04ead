package org.yangpp.semantics.data.write;

import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.yangpp.parser.data.XmlElement;
import org.yangpp.semantics.model.YangModule;

/** The prefixes that one element declares. */
final class XmlPrefixes {
  private final Map<String, String> declared = new TreeMap<>();

  /** A prefix for a namespace: the wanted one, unless that is taken or reserved. */
  String of(String wanted, String namespace) {
    String prefix = wanted;
    while (prefix.equals("xml")
        || prefix.equals("xmlns")
        || !declared.computeIfAbsent(prefix, free -> namespace).equals(namespace)) {
      prefix += "_";
    }
    return prefix;
  }

  String of(YangModule module) {
    return of(module.main().prefix(), module.namespace());
  }

  /** Declares the names of modules as their prefixes. */
  void addNames(Collection<YangModule> modules) {
    modules.forEach(module -> declared.put(module.name(), module.namespace()));
  }

  /** Declares those prefixes in an element's scope that a text seems to use. */
  void addUsed(XmlElement element, String text) {
    if (text.indexOf(':') < 0) {
      return;
    }
    for (Map.Entry<String, String> entry : element.namespaces().inScope().entrySet()) {
      String prefix = entry.getKey();
      if (!prefix.isEmpty() && !prefix.equals("xml") && text.contains(prefix + ":")) {
        declared.putIfAbsent(prefix, entry.getValue());
      }
    }
  }

  void remove(String prefix) {
    declared.remove(prefix);
  }

  void appendTo(StringBuilder tag) {
    declared.forEach(
        (prefix, namespace) -> tag.append(XmlTreeWriter.attribute("xmlns:" + prefix, namespace)));
  }
}
