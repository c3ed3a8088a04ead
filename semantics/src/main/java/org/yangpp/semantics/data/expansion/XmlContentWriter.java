package org.yangpp.semantics.data.expansion;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.data.XmlAttribute;
import org.yangpp.parser.data.XmlElement;
import org.yangpp.parser.data.XmlText;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.InstancePath;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.data.tree.NodeSource;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.data.xpath.Evaluator;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;

/** Writes expanded content as XML. */
final class XmlContentWriter extends ContentWriter {
  XmlContentWriter(String text, Evaluator evaluator) {
    super(text, evaluator);
  }

  private static XmlElement elementOf(NodeSource written) {
    return ((NodeSource.Xml) written).element();
  }

  @Override
  int startOfLastChild(NodeSource entry) {
    List<XmlElement> children = elementOf(entry).children();
    return children.isEmpty()
        ? entry.range().start()
        : children.get(children.size() - 1).range().start();
  }

  @Override
  int endOfChildren(NodeSource entry) {
    List<XmlElement> children = elementOf(entry).children();
    return children.isEmpty()
        ? elementOf(entry).contentRange().start()
        : children.get(children.size() - 1).range().end();
  }

  @Override
  void writeInPlace(Expansion.Instance instance, @Nullable String indentation) {
    if (instance.content().written() == null) {
      newLine(indentation);
    }
    XmlElement entry = elementOf(requireNonNull(instance.entry().written()));
    write(instance.content(), entry.namespaces().resolve(""), indentation);
  }

  @Override
  void writeNamed(DataNode node, @Nullable String indentation) {
    write(node, node.spec().needsQualifier() ? null : node.spec().namespace(), indentation);
  }

  private void write(DataNode node, @Nullable String outerNamespace, @Nullable String indentation) {
    NodeSpec spec = node.spec();
    NodeSource source = node.source();
    if (spec.isOpaque() && source != null) {
      copy(elementOf(source), outerNamespace);
      return;
    }
    out.append('<').append(spec.name());
    if (!spec.namespace().equals(outerNamespace)) {
      attribute("xmlns", spec.namespace());
    }
    Map<String, String> prefixes = new TreeMap<>();
    String value = spec.kind().hasValue() ? valueOf(node, prefixes) : "";
    if (source != null) {
      copyAttributes(elementOf(source), prefixes);
    }
    prefixes.forEach((prefix, namespace) -> attribute("xmlns:" + prefix, namespace));
    List<DataNode> children = spec.kind().hasValue() ? List.of() : childrenOf(node);
    if (value.isEmpty() && children.isEmpty() && node.unbound().isEmpty()) {
      out.append("/>");
      return;
    }
    out.append('>').append(XmlText.escaped(value));
    for (DataNode child : children) {
      newLine(deeper(indentation));
      write(child, spec.namespace(), deeper(indentation));
    }
    for (NodeSource other : node.unbound()) {
      newLine(deeper(indentation));
      copy(elementOf(other), spec.namespace());
    }
    newLine(spec.kind().hasValue() ? null : indentation);
    out.append("</").append(spec.name()).append('>');
  }

  private static String valueOf(DataNode leaf, Map<String, String> prefixes) {
    NodeSource spelling = spellingOf(leaf);
    LeafValue value = leaf.value();
    if (spelling != null || value == null) {
      return spelling == null ? "" : elementOf(spelling).text();
    }
    Statement identity = value.identity();
    if (identity != null) {
      if (identity.module().name().equals(leaf.spec().module().name())) {
        return identity.value();
      }
      String prefix = identity.module().main().prefix();
      prefixes.put(prefix, identity.module().namespace());
      return prefix + ":" + identity.value();
    }
    InstancePath path = value.path();
    Set<YangModule> used = new HashSet<>();
    String written = path == null ? value.text() : path.toXml(used);
    for (YangModule module : used) {
      prefixes.put(module.name(), module.namespace());
    }
    return written;
  }

  private void copyAttributes(XmlElement element, Map<String, String> prefixes) {
    for (XmlAttribute attribute : element.attributes()) {
      if (!attribute.declaresNamespace()) {
        attribute(attribute.name().qualified(), attribute.value());
        addUsedPrefixes(element, attribute.range(), prefixes);
      }
    }
  }

  private void addUsedPrefixes(XmlElement element, TextRange range, Map<String, String> prefixes) {
    String written = range.of(text);
    for (Map.Entry<String, String> entry : element.namespaces().inScope().entrySet()) {
      String prefix = entry.getKey();
      if (!prefix.isEmpty() && !prefix.equals("xml") && written.contains(prefix + ":")) {
        prefixes.putIfAbsent(prefix, entry.getValue());
      }
    }
  }

  /** Copies an element's text, and declares the namespaces that it has from around it. */
  private void copy(XmlElement element, @Nullable String outerNamespace) {
    Map<String, String> prefixes = new TreeMap<>();
    addUsedPrefixes(element, element.range(), prefixes);
    String own = element.namespaces().resolve("");
    if (!Objects.equals(own, outerNamespace)) {
      prefixes.put("", own == null ? "" : own);
    }
    for (XmlAttribute attribute : element.attributes()) {
      if (attribute.declaresNamespace()) {
        prefixes.remove(attribute.name().prefix().isEmpty() ? "" : attribute.name().local());
      }
    }
    int nameEnd = element.nameRange().end();
    out.append(text, element.range().start(), nameEnd);
    prefixes.forEach(
        (prefix, namespace) ->
            attribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, namespace));
    out.append(text, nameEnd, element.range().end());
  }

  private void attribute(String name, String value) {
    out.append(' ')
        .append(name)
        .append("=\"")
        .append(XmlText.escaped(value).replace("\"", "&quot;"))
        .append('"');
  }
}
