package org.yangpp.parser.argument;

import java.util.List;
import java.util.function.Consumer;

/** Walks expressions. */
public final class Exprs {
  private Exprs() {}

  /** Visits an expression and all inside it, predicates included, in text order. */
  public static void forEach(Expr expr, Consumer<Expr> visitor) {
    visitor.accept(expr);
    if (expr instanceof Expr.Location path) {
      if (path.from() != null) {
        forEach(path.from(), visitor);
      }
      for (Expr.Step step : path.steps()) {
        forAll(step.predicates(), visitor);
      }
    } else if (expr instanceof Expr.Binary binary) {
      forEach(binary.left(), visitor);
      forEach(binary.right(), visitor);
    } else if (expr instanceof Expr.Call call) {
      forAll(call.arguments(), visitor);
    } else if (expr instanceof Expr.Filter filter) {
      forEach(filter.primary(), visitor);
      forAll(filter.predicates(), visitor);
    } else if (expr instanceof Expr.Negation negation) {
      forEach(negation.operand(), visitor);
    }
  }

  private static void forAll(List<Expr> exprs, Consumer<Expr> visitor) {
    for (int i = 0; i < exprs.size(); i++) {
      forEach(exprs.get(i), visitor);
    }
  }
}
