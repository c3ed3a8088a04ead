package org.yangpp.parser.argument;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An XPath 1.0 expression. {@code start} and {@code end} count within the argument's value. */
public sealed interface Expr {
  int start();

  int end();

  /** This expression and all inside it, predicates included, each before its own parts. */
  default List<Expr> flatten() {
    List<Expr> all = new ArrayList<>();
    collect(List.of(this), all);
    return all;
  }

  private static void collect(List<Expr> exprs, List<Expr> all) {
    for (Expr expr : exprs) {
      all.add(expr);
      if (expr instanceof Location path) {
        collect(path.from() == null ? List.of() : List.of(path.from()), all);
        for (Step step : path.steps()) {
          collect(step.predicates(), all);
        }
      } else if (expr instanceof Binary binary) {
        collect(List.of(binary.left(), binary.right()), all);
      } else if (expr instanceof Call call) {
        collect(call.arguments(), all);
      } else if (expr instanceof Filter filter) {
        collect(List.of(filter.primary()), all);
        collect(filter.predicates(), all);
      } else if (expr instanceof Negation negation) {
        collect(List.of(negation.operand()), all);
      }
    }
  }

  /** A quoted string; its range includes the quotes. */
  record Literal(String value, int start, int end) implements Expr {}

  /** A number. */
  record Numeral(double value, int start, int end) implements Expr {}

  /** A {@code $variable}, of which YANG defines none. */
  record Variable(Name name, int start, int end) implements Expr {}

  /** A function call. */
  record Call(Name function, List<Expr> arguments, int start, int end) implements Expr {}

  /** A unary minus. */
  record Negation(Expr operand, int start, int end) implements Expr {}

  /** Two operands and their operator. */
  record Binary(Operator operator, Expr left, Expr right, int start, int end) implements Expr {}

  /** A primary expression with predicates. */
  record Filter(Expr primary, List<Expr> predicates, int start, int end) implements Expr {}

  /** Steps from the context node if {@code from} is null, else from the nodes that it selects. */
  record Location(@Nullable Expr from, List<Step> steps, int start, int end) implements Expr {}

  /** The leading {@code /} of an absolute path. */
  record Root(int start, int end) implements Expr {}

  /** The root of a YANG++ class: of a reference point, or, for {@code ::}, of the enclosing one. */
  record ClassRoot(@Nullable ClassPoint point, int start, int end) implements Expr {}

  /** Stands where a broken expression has no operand. */
  record Missing(int start, int end) implements Expr {}

  /**
   * One step of a path.
   *
   * @param name for {@link Test#NAME} the name; for {@link Test#ANY_NAME} the star and its prefix
   * @param abbreviated whether the axis is not written out
   */
  record Step(
      Axis axis,
      Test test,
      @Nullable Name name,
      List<Expr> predicates,
      boolean abbreviated,
      int start,
      int end) {}

  /** What a step selects on its axis. */
  enum Test {
    NAME,
    ANY_NAME,
    NODE,
    TEXT,
    /** Comments and processing instructions, which YANG data does not have. */
    OTHER
  }

  /** The direction of a step. */
  enum Axis {
    ANCESTOR,
    ANCESTOR_OR_SELF,
    ATTRIBUTE,
    CHILD,
    DESCENDANT,
    DESCENDANT_OR_SELF,
    FOLLOWING,
    FOLLOWING_SIBLING,
    NAMESPACE,
    PARENT,
    PRECEDING,
    PRECEDING_SIBLING,
    SELF;

    private final String spelling = name().toLowerCase(Locale.ROOT).replace('_', '-');

    public static @Nullable Axis named(String name) {
      for (Axis axis : values()) {
        if (axis.spelling.equals(name)) {
          return axis;
        }
      }
      return null;
    }
  }

  /** The binary operators; where one's symbol starts another's, the longer comes first. */
  enum Operator {
    OR("or", 1),
    AND("and", 2),
    EQUAL("=", 3),
    NOT_EQUAL("!=", 3),
    LESS_OR_EQUAL("<=", 4),
    LESS("<", 4),
    GREATER_OR_EQUAL(">=", 4),
    GREATER(">", 4),
    PLUS("+", 5),
    MINUS("-", 5),
    TIMES("*", 6),
    DIV("div", 6),
    MOD("mod", 6),
    UNION("|", 8);

    final String symbol;
    final int precedence;

    Operator(String symbol, int precedence) {
      this.symbol = symbol;
      this.precedence = precedence;
    }
  }
}
