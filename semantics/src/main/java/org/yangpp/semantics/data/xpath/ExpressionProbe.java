package org.yangpp.semantics.data.xpath;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.model.YangModule;

/** Evaluates the parts of one expression, each at any context node. */
public final class ExpressionProbe {
  private final Evaluation run;

  ExpressionProbe(Evaluation run) {
    this.run = run;
  }

  /** The whole, as plain XPath; null if it is malformed. */
  public @Nullable Expr expr() {
    return run.expression.expr();
  }

  public boolean isTrue(Expr part, DataNode context) {
    return run.toBoolean(evaluate(part, context));
  }

  public String text(Expr part, DataNode context) {
    return run.toText(evaluate(part, context));
  }

  public List<DataNode> nodes(Expr part, DataNode context) {
    return List.copyOf(run.toNodes(evaluate(part, context)));
  }

  /** The child that the name of a step selects. */
  public @Nullable NodeSpec child(NodeSpec parent, Name name) {
    return run.expression.child(parent, name);
  }

  /** The module that the prefix of an identity's name stands for. */
  public @Nullable YangModule moduleOf(Name name) {
    return run.expression.moduleOf(name);
  }

  private Object evaluate(Expr part, DataNode context) {
    return run.evaluate(part, new Evaluation.Focus(context, 1, 1));
  }
}
