package org.yangpp.semantics.data.xpath;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.LongBinaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.data.tree.NameScope;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.data.tree.WorkBudget;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.pattern.XsdPattern;
import org.yangpp.semantics.schema.ClassInstance;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.xpath.XPathFunction;

/** One call of a function of XPath 1.0, YANG or YANG++. */
final class Functions {
  private final Evaluation run;
  private final Expr.Call call;
  private final Evaluation.Focus focus;

  Functions(Evaluation run, Expr.Call call, Evaluation.Focus focus) {
    this.run = run;
    this.call = call;
    this.focus = focus;
  }

  Object call() {
    XPathFunction function = XPathFunction.named(call.function().local());
    if (function == null || !function.accepts(call.arguments().size())) {
      return run.unknown();
    }
    return switch (function.name()) {
      case "current" -> List.of(run.current);
      case "true" -> true;
      case "false", "lang" -> false;
      case "not" -> !run.toBoolean(argument(0));
      case "boolean" -> run.toBoolean(argument(0));
      case "last" -> (double) focus.size();
      case "position" -> (double) focus.position();
      case "count" -> (double) nodes(0).size();
      case "id" -> List.of();
      case "local-name", "name", "namespace-uri" -> nameOf(function.name());
      case "number" -> number(0);
      case "sum" -> numbers().reduce(0, Double::sum);
      case "floor" -> Math.floor(number(0));
      case "ceiling" -> Math.ceil(number(0));
      case "round" -> XPathText.round(number(0));
      case "string" -> text(0);
      case "concat" -> concat();
      case "starts-with" -> text(0).startsWith(text(1));
      case "contains" -> text(0).contains(text(1));
      case "substring-before" -> XPathText.before(text(0), text(1));
      case "substring-after" -> XPathText.after(text(0), text(1));
      case "substring" ->
          XPathText.substring(text(0), number(1), call.arguments().size() > 2 ? number(2) : null);
      case "string-length" -> (double) text(0).codePoints().count();
      case "normalize-space" -> XPathText.normalized(text(0));
      case "translate" -> XPathText.translate(text(0), text(1), text(2));
      case "re-match" -> matches(text(0), XsdPattern.compile(text(1)));
      case "deref" -> deref();
      case "derived-from" -> derivedFrom(false);
      case "derived-from-or-self" -> derivedFrom(true);
      case "enum-value" -> enumValue();
      case "bit-is-set" -> bitIsSet();
      case "compare" -> compare(argument(0), argument(1));
      case "string-compare" -> (double) Integer.signum(text(0).compareTo(text(1)));
      case "min" -> numbers().min().orElse(Double.NaN);
      case "max" -> numbers().max().orElse(Double.NaN);
      case "avg" -> numbers().average().orElse(Double.NaN);
      case "band" -> bitwise(number(0), number(1), (a, b) -> a & b);
      case "bor" -> bitwise(number(0), number(1), (a, b) -> a | b);
      case "bxor" -> bitwise(number(0), number(1), (a, b) -> a ^ b);
      case "bnot" -> bitwise(number(0), -1, (a, b) -> a ^ b);
      case "sort-by" -> run.meaningless("only the server knows the order of sort-by()");
      default -> run.unknown();
    };
  }

  /** An argument that is left out is the context node. */
  private Object argument(int index) {
    return index < call.arguments().size()
        ? run.evaluate(call.arguments().get(index), focus)
        : List.of(focus.node());
  }

  private String text(int index) {
    return run.toText(argument(index));
  }

  private double number(int index) {
    return run.toNumber(argument(index));
  }

  private List<DataNode> nodes(int index) {
    return run.toNodes(argument(index));
  }

  private @Nullable LeafValue firstValue(BuiltinType type) {
    List<DataNode> nodes = nodes(0);
    LeafValue value = nodes.isEmpty() ? null : run.valueOf(nodes.get(0));
    return value != null && value.is(type) ? value : null;
  }

  private String nameOf(String part) {
    List<DataNode> nodes = nodes(0);
    if (nodes.isEmpty() || nodes.get(0).spec().isRoot() || Axes.isText(nodes.get(0))) {
      return "";
    }
    NodeSpec spec = nodes.get(0).spec();
    String prefix = run.expression.statement().file().prefixOf(spec.module().name());
    return switch (part) {
      case "local-name" -> spec.name();
      case "name" -> (prefix != null ? prefix : spec.module().name()) + ":" + spec.name();
      default -> spec.module().namespace();
    };
  }

