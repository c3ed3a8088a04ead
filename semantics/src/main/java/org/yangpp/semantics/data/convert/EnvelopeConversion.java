package org.yangpp.semantics.data.convert;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.data.JsonArray;
import org.yangpp.parser.data.JsonDocument;
import org.yangpp.parser.data.JsonObject;
import org.yangpp.parser.data.JsonScalar;
import org.yangpp.parser.data.JsonText;
import org.yangpp.parser.data.JsonValue;
import org.yangpp.parser.data.XmlAttribute;
import org.yangpp.parser.data.XmlElement;
import org.yangpp.parser.data.XmlText;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.data.read.DataSyntax;
import org.yangpp.semantics.data.read.JsonData;
import org.yangpp.semantics.data.read.XmlData;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.NodeSource;
import org.yangpp.semantics.data.write.DataFormat;
import org.yangpp.semantics.data.write.SourceDocument;
import org.yangpp.semantics.data.write.Wrapper;

/**
 * Finds all that a document has around its data, and what stands for that in the output. It walks
 * the text and not what was read of it, so whatever has no counterpart is reported.
 */
final class EnvelopeConversion {
  private static final String RESTCONF = "urn:ietf:params:xml:ns:yang:ietf-restconf";
  private static final String NETCONF = "urn:ietf:params:xml:ns:netconf:base:1.0";
  private static final String NOTIFICATION = "urn:ietf:params:xml:ns:netconf:notification:1.0";
  private static final String EVENT_TIME = "eventTime";

  private final DataSyntax syntax;
  private final DataNode holder;
  private final SourceDocument source;
  private final boolean keepsEncoding;
  private final Set<Integer> content = new HashSet<>();
  private final List<Wrapper> wrappers = new ArrayList<>();

  private EnvelopeConversion(
      DataSyntax syntax, DataNode holder, DataFormat to, SourceDocument source) {
    this.syntax = syntax;
    this.holder = holder;
    this.source = source;
    keepsEncoding = DataFormat.of(syntax) == to;
    for (DataNode child : holder.children()) {
      NodeSource written = child.written();
      if (written != null) {
        content.add(SourceDocument.startOf(written));
      }
    }
    holder.unbound().forEach(other -> content.add(SourceDocument.startOf(other)));
  }

  /** The wrappers, the outermost first, for a document whose data is what is in {@code holder}. */
  static List<Wrapper> of(
      DataSyntax syntax, DataNode holder, DataFormat to, SourceDocument source) {
    EnvelopeConversion envelope = new EnvelopeConversion(syntax, holder, to, source);
    List<TextRange> comments;
    if (syntax instanceof XmlData xml) {
      comments = xml.document().comments();
      envelope.open(
          null, xml.document().roots().stream().<NodeSource>map(NodeSource.Xml::new).toList());
    } else {
      JsonDocument document = ((JsonData) syntax).document();
      comments = document.comments();
      if (!(document.root() instanceof JsonObject)) {
        source.lose(syntax.top(), "JSON data is an object", null);
      }
      envelope.open(null, membersOf(document.root()));
    }
    if (!comments.isEmpty()) {
      source.note("comments are no data, and are left out");
    }
    return envelope.wrappers;
  }

  private static List<NodeSource> membersOf(JsonValue value) {
    return value instanceof JsonObject object
        ? object.members().stream()
            .<NodeSource>map(each -> new NodeSource.Json(each, each.value()))
            .toList()
        : List.of();
  }

  private static List<NodeSource> partsOf(NodeSource layer) {
    return layer instanceof NodeSource.Xml xml
        ? xml.element().children().stream().<NodeSource>map(NodeSource.Xml::new).toList()
        : membersOf(((NodeSource.Json) layer).value());
  }

  private static String nameOf(NodeSource part) {
    return part instanceof NodeSource.Xml xml
        ? xml.element().name().local()
        : Name.of(part.spelling()).local();
  }

  /** Goes down through one layer, which is null for the document itself. */
  private void open(@Nullable NodeSource layer, List<NodeSource> parts) {
    NodeSource inner = null;
    List<NodeSource> before = new ArrayList<>();
    List<NodeSource> after = new ArrayList<>();
    boolean hasContent = false;
    for (NodeSource part : parts) {
      if (isContent(part)) {
        hasContent = true;
      } else if (!isLayer(part)) {
        (hasContent || inner != null ? after : before).add(part);
      } else if (inner == null) {
        inner = part;
      } else {
        source.lose(part.head(), "this is a second envelope", "convert each message on its own");
      }
    }
    if (inner != null && hasContent) {
      source.lose(inner.head(), "this envelope has data beside it", "move that data into it");
    }
    if (layer != null && keepsEncoding) {
      wrappers.add(copyOf(layer, before, after));
    } else {
      before.addAll(after);
      convert(layer, before);
    }
    if (inner != null) {
      open(inner, partsOf(inner));
    }
  }

