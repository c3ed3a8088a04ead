package org.yangpp.semantics.data.write;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.data.JsonText;
import org.yangpp.parser.data.XmlAttribute;
import org.yangpp.parser.data.XmlElement;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.data.tree.DataAnnotation;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.NodeSource;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.schema.NodeKind;

/** Writes data as JSON (RFC 7951), with its annotations as RFC 7952 has them. */
final class JsonTreeWriter extends TreeWriter {
  /** Whether the object or array that is being written has nothing in it yet. */
  private boolean isFirst;

  JsonTreeWriter(TextLayout layout, NodeSelection selection, SourceDocument source) {
    super(layout, selection, source);
  }

  @Override
  void writeDocument(List<Wrapper> wrappers, DataNode holder) {
    open("{");
    writeWrapped(wrappers, holder, layout.step());
    close("}", "");
  }

  private void writeWrapped(List<Wrapper> wrappers, DataNode holder, String indentation) {
    if (wrappers.isEmpty()) {
      writeContent(holder, indentation);
      return;
    }
    Wrapper wrapper = wrappers.get(0);
    String inner = indentation + layout.step();
    separate(indentation);
    open(wrapper.open());
    wrapper.before().forEach(text -> separate(inner).append(text));
    writeWrapped(wrappers.subList(1, wrappers.size()), holder, inner);
    wrapper.after().forEach(text -> separate(inner).append(text));
    close(wrapper.close(), indentation);
  }

  private void open(String bracket) {
    out.append(bracket);
    isFirst = true;
  }

  private void close(String bracket, @Nullable String indentation) {
    newLine(isFirst ? null : indentation);
    out.append(bracket);
    isFirst = false;
  }

  private StringBuilder separate(@Nullable String indentation) {
    if (!isFirst) {
      out.append(indentation == null ? ", " : ",");
    }
    isFirst = false;
    return out.append(layout.newLine(indentation));
  }

  private StringBuilder member(String name, @Nullable String indentation) {
    return separate(indentation).append(JsonText.quoted(name)).append(": ");
  }

  @Override
  void writeNamed(DataNode node, @Nullable String outer, @Nullable String indentation) {
    out.append(JsonText.quoted(node.spec().memberName())).append(": ");
    write(node, indentation);
  }

  @Override
  void writeInPlace(DataNode node, @Nullable String outer, @Nullable String indentation) {
    write(node, indentation);
  }

  private void write(DataNode node, @Nullable String indentation) {
    NodeSpec spec = node.spec();
    NodeSource written = spec.kind().hasValue() ? spellingOf(node) : node.source();
    XmlElement content =
        spec.isOpaque() && written instanceof NodeSource.Xml xml ? xml.element() : null;
    if (!spec.kind().hasChildren() && written instanceof NodeSource.Json) {
      copy(written.range());
    } else if (spec.kind().hasValue()) {
      out.append(EncodedValue.of(node, null, source).json());
    } else if (content != null && spec.kind() == NodeKind.ANYXML && isText(content)) {
      out.append(JsonText.quoted(content.text()));
    } else {
      writeObject(node, content, indentation);
    }
  }

  private static boolean isText(XmlElement element) {
    return element.children().isEmpty() && !element.text().isEmpty();
  }

  private void writeObject(
      DataNode node, @Nullable XmlElement content, @Nullable String indentation) {
    String inner = layout.deeper(indentation);
    if (node.source() instanceof NodeSource.Xml xml && !xml.element().text().isBlank()) {
      source.lose(xml.element().textRange(), "JSON has no place for text in " + node, null);
    }
    open("{");
    String annotations = hasSiblingForAnnotations(node.spec()) ? null : annotationsOf(node);
    if (annotations != null) {
      member("@", inner).append(annotations);
    }
    if (content == null) {
      writeContent(node, inner);
    } else {
      writeUnbound(
          content.children().stream().<NodeSource>map(NodeSource.Xml::new).toList(), inner);
    }
    close("}", indentation);
  }

