package org.yangpp.semantics.rules.types;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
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
import org.yangpp.semantics.rules.tree.OverlayRule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.schema.StepNames;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.Types;
import org.yangpp.semantics.types.Value;
import org.yangpp.semantics.types.ValueScope;
import org.yangpp.semantics.types.Values;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.Leafrefs;

/** Each default is a value of its effective type, or a case that can stand by itself. */
public final class DefaultRule extends Rule {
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
    }
  }

  @Override
  protected boolean wants(NodeKind kind) {
    return kind.hasValue() || kind == NodeKind.CHOICE;
  }

  @Override
  protected void node(SchemaNode node, boolean isNew) {
    YangType type = node.type();
    if (node.is(NodeKind.CHOICE) && isNew) {
      checkChoice(node);
    } else if (type != null && (isNew || type.hasLeafref())) {
      checkValues(node, type);
    }
  }

  private void checkValues(SchemaNode node, YangType type) {
    List<Statement> defaults = node.properties(Keyword.DEFAULT);
    if (defaults.isEmpty()
        && type.inherited(Keyword.DEFAULT) != null
        && !Nodes.defaults(node).isEmpty()) {
      report.add(node, inheritedFault(type, typesOf(node, type)));
    }
    if (defaults.isEmpty()) {
      return;
    }
    List<YangType> types = typesOf(node, type);
    Set<String> values = new HashSet<>();
    // A leaf's second default is a repeated statement.
    for (Statement given : node.is(NodeKind.LEAF) ? defaults.subList(0, 1) : defaults) {
      Fault fault = given.hasArgument() ? fault(given, type, types) : null;
      if (fault == null
          && given.hasArgument()
          && types.size() == 1
          && types.get(0).builtin() == BuiltinType.INSTANCE_IDENTIFIER
          && !Nodes.isInStandaloneGrouping(node)
          && Values.read(types, given.value(), ValueScope.of(given.file())).isValid()) {
        fault = InstanceDefaults.fault(node, given, types.get(0));
      }
      if (fault != null && Nodes.isAmendment(type.statement()) && !Nodes.isAmendment(given)) {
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
      return conditionalFault(given, value);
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

  /** RFC 7950, 7.6.4: a default is there whatever the features. */
  private static @Nullable Fault conditionalFault(Statement given, Value value) {
    List<Statement> named = new ArrayList<>(1);
    Statement source = value.source();
    if (source != null && source.is(Keyword.ENUM)) {
      named.add(source);
    }
    for (String bit :
        value.type().builtin() == BuiltinType.BITS
            ? value.canonical().split(" ", -1)
            : new String[0]) {
      YangType.Member member = value.type().members().get(bit);
      if (member != null) {
        named.add(member.statement());
      }
    }
    if (source != null && source.is(Keyword.IDENTITY)) {
      named.add(source);
    }
    for (Statement definition : named) {
      if (definition.first(Keyword.IF_FEATURE) != null) {
        return Fault.at(
                Code.CONDITIONAL_DEFAULT,
                given,
                "the default cannot be " + definition + ", which depends on a feature")
            .see(definition, "has an 'if-feature'");
      }
    }
    return null;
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

  /** Compilers let a deviation remove the default case, so that is a warning. */
  private boolean reportRemovedCase(SchemaNode choice, Statement given, Name name) {
    for (SchemaNode branch : choice.declaredChildren()) {
      Statement deviate = branch.name().equals(name.local()) ? OverlayRule.removalOf(branch) : null;
      if (deviate != null) {
        report.add(
            Fault.at(
                    Code.REMOVED_DEFAULT_CASE,
                    deviate,
                    "this removes the default case of " + choice)
                .hint("delete or replace the 'default' too")
                .see(given, "the default"));
        return true;
      }
    }
    return false;
  }

  private void checkChoice(SchemaNode choice) {
    Statement given = choice.property(Keyword.DEFAULT);
    if (given == null || !given.hasArgument()) {
      return;
    }
    Name name = Name.of(given.value());
    SchemaNode chosen = Nodes.named(choice, given, null, name.local());
    if (!given.file().declares(name.prefix()) && name.isValid()) {
      report.add(choice, Definitions.unknownPrefix(given, name));
    } else if (chosen != null && chosen.parent() != choice) {
      report.add(
          choice,
          Fault.at(
                  Code.INVALID_DEFAULT,
                  chosen.statement(),
                  chosen + " takes the place of the default case, so it must be in " + choice)
              .see(given, "the default"));
    } else if (chosen == null
        && !choice.isIncomplete()
        && !reportRemovedCase(choice, given, name)) {
      report.add(
          choice,
          Fault.at(Code.INVALID_DEFAULT, given, choice + " has no case '" + name + "'")
              .guess(StepNames.guess(name, choice.children(), given.file(), choice.module())));
    }
    for (SchemaNode child : chosen == null ? List.<SchemaNode>of() : chosen.children()) {
      SchemaNode mandatory = Nodes.mandatoryPart(child);
      if (mandatory != null) {
        report.add(
            choice,
            Fault.at(
                    Code.MANDATORY_WITH_DEFAULT,
                    given,
                    "the default case holds mandatory " + mandatory)
                .hint("choose another case, or make the node optional")
                .see(mandatory.statement(), "the mandatory node"));
      }
    }
  }
}