  private DoubleStream numbers() {
    List<DataNode> nodes = nodes(0);
    run.evaluator.budget().visit(nodes.size());
    return nodes.stream().mapToDouble(node -> XPathText.number(run.textOf(node)));
  }

  private static double bitwise(double left, double right, LongBinaryOperator operator) {
    return left == Math.rint(left) && right == Math.rint(right)
        ? (double) operator.applyAsLong((long) left, (long) right)
        : Double.NaN;
  }

  private String concat() {
    StringBuilder joined = new StringBuilder();
    for (int i = 0; i < call.arguments().size(); i++) {
      joined.append(text(i));
    }
    return joined.toString();
  }

  private boolean matches(String text, XsdPattern pattern) {
    XsdPattern.Verdict verdict = pattern.judge(text);
    if (verdict == XsdPattern.Verdict.TOO_COSTLY) {
      throw new WorkBudget.Exhausted("re-match() takes more work than the limit for this value");
    }
    if (pattern.problem() != null && !pattern.hasOnlyStrayBracket()) {
      run.doubt();
    }
    return verdict == XsdPattern.Verdict.MATCH;
  }

  private List<DataNode> deref() {
    List<DataNode> nodes = nodes(0);
    LeafValue value = nodes.isEmpty() ? null : run.valueOf(nodes.get(0));
    if (value == null || (value.leafref() == null && !value.is(BuiltinType.INSTANCE_IDENTIFIER))) {
      return List.of();
    }
    List<DataNode> targets = run.evaluator.targets(nodes.get(0), value);
    // A target that is missing though required is a finding of its own.
    boolean isBroken =
        targets == null
            || (targets.isEmpty() && value.requiresInstance() && value.fallback() == null);
    return targets == null || isBroken ? run.unknown() : targets;
  }

  private boolean derivedFrom(boolean orSelf) {
    String base = text(1);
    for (DataNode node : nodes(0)) {
      run.evaluator.budget().visit(1);
      LeafValue value = run.valueOf(node);
      Statement identity = value == null ? null : value.identity();
      Boolean derives =
          identity == null ? Boolean.FALSE : run.expression.derives(identity, base, orSelf);
      if (derives == null) {
        run.doubt();
      } else if (derives) {
        return true;
      }
    }
    return false;
  }

  private double enumValue() {
    LeafValue value = firstValue(BuiltinType.ENUMERATION);
    BigDecimal number = value == null ? null : Comparisons.numberOf(value);
    return number == null ? Double.NaN : number.doubleValue();
  }

  private boolean bitIsSet() {
    LeafValue value = firstValue(BuiltinType.BITS);
    String bit = text(1);
    return value != null && !bit.isEmpty() && List.of(value.text().split(" ", -1)).contains(bit);
  }

  /** YANG++ compares instances, and Tail-f values. */
  private double compare(Object left, Object right) {
    if (left.equals(List.of()) || right.equals(List.of())) {
      return Double.NaN;
    }
    DataNode first = left instanceof List<?> ? run.toNodes(left).get(0) : null;
    DataNode second = right instanceof List<?> ? run.toNodes(right).get(0) : null;
    if (first != null && second != null && first.value() == null && second.value() == null) {
      return areUnrelated(first, second) ? Double.NaN : Comparisons.ofInstances(run, first, second);
    }
    LeafValue one = valueOf(left, first, second);
    LeafValue other = valueOf(right, second, first);
    if (one == null || other == null) {
      return Integer.signum(run.toText(left).compareTo(run.toText(right)));
    }
    return Comparisons.ofValues(run, one, other);
  }

  /** A constant is read as a value of the leaf that it is compared with. */
  private @Nullable LeafValue valueOf(
      Object argument, @Nullable DataNode node, @Nullable DataNode partner) {
    if (node != null) {
      return run.valueOf(node);
    }
    return partner == null || partner.value() == null
        ? null
        : partner.spec().type().read(run.toText(argument), NameScope.of(partner.spec()), null);
  }

  private static boolean areUnrelated(DataNode left, DataNode right) {
    ClassInstance first = left.spec().instance();
    ClassInstance second = right.spec().instance();
    return first != null && second != null && !first.isComparableWith(second);
  }
}
