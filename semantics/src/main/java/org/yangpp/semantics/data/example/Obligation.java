package org.yangpp.semantics.data.example;

import java.util.function.BooleanSupplier;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.xpath.Evaluator;

/** One thing that has to hold of one node, with the ways to bring it about. */
abstract class Obligation {
  final DataNode node;
  final Solver solver;

  /** Whether something that it reads has changed since it last held. */
  boolean isDue;

  boolean isUnderRepair;

  /** Whether the change that brought its node has been taken back. */
  boolean isDropped;

  Obligation(DataNode node, Solver solver) {
    this.node = node;
    this.solver = solver;
  }

  abstract boolean holds(Evaluator evaluator);

  /**
   * Tries changes that make it hold until {@code done} accepts one. The caller takes back what a
   * failure leaves behind.
   */
  abstract boolean repair(BooleanSupplier done);

  /** Why it stands in the way, as a sentence without its full stop. */
  abstract String reason();
}
