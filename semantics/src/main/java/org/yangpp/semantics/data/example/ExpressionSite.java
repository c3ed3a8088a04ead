package org.yangpp.semantics.data.example;

import static java.util.Objects.requireNonNull;

import org.yangpp.semantics.data.tree.Condition;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataReport;
import org.yangpp.semantics.data.xpath.ExpressionProbe;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.SchemaNode;

/** An expression of the model at one node, which is its {@code current()}. */
record ExpressionSite(Statement statement, SchemaNode owner, DataNode context) {
  static ExpressionSite of(Condition condition, DataNode node) {
    DataNode context = condition.onParent() ? requireNonNull(node.parent()) : node;
    return new ExpressionSite(condition.statement(), condition.owner(), context);
  }

  static String shown(Statement expression) {
    return '"' + DataReport.abridged(DataReport.oneLine(expression.value())) + '"';
  }

  /** Good until the tree changes. */
  ExpressionProbe probe(DraftTree tree) {
    return tree.evaluator().probe(statement, owner, context);
  }
}
