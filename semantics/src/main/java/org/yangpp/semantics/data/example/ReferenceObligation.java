package org.yangpp.semantics.data.example;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.LeafType;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.data.xpath.Evaluator;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.YangType;

/** What a leafref or an instance-identifier refers to exists. */
final class ReferenceObligation extends Obligation {
  private static final int MOST_VALUES_TRIED = 8;

  ReferenceObligation(DataNode leaf, Solver solver) {
    super(leaf, solver);
  }

  static boolean appliesTo(NodeSpec spec) {
    return spec.type().alternatives().stream()
        .anyMatch(
            each ->
                each.leafref() != null || each.type().builtin() == BuiltinType.INSTANCE_IDENTIFIER);
  }

  @Override
  boolean holds(Evaluator evaluator) {
    for (LeafValue value = node.value(); value != null; value = value.fallback()) {
      List<DataNode> targets = value.requiresInstance() ? evaluator.targets(node, value) : null;
      if (targets == null || !targets.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  @Override
  boolean repair(BooleanSupplier done) {
    Set<YangType> leafrefs = new LinkedHashSet<>();
    for (LeafType.Alternative alternative : node.spec().type().alternatives()) {
      if (alternative.leafref() != null) {
        leafrefs.add(alternative.leafref());
      }
    }
    for (YangType leafref : leafrefs) {
      if (followExisting(leafref, done) || createTarget(leafref, done)) {
        return true;
      }
    }
    return solver
        .values
        .of(node)
        .filter(value -> value.leafref() == null || value.fallback() != null)
        .limit(MOST_VALUES_TRIED)
        .anyMatch(value -> solver.assign(node, value, done));
  }

  private boolean followExisting(YangType leafref, BooleanSupplier done) {
    List<DataNode> targets = new ArrayList<>(solver.tree.evaluator().candidates(node, leafref));
    // Entries that have to differ take different targets.
    Collections.rotate(targets, -ExampleValues.ordinalOf(node));
    return targets.stream().limit(MOST_VALUES_TRIED).anyMatch(target -> copy(target, node, done));
  }

  private boolean createTarget(YangType leafref, BooleanSupplier done) {
    ExpressionSite site =
        new ExpressionSite(requireNonNull(leafref.path()), node.spec().node(), node);
    return solver.expressions.reach(
        site,
        target ->
            target.text().equals(node.text())
                ? solver.attempt(done)
                : (copy(target, node, done) || copy(node, target, done)));
  }

  private boolean copy(DataNode from, DataNode to, BooleanSupplier done) {
    return to.spec().kind().hasValue()
        && solver.assign(to, ExampleValues.read(to.spec(), from.text()), done);
  }

  @Override
  String reason() {
    YangType leafref = requireNonNull(node.value()).leafref();
    Statement path = leafref == null ? null : leafref.path();
    return node
        + " needs a node to refer to"
        + (path == null ? "" : " at " + ExpressionSite.shown(path));
  }
}
