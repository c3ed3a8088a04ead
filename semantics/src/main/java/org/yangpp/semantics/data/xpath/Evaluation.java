package org.yangpp.semantics.data.xpath;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.model.Statement;

/**
 * One run of an expression. A value is a {@code Boolean}, a {@code Double}, a {@code String} or a
 * {@code List<DataNode>} in document order.
 */
final class Evaluation {
  /** The context node, its position from 1, and the size of the context. */
  record Focus(DataNode node, int position, int size) {}

  final Evaluator evaluator;
  final Expression expression;
  final DataNode current;
  private boolean configOnly;
  private int doubts;

  Evaluation(Evaluator evaluator, Expression expression, DataNode current) {
    this.evaluator = evaluator;
    this.expression = expression;
    this.current = current;
    configOnly = expression.isOnConfig();
  }

  void seeState() {
    configOnly = false;
  }

  boolean sees(DataNode node) {
    boolean isSeen = !(configOnly && node.spec().isState()) && evaluator.isPresent(node);
    if (isSeen && node.isUnjudged()) {
      doubt();
    }
    return isSeen;
  }

  /** Notes that the result rests on something that is wrong or not known. */
  void doubt() {
    doubts++;
  }

  int doubts() {
    return doubts;
  }

  boolean isCertain() {
    return doubts == 0;
  }

  Object run() {
    Expr expr = expression.expr();
    return expr == null ? unknown() : evaluate(expr, new Focus(current, 1, 1));
  }

  List<DataNode> select() {
    return toNodes(run());
  }

  List<DataNode> unknown() {
    doubt();
    return List.of();
  }

  /** For a part that the module gets only a warning for, so the data's reader has to be told. */
  List<DataNode> meaningless(String reason) {
    evaluator.noteObstacle(expression.statement(), reason);
    return unknown();
  }

  Object evaluate(Expr expr, Focus focus) {
    if (expr instanceof Expr.Location path) {
      List<DataNode> nodes =
          path.from() == null ? List.of(focus.node()) : toNodes(evaluate(path.from(), focus));
      for (int i = 0; i < path.steps().size(); i++) {
        nodes = Steps.take(this, path.steps().get(i), nodes);
      }
      return nodes;
    }
    if (expr instanceof Expr.Binary binary) {
      return binary(binary, focus);
    }
    if (expr instanceof Expr.Literal literal) {
      return literal.value();
    }
    if (expr instanceof Expr.Numeral number) {
      return number.value();
    }
    if (expr instanceof Expr.Call call) {
      return new Functions(this, call, focus).call();
    }
    if (expr instanceof Expr.Root) {
      return List.of(current.root());
    }
    if (expr instanceof Expr.Filter filter) {
      return Steps.filter(this, toNodes(evaluate(filter.primary(), focus)), filter.predicates());
    }
    if (expr instanceof Expr.Negation minus) {
      return -toNumber(evaluate(minus.operand(), focus));
    }
    return unknown();
  }

  private Object binary(Expr.Binary binary, Focus focus) {
    Object left = evaluate(binary.left(), focus);
    Expr.Operator operator = binary.operator();
    if (operator == Expr.Operator.OR || operator == Expr.Operator.AND) {
      boolean decisive = operator == Expr.Operator.OR;
      return toBoolean(left) == decisive ? decisive : toBoolean(evaluate(binary.right(), focus));
    }
    Object right = evaluate(binary.right(), focus);
    return switch (operator) {
      case PLUS -> toNumber(left) + toNumber(right);
      case MINUS -> toNumber(left) - toNumber(right);
      case TIMES -> toNumber(left) * toNumber(right);
      case DIV -> toNumber(left) / toNumber(right);
      case MOD -> toNumber(left) % toNumber(right);
      case UNION -> {
        List<DataNode> both = new ArrayList<>(joined(left));
        both.addAll(joined(right));
        yield Axes.inDocumentOrder(this, both);
      }
      default -> Comparisons.holds(this, operator, left, right);
    };
  }

  /** Published modules join a path with '', which can only mean no further node. */
  private List<DataNode> joined(Object operand) {
    return operand.equals("") ? List.of() : toNodes(operand);
  }

  @SuppressWarnings("unchecked") // The only lists among the values are of nodes.
  List<DataNode> toNodes(Object value) {
    return value instanceof List<?>
        ? (List<DataNode>) value
        : meaningless("it has a value where nodes belong");
  }

  boolean toBoolean(Object value) {
    if (value instanceof Boolean truth) {
      return truth;
    }
    if (value instanceof Double number) {
      return number != 0 && !number.isNaN();
    }
    return value instanceof String text ? !text.isEmpty() : !toNodes(value).isEmpty();
  }

  double toNumber(Object value) {
    if (value instanceof Double number) {
      return number;
    }
    return value instanceof Boolean truth ? (truth ? 1 : 0) : XPathText.number(toText(value));
  }

  String toText(Object value) {
    if (value instanceof List<?>) {
      List<DataNode> nodes = toNodes(value);
      return nodes.isEmpty() ? "" : textOf(nodes.get(0));
    }
    return value instanceof Double number ? XPathText.of(number) : value.toString();
  }

  /** The string-value of a node. */
  String textOf(DataNode node) {
    LeafValue value = valueOf(node);
    Statement identity = value == null ? null : value.identity();
    return identity != null ? expression.spell(identity) : canonicalOf(node);
  }

  /** The same, but with an identity in the form that does not depend on the module that asks. */
  String canonicalOf(DataNode node) {
    LeafValue value = valueOf(node);
    if (value != null) {
      return value.text();
    }
    StringBuilder text = new StringBuilder();
    for (DataNode child : Axes.children(this, node)) {
      text.append(textOf(child));
    }
    return text.toString();
  }

  @Nullable LeafValue valueOf(DataNode node) {
    LeafValue value = node.value();
    if (value != null && !value.isValid()) {
      doubt();
    }
    return value;
  }
}
