package org.yangpp.semantics.data.read;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.data.JsonArray;
import org.yangpp.parser.data.JsonMember;
import org.yangpp.parser.data.JsonObject;
import org.yangpp.parser.data.JsonScalar;
import org.yangpp.parser.data.JsonValue;
import org.yangpp.parser.data.XmlText;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataSchema;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.data.tree.NameScope;
import org.yangpp.semantics.data.tree.NodeSource;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.library.LibraryData;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.settings.DataType;
import org.yangpp.semantics.types.BuiltinType;

/** Binds the members of objects to the schema (RFC 7951). */
final class JsonBinder {
  private final Reading reading;
  private final Metadata metadata;

  JsonBinder(Reading reading) {
    this.reading = reading;
    metadata = new Metadata(reading);
  }

  void members(DataNode parent, List<JsonMember> members) {
    boolean holdsLibrary = reading.holdsLibrary(parent);
    if (parent.spec().mountPoint() != null) {
      JsonMember library = members.stream().filter(JsonBinder::isLibrary).findFirst().orElse(null);
      reading.mount(parent, library == null ? null : LibraryData.of(library));
    }
    boolean hasMetadata = false;
    for (int i = 0; i < members.size(); i++) {
      JsonMember member = members.get(i);
      hasMetadata |= member.name().startsWith("@");
      if (member.name().startsWith("@") || (holdsLibrary && isLibrary(member))) {
        parent.addUnbound(new NodeSource.Json(member, member.value()));
      } else {
        member(parent, member, members);
      }
    }
    for (int i = 0; hasMetadata && i < members.size(); i++) {
      if (members.get(i).name().startsWith("@")) {
        annotate(parent, members.get(i));
      }
    }
  }

  private static boolean isLibrary(JsonMember member) {
    Name name = Name.of(member.name());
    return LibraryData.MODULE.equals(name.prefix()) && LibraryData.isContainer(name.local());
  }

  private static @Nullable NodeSpec specOf(DataNode parent, Name name) {
    NodeSpec holder = parent.spec();
    if (name.prefix() != null) {
      return holder.child(name.prefix(), name.local());
    }
    return holder.isRoot() ? null : holder.child(holder.module().name(), name.local());
  }

  private static DataNode holderOf(DataNode parent, Name name) {
    DataNode mounted = parent.mounted();
    return mounted != null && specOf(parent, name) == null ? mounted : parent;
  }

  private void member(DataNode parent, JsonMember member, List<JsonMember> siblings) {
    Name name = Name.of(member.name());
    DataNode holder = holderOf(parent, name);
    NodeSpec spec = specOf(holder, name);
    NodeSource whole = new NodeSource.Json(member, member.value());
    if (spec == null) {
      unknown(parent, holder.spec().schema(), name, whole);
      return;
    }
    if (name.prefix() != null && !spec.needsQualifier()) {
      reading
          .report
          .at(
              Code.REDUNDANT_QUALIFIER,
              holder,
              member.nameRange(),
              spec + " is in its parent's module, so its name takes no qualifier")
          .guess('"' + spec.name() + '"');
    }
    // A list without entries makes no node.
    noteName(member, spec.module(), spec);
    if (!spec.isRepeated()) {
      node(holder, spec, whole, siblings);
    } else if (member.value() instanceof JsonArray entries) {
      for (JsonValue entry : entries.items()) {
        node(holder, spec, new NodeSource.Json(member, entry), List.of());
      }
    } else {
      loneEntry(holder, spec, whole, member.value());
    }
  }

  void noteName(JsonMember member, @Nullable YangModule module, @Nullable NodeSpec spec) {
    if (reading.names != null) {
      reading.names.member(member, module, spec == null ? null : spec.node());
    }
  }

  /** An entry without its array still counts, so that what needs it is not reported too. */
  private void loneEntry(DataNode parent, NodeSpec spec, NodeSource written, JsonValue value) {
    String rule = "is an array in JSON, even with one entry";
    if (spec.kind().hasValue() ? textOf(value) != null : value instanceof JsonObject) {
      reading.report.at(Code.INVALID_ENCODING, parent, written.head(), spec + " " + rule);
      node(parent, spec, written, List.of());
    } else {
      reading.misshapen(parent, spec, written, rule);
    }
  }

  private void unknown(DataNode parent, DataSchema schema, Name name, NodeSource written) {
    String qualifier = name.prefix();
    YangModule module;
    if (qualifier == null) {
      module = parent.spec().isRoot() ? null : parent.spec().module();
      qualifier = module == null ? null : module.name();
    } else {
      module = schema.named(qualifier);
      module = module != null ? module : schema.finder().named(qualifier);
    }
    noteName(((NodeSource.Json) written).member(), module, null);
    UnknownNodes.add(reading, parent, written, name.local(), module, qualifier);
  }

