package org.yangpp.semantics.data.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.data.DataError;
import org.yangpp.parser.data.XmlAttribute;
import org.yangpp.parser.data.XmlDocument;
import org.yangpp.parser.data.XmlElement;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataSchema;
import org.yangpp.semantics.data.tree.NodeSource;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.settings.DataType;

/** XML data, bare or in a NETCONF or RESTCONF envelope. */
public final class XmlData implements DataSyntax {
  static final String NETCONF = "urn:ietf:params:xml:ns:netconf:base:1.0";
  static final String YANG = "urn:ietf:params:xml:ns:yang:1";
  private static final Set<String> ENVELOPE_NAMESPACES =
      Set.of(
          NETCONF,
          YANG,
          "urn:ietf:params:xml:ns:netconf:notification:1.0",
          "urn:ietf:params:xml:ns:yang:ietf-netconf-nmda",
          "urn:ietf:params:xml:ns:yang:ietf-restconf",
          "http://tail-f.com/ns/config/1.0");

  private final XmlDocument document;
  private final List<XmlElement> content = new ArrayList<>();
  private final Set<XmlElement> envelopes = new HashSet<>();
  private @Nullable DataType implied;
  private @Nullable XmlElement notification;
  private @Nullable XmlElement eventTime;
  private boolean isRetrieval;

  XmlData(XmlDocument document) {
    this.document = document;
    for (XmlElement root : document.roots()) {
      open(root, "");
    }
  }

  private void open(XmlElement element, String outer) {
    String namespace = element.namespace();
    boolean isProtocol = namespace == null || ENVELOPE_NAMESPACES.contains(namespace);
    String name = element.name().local();
    switch (isProtocol ? outer + "/" + name : "") {
      case "/config",
          "/data",
          "/action",
          "rpc/action",
          "edit-config/config",
          "edit-data/config" -> {}
      case "/rpc" -> implied = DataType.RPC;
      case "/rpc-reply" -> implied = DataType.REPLY;
      case "/notification" -> {
        implied = DataType.NOTIFICATION;
        notification = element;
      }
      case "rpc/edit-config", "rpc/edit-data", "/edit-config" -> implied = DataType.EDIT;
      case "rpc-reply/data" -> isRetrieval = true;
      case "notification/" + EventTime.NAME -> {
        eventTime = element;
        return;
      }
      case "rpc-reply/ok", "rpc-reply/rpc-error" -> {
        return;
      }
      default -> {
        // The other parameters of an edit say where it goes, not what it holds.
        if (!outer.startsWith("edit-")) {
          content.add(element);
        }
        return;
      }
    }
    envelopes.add(element);
    for (XmlElement child : element.children()) {
      open(child, name);
    }
  }

  public XmlDocument document() {
    return document;
  }

  public boolean isEnvelope(XmlElement element) {
    return envelopes.contains(element);
  }

  @Override
  public @Nullable DataError error() {
    return document.error();
  }

  @Override
  public TextRange top() {
    return document.roots().isEmpty() ? TextRange.FILE_START : document.roots().get(0).nameRange();
  }

  @Override
  public @Nullable DataType impliedType() {
    return implied;
  }

  @Override
  public boolean isRetrieval() {
    return isRetrieval;
  }

  @Override
  public boolean namesModule(DataSchema.Finder finder) {
    for (XmlElement element : content) {
      String namespace = element.namespace();
      if (namespace != null && finder.withNamespace(namespace) != null) {
        return true;
      }
    }
    return content.isEmpty() && envelopes.stream().anyMatch(tag -> tag.namespace() != null);
  }

  @Override
  public Map<YangModule, TextRange> modules(
      DataSchema.Finder finder, Collection<DataNode> skipped) {
    Set<XmlElement> leftOut = new HashSet<>();
    for (DataNode node : skipped) {
      if (node.written() instanceof NodeSource.Xml xml) {
        leftOut.add(xml.element());
      }
    }
    Map<String, TextRange> namespaces = new LinkedHashMap<>();
    for (XmlElement element : content) {
      for (String namespace : element.namespaces().inScope().values()) {
        boolean isOwn = namespace.equals(element.namespace());
        if (isOwn || !ENVELOPE_NAMESPACES.contains(namespace)) {
          namespaces.putIfAbsent(namespace, element.nameRange());
        }
      }
      collect(element, leftOut, namespaces);
    }
    Map<YangModule, TextRange> modules = new LinkedHashMap<>();
    for (Map.Entry<String, TextRange> entry : namespaces.entrySet()) {
      YangModule module = isXmlItself(entry.getKey()) ? null : finder.withNamespace(entry.getKey());
      if (module != null) {
        modules.putIfAbsent(module, entry.getValue());
      }
    }
    return modules;
  }

  /** Whether a namespace is one of those that XML tools use for themselves. */
  static boolean isXmlItself(String namespace) {
    return namespace.equals("http://www.w3.org/XML/1998/namespace")
        || namespace.equals("http://www.w3.org/2001/XMLSchema-instance");
  }

  private static void collect(
      XmlElement element, Set<XmlElement> leftOut, Map<String, TextRange> namespaces) {
    for (int i = 0; i < element.attributes().size(); i++) {
      XmlAttribute attribute = element.attributes().get(i);
      if (attribute.declaresNamespace() && !ENVELOPE_NAMESPACES.contains(attribute.value())) {
        namespaces.putIfAbsent(attribute.value(), attribute.valueRange());
      }
    }
    if (leftOut.isEmpty() || !leftOut.contains(element)) {
      for (int i = 0; i < element.children().size(); i++) {
        collect(element.children().get(i), leftOut, namespaces);
      }
    }
  }

  @Override
  public void read(Reading reading, DataNode root) {
    if (eventTime != null) {
      TextRange range = new NodeSource.Xml(eventTime).valueRange();
      EventTime.check(reading, root, eventTime.text(), range);
    } else if (notification != null && notification.namespace() != null) {
      EventTime.reportMissing(reading, root, notification.nameRange());
    }
    DataNode holder = null;
    if (implied == DataType.REPLY && !isRetrieval && !content.isEmpty()) {
      holder =
          reading.addOperation(root, content.stream().map(child -> child.name().local()).toList());
    }
    new XmlBinder(reading).children(holder != null ? holder : root, content);
  }
}
