package org.yangpp.semantics.data.example;

import java.util.function.BooleanSupplier;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.xpath.Evaluator;
import org.yangpp.semantics.model.Statement;

/** One {@code must} of a node is true. */
final class MustObligation extends Obligation {
  private final Statement must;

  MustObligation(DataNode node, Statement must, Solver solver) {
    super(node, solver);
    this.must = must;
  }

  @Override
  boolean holds(Evaluator evaluator) {
    return !Boolean.FALSE.equals(evaluator.holds(must, node.spec().body(), node));
  }

  @Override
  boolean repair(BooleanSupplier done) {
    return solver.expressions.make(new ExpressionSite(must, node.spec().body(), node), true, done);
  }

  @Override
  String reason() {
    return node + " must satisfy " + ExpressionSite.shown(must);
  }
}
