package org.yangpp.semantics.references;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.semantics.xpath.XPathFunction;

/** The parts of an XPath expression. */
public final class Expressions {
  private Expressions() {}

  /** The expression and all inside it, each before its own parts. */
  public static List<Expr> flatten(Expr expr) {
    List<Expr> all = new ArrayList<>(List.of(expr));
    for (int i = 0; i < all.size(); i++) {
      Expr next = all.get(i);
      if (next instanceof Expr.Location path) {
        if (path.from() != null) {
          all.add(path.from());
        }
        path.steps().forEach(step -> all.addAll(step.predicates()));
      } else if (next instanceof Expr.Binary binary) {
        all.add(binary.left());
        all.add(binary.right());
      } else if (next instanceof Expr.Call call) {
        all.addAll(call.arguments());
      } else if (next instanceof Expr.Filter filter) {
        all.add(filter.primary());
        all.addAll(filter.predicates());
      } else if (next instanceof Expr.Negation negation) {
        all.add(negation.operand());
      }
    }
    return all;
  }

  /** The literal with which a call names an identity or a bit of its first argument. */
  static Expr.@Nullable Literal namingLiteral(Expr.Call call) {
    boolean names =
        XPathFunction.takesIdentity(call) || call.function().local().equals("bit-is-set");
    return names
            && call.arguments().size() > 1
            && call.arguments().get(1) instanceof Expr.Literal literal
        ? literal
        : null;
  }
}
