package org.yangpp.semantics.rules.types;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Expr.Step;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.XPath;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.schema.StepNames;
import org.yangpp.semantics.types.YangType;

/** Follows the default of an instance-identifier through the tree (RFC 7950, 9.13). */
final class InstanceDefaults {
  private final SchemaNode owner;
  private final Statement given;

  InstanceDefaults(SchemaNode owner, Statement given) {
    this.owner = owner;
    this.given = given;
  }

  /** Why the default, which has the form that {@code type} asks for, names no one instance. */
  @Nullable Fault fault(YangType type) {
    if (type.isFaulty() || !(XPath.parse(given.value()).expr() instanceof Expr.Location path)) {
      return null;
    }
    SchemaNode at = null;
    for (Step step : path.steps()) {
      Name name = requireNonNull(step.name());
      YangModule module = requireNonNull(given.file().moduleOf(name.prefix()));
      SchemaNode parent = at != null ? at : owner.schema().top(module);
      at = parent.dataChild(module.name(), name.local());
      if (at == null) {
        boolean isOpen =
            parent.isIncomplete()
                || parent.is(NodeKind.ANYDATA)
                || parent.is(NodeKind.ANYXML)
                || parent.isInVirtual();
        return isOpen
            ? null
            : on(name.start(), name.end(), parent + " has no node '" + name + "'")
                .guess(StepNames.guess(name, parent.dataChildren(), given.file(), module));
      }
      Fault fault = predicateFault(step, at);
      if (fault != null) {
        return fault;
      }
    }
    if (at != null
        && at.role() == SchemaNode.Role.STATE
        && owner.role() == SchemaNode.Role.CONFIG
        && type.requiresInstance()) {
      return Fault.at(
              Code.DEFAULT_TO_STATE,
              given,
              owner + " is configuration, so it cannot refer to state " + at)
          .hint("add 'require-instance false;', or refer to configuration");
    }
    return null;
  }

  private @Nullable Fault predicateFault(Step step, SchemaNode node) {
    List<String> wanted = new ArrayList<>();
    String prefix = requireNonNull(step.name()).prefix();
    for (SchemaNode key : Nodes.keys(node)) {
      wanted.add(prefix + ":" + key.name() + "='…'");
    }
    if (node.is(NodeKind.LEAF_LIST)) {
      wanted.add(".='…'");
    } else if (node.is(NodeKind.LIST) && wanted.isEmpty()) {
      wanted.add("1");
    }
    List<String> written = new ArrayList<>();
    for (Expr predicate : step.predicates()) {
      written.add(formOf(predicate, node, prefix));
    }
    if (written.size() == wanted.size() && written.containsAll(wanted)) {
      return null;
    }
    return wanted.isEmpty()
        ? on(step.start(), step.end(), node + " takes no predicate").hint("remove it")
        : on(step.start(), step.end(), "this names no single entry of " + node)
            .hint("write " + step.name() + "[" + String.join("][", wanted) + "]");
  }

  /** A predicate with its value left out; empty if it has none of the legal forms. */
  private String formOf(Expr predicate, SchemaNode node, @Nullable String prefix) {
    if (predicate instanceof Expr.Numeral position) {
      boolean isPosition = position.value() >= 1;
      // The values of a leaf-list in state may repeat, so a position can stand for one.
      boolean standsForValue = node.is(NodeKind.LEAF_LIST) && node.role() != SchemaNode.Role.CONFIG;
      return !isPosition ? "" : standsForValue ? ".='…'" : "1";
    }
    if (predicate instanceof Expr.Binary test
        && test.operator() == Expr.Operator.EQUAL
        && (test.right() instanceof Expr.Literal || test.right() instanceof Expr.Numeral)
        && test.left() instanceof Expr.Location left
        && left.from() == null
        && left.steps().size() == 1) {
      Name key = left.steps().get(0).name();
      if (key == null) {
        return left.steps().get(0).axis() == Expr.Axis.SELF ? ".='…'" : "";
      }
      YangModule module = key.prefix() == null ? null : given.file().moduleOf(key.prefix());
      if (module != null && module.name().equals(node.module().name())) {
        return prefix + ":" + key.local() + "='…'";
      }
    }
    return "";
  }

  private Fault on(int start, int end, String message) {
    return Fault.inValue(Code.INVALID_DEFAULT, given, start, end, message);
  }
}