  private static boolean hasSiblingForAnnotations(NodeSpec spec) {
    return spec.kind().hasValue() || spec.kind() == NodeKind.ANYXML;
  }

  private void writeContent(DataNode node, @Nullable String indentation) {
    writeAll(childrenOf(node), indentation);
    List<NodeSource> elements = new ArrayList<>();
    for (NodeSource other : unboundOf(node)) {
      if (other instanceof NodeSource.Json) {
        member(other.spelling(), indentation);
        copy(other.range());
      } else {
        elements.add(other);
      }
    }
    writeUnbound(elements, indentation);
  }

  /** Elements that have no schema in their place. */
  private void writeUnbound(List<NodeSource> elements, @Nullable String indentation) {
    SourceDocument.Apart apart = source.bindApart(elements);
    writeAll(apart.bound(), indentation);
    for (NodeSource unknown : apart.unknown()) {
      source.lose(
          unknown.head(),
          "'" + unknown.head().of(source.text()) + "' has no schema, so its JSON form is not known",
          "only a module tells lists from containers, and numbers from strings");
    }
  }

  private void writeAll(List<DataNode> nodes, @Nullable String indentation) {
    Map<NodeSpec, List<DataNode>> members = new LinkedHashMap<>();
    for (DataNode node : nodes) {
      members.computeIfAbsent(node.spec(), spec -> new ArrayList<>(1)).add(node);
    }
    members.forEach((spec, entries) -> writeMember(spec, entries, indentation));
  }

  private void writeMember(NodeSpec spec, List<DataNode> entries, @Nullable String indentation) {
    member(spec.memberName(), indentation);
    if (spec.isRepeated()) {
      String inner = spec.kind().hasValue() ? null : layout.deeper(indentation);
      open("[");
      for (DataNode entry : entries) {
        separate(inner);
        write(entry, inner);
      }
      close("]", inner == null ? null : indentation);
    } else {
      write(entries.get(0), indentation);
      NodeSource second = entries.size() > 1 ? entries.get(1).source() : null;
      if (second != null) {
        source.lose(second.head(), "JSON cannot hold " + spec + " twice", null);
      }
    }
    if (hasSiblingForAnnotations(spec)) {
      writeSiblingAnnotations(spec, entries, indentation);
    }
  }

  private void writeSiblingAnnotations(
      NodeSpec spec, List<DataNode> entries, @Nullable String indentation) {
    StringJoiner all = new StringJoiner(", ");
    boolean hasAny = false;
    for (DataNode entry : entries) {
      String annotations = annotationsOf(entry);
      hasAny |= annotations != null;
      all.add(annotations == null ? "null" : annotations);
    }
    if (hasAny) {
      member("@" + spec.memberName(), indentation)
          .append(spec.isRepeated() ? "[" + all + "]" : all);
    }
  }

  /** An element's attributes as an object; null if there are none. JSON's own are copied. */
  private @Nullable String annotationsOf(DataNode node) {
    if (!(node.source() instanceof NodeSource.Xml xml)) {
      return null;
    }
    StringJoiner members = new StringJoiner(", ");
    Set<TextRange> bound = new HashSet<>();
    for (DataAnnotation annotation : node.annotations()) {
      bound.add(annotation.place());
      EncodedValue value = EncodedValue.of(node, annotation, null, source);
      if (value != null) {
        members.add(
            JsonText.quoted(annotation.module() + ":" + annotation.name()) + ": " + value.json());
      }
    }
    for (XmlAttribute attribute : xml.element().attributes()) {
      if (!attribute.declaresNamespace() && !bound.contains(attribute.nameRange())) {
        source.lose(
            attribute.nameRange(),
            "attribute '"
                + attribute.name().qualified()
                + "' is no annotation, so JSON cannot hold it",
            null);
      }
    }
    return members.length() == 0 ? null : "{" + members + "}";
  }
}
