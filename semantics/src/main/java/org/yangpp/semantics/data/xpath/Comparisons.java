package org.yangpp.semantics.data.xpath;

import com.google.common.net.InetAddresses;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.LeafType;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.data.tree.NameScope;
import org.yangpp.semantics.data.tree.NodeList;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.data.tree.StandardForm;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.YangType;

/** The comparison operators (XPath 1.0, 3.4), and YANG++'s order of instances. */
final class Comparisons {
  private Comparisons() {}

  static boolean holds(Evaluation run, Expr.Operator operator, Object left, Object right) {
    if (right instanceof List<?> && !(left instanceof List<?>)) {
      return holds(run, mirrored(operator), right, left);
    }
    if (!(left instanceof List<?>)) {
      return ofPlainValues(run, operator, left, right);
    }
    if (right instanceof Boolean) {
      return ofPlainValues(run, operator, run.toBoolean(left), right);
    }
    List<DataNode> nodes = run.toNodes(left);
    if (right instanceof List<?>) {
      return ofNodeSets(run, operator, nodes, run.toNodes(right));
    }
    for (int i = 0; i < nodes.size(); i++) {
      run.evaluator.budget().visit(1);
      boolean holds =
          (right instanceof String text && isEquality(operator))
              ? hasValue(run, nodes.get(i), text) == (operator == Expr.Operator.EQUAL)
              : ofPlainValues(run, operator, run.textOf(nodes.get(i)), right);
      if (holds) {
        return true;
      }
    }
    return false;
  }

