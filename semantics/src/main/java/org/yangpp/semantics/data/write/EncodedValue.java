package org.yangpp.semantics.data.write;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.data.JsonScalar;
import org.yangpp.parser.data.JsonText;
import org.yangpp.parser.data.JsonValue;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.data.tree.DataAnnotation;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataReport;
import org.yangpp.semantics.data.tree.DataSchema;
import org.yangpp.semantics.data.tree.InstancePath;
import org.yangpp.semantics.data.tree.LeafType;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.data.tree.NameScope;
import org.yangpp.semantics.data.tree.NodeSource;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.types.BuiltinType;

/**
 * The value of a leaf or an annotation, spelt for one encoding. Wherever there are {@code prefixes}
 * that is XML, and they get what the value needs declared.
 *
 * @param kind what JSON has it as; an array stands for {@code [null]}
 */
record EncodedValue(String text, JsonValue.Kind kind) {
  private static EncodedValue string(String text) {
    return new EncodedValue(text, JsonValue.Kind.STRING);
  }

  String json() {
    return switch (kind) {
      case ARRAY -> "[null]";
      case STRING -> JsonText.quoted(text);
      default -> text;
    };
  }

  static EncodedValue of(DataNode leaf, @Nullable XmlPrefixes prefixes, SourceDocument source) {
    NodeSource spelling = TreeWriter.spellingOf(leaf);
    LeafValue value = leaf.value();
    if (value == null) {
      return withoutValue(leaf, spelling == null ? "" : textOf(spelling));
    }
    // A canonical form would rewrite an address, and cut the host off a prefix.
    boolean isSpelt = spelling != null && value.is(BuiltinType.STRING);
    String text = spelling != null && isSpelt ? textOf(spelling) : value.text();
    TextRange place = spelling == null ? TextRange.FILE_START : spelling.valueRange();
    if (!value.isValid()) {
      source.lose(place, DataReport.quote(text) + " is no value of " + leaf, null);
      return string(text);
    }
    if (XPathValue.isOfType(value.value().type())) {
      String expression = XPathValue.rewritten(text, modulesAt(leaf), prefixes);
      if (expression == null) {
        source.lose(
            place,
            "not every name in " + DataReport.quote(text) + " is of a module that can be found",
            "add the module's folder with -p");
      }
      return string(expression == null ? text : expression);
    }
    Statement identity = value.identity();
    if (prefixes != null
        && identity != null
        && identity.module().name().equals(leaf.spec().module().name())) {
      return string(identity.value());
    }
    if (prefixes != null && spelling != null && leaf.spec().type().alternatives().size() > 1) {
      noteOtherReading(leaf, value, text, source);
    }
    return of(value, text, prefixes);
  }

  /** An edit gives none to a leaf that it deletes, and 0 to a key that the server is to choose. */
  private static EncodedValue withoutValue(DataNode leaf, String text) {
    JsonValue.Kind kind =
        LeafType.jsonKind(leaf.spec().type().alternatives().get(0).type().builtin());
    boolean fits = !text.isBlank() || kind == JsonValue.Kind.ARRAY;
    return fits ? new EncodedValue(text.strip(), kind) : string("");
  }

  /** JSON tells the members of a union apart where XML cannot (RFC 7951, 6.10). */
  private static void noteOtherReading(
      DataNode leaf, LeafValue value, String text, SourceDocument source) {
    LeafValue other = leaf.spec().type().read(text, NameScope.of(leaf.spec()), null);
    BuiltinType builtin = other.value().type().builtin();
    if (other.isValid()
        && builtin != BuiltinType.IDENTITYREF
        && builtin != value.value().type().builtin()) {
      source.note(
          "%s has type %s at %s, but in XML it reads as %s"
              .formatted(
                  DataReport.quote(text), value.value().type().builtin(), leaf.path(), builtin));
    }
  }

