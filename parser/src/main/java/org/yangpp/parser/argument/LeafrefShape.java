package org.yangpp.parser.argument;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr.Axis;
import org.yangpp.parser.argument.Expr.Location;
import org.yangpp.parser.argument.Expr.Step;
import org.yangpp.parser.argument.Expr.Test;

/** Holds an XPath expression to the form of a leafref path, which may start at a deref(). */
final class LeafrefShape {
  private static final String PREDICATE =
      "a predicate in a path has the form [key = current()/../node]";

  private LeafrefShape() {}

  static @Nullable ArgumentError check(Expr expr) {
    if (!(expr instanceof Location path)) {
      return at(expr, "expected a path that starts with '/' or '../'");
    }
    Expr from = path.from();
    Expr reference =
        from instanceof Expr.Call call && XPath.isDeref(call) ? call.arguments().get(0) : null;
    if (reference != null) {
      ArgumentError inner =
          reference instanceof Location inside && inside.from() instanceof Expr.Call
              ? at(reference, "deref() takes a path that starts with '/' or '../'")
              : check(reference);
      if (inner != null) {
        return inner;
      }
    } else if (from != null && !(from instanceof Expr.Root) && !(from instanceof Expr.ClassRoot)) {
      return at(from, "a path starts with '/' or '../', not with a function or an expression");
    }
    int parents = from == null || reference != null ? leadingParents(path) : 0;
    if (from == null && parents == 0) {
      Step first = path.steps().get(0);
      return ArgumentError.at(first.start(), first.end(), "a path starts with '/' or '../'");
    }
    if (parents == path.steps().size()) {
      return at(path, "a path ends with a node's name");
    }
    for (Step step : path.steps().subList(parents, path.steps().size())) {
      if (!isName(step)) {
        return ArgumentError.at(
            step.start(),
            step.end(),
            "expected a node's name here; a path has '..' only at its start");
      }
      for (Expr predicate : step.predicates()) {
        if (!isKeyTest(predicate)) {
          return at(predicate, PREDICATE);
        }
      }
    }
    return null;
  }

  private static boolean isKeyTest(Expr predicate) {
    if (!(predicate instanceof Expr.Binary test)
        || test.operator() != Expr.Operator.EQUAL
        || !(test.left() instanceof Location key)
        || !(test.right() instanceof Location value)) {
      return false;
    }
    int parents = leadingParents(value);
    return key.from() == null
        && key.steps().size() == 1
        && areBareNames(key.steps())
        && value.from() instanceof Expr.Call call
        && call.function().toString().equals("current")
        && call.arguments().isEmpty()
        && parents > 0
        && parents < value.steps().size()
        && areBareNames(value.steps().subList(parents, value.steps().size()));
  }

  private static boolean areBareNames(List<Step> steps) {
    for (Step step : steps) {
      if (!isName(step) || !step.predicates().isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private static boolean isName(Step step) {
    return step.abbreviated() && step.axis() == Axis.CHILD && step.test() == Test.NAME;
  }

  private static int leadingParents(Location path) {
    int count = 0;
    while (count < path.steps().size()
        && path.steps().get(count).abbreviated()
        && path.steps().get(count).axis() == Axis.PARENT) {
      count++;
    }
    return count;
  }

  private static ArgumentError at(Expr expr, String message) {
    return ArgumentError.at(expr.start(), expr.end(), message);
  }
}
