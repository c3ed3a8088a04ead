package org.yangpp.semantics.data.read;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.data.XmlAttribute;
import org.yangpp.parser.data.XmlElement;
import org.yangpp.parser.data.XmlNamespaces;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataSchema;
import org.yangpp.semantics.data.tree.NodeSource;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.library.LibraryData;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.types.ValueScope;

/** Binds elements to the schema (RFC 7950, the "XML Encoding Rules" of section 7). */
final class XmlBinder {
  /** Reads prefixes as the element has them declared. */
  private record PrefixScope(DataSchema schema, XmlNamespaces namespaces) implements ValueScope {
    @Override
    public @Nullable YangModule moduleOf(@Nullable String qualifier) {
      return schema.withNamespace(namespaces.resolve(qualifier == null ? "" : qualifier));
    }

    @Override
    public boolean isInModule() {
      return false;
    }
  }

  private final Reading reading;
  private final Metadata metadata;

  XmlBinder(Reading reading) {
    this.reading = reading;
    metadata = new Metadata(reading);
  }

  void children(DataNode parent, List<XmlElement> elements) {
    boolean holdsLibrary = reading.holdsLibrary(parent);
    if (parent.spec().mountPoint() != null) {
      XmlElement library = elements.stream().filter(XmlBinder::isLibrary).findFirst().orElse(null);
      reading.mount(parent, library == null ? null : LibraryData.of(library));
    }
    DataNode mounted = parent.mounted();
    for (int i = 0; i < elements.size(); i++) {
      XmlElement element = elements.get(i);
      if (holdsLibrary && isLibrary(element)) {
        parent.addUnbound(new NodeSource.Xml(element));
      } else if (!bind(parent, element) && (mounted == null || !bind(mounted, element))) {
        String namespace = element.namespace();
        DataSchema schema = (mounted != null ? mounted : parent).spec().schema();
        YangModule module = schema.withNamespace(namespace);
        UnknownNodes.add(
            reading,
            parent,
            new NodeSource.Xml(element),
            element.name().local(),
            module != null || namespace == null ? module : schema.finder().withNamespace(namespace),
            namespace);
      }
    }
  }

  private static boolean isLibrary(XmlElement element) {
    return LibraryData.isContainer(element.name().local())
        && LibraryData.NAMESPACE.equals(element.namespace());
  }

  private boolean bind(DataNode parent, XmlElement element) {
    List<NodeSpec> namesakes = parent.spec().childrenNamed(element.name().local());
    for (int i = 0; i < namesakes.size(); i++) {
      if (namesakes.get(i).namespace().equals(element.namespace())) {
        node(parent, namesakes.get(i), element);
        return true;
      }
    }
    return false;
  }

  private void node(DataNode parent, NodeSpec spec, XmlElement element) {
    NodeSource written = new NodeSource.Xml(element);
    if (spec.kind().hasValue() && !element.children().isEmpty()) {
      reading.misshapen(parent, spec, written, "holds a value, not elements");
      return;
    }
    DataNode node = reading.add(parent, spec, written);
    for (int i = 0; i < element.attributes().size() && !spec.isDisabled(); i++) {
      attribute(node, element, element.attributes().get(i));
    }
    metadata.finishNode();
    if (spec.isOpaque()) {
      if (spec.kind() == NodeKind.ANYDATA && !spec.isDisabled()) {
        checkNoText(node, element);
      }
      DataNode within = reading.rootWithin(spec);
      if (within != null) {
        children(within, element.children());
      }
      return;
    }
    if (spec.kind().hasValue()) {
      reading.setValue(
          node, element.text(), new PrefixScope(spec.schema(), element.namespaces()), null);
      return;
    }
    checkNoText(node, element);
    children(node, element.children());
    if (spec.keys().size() > 1) {
      checkKeyOrder(node);
    }
  }

  private void checkNoText(DataNode node, XmlElement element) {
    if (!element.text().isBlank()) {
      reading.report.at(
          Code.INVALID_ENCODING, node, element.textRange(), node + " holds elements, not text");
    }
  }

  private void checkKeyOrder(DataNode entry) {
    List<NodeSpec> keys = entry.spec().keys();
    int last = -1;
    for (DataNode child : entry.children()) {
      int index = keys.indexOf(child.spec());
      if (index >= 0 && index < last && entry.first(child.spec()) == child) {
        reading
            .report
            .onNode(
                Code.INVALID_ENCODING,
                child,
                "key '"
                    + child.spec().name()
                    + "' must come before key '"
                    + keys.get(last).name()
                    + "'")
            .hint("XML has the keys in the order of the 'key' statement");
        return;
      }
      last = Math.max(last, index);
    }
  }

  private void attribute(DataNode node, XmlElement element, XmlAttribute attribute) {
    String namespace = Objects.requireNonNullElse(attribute.namespace(), "");
    if (attribute.declaresNamespace() || XmlData.isXmlItself(namespace)) {
      return;
    }
    DataSchema schema = node.spec().schema();
    String protocol = Metadata.PROTOCOL_NAMES.get(namespace);
    if (protocol == null && node.spec().kind() == NodeKind.ANYXML) {
      return;
    }
    String qualifier = protocol != null ? protocol : namespace;
    String name = attribute.name().local();
    if (Metadata.deletes(qualifier, name, attribute.value())) {
      node.markDeleted();
    }
    metadata.check(
        node,
        new Metadata.Given(
            qualifier,
            name,
            attribute.value(),
            null,
            attribute.nameRange(),
            attribute.valueRange()),
        protocol != null ? null : schema.withNamespace(attribute.namespace()),
        new PrefixScope(schema, element.namespaces()));
  }
}