  private static boolean ofNodeSets(
      Evaluation run, Expr.Operator operator, List<DataNode> left, List<DataNode> right) {
    if (left.size() > right.size()) {
      return ofNodeSets(run, mirrored(operator), right, left);
    }
    // The nodes of a lasting list may differ in kind, so a miss counts only among plain leafs.
    boolean isIndexed =
        operator == Expr.Operator.EQUAL
            && right.size() > Lookups.LONGEST_SCAN
            && right instanceof NodeList list
            && areValidLeafs(run, list);
    for (int i = 0; i < left.size(); i++) {
      String text = run.canonicalOf(left.get(i));
      if (isIndexed && !Lookups.withText(run.evaluator, right, text).isEmpty()) {
        return true;
      }
      for (int j = 0; j < right.size() && !isIndexed; j++) {
        run.evaluator.budget().visit(1);
        if (ofPlainValues(run, operator, text, run.canonicalOf(right.get(j)))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean areValidLeafs(Evaluation run, NodeList nodes) {
    Map<Object, Object> kept = nodes.keptBy(run.evaluator);
    if (kept.get(Comparisons.class) instanceof Boolean known) {
      return known;
    }
    boolean all = true;
    for (DataNode node : nodes) {
      all &= node.spec().kind().hasValue() && node.identity() != null;
    }
    kept.put(Comparisons.class, all);
    return all;
  }

  /** Whether a string is any spelling of the node's value, as other YANG tools have it. */
  private static boolean hasValue(Evaluation run, DataNode node, String text) {
    LeafValue value = run.valueOf(node);
    if (value == null) {
      return run.textOf(node).equals(text);
    }
    Statement identity = value.identity();
    if (identity != null) {
      return run.expression.names(text, identity);
    }
    if (value.text().equals(text) || value.is(BuiltinType.ENUMERATION)) {
      return value.text().equals(text);
    }
    for (LeafType.Alternative alternative : node.spec().type().alternatives()) {
      if (alternative.type().builtin() != BuiltinType.STRING
          || alternative.form() != StandardForm.NONE) {
        LeafValue other = node.spec().type().read(text, NameScope.of(node.spec()), null);
        return other.isValid() && other.text().equals(value.text());
      }
    }
    return false;
  }

  private static boolean ofPlainValues(
      Evaluation run, Expr.Operator operator, Object left, Object right) {
    if (isEquality(operator)) {
      boolean equal =
          (left instanceof Boolean || right instanceof Boolean)
              ? run.toBoolean(left) == run.toBoolean(right)
              : (left instanceof Double || right instanceof Double)
                  ? run.toNumber(left) == run.toNumber(right)
                  : left.equals(right);
      return equal == (operator == Expr.Operator.EQUAL);
    }
    double a = run.toNumber(left);
    double b = run.toNumber(right);
    return switch (operator) {
      case LESS -> a < b;
      case LESS_OR_EQUAL -> a <= b;
      case GREATER -> a > b;
      default -> a >= b;
    };
  }

  private static boolean isEquality(Expr.Operator operator) {
    return operator == Expr.Operator.EQUAL || operator == Expr.Operator.NOT_EQUAL;
  }

  private static Expr.Operator mirrored(Expr.Operator operator) {
    return switch (operator) {
      case LESS -> Expr.Operator.GREATER;
      case LESS_OR_EQUAL -> Expr.Operator.GREATER_OR_EQUAL;
      case GREATER -> Expr.Operator.LESS;
      case GREATER_OR_EQUAL -> Expr.Operator.LESS_OR_EQUAL;
      default -> operator;
    };
  }

  /** -1, 0 or 1 by the keys of two instances; 0 where they have none. */
  static int ofInstances(Evaluation run, DataNode left, DataNode right) {
    List<NodeSpec> leftKeys = left.spec().keys();
    List<NodeSpec> rightKeys = right.spec().keys();
    int order = 0;
    for (int i = 0; order == 0 && i < Math.min(leftKeys.size(), rightKeys.size()); i++) {
      DataNode a = left.first(leftKeys.get(i));
      DataNode b = right.first(rightKeys.get(i));
      LeafValue first = a == null ? null : run.valueOf(a);
      LeafValue second = b == null ? null : run.valueOf(b);
      if (first == null || second == null) {
        run.doubt();
        return 0;
      }
      BigDecimal x = numberOf(first);
      BigDecimal y = numberOf(second);
      order = x != null && y != null ? x.compareTo(y) : first.text().compareTo(second.text());
    }
    return Integer.signum(order);
  }

  /** -1, 0 or 1: numbers, enums and IP addresses by their value, and all else as text. */
  static int ofValues(Evaluation run, LeafValue left, LeafValue right) {
    if (!left.isValid() || !right.isValid()) {
      run.doubt();
    }
    BigDecimal x = numberOf(left);
    BigDecimal y = numberOf(right);
    if (x != null && y != null) {
      return x.compareTo(y);
    }
    if (isAddress(left) && isAddress(right)) {
      return InetAddresses.toBigInteger(InetAddresses.forString(left.text()))
          .compareTo(InetAddresses.toBigInteger(InetAddresses.forString(right.text())));
    }
    return Integer.signum(left.text().compareTo(right.text()));
  }

  private static boolean isAddress(LeafValue value) {
    YangType type = value.value().type();
    while (type != null && !isFromInetTypes(type.typedef())) {
      type = type.base();
    }
    return type != null && !value.text().contains("%") && InetAddresses.isInetAddress(value.text());
  }

  private static boolean isFromInetTypes(@Nullable Statement typedef) {
    return typedef != null && typedef.module().name().equals("ietf-inet-types");
  }

  /** The value of a number or an enum. */
  static @Nullable BigDecimal numberOf(LeafValue value) {
    YangType type = value.value().type();
    if (!value.isValid() || type.isFaulty()) {
      return null;
    }
    YangType.Member member =
        value.is(BuiltinType.ENUMERATION) ? type.members().get(value.text()) : null;
    return member != null
        ? BigDecimal.valueOf(member.number())
        : type.builtin().isInteger() || value.is(BuiltinType.DECIMAL64)
            ? new BigDecimal(value.text())
            : null;
  }
}
