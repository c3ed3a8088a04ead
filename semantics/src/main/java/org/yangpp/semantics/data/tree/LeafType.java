package org.yangpp.semantics.data.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.data.JsonValue;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.Types;
import org.yangpp.semantics.types.Value;
import org.yangpp.semantics.types.ValueScope;
import org.yangpp.semantics.types.Values;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.Leafrefs;

/** Reads the values of one leaf, leaf-list or annotation. */
public final class LeafType {
  /** One type that a value may have, and the leafref that leads to it, if one does. */
  public record Alternative(YangType type, @Nullable YangType leafref, StandardForm form) {}

  private static final int LONGEST_MEMORY = 512;

  private final DataSchema schema;
  private final @Nullable NodeSpec spec;
  private final List<Alternative> alternatives = new ArrayList<>(1);
  private final Map<String, Value> identities = new HashMap<>(0);
  private @Nullable List<LeafValue> defaults;
  private boolean hasNames;

  private LeafType(DataSchema schema, @Nullable NodeSpec spec) {
    this.schema = schema;
    this.spec = spec;
  }

  static LeafType of(NodeSpec spec) {
    LeafType result = new LeafType(spec.schema(), spec);
    YangType declared = spec.node().type();
    for (YangType type : declared == null ? List.<YangType>of() : declared.alternatives()) {
      SchemaNode target =
          type.builtin() == BuiltinType.LEAFREF ? Leafrefs.target(spec.node(), type) : null;
      for (YangType effective : target == null ? List.of(type) : Leafrefs.effectiveTypes(target)) {
        result.add(effective, target == null ? null : type);
      }
    }
    return result.orUnknown(spec.node().statement());
  }

  /** The type of an annotation (RFC 7952). */
  public static LeafType of(DataSchema schema, Statement annotation) {
    LeafType result = new LeafType(schema, null);
    for (Statement declared : annotation.all(Keyword.TYPE)) {
      for (YangType type : Types.of(declared).alternatives()) {
        result.add(type, null);
      }
    }
    return result.orUnknown(annotation);
  }

  private void add(YangType type, @Nullable YangType leafref) {
    alternatives.add(new Alternative(type, leafref, StandardForm.of(type)));
    hasNames |=
        type.builtin() == BuiltinType.IDENTITYREF
            || type.builtin() == BuiltinType.INSTANCE_IDENTIFIER;
  }

  private LeafType orUnknown(Statement statement) {
    if (alternatives.isEmpty()) {
      add(YangType.unknown(statement), null);
    }
    return this;
  }

  public List<Alternative> alternatives() {
    return alternatives;
  }

  /** Whether a value can hold qualifiers, so that reading it depends on its place. */
  public boolean hasNames() {
    return hasNames;
  }

  /** Whether a value of {@code other} means the same as one of this. */
  public boolean isSameAs(LeafType other) {
    boolean same = alternatives.size() == other.alternatives.size();
    for (int i = 0; same && i < alternatives.size(); i++) {
      same =
          alternatives.get(i).type() == other.alternatives.get(i).type()
              && alternatives.get(i).leafref() == other.alternatives.get(i).leafref();
    }
    return same;
  }

  /** The values that the node has where the document gives none. */
  public List<LeafValue> defaults() {
    if (defaults == null) {
      defaults = new ArrayList<>(0);
      for (Statement given : spec == null ? List.<Statement>of() : Nodes.defaults(spec.node())) {
        LeafValue value = read(given.value(), ValueScope.of(given.file()), null);
        if (value.isValid()) {
          defaults.add(value);
        }
      }
    }
    return defaults;
  }

  /**
   * Reads a value as the first type that it fits.
   *
   * @param kind what JSON has it as, which takes part in choosing the type; null in XML
   */
  public LeafValue read(String text, ValueScope scope, JsonValue.@Nullable Kind kind) {
    LeafValue value = readFrom(0, text, scope, kind);
    return value != null ? value : new LeafValue(whyNot(text, scope, kind), null, null, null);
  }