  private boolean isContent(NodeSource part) {
    // A list without entries makes no node.
    return content.contains(SourceDocument.startOf(part))
        || (part instanceof NodeSource.Json json
            && json.value() instanceof JsonArray array
            && array.items().isEmpty());
  }

  private boolean isLayer(NodeSource part) {
    return isParameters(part)
        || (part instanceof NodeSource.Xml xml
            ? ((XmlData) syntax).isEnvelope(xml.element())
            : ((JsonData) syntax).isEnvelope(((NodeSource.Json) part).value()));
  }

  private boolean isParameters(NodeSource part) {
    return holder.spec().kind().isOperation() && List.of("input", "output").contains(nameOf(part));
  }

  private Wrapper copyOf(NodeSource layer, List<NodeSource> before, List<NodeSource> after) {
    if (!(layer instanceof NodeSource.Xml xml)) {
      String open = JsonText.quoted(layer.spelling()) + ": {";
      return new Wrapper(open, "}", null, texts(before), texts(after));
    }
    XmlElement element = xml.element();
    return new Wrapper(
        element.startTagRange().of(source.text()).replaceFirst("/>$", ">"),
        "</" + element.name().qualified() + ">",
        element.namespaces().resolve(""),
        texts(before),
        texts(after));
  }

  private List<String> texts(List<NodeSource> parts) {
    return parts.stream()
        .map(part -> source.text().substring(SourceDocument.startOf(part), part.range().end()))
        .toList();
  }

  private void convert(@Nullable NodeSource layer, List<NodeSource> others) {
    String eventTime = null;
    for (NodeSource other : others) {
      String name = nameOf(other);
      if (name.equals(EVENT_TIME) && eventTime == null) {
        eventTime = textOf(other);
      } else if (name.equals("target") || name.equals("datastore")) {
        source.note("<" + name + "> is left out: in JSON, the request's URL names the datastore");
      } else {
        source.lose(other.head(), "'" + name + "' is no YANG data, and has no other form", null);
      }
    }
    if (layer instanceof NodeSource.Xml xml) {
      toJson(xml, eventTime);
    } else if (layer != null) {
      toXml(layer, eventTime);
    }
  }

  private static String textOf(NodeSource leaf) {
    if (leaf instanceof NodeSource.Xml xml) {
      return xml.element().text().strip();
    }
    return ((NodeSource.Json) leaf).value() instanceof JsonScalar scalar ? scalar.value() : "";
  }

  private void toJson(NodeSource.Xml layer, @Nullable String eventTime) {
    XmlElement element = layer.element();
    for (XmlAttribute attribute : element.attributes()) {
      if (!attribute.declaresNamespace()) {
        source.note(
            "attribute '%s' of <%s> is left out: JSON has no place for it"
                .formatted(attribute.name().qualified(), nameOf(layer)));
      }
    }
    if (!element.text().isBlank()) {
      source.lose(element.textRange(), "JSON has no place for text in an envelope", null);
    }
    String name = nameOf(layer);
    if (name.equals("notification")) {
      List<String> before =
          eventTime == null
              ? List.of()
              : List.of(JsonText.quoted(EVENT_TIME) + ": " + JsonText.quoted(eventTime));
      wrappers.add(Wrapper.member("ietf-restconf:notification", before));
    } else if (name.equals("data") && RESTCONF.equals(element.namespace())) {
      wrappers.add(Wrapper.member("ietf-restconf:data", List.of()));
    } else if (isParameters(layer) || (name.equals("rpc-reply") && !holder.spec().isRoot())) {
      String kind = name.equals("input") ? ":input" : ":output";
      wrappers.add(Wrapper.member(holder.spec().module().name() + kind, List.of()));
    }
  }

  private void toXml(NodeSource layer, @Nullable String eventTime) {
    String name = nameOf(layer);
    String namespace = layer.spelling().startsWith("ietf-restconf:") ? RESTCONF : NETCONF;
    if (name.equals("notification")) {
      namespace = NOTIFICATION;
    } else if (isParameters(layer)) {
      namespace = holder.spec().namespace();
    }
    List<String> before =
        eventTime == null
            ? List.of()
            : List.of(
                "<" + EVENT_TIME + ">" + XmlText.escaped(eventTime) + "</" + EVENT_TIME + ">");
    wrappers.add(Wrapper.element(name, namespace, before));
  }
}
