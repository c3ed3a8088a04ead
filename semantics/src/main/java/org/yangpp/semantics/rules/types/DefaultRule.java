package org.yangpp.semantics.rules.types;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Spelling;
import org.yangpp.semantics.language.ArgumentKind;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.Types;
import org.yangpp.semantics.types.Value;
import org.yangpp.semantics.types.ValueScope;
import org.yangpp.semantics.types.Values;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.Leafrefs;

/** Each default of a leaf, leaf-list or typedef is a value of its effective type. */
public final class DefaultRule extends Rule {
  /** The defaults of typedefs that are instance-identifiers, which wait for the tree. */
  private final Map<Statement, YangType> instanceDefaults = new LinkedHashMap<>();

  public DefaultRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(Keyword keyword) {
    return keyword == Keyword.TYPEDEF;
  }

  @Override
  protected void statement(Statement typedef) {
    Statement declared = typedef.first(Keyword.TYPE);
    Statement own = typedef.first(Keyword.DEFAULT);
    YangType type = declared == null ? null : Types.of(declared);
    if (type != null && !type.alternatives().isEmpty()) {
      report.add(
          own != null
              ? fault(own, type, type.alternatives())
              : inheritedFault(type, type.alternatives()));
      if (own != null && type.builtin() == BuiltinType.INSTANCE_IDENTIFIER) {
        instanceDefaults.put(own, type);
      }
    }
  }

  @Override
  protected boolean wants(NodeKind kind) {
    return kind.hasValue() || kind == NodeKind.MODULE;
  }

  @Override
  protected void node(SchemaNode node, boolean isNew) {
    YangType type = node.type();
    if (node.is(NodeKind.MODULE)) {
      for (Map.Entry<Statement, YangType> entry : instanceDefaults.entrySet()) {
        report.add(InstanceDefaults.fault(node, entry.getKey(), List.of(entry.getValue())));
      }
    } else if (type != null && (isNew || dependsOnPlace(node, type))) {
      checkValues(node, type);
    }
  }

  /** Whether a default that is right in one copy of the node may be wrong in another. */
  private static boolean dependsOnPlace(SchemaNode node, YangType type) {
    return type.hasLeafref()
        || node.is(NodeKind.LEAF_LIST)
        || type.builtin() == BuiltinType.INSTANCE_IDENTIFIER
        || type.builtin() == BuiltinType.UNION
        || node.schema().features().areRestricted();
  }

  private void checkValues(SchemaNode node, YangType type) {
    List<Statement> defaults = node.properties(Keyword.DEFAULT);
    if (defaults.isEmpty()) {
      Statement inherited = type.inherited(Keyword.DEFAULT);
      if (inherited != null && !Nodes.defaults(node).isEmpty()) {
        List<YangType> types = typesOf(node, type);
        Fault fault = inheritedFault(type, types);
        report.add(node, fault != null ? fault : faultInPlace(node, inherited, types));
      }
      return;
    }
    List<YangType> types = typesOf(node, type);
    Set<String> values = new HashSet<>();
    // A leaf's second default is a repeated statement.
    for (Statement given : node.is(NodeKind.LEAF) ? defaults.subList(0, 1) : defaults) {
      Fault fault = given.hasArgument() ? faultInPlace(node, given, types) : null;
      fault = fault == null && given.hasArgument() ? fault(given, type, types) : fault;
      if (fault != null
          && fault.code() == Code.INVALID_DEFAULT
          && Nodes.isAmendment(type.statement())
          && isLater(node, type.statement(), given)) {
        fault =
            Fault.at(Code.INVALID_DEFAULT, type.statement(), fault.message())
                .hint("replace or delete the default too")
                .see(given, "the default");
      }
      if (fault == null
          && defaults.size() > 1
          && node.role() == SchemaNode.Role.CONFIG
          && !values.add(
              Values.read(types, given.value(), ValueScope.of(given.file())).canonical())) {
        fault =
            Fault.at(Code.INVALID_DEFAULT, given, node + " already has this default")
                .hint("values in configuration are unique");
      }
      report.add(node, fault);
    }
  }

  /** Whether a deviation gave the type to a node that had the default from elsewhere. */
  private static boolean isLater(SchemaNode node, Statement type, Statement given) {
    return !given.parent().is(Keyword.DEVIATE)
        || (given.module() != type.module()
            && node.properties().indexOf(given) < node.properties().indexOf(type));
  }

  /** What the tree and the enabled features make of a default that fits its type. */
  private static @Nullable Fault faultInPlace(
      SchemaNode node, Statement given, List<YangType> types) {
    if (Nodes.isInStandaloneGrouping(node)) {
      return null;
    }
    Fault fault = InstanceDefaults.fault(node, given, types);
    return fault != null ? fault : ConditionalDefaults.disabled(node, given, types);
  }

  /** In a grouping on its own, a path may mean another node than where the grouping is used. */
  private static List<YangType> typesOf(SchemaNode node, YangType type) {
    return type.hasLeafref() && Nodes.isInStandaloneGrouping(node)
        ? List.of(YangType.unknown(type.statement()))
        : Leafrefs.effectiveTypes(node);
  }

  private static @Nullable Fault fault(Statement given, YangType declared, List<YangType> types) {
    Value value = Values.read(types, given.value(), ValueScope.of(given.file()));
    Statement source = value.source();
    if (value.isValid()) {
      return ConditionalDefaults.fault(given, value);
    }
    Name name = Name.of(given.value());
    YangType type = value.type();
    if (types.size() == 1
        && type.builtin() == BuiltinType.IDENTITYREF
        && name.isValid()
        && source == null) {
      return Definitions.whyUnknown(given, Keyword.IDENTITY, name, List.of());
    }
    if (name.prefix() != null
        && given.file().declares(name.prefix())
        && given.file().moduleOf(name.prefix()) == null) {
      return null;
    }
    Collection<String> words =
        type.builtin() == BuiltinType.BOOLEAN
            ? ArgumentKind.BOOLEAN.words()
            : type.members().keySet();
    return Fault.at(
            Code.INVALID_DEFAULT, given, "default '" + given.value() + "' " + value.problem())
        .guess(Spelling.closest(given.value(), words))
        .see(source != null ? source : declared.statement(), "the type");
  }

  /**
   * RFC 7950, 7.3.4: whoever restricts a type so that its default no longer fits must give another.
   */
  private static @Nullable Fault inheritedFault(YangType type, List<YangType> types) {
    Statement inherited = type.inherited(Keyword.DEFAULT);
    YangType base = type.base();
    if (inherited == null
        || base == null
        || (type.statement().children().isEmpty() && !type.hasLeafref())) {
      return null;
    }
    ValueScope scope = ValueScope.of(inherited.file());
    Value value = Values.read(types, inherited.value(), scope);
    if (value.isValid()
        || base.alternatives().isEmpty()
        || !Values.read(base.alternatives(), inherited.value(), scope).isValid()) {
      return null;
    }
    return Fault.at(
            Code.INVALID_DEFAULT,
            type.statement(),
            "the inherited default '" + inherited.value() + "' " + value.problem())
        .hint("give a default that fits")
        .see(inherited, "the inherited default");
  }
}