  private @Nullable LeafValue readFrom(
      int first, String text, ValueScope scope, JsonValue.@Nullable Kind kind) {
    for (int i = first; i < alternatives.size(); i++) {
      Alternative alternative = alternatives.get(i);
      LeafValue value = fits(alternative, kind) ? readAs(alternative, text, scope) : null;
      if (value != null && value.isValid()) {
        LeafValue next = value.requiresInstance() ? readFrom(i + 1, text, scope, kind) : null;
        return next == null
            ? value
            : new LeafValue(value.value(), value.leafref(), value.path(), next);
      }
    }
    return null;
  }

  private static boolean fits(Alternative alternative, JsonValue.@Nullable Kind kind) {
    BuiltinType builtin = alternative.type().builtin();
    return kind == null
        || kind == jsonKind(builtin)
        || builtin == BuiltinType.UNKNOWN
        || builtin == BuiltinType.LEAFREF;
  }

  /** How RFC 7951 writes a type; an array stands for {@code [null]}. */
  public static JsonValue.Kind jsonKind(BuiltinType builtin) {
    return switch (builtin) {
      case INT8, INT16, INT32, UINT8, UINT16, UINT32 -> JsonValue.Kind.NUMBER;
      case BOOLEAN -> JsonValue.Kind.BOOLEAN;
      case EMPTY -> JsonValue.Kind.ARRAY;
      default -> JsonValue.Kind.STRING;
    };
  }

  private LeafValue readAs(Alternative alternative, String text, ValueScope scope) {
    YangType type = alternative.type();
    Value value =
        type.builtin() == BuiltinType.IDENTITYREF
            ? identity(type, text, scope)
            : Values.read(type, text, scope);
    InstancePath path = null;
    if (value.isValid() && type.builtin() == BuiltinType.INSTANCE_IDENTIFIER) {
      InstancePathReader reader = new InstancePathReader(schema, scope);
      path = reader.read(text);
      value = new Value(type, path == null ? text : path.toString(), reader.problem(), null);
    } else if (value.isValid() && alternative.form() != StandardForm.NONE) {
      value = new Value(type, alternative.form().canonical(text), null, null);
    } else if (value.isValid()) {
      value = ifEnabled(value, text);
    }
    return new LeafValue(value, alternative.leafref(), path, null);
  }

  /** Deriving an identity walks its bases, so the few that a document uses are remembered. */
  private Value identity(YangType type, String text, ValueScope scope) {
    Name name = Name.of(text);
    YangModule module = scope.moduleOf(name.prefix());
    Value known = module == null ? null : identities.get(module.name() + ":" + name.local());
    if (known != null && known.type() == type && name.isValid()) {
      return known;
    }
    if (module == null && name.isValid() && schema.closedAs() != null) {
      return new Value(type, text, "is in none of " + schema.closedAs(), null);
    }
    Value value = Values.read(type, text, scope);
    if (value.isValid() && value.source() != null && identities.size() < LONGEST_MEMORY) {
      identities.put(value.canonical(), value);
    }
    return value;
  }

  private Value ifEnabled(Value value, String text) {
    for (Statement definition : value.definitions()) {
      if (!schema.isEnabled(definition)) {
        String problem = "names " + definition + ", whose feature is disabled";
        return new Value(value.type(), text, problem, definition);
      }
    }
    return value;
  }

  private Value whyNot(String text, ValueScope scope, JsonValue.@Nullable Kind kind) {
    Set<String> names = new LinkedHashSet<>();
    for (Alternative alternative : alternatives) {
      YangType type = alternative.type();
      Value value = readAs(alternative, text, scope).value();
      if (kind != null && !fits(alternative, kind) && (value.isValid() || isAlone())) {
        JsonValue.Kind wanted = jsonKind(type.builtin());
        String problem =
            "is "
                + kind.phrase()
                + ", and JSON writes type "
                + type.builtin()
                + " as "
                + (wanted == JsonValue.Kind.ARRAY ? "[null]" : wanted.phrase());
        return new Value(type, text, problem, null);
      }
      if (isAlone()) {
        return value;
      }
      names.add(type.toString());
    }
    String problem = "fits none of the union's types: " + String.join(", ", names);
    return new Value(alternatives.get(0).type(), text, problem, null);
  }

  private boolean isAlone() {
    return alternatives.size() == 1;
  }
}
