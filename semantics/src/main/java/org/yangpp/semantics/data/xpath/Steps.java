package org.yangpp.semantics.data.xpath;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.NodeList;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.model.YangModule;

/** Takes the steps of a path, and applies predicates. */
final class Steps {
  /** The result of a step from a lasting list, and whether anything on the way was in doubt. */
  private record Kept(NodeList nodes, boolean isCertain) {}

  private Steps() {}

  static List<DataNode> take(Evaluation run, Expr.Step step, List<DataNode> from) {
    if (from.size() <= 1) {
      return from.isEmpty() ? from : from(run, step, from.get(0));
    }
    if (!(from instanceof NodeList lasting) || !step.predicates().isEmpty()) {
      return fromEach(run, step, from);
    }
    StepPlan plan = run.expression.plan(step);
    if (lasting.keptBy(run.evaluator).get(plan) instanceof Kept kept) {
      if (!kept.isCertain()) {
        run.doubt();
      }
      return kept.nodes();
    }
    int doubts = run.doubts();
    NodeList nodes = NodeList.copyOf(fromEach(run, step, from));
    lasting.keptBy(run.evaluator).put(plan, new Kept(nodes, run.doubts() == doubts));
    return nodes;
  }

  private static List<DataNode> fromEach(Evaluation run, Expr.Step step, List<DataNode> from) {
    List<DataNode> found = new ArrayList<>();
    // Nodes of one kind do not nest, so their children come in order.
    boolean isOrdered = step.axis() == Expr.Axis.CHILD || step.axis() == Expr.Axis.SELF;
    for (int i = 0; i < from.size(); i++) {
      isOrdered &= from.get(i).spec() == from.get(0).spec();
      List<DataNode> reached = from(run, step, from.get(i));
      run.evaluator.budget().visit(1 + reached.size());
      for (int j = 0; j < reached.size(); j++) {
        found.add(reached.get(j));
      }
    }
    return isOrdered ? found : Axes.inDocumentOrder(run, found);
  }

  private static List<DataNode> from(Evaluation run, Expr.Step step, DataNode node) {
    Name name = step.name();
    if (name != null && step.test() == Expr.Test.NAME && step.axis() == Expr.Axis.CHILD) {
      StepPlan plan = run.expression.plan(step);
      NodeSpec spec = plan.child(run.expression, node.spec(), name);
      List<DataNode> nodes = children(run, node, spec);
      return step.predicates().isEmpty()
          ? nodes
          : filter(run, narrowed(run, plan, nodes), step.predicates());
    }
    List<DataNode> nodes = Axes.along(run, step.axis(), node);
    if (step.test() != Expr.Test.NODE) {
      nodes = new ArrayList<>(nodes);
      nodes.removeIf(reached -> !passes(run, step, reached));
    }
    nodes = filter(run, nodes, step.predicates());
    if (nodes.size() > 1 && Axes.isReverse(step.axis())) {
      nodes = new ArrayList<>(nodes);
      Collections.reverse(nodes);
    }
    return nodes;
  }

  static List<DataNode> children(Evaluation run, DataNode node, @Nullable NodeSpec spec) {
    boolean isComplete = spec != null && (spec.isMessage() || spec.isKey());
    // What surrounds a node that an 'any' admits is not what surrounds it in the schema.
    boolean isElsewhere = run.current.spec().isAdmitted() && !node.spec().isAdmitted();
    if (isElsewhere || node.spec().isOpaque() || (run.evaluator.isSketch(node) && !isComplete)) {
      run.doubt();
    }
    if (spec != null) {
      run.evaluator.noteRead(spec);
    }
    DataNode first = spec == null ? null : node.first(spec);
    if (spec == null || first == null || !run.sees(first)) {
      return List.of();
    }
    return spec.isRepeated() ? node.all(spec) : List.of(first);
  }

  private static boolean passes(Evaluation run, Expr.Step step, DataNode node) {
    DataNode parent = node.parent();
    Name name = step.name();
    if (parent == null || Axes.isText(node) || step.test() == Expr.Test.TEXT) {
      return step.test() == Expr.Test.TEXT && Axes.isText(node);
    }
    if (name == null || step.test() == Expr.Test.OTHER) {
      return step.test() == Expr.Test.ANY_NAME;
    }
    if (step.test() == Expr.Test.NAME) {
      return node.spec().name().equals(name.local())
          && run.expression.child(parent.spec(), name) == node.spec();
    }
    YangModule module = run.expression.moduleOf(name);
    return name.prefix() == null
        || (module != null && module.name().equals(node.spec().module().name()));
  }

  /** Leaves out, by index, most of the entries that the predicates would reject. */
  private static List<DataNode> narrowed(Evaluation run, StepPlan plan, List<DataNode> entries) {
    List<DataNode> nodes = entries;
    for (StepPlan.Equality equality : plan.equalities()) {
      if (nodes.size() <= Lookups.LONGEST_SCAN || !(nodes instanceof NodeList list)) {
        break;
      }
      Object wanted = run.evaluate(equality.wanted, new Evaluation.Focus(list.get(0), 1, 1));
      if (wanted instanceof String text) {
        nodes = passing(run, list, equality, text);
      } else if (wanted instanceof List<?> && run.toNodes(wanted).size() <= 1) {
        List<DataNode> value = run.toNodes(wanted);
        nodes =
            value.isEmpty()
                ? value
                : Lookups.index(
                        run.evaluator, list, equality, entry -> texts(run, equality.field, entry))
                    .get(run.canonicalOf(value.get(0)));
      }
    }
    return nodes;
  }

  private static List<String> texts(Evaluation run, Expr field, DataNode entry) {
    List<String> texts = new ArrayList<>(1);
    for (DataNode node : run.toNodes(run.evaluate(field, new Evaluation.Focus(entry, 1, 1)))) {
      texts.add(run.canonicalOf(node));
    }
    return texts;
  }

  /** A string equals a value in any of its spellings, so only a literal's matches are kept. */
  private static List<DataNode> passing(
      Evaluation run, NodeList list, StepPlan.Equality equality, String text) {
    if (!(equality.wanted instanceof Expr.Literal)) {
      return list;
    }
    return Lookups.index(
            run.evaluator,
            list,
            equality,
            entry -> {
              Object field = run.evaluate(equality.field, new Evaluation.Focus(entry, 1, 1));
              return Comparisons.holds(run, Expr.Operator.EQUAL, field, text)
                  ? List.of(text)
                  : List.of();
            })
        .get(text);
  }

  static List<DataNode> filter(Evaluation run, List<DataNode> candidates, List<Expr> predicates) {
    List<DataNode> nodes = candidates;
    for (int p = 0; p < predicates.size(); p++) {
      Expr predicate = predicates.get(p);
      if (predicate instanceof Expr.Numeral number) {
        int position = (int) number.value();
        boolean exists = position == number.value() && position >= 1 && position <= nodes.size();
        nodes = exists ? List.of(nodes.get(position - 1)) : List.of();
        continue;
      }
      List<DataNode> kept = new ArrayList<>(1);
      for (int i = 0; i < nodes.size(); i++) {
        run.evaluator.budget().visit(1);
        Object value =
            run.evaluate(predicate, new Evaluation.Focus(nodes.get(i), i + 1, nodes.size()));
        if (value instanceof Double position ? position == i + 1 : run.toBoolean(value)) {
          kept.add(nodes.get(i));
        }
      }
      nodes = kept;
    }
    return nodes;
  }
}
