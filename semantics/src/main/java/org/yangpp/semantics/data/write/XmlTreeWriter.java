package org.yangpp.semantics.data.write;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.data.JsonArray;
import org.yangpp.parser.data.JsonMember;
import org.yangpp.parser.data.JsonObject;
import org.yangpp.parser.data.JsonScalar;
import org.yangpp.parser.data.JsonValue;
import org.yangpp.parser.data.XmlAttribute;
import org.yangpp.parser.data.XmlElement;
import org.yangpp.parser.data.XmlText;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.data.tree.DataAnnotation;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataSchema;
import org.yangpp.semantics.data.tree.NodeSource;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;

/** Writes data as XML (RFC 7950, the "XML Encoding Rules" of section 7). */
final class XmlTreeWriter extends TreeWriter {
  private final Set<TextRange> writtenAnnotations = new HashSet<>();

  XmlTreeWriter(TextLayout layout, NodeSelection selection, SourceDocument source) {
    super(layout, selection, source);
  }

  static String attribute(String name, String value) {
    String escaped =
        XmlText.escaped(value).replace("\"", "&quot;").replace("\n", "&#10;").replace("\t", "&#9;");
    return " " + name + "=\"" + escaped + "\"";
  }

  @Override
  void writeDocument(List<Wrapper> wrappers, DataNode holder) {
    writeWrapped(wrappers, holder, null, "");
    out.delete(0, Math.min(out.length(), layout.lineBreak().length()));
  }

  private void writeWrapped(
      List<Wrapper> wrappers, DataNode holder, @Nullable String outer, String indentation) {
    if (wrappers.isEmpty()) {
      writeContent(holder, outer, indentation);
      return;
    }
    Wrapper wrapper = wrappers.get(0);
    String inner = indentation + layout.step();
    out.append(layout.newLine(indentation)).append(wrapper.open());
    wrapper.before().forEach(text -> out.append(layout.newLine(inner)).append(text));
    writeWrapped(wrappers.subList(1, wrappers.size()), holder, wrapper.namespace(), inner);
    wrapper.after().forEach(text -> out.append(layout.newLine(inner)).append(text));
    out.append(layout.newLine(indentation)).append(wrapper.close());
  }

  @Override
  void writeInPlace(DataNode node, @Nullable String outer, @Nullable String indentation) {
    writeNamed(node, outer, indentation);
  }

  @Override
  void writeNamed(DataNode node, @Nullable String outer, @Nullable String indentation) {
    NodeSpec spec = node.spec();
    NodeSource written = node.source();
    if (spec.isOpaque() && written instanceof NodeSource.Xml xml) {
      copyElement(xml.element(), outer);
      return;
    }
    startTag(spec.name(), spec.namespace(), outer);
    XmlPrefixes prefixes = new XmlPrefixes();
    if (written instanceof NodeSource.Xml xml) {
      copyAttributes(xml.element(), prefixes);
    } else {
      writeAnnotations(node, prefixes);
    }
    JsonValue content =
        spec.isOpaque() && written instanceof NodeSource.Json json ? json.value() : null;
    String value = "";
    if (spec.kind().hasValue()) {
      value = valueOf(node, prefixes);
    } else if (content != null && !(content instanceof JsonObject)) {
      value = scalar(content, spec.schema(), prefixes);
    }
    int empty = endStartTag(prefixes, value, written);
    if (content instanceof JsonObject object) {
      writeMembers(object, node, layout.deeper(indentation));
    } else if (!spec.kind().hasValue()) {
      writeContent(node, spec.namespace(), layout.deeper(indentation));
    }
    endTag(spec.name(), empty, value.isEmpty() ? indentation : null);
  }

  private void startTag(String name, String namespace, @Nullable String outer) {
    out.append('<')
        .append(name)
        .append(namespace.equals(outer) ? "" : attribute("xmlns", namespace));
  }

  /** Writes the text too. Gives the length that the output has while the element is empty. */
  private int endStartTag(XmlPrefixes prefixes, String value, @Nullable NodeSource written) {
    prefixes.appendTo(out);
    int empty = out.append('>').length();
    if (written != null && XmlText.illegalCharacter(value) >= 0) {
      source.lose(written.valueRange(), "this value has a character that XML cannot hold", null);
    }
    out.append(XmlText.escaped(value));
    return empty;
  }

  private void endTag(String name, int empty, @Nullable String indentation) {
    if (out.length() == empty) {
      out.insert(empty - 1, '/');
    } else {
      out.append(layout.newLine(indentation)).append("</").append(name).append('>');
    }
  }

  private String valueOf(DataNode leaf, XmlPrefixes prefixes) {
    if (spellingOf(leaf) instanceof NodeSource.Xml xml) {
      prefixes.addUsed(xml.element(), xml.element().text());
      return xml.element().text();
    }
    return EncodedValue.of(leaf, prefixes, source).text();
  }

  private void writeContent(DataNode node, @Nullable String outer, @Nullable String indentation) {
    writeAll(childrenOf(node), outer, indentation);
    List<JsonMember> members = new ArrayList<>();
    for (NodeSource other : unboundOf(node)) {
      if (other instanceof NodeSource.Xml xml) {
        newLine(indentation);
        copyElement(xml.element(), outer);
      } else {
        members.add(((NodeSource.Json) other).member());
      }
    }
    writeUnbound(members, node.spec().schema(), outer, indentation);
  }

  private void writeAll(
      List<DataNode> nodes, @Nullable String outer, @Nullable String indentation) {
    for (DataNode node : nodes) {
      newLine(indentation);
      writeNamed(node, outer, indentation);
    }
  }

