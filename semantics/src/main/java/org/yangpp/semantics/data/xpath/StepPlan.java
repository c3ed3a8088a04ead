package org.yangpp.semantics.data.xpath;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.xpath.XPathFunction;

/** What is known of a step before it runs. It also keys the results that are kept for the step. */
final class StepPlan {
  /** A part of a predicate that an index can answer. It is also the key of that index. */
  static final class Equality {
    /** A path down from the entry, such as a key. */
    final Expr field;

    /** The same for every entry, such as a path from {@code current()}. */
    final Expr wanted;

    Equality(Expr field, Expr wanted) {
      this.field = field;
      this.wanted = wanted;
    }
  }

  private final List<Equality> equalities = new ArrayList<>(0);
  private @Nullable NodeSpec lastParent;
  private @Nullable NodeSpec lastChild;

  StepPlan(Expr.Step step) {
    for (Expr predicate : step.predicates()) {
      // Leaving entries out early would shift the positions that such a predicate sees.
      if (!isTest(predicate) || usesContext(predicate, true)) {
        break;
      }
      addEqualities(predicate);
    }
  }

  /** What every node that passes the step's predicates satisfies. */
  List<Equality> equalities() {
    return equalities;
  }

  @Nullable NodeSpec child(Expression expression, NodeSpec parent, Name name) {
    if (parent != lastParent) {
      lastChild = expression.child(parent, name);
      lastParent = parent;
    }
    return lastChild;
  }

  private void addEqualities(Expr expr) {
    if (!(expr instanceof Expr.Binary binary)) {
      return;
    }
    if (binary.operator() == Expr.Operator.AND) {
      addEqualities(binary.left());
      addEqualities(binary.right());
    } else if (binary.operator() == Expr.Operator.EQUAL) {
      if (isField(binary.left()) && !usesContext(binary.right(), false)) {
        equalities.add(new Equality(binary.left(), binary.right()));
      } else if (isField(binary.right()) && !usesContext(binary.left(), false)) {
        equalities.add(new Equality(binary.right(), binary.left()));
      }
    }
  }

  /** Whether it surely gives no number, which a predicate takes for a position. */
  private static boolean isTest(Expr expr) {
    if (expr instanceof Expr.Call call) {
      XPathFunction function = XPathFunction.named(call.function().local());
      return function != null && function.result().equals("boolean");
    }
    return expr instanceof Expr.Location
        || (expr instanceof Expr.Binary binary
            && binary.operator().compareTo(Expr.Operator.GREATER) <= 0);
  }

  private static boolean isField(Expr expr) {
    if (!(expr instanceof Expr.Location path) || path.from() != null) {
      return false;
    }
    for (Expr.Step step : path.steps()) {
      if (!step.predicates().isEmpty()
          || (step.axis() != Expr.Axis.CHILD && step.axis() != Expr.Axis.SELF)) {
        return false;
      }
    }
    return true;
  }

  /** Whether its value depends on the context's position, or else on the context at all. */
  private static boolean usesContext(Expr expr, boolean positionOnly) {
    if (expr instanceof Expr.Location path) {
      return path.from() == null ? !positionOnly : usesContext(path.from(), positionOnly);
    }
    if (expr instanceof Expr.Binary binary) {
      return usesContext(binary.left(), positionOnly) || usesContext(binary.right(), positionOnly);
    }
    if (expr instanceof Expr.Call call) {
      String name = call.function().local();
      boolean uses =
          name.equals("position")
              || name.equals("last")
              || (!positionOnly && call.arguments().isEmpty() && !name.equals("current"));
      for (Expr argument : call.arguments()) {
        uses |= usesContext(argument, positionOnly);
      }
      return uses;
    }
    return (expr instanceof Expr.Filter filter && usesContext(filter.primary(), positionOnly))
        || (expr instanceof Expr.Negation minus && usesContext(minus.operand(), positionOnly));
  }
}
