package org.yangpp.semantics.data.tree;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.XPath;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.types.ValueScope;

/** Resolves one instance-identifier (RFC 7950, 9.13; RFC 7951, 6.11). */
final class InstancePathReader {
  private final DataSchema schema;
  private final ValueScope scope;
  private boolean acceptsBareNames;
  private @Nullable String problem;

  InstancePathReader(DataSchema schema, ValueScope scope) {
    this.schema = schema;
    this.scope = scope;
    acceptsBareNames = scope instanceof NameScope;
  }

  /** Why the path is wrong, worded to follow it. */
  @Nullable String problem() {
    return problem;
  }

  /** Null if the path is wrong, or leads into content that the schema does not describe. */
  @Nullable InstancePath read(String text) {
    if (!(XPath.parse(text).expr() instanceof Expr.Location location)) {
      return null;
    }
    List<InstancePath.Step> steps = new ArrayList<>();
    NodeSpec at = schema.root();
    for (Expr.Step written : location.steps()) {
      Name name = written.name();
      if (name == null || at.isOpaque()) {
        return null;
      }
      NodeSpec next = child(at, name);
      if (next == null) {
        problem = at.mountPoint() == null ? problem : null;
        return null;
      }
      steps.add(step(next, written.predicates()));
      if (problem != null) {
        return null;
      }
      at = next;
    }
    return new InstancePath(steps);
  }

  /** Reads the predicates alone that pick an entry. Clients often leave their keys unqualified. */
  void readKeys(NodeSpec list, String text) {
    acceptsBareNames = true;
    boolean isPredicates = text.stripLeading().startsWith("[");
    step(
        list,
        isPredicates
                && XPath.parse("entry" + text).expr() instanceof Expr.Location location
                && location.steps().size() == 1
            ? location.steps().get(0).predicates()
            : List.of());
  }

  private @Nullable NodeSpec child(NodeSpec parent, Name name) {
    boolean inherits = acceptsBareNames && !parent.isRoot();
    if (name.prefix() == null && !inherits) {
      problem = "needs a qualifier on '" + name + "'";
      return null;
    }
    YangModule module = name.prefix() == null ? parent.module() : scope.moduleOf(name.prefix());
    NodeSpec child = module == null ? null : parent.child(module.name(), name.local());
    if (module == null) {
      problem = "has the qualifier '" + name.prefix() + "', which stands for no module";
    } else if (child == null) {
      problem = "names '" + name + "', which is no node of " + parent;
    }
    return child;
  }

  private InstancePath.Step step(NodeSpec spec, List<Expr> predicates) {
    List<NodeSpec> keys = spec.kind() == NodeKind.LEAF_LIST ? List.of(spec) : spec.keys();
    boolean hasPositions = spec.isRepeated() && (keys.isEmpty() || !spec.isConfig());
    if (hasPositions
        && predicates.size() == 1
        && predicates.get(0) instanceof Expr.Numeral number
        && number.value() >= 1
        && number.value() == Math.rint(number.value())) {
      return new InstancePath.Step(spec, List.of(), (int) number.value());
    }
    Map<NodeSpec, LeafValue> given = new HashMap<>();
    for (Expr predicate : predicates) {
      addKey(spec, predicate, given);
    }
    List<LeafValue> values = new ArrayList<>();
    for (NodeSpec key : keys) {
      if (given.containsKey(key)) {
        values.add(given.get(key));
      }
    }
    boolean isExact = values.size() == keys.size() && predicates.size() == keys.size();
    if (problem == null && (!isExact || (spec.isRepeated() && keys.isEmpty()))) {
      problem =
          spec.isRepeated()
              ? "must pick one entry of " + spec + ", by " + wayToPick(spec)
              : "has a predicate on " + spec + ", which has no entries";
    }
    return new InstancePath.Step(spec, values, 0);
  }

  private static String wayToPick(NodeSpec spec) {
    return spec.kind() == NodeKind.LEAF_LIST
        ? "its value"
        : spec.keys().isEmpty() ? "its position" : "each of its keys";
  }

  private void addKey(NodeSpec spec, Expr predicate, Map<NodeSpec, LeafValue> given) {
    if (!(predicate instanceof Expr.Binary test
        && test.operator() == Expr.Operator.EQUAL
        && test.left() instanceof Expr.Location left
        && left.from() == null
        && left.steps().size() == 1)) {
      return;
    }
    Expr.Step step = left.steps().get(0);
    Name name = step.name();
    NodeSpec key = step.axis() == Expr.Axis.SELF ? spec : name == null ? null : child(spec, name);
    String text =
        test.right() instanceof Expr.Literal literal
            ? literal.value()
            : test.right() instanceof Expr.Numeral number
                ? BigDecimal.valueOf(number.value()).stripTrailingZeros().toPlainString()
                : null;
    if (key != null && text != null && key.kind().hasValue()) {
      LeafValue value =
          key.type().read(text, scope instanceof NameScope ? NameScope.of(key) : scope, null);
      given.put(key, value);
      if (!value.isValid()) {
        problem = "gives " + key + " the value '" + text + "', which " + value.value().problem();
      }
    }
  }
}
