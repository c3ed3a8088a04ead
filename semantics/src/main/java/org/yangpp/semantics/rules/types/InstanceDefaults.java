package org.yangpp.semantics.rules.types;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr.Step;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.schema.StepNames;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.Value;
import org.yangpp.semantics.types.ValueScope;
import org.yangpp.semantics.types.Values;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.InstanceIdentifier;
import org.yangpp.semantics.xpath.InstanceIdentifier.Failure;
import org.yangpp.semantics.xpath.InstanceIdentifier.Flaw;
import org.yangpp.semantics.xpath.Leafrefs;

/** Holds the default of an instance-identifier to the tree (RFC 7950, 9.13). */
final class InstanceDefaults {
  private InstanceDefaults() {}

  /**
   * Why a default that only an instance-identifier among these types takes names no one instance.
   *
   * @param owner the node, or the top of the module for a typedef
   */
  static @Nullable Fault fault(SchemaNode owner, Statement given, List<YangType> types) {
    Fault fault = null;
    for (int i = 0; i < types.size() && fault == null; i++) {
      YangType type = types.get(i);
      if (type.builtin() == BuiltinType.INSTANCE_IDENTIFIER
          && !type.isFaulty()
          && fits(type, given)) {
        fault = pathFault(owner, given, type);
      }
    }
    for (int i = 0; i < types.size() && fault != null; i++) {
      if (types.get(i).builtin() != BuiltinType.INSTANCE_IDENTIFIER && fits(types.get(i), given)) {
        return null;
      }
    }
    return fault;
  }

  private static boolean fits(YangType type, Statement given) {
    return Values.read(type, given.value(), ValueScope.of(given.file())).isValid();
  }

  private static @Nullable Fault pathFault(SchemaNode owner, Statement given, YangType type) {
    InstanceIdentifier.Tree tree =
        (parent, module, name) ->
            (parent != null ? parent : owner.schema().top(module)).dataChild(module.name(), name);
    InstanceIdentifier path =
        new InstanceIdentifier(tree, ValueScope.of(given.file()), false).follow(given.value());
    Failure failure = path.failure();
    if (failure != null) {
      return failure.flaw() != Flaw.WRONG_PREDICATES && failure.name().equals(failure.step().name())
          ? missingNode(owner, given, failure)
          : wrongPredicates(given, failure.step(), requireNonNull(failure.node()));
    }
    for (InstanceIdentifier.Stop stop : path.stops()) {
      Fault fault = stopFault(owner, given, stop);
      if (fault != null) {
        return fault;
      }
    }
    SchemaNode target = path.stops().get(path.stops().size() - 1).node();
    if (target.role() == SchemaNode.Role.STATE
        && !owner.isTop()
        && owner.role() == SchemaNode.Role.CONFIG
        && type.requiresInstance()) {
      return Fault.at(
              Code.DEFAULT_TO_STATE,
              given,
              owner + " is configuration, so it cannot refer to state " + target)
          .hint("add 'require-instance false;', or refer to configuration");
    }
    return null;
  }

  private static @Nullable Fault stopFault(
      SchemaNode owner, Statement given, InstanceIdentifier.Stop stop) {
    for (Map.Entry<SchemaNode, String> key : stop.keys().entrySet()) {
      List<YangType> types = Leafrefs.effectiveTypes(key.getKey());
      Value value = Values.read(types, key.getValue(), keyScope(given));
      if (!value.isValid()) {
        return Fault.at(
                Code.INVALID_DEFAULT,
                given,
                "the value '" + key.getValue() + "' for " + key.getKey() + " " + value.problem())
            .see(key.getKey().statement(), "defined here");
      }
    }
    if (owner.schema().features().areRestricted()
        && !owner.isTop()
        && Nodes.isPresent(owner)
        && !Nodes.isPresent(stop.node())) {
      return Fault.at(
              Code.INVALID_DEFAULT, given, stop.node() + " depends on a feature that is disabled")
          .hint("give " + owner + " the same 'if-feature'")
          .see(stop.node().statement(), "defined here");
    }
    return null;
  }

  /** A key is written as in data, with the prefixes of the module. */
  private static ValueScope keyScope(Statement given) {
    return new ValueScope() {
      @Override
      public @Nullable YangModule moduleOf(@Nullable String qualifier) {
        return given.file().moduleOf(qualifier);
      }

      @Override
      public boolean isInModule() {
        return false;
      }
    };
  }

  private static @Nullable Fault missingNode(SchemaNode owner, Statement given, Failure failure) {
    Name name = failure.name();
    YangModule module = requireNonNull(given.file().moduleOf(name.prefix()));
    SchemaNode parent = failure.node() != null ? failure.node() : owner.schema().top(module);
    if (parent.isIncomplete()
        || parent.is(NodeKind.ANYDATA)
        || parent.is(NodeKind.ANYXML)
        || parent.isInVirtual()
        || (owner.isTop() && Nodes.removedPart(parent, module, name.local()) != null)
        || owner.schema().lostNodes().include(module, name.local(), given)) {
      return null;
    }
    return Fault.inValue(
            Code.INVALID_DEFAULT,
            given,
            name.start(),
            name.end(),
            parent + " has no node '" + name + "'")
        .guess(StepNames.guess(name, parent.dataChildren(), given.file(), module));
  }

  private static @Nullable Fault wrongPredicates(Statement given, Step step, SchemaNode node) {
    if (Nodes.hasFaultyKey(node)) {
      return null;
    }
    List<String> wanted = new ArrayList<>();
    for (SchemaNode key : Nodes.keys(node)) {
      wanted.add(requireNonNull(step.name()).prefix() + ":" + key.name() + "='…'");
    }
    if (node.is(NodeKind.LEAF_LIST)) {
      wanted.add(".='…'");
    } else if (node.is(NodeKind.LIST) && wanted.isEmpty()) {
      wanted.add("1");
    }
    String message =
        wanted.isEmpty() ? node + " takes no predicate" : "this names no single entry of " + node;
    return Fault.inValue(Code.INVALID_DEFAULT, given, step.start(), step.end(), message)
        .hint(
            wanted.isEmpty()
                ? "remove it"
                : "write " + step.name() + "[" + String.join("][", wanted) + "]");
  }
}