  private static EncodedValue of(LeafValue value, String text, @Nullable XmlPrefixes prefixes) {
    Statement identity = value.identity();
    InstancePath path = value.path();
    if (prefixes != null && identity != null) {
      return string(prefixes.of(identity.module()) + ":" + identity.value());
    }
    if (prefixes != null && path != null) {
      Set<YangModule> used = new LinkedHashSet<>();
      String written = path.toXml(used);
      prefixes.addNames(used);
      return string(written);
    }
    return new EncodedValue(text, LeafType.jsonKind(value.value().type().builtin()));
  }

  /** Null, with a loss, if its definition is not known or its value does not fit that. */
  static @Nullable EncodedValue of(
      DataNode node, DataAnnotation given, @Nullable XmlPrefixes prefixes, SourceDocument source) {
    EncodedValue value = given.module() == null ? null : ofKnown(node, given, prefixes);
    if (value == null) {
      String reason = given.module() == null ? "no module defines it" : "its value is wrong";
      source.lose(given.place(), "annotation '" + given.name() + "' is lost: " + reason, null);
    }
    return value;
  }

  private static @Nullable EncodedValue ofKnown(
      DataNode node, DataAnnotation given, @Nullable XmlPrefixes prefixes) {
    NodeSpec spec = node.spec();
    Statement definition = given.definition();
    if (definition != null) {
      return read(LeafType.of(spec.schema(), definition), given, given.kind(), prefixes);
    }
    switch (given.module() + ":" + given.name()) {
      case "yang:value" -> {
        EncodedValue value =
            spec.kind().hasValue() ? read(spec.type(), given, null, prefixes) : null;
        return value == null ? null : string(value.text());
      }
      case "yang:key" -> {
        Set<YangModule> used = new LinkedHashSet<>();
        String keys =
            InstancePath.keysOf(spec, given.text(), given.scope(), prefixes == null ? null : used);
        if (prefixes != null) {
          prefixes.addNames(used);
        }
        return keys == null ? null : string(keys);
      }
      case "ietf-netconf-with-defaults:default" -> {
        boolean isDefault = given.text().equals("true") || given.text().equals("1");
        return new EncodedValue(String.valueOf(isDefault), JsonValue.Kind.BOOLEAN);
      }
      default -> {
        return string(given.text());
      }
    }
  }

  private static @Nullable EncodedValue read(
      LeafType type,
      DataAnnotation given,
      JsonValue.@Nullable Kind kind,
      @Nullable XmlPrefixes prefixes) {
    LeafValue value = type.read(given.text(), given.scope(), kind);
    if (value.isValid() && XPathValue.isOfType(value.value().type())) {
      String expression = XPathValue.rewritten(given.text(), given.scope()::moduleOf, prefixes);
      return expression == null ? null : string(expression);
    }
    String text = value.is(BuiltinType.STRING) ? given.text() : value.text();
    return value.isValid() ? of(value, text, prefixes) : null;
  }

  private static String textOf(NodeSource written) {
    if (written instanceof NodeSource.Xml xml) {
      return xml.element().text();
    }
    return ((NodeSource.Json) written).value() instanceof JsonScalar scalar ? scalar.value() : "";
  }

  /** What the qualifiers in a leaf's value stand for, in or out of its schema. */
  private static Function<String, @Nullable YangModule> modulesAt(DataNode leaf) {
    DataSchema schema = leaf.spec().schema();
    if (leaf.source() instanceof NodeSource.Xml xml) {
      return prefix -> inNamespace(schema, xml.element().namespaces().resolve(prefix));
    }
    List<Statement> defaults = leaf.isImplicit() ? Nodes.defaults(leaf.spec().node()) : List.of();
    return defaults.isEmpty() ? name -> named(schema, name) : defaults.get(0).file()::moduleOf;
  }

  static @Nullable YangModule named(DataSchema schema, String name) {
    YangModule module = schema.named(name);
    return module != null ? module : schema.finder().named(name);
  }

  private static @Nullable YangModule inNamespace(DataSchema schema, @Nullable String namespace) {
    YangModule module = schema.withNamespace(namespace);
    return module != null || namespace == null ? module : schema.finder().withNamespace(namespace);
  }
}