  private void writeMembers(JsonObject object, DataNode opaque, @Nullable String indentation) {
    writeUnbound(object.members(), opaque.spec().schema(), opaque.spec().namespace(), indentation);
  }

  /** JSON members that have no schema in their place. */
  private void writeUnbound(
      List<JsonMember> members,
      DataSchema schema,
      @Nullable String outer,
      @Nullable String indentation) {
    List<NodeSource> nodes = new ArrayList<>();
    for (JsonMember member : members) {
      if (!isAccountedFor(member)) {
        nodes.add(new NodeSource.Json(member, member.value()));
      }
    }
    SourceDocument.Apart apart = source.bindApart(nodes);
    writeAll(apart.bound(), outer, indentation);
    for (NodeSource node : apart.unknown()) {
      writeWithoutSchema(((NodeSource.Json) node).member(), schema, outer, indentation);
    }
  }

  /** Whether it holds annotations, all of which have been written with their nodes. */
  private boolean isAccountedFor(JsonMember member) {
    return member.name().startsWith("@")
        && itemsOf(member.value()).stream()
            .allMatch(
                item ->
                    item instanceof JsonObject object
                        ? object.members().stream()
                            .allMatch(each -> writtenAnnotations.contains(each.nameRange()))
                        : item.kind() == JsonValue.Kind.NULL);
  }

  private static List<JsonValue> itemsOf(JsonValue value) {
    return value instanceof JsonArray array ? array.items() : List.of(value);
  }

  /** XML needs no types, so of such a member only the module has to be known. */
  private void writeWithoutSchema(
      JsonMember member, DataSchema schema, @Nullable String outer, @Nullable String indentation) {
    if (isAccountedFor(member)) {
      return;
    }
    Name name = Name.of(member.name());
    YangModule module = name.prefix() == null ? null : EncodedValue.named(schema, name.prefix());
    String namespace = name.prefix() == null ? outer : null;
    namespace = module != null ? module.namespace() : namespace;
    if (namespace == null || !name.isValid()) {
      String reason = name.isValid() ? "its module is not known" : "it is of no known node";
      source.lose(member.nameRange(), "'" + member.name() + "' has no XML form: " + reason, null);
      return;
    }
    for (JsonValue item : itemsOf(member.value())) {
      newLine(indentation);
      startTag(name.local(), namespace, outer);
      XmlPrefixes prefixes = new XmlPrefixes();
      String value = item instanceof JsonObject ? "" : scalar(item, schema, prefixes);
      int empty = endStartTag(prefixes, value, new NodeSource.Json(member, item));
      if (item instanceof JsonObject object) {
        for (JsonMember inner : object.members()) {
          writeWithoutSchema(inner, schema, namespace, layout.deeper(indentation));
        }
      }
      endTag(name.local(), empty, value.isEmpty() ? indentation : null);
    }
  }

  /** A value of no known type. It may be an identity, so a module's name in it is declared. */
  private String scalar(JsonValue value, DataSchema schema, XmlPrefixes prefixes) {
    if (!(value instanceof JsonScalar scalar)) {
      List<JsonValue> items = itemsOf(value);
      if (items.size() != 1 || items.get(0).kind() != JsonValue.Kind.NULL) {
        source.lose(value.range(), "an array without a name of its own has no XML form", null);
      }
      return "";
    }
    Name name = Name.of(scalar.value());
    YangModule module =
        name.isValid() && name.prefix() != null ? EncodedValue.named(schema, name.prefix()) : null;
    prefixes.addNames(module == null ? List.of() : List.of(module));
    return value.kind() == JsonValue.Kind.NULL ? "" : scalar.value();
  }

  private void writeAnnotations(DataNode node, XmlPrefixes prefixes) {
    for (DataAnnotation annotation : node.annotations()) {
      writtenAnnotations.add(annotation.place());
      EncodedValue value = EncodedValue.of(node, annotation, prefixes, source);
      if (value != null) {
        String prefix =
            prefixes.of(usualPrefix(annotation), requireNonNull(annotation.namespace()));
        out.append(attribute(prefix + ":" + annotation.name(), value.text()));
      }
    }
  }

  private static String usualPrefix(DataAnnotation annotation) {
    Statement definition = annotation.definition();
    if (definition != null) {
      return definition.module().main().prefix();
    }
    return switch (requireNonNull(annotation.module())) {
      case "ietf-netconf" -> "nc";
      case "ietf-netconf-with-defaults" -> "wd";
      default -> "yang";
    };
  }

  private void copyAttributes(XmlElement element, XmlPrefixes prefixes) {
    for (XmlAttribute attribute : element.attributes()) {
      if (!attribute.declaresNamespace()) {
        out.append(attribute(attribute.name().qualified(), attribute.value()));
        prefixes.addUsed(element, attribute.range().of(source.text()));
      }
    }
  }

  /** Copies an element's text, and declares the namespaces that it has from around it. */
  private void copyElement(XmlElement element, @Nullable String outer) {
    XmlPrefixes prefixes = new XmlPrefixes();
    prefixes.addUsed(element, element.range().of(source.text()));
    String own = element.namespaces().resolve("");
    boolean needsDefault = !Objects.equals(own, outer);
    for (XmlAttribute attribute : element.attributes()) {
      if (attribute.declaresNamespace() && attribute.name().prefix().isEmpty()) {
        needsDefault = false;
      } else if (attribute.declaresNamespace()) {
        prefixes.remove(attribute.name().local());
      }
    }
    int nameEnd = element.nameRange().end();
    copy(new TextRange(element.range().start(), nameEnd));
    if (needsDefault) {
      out.append(attribute("xmlns", Objects.requireNonNullElse(own, "")));
    }
    prefixes.appendTo(out);
    copy(new TextRange(nameEnd, element.range().end()));
  }
}