  private void node(DataNode parent, NodeSpec spec, NodeSource written, List<JsonMember> siblings) {
    JsonValue value = ((NodeSource.Json) written).value();
    DataNode within = spec.isOpaque() ? reading.rootWithin(spec) : null;
    if (within != null && value instanceof JsonObject content) {
      members(within, content.members());
    }
    if (spec.kind().hasValue()) {
      leaf(parent, spec, written, value, siblings);
    } else if (spec.isDisabled() || spec.kind() == NodeKind.ANYXML) {
      reading.add(parent, spec, written);
    } else if (value instanceof JsonObject object) {
      DataNode node = reading.add(parent, spec, written);
      markIfDeleted(node, reading.type == DataType.EDIT ? object.get("@") : null);
      if (!spec.isOpaque()) {
        members(node, object.members());
      } else {
        object.members().stream()
            .filter(member -> member.name().equals("@"))
            .forEach(member -> annotate(node, member));
      }
    } else {
      String what = spec.isRepeated() ? "has objects as its entries" : "is an object in JSON";
      reading.misshapen(parent, spec, written, what + ", not " + value.kind().phrase());
    }
  }

  private void leaf(
      DataNode parent,
      NodeSpec spec,
      NodeSource written,
      JsonValue value,
      List<JsonMember> siblings) {
    String text = textOf(value);
    if (text == null) {
      boolean isEmpty =
          spec.type().alternatives().stream()
              .allMatch(alternative -> alternative.type().builtin() == BuiltinType.EMPTY);
      String rule = isEmpty ? "is [null] in JSON" : "holds a value";
      reading.misshapen(parent, spec, written, rule + ", not " + value.kind().phrase());
      return;
    }
    DataNode node = reading.add(parent, spec, written);
    for (int i = 0; reading.type == DataType.EDIT && text.isEmpty() && i < siblings.size(); i++) {
      if (siblings.get(i).name().equals("@" + written.spelling())) {
        markIfDeleted(node, siblings.get(i).value());
      }
    }
    reading.setValue(node, text, NameScope.of(spec), value.kind());
    LeafValue read = node.value();
    int illegal = read != null && read.isValid() ? XmlText.illegalCharacter(text) : -1;
    if (illegal >= 0) {
      reading.report.onValue(
          Code.INVALID_VALUE,
          node,
          String.format(Locale.ROOT, "YANG data cannot hold the character U+%04X", illegal));
    }
  }

  /** A scalar's text, which for {@code [null]} is empty; null for anything else. */
  private static @Nullable String textOf(JsonValue value) {
    if (value instanceof JsonArray array) {
      return array.items().size() == 1 && array.items().get(0).kind() == JsonValue.Kind.NULL
          ? ""
          : null;
    }
    if (!(value instanceof JsonScalar scalar) || value.kind() == JsonValue.Kind.NULL) {
      return null;
    }
    String text = scalar.value();
    boolean hasExponent =
        value.kind() == JsonValue.Kind.NUMBER
            && Math.max(text.indexOf('e'), text.indexOf('E')) > 0
            && text.matches("-?\\d{1,20}(\\.\\d{1,20})?[eE][-+]?\\d\\d?");
    return hasExponent ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text;
  }

  private static void markIfDeleted(DataNode node, @Nullable JsonValue annotations) {
    for (JsonMember member :
        annotations instanceof JsonObject object ? object.members() : List.<JsonMember>of()) {
      Name name = Name.of(member.name());
      if (name.prefix() != null
          && member.value() instanceof JsonScalar scalar
          && Metadata.deletes(name.prefix(), name.local(), scalar.value())) {
        node.markDeleted();
      }
    }
  }

  /** Checks a member {@code "@"}, which is about its object, or {@code "@name"}. */
  private void annotate(DataNode parent, JsonMember member) {
    Name name = Name.of(member.name().substring(1));
    NodeSpec spec = specOf(holderOf(parent, name), name);
    List<DataNode> targets =
        member.name().equals("@") && !parent.spec().isRoot()
            ? List.of(parent)
            : spec == null ? List.of() : holderOf(parent, name).all(spec);
    if (spec != null) {
      noteName(member, spec.module(), spec);
    }
    boolean isPerEntry = spec != null && spec.kind() == NodeKind.LEAF_LIST;
    List<JsonValue> values =
        isPerEntry && member.value() instanceof JsonArray array
            ? array.items()
            : List.of(member.value());
    if (values.size() > targets.size()) {
      if (spec != null || !reading.settings.acceptsUnknownData()) {
        wrong(parent, member.nameRange(), "these annotations have no node to belong to");
      }
      return;
    }
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i) instanceof JsonObject annotations) {
        for (JsonMember annotation : annotations.members()) {
          check(targets.get(i), annotation);
        }
        metadata.finishNode();
      } else if (!isPerEntry || values.get(i).kind() != JsonValue.Kind.NULL) {
        wrong(targets.get(i), values.get(i).range(), "a node's annotations are an object");
      }
    }
  }

  private void check(DataNode node, JsonMember annotation) {
    Name name = Name.of(annotation.name());
    JsonValue value = annotation.value();
    String text = textOf(value);
    if (text == null) {
      wrong(node, value.range(), "an annotation holds a value, not " + value.kind().phrase());
      return;
    }
    DataSchema schema = node.spec().schema();
    String qualifier = Objects.requireNonNullElse(name.prefix(), "");
    YangModule module = schema.named(qualifier);
    metadata.check(
        node,
        new Metadata.Given(
            qualifier, name.local(), text, value.kind(), annotation.nameRange(), value.range()),
        module,
        new NameScope(schema, module != null ? module : node.spec().module()));
  }

  private void wrong(DataNode node, TextRange range, String message) {
    reading.report.at(Code.INVALID_METADATA, node, range, message);
  }
}
