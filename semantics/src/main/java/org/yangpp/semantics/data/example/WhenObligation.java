package org.yangpp.semantics.data.example;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.data.tree.Condition;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.xpath.Evaluator;

/** The conditions of a written node are true. */
final class WhenObligation extends Obligation {
  private @Nullable Condition failed;

  WhenObligation(DataNode node, Solver solver) {
    super(node, solver);
  }

  @Override
  boolean holds(Evaluator evaluator) {
    Condition found = evaluator.failedCondition(node);
    failed = found != null ? found : failed;
    return found == null;
  }

  @Override
  boolean repair(BooleanSupplier done) {
    return repairFrom(0, done);
  }

  private boolean repairFrom(int index, BooleanSupplier done) {
    List<Condition> conditions = node.spec().conditions();
    return index == conditions.size()
        ? done.getAsBoolean()
        : solver.expressions.make(
            ExpressionSite.of(conditions.get(index), node),
            true,
            () -> repairFrom(index + 1, done));
  }

  @Override
  String reason() {
    return node + " needs when " + ExpressionSite.shown(requireNonNull(failed).statement());
  }
}
