package org.yangpp.semantics.data.example;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.XPath;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.data.xpath.Evaluator;
import org.yangpp.semantics.schema.NodeKind;

/**
 * Changes a tree so that an expression comes out true or false. It follows the expression's logic
 * down to single comparisons, creates the nodes that one reads, and tries likely values for them.
 * The evaluator alone judges, so a wrong guess costs only time.
 *
 * <p>Each method takes what is to happen next, and backtracks to its next idea if that fails.
 */
final class ExpressionRepair {
  private static final int MOST_VALUES_TRIED = 6;
  private static final int MOST_ENTRIES_ADDED = 32;

  /** A part of an expression at a context node, and what it is to give. */
  private record Goal(ExpressionSite site, Expr expr, DataNode focus, boolean truth) {
    Goal with(Expr part, boolean wanted) {
      return new Goal(site, part, focus, wanted);
    }
  }

  private final Solver solver;

  ExpressionRepair(Solver solver) {
    this.solver = solver;
  }

  boolean make(ExpressionSite site, boolean truth, BooleanSupplier done) {
    Expr expr = site.probe(solver.tree).expr();
    return expr == null
        ? done.getAsBoolean()
        : make(new Goal(site, expr, site.context(), truth), done);
  }

  /** Offers the nodes that a path leads to, and those that it could, until one is accepted. */
  boolean reach(ExpressionSite site, Predicate<DataNode> accepts) {
    Expr path = site.probe(solver.tree).expr();
    return path != null && reach(site, path, site.context(), accepts);
  }

  private boolean isMet(Goal goal) {
    return goal.site().probe(solver.tree).isTrue(goal.expr(), goal.focus()) == goal.truth();
  }

  private boolean make(Goal goal, BooleanSupplier done) {
    Expr expr = goal.expr();
    if (expr instanceof Expr.Call call && call.arguments().size() == 1) {
      String function = call.function().local();
      if (function.equals("not") || function.equals("boolean")) {
        return make(
            goal.with(call.arguments().get(0), goal.truth() != function.equals("not")), done);
      }
    }
    if (expr instanceof Expr.Binary binary && isLogical(binary.operator())) {
      Goal left = goal.with(binary.left(), goal.truth());
      Goal right = goal.with(binary.right(), goal.truth());
      if ((binary.operator() == Expr.Operator.AND) == goal.truth()) {
        return make(left, () -> make(right, done));
      }
      return (!isMet(left) && isMet(right))
          ? (make(right, done) || make(left, done))
          : (make(left, done) || make(right, done));
    }
    if (isMet(goal) && solver.attempt(done)) {
      return true;
    }
    BooleanSupplier met = () -> isMet(goal) && done.getAsBoolean();
    if (!isNodeSet(expr)) {
      return compare(goal, met);
    }
    return goal.truth()
        ? reach(goal.site(), expr, goal.focus(), node -> solver.attempt(met))
        : (expr instanceof Expr.Location path && filterOut(goal, path, met));
  }

  private static boolean isLogical(Expr.Operator operator) {
    return operator == Expr.Operator.AND
        || operator == Expr.Operator.OR
        || operator == Expr.Operator.UNION;
  }

  private static boolean isNodeSet(Expr expr) {
    return expr instanceof Expr.Location
        || expr instanceof Expr.Filter
        || (expr instanceof Expr.Call call
            && (XPath.isDeref(call) || call.function().local().equals("current")));
  }

  /** Nothing that is written is removed, so a path selects nothing only if a predicate fails. */
  private boolean filterOut(Goal goal, Expr.Location path, BooleanSupplier met) {
    for (int i = 0; i < path.steps().size(); i++) {
      Expr start = new Expr.Location(path.from(), path.steps().subList(0, i + 1), 0, 0);
      for (Expr predicate : path.steps().get(i).predicates()) {
        List<DataNode> selected = goal.site().probe(solver.tree).nodes(start, goal.focus());
        if (!selected.isEmpty()
            && make(new Goal(goal.site(), predicate, selected.get(0), false), met)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean compare(Goal goal, BooleanSupplier met) {
    List<Expr> operands = new ArrayList<>();
    addOperands(goal.expr(), operands);
    List<Expr> paths =
        new ArrayList<>(operands.stream().filter(ExpressionRepair::isNodeSet).toList());
    // A node's own value gives way before those that it is compared with.
    paths.sort(Comparator.comparing(path -> !selectsContext(goal, path)));
    for (Expr path : paths) {
      if (reachAll(goal, List.of(path), List.of(), met)) {
        return true;
      }
    }
    return (paths.size() > 1 && reachAll(goal, paths, List.of(), met))
        || operands.stream().anyMatch(operand -> countUp(goal, operand, met));
  }

  private boolean selectsContext(Goal goal, Expr path) {
    return goal.site().probe(solver.tree).nodes(path, goal.focus()).contains(goal.site().context());
  }

  /** An expression and all inside it, down to its paths. */
  private static void addOperands(Expr expr, List<Expr> operands) {
    boolean isUnion =
        expr instanceof Expr.Binary binary && binary.operator() == Expr.Operator.UNION;
    if (!isUnion) {
      operands.add(expr);
    }
    if (expr instanceof Expr.Binary binary) {
      addOperands(binary.left(), operands);
      addOperands(binary.right(), operands);
    } else if (expr instanceof Expr.Negation minus) {
      addOperands(minus.operand(), operands);
    } else if (expr instanceof Expr.Call call && !isNodeSet(call)) {
      call.arguments().forEach(argument -> addOperands(argument, operands));
    }
  }

  private boolean reachAll(
      Goal goal, List<Expr> paths, List<DataNode> reached, BooleanSupplier met) {
    if (reached.size() == paths.size()) {
      return (isMet(goal) && solver.attempt(met))
          || reached.stream().anyMatch(node -> vary(goal, node, met));
    }
    return reach(
        goal.site(),
        paths.get(reached.size()),
        goal.focus(),
        node ->
            reachAll(goal, paths, Stream.concat(reached.stream(), Stream.of(node)).toList(), met));
  }

  private boolean vary(Goal goal, DataNode leaf, BooleanSupplier met) {
    if (!leaf.spec().kind().hasValue() || solver.isPinned(leaf)) {
      return false;
    }
    List<Expr> operands = new ArrayList<>();
    addOperands(goal.expr(), operands);
    Set<String> seen = new HashSet<>();
    return Stream.concat(
            ValueGuesses.of(leaf, operands, goal.site().probe(solver.tree), goal.focus()),
            solver.values.varied(leaf))
        .filter(value -> seen.add(value.text()) && wouldMeet(goal, leaf, value))
        .limit(MOST_VALUES_TRIED)
        .anyMatch(value -> solver.assign(leaf, value, met));
  }

  private boolean wouldMeet(Goal goal, DataNode leaf, LeafValue value) {
    LeafValue before = leaf.value();
    leaf.setValue(value);
    boolean isMet = isMet(goal);
    leaf.setValue(before);
    return isMet;
  }

  /** Adds entries to a list that the expression counts. */
  private boolean countUp(Goal goal, Expr operand, BooleanSupplier met) {
    return !solver.servesCondition()
        && operand instanceof Expr.Call call
        && call.function().local().equals("count")
        && call.arguments().size() == 1
        && reach(
            goal.site(),
            call.arguments().get(0),
            goal.focus(),
            entry ->
                entry.spec().isRepeated() && solver.attempt(() -> addSiblings(goal, entry, met)));
  }

  private boolean addSiblings(Goal goal, DataNode entry, BooleanSupplier met) {
    for (int i = 0; i < MOST_ENTRIES_ADDED && !isMet(goal); i++) {
      if (solver.add(requireNonNull(entry.container()), entry.spec()) == null) {
        return false;
      }
    }
    return met.getAsBoolean();
  }

  private boolean reach(
      ExpressionSite site, Expr path, DataNode focus, Predicate<DataNode> accepts) {
    if (path instanceof Expr.Location location) {
      Predicate<DataNode> down = start -> follow(site, location.steps(), start, accepts);
      return location.from() == null ? down.test(focus) : reach(site, location.from(), focus, down);
    }
    if (path instanceof Expr.Filter filter) {
      return reach(
          site,
          filter.primary(),
          focus,
          node -> pass(site, filter.predicates(), node, () -> accepts.test(node)));
    }
    if (path instanceof Expr.Binary union && union.operator() == Expr.Operator.UNION) {
      return reach(site, union.left(), focus, accepts)
          || reach(site, union.right(), focus, accepts);
    }
    BooleanSupplier existing =
        () -> site.probe(solver.tree).nodes(path, focus).stream().anyMatch(accepts);
    if (path instanceof Expr.Call call && XPath.isDeref(call) && call.arguments().size() == 1) {
      // The reference has a target only once its own obligation is met.
      return solver.attempt(
          () ->
              solver.settled(() -> reach(site, call.arguments().get(0), focus, reference -> true))
                  && existing.getAsBoolean());
    }
    return existing.getAsBoolean();
  }

  private boolean follow(
      ExpressionSite site, List<Expr.Step> steps, DataNode from, Predicate<DataNode> accepts) {
    if (steps.isEmpty()) {
      return accepts.test(from);
    }
    Expr.Step step = steps.get(0);
    List<Expr.Step> rest = steps.subList(1, steps.size());
    Predicate<DataNode> next =
        node -> pass(site, step.predicates(), node, () -> follow(site, rest, node, accepts));
    Name name = step.name();
    if (step.axis() == Expr.Axis.CHILD && step.test() == Expr.Test.NAME && name != null) {
      NodeSpec spec = site.probe(solver.tree).child(from.spec(), name);
      return spec != null && enter(from, spec, next);
    }
    if (step.axis() == Expr.Axis.CHILD && step.test() == Expr.Test.ANY_NAME) {
      return from.spec().children().stream().anyMatch(spec -> enter(from, spec, next));
    }
    Expr.Step bare = new Expr.Step(step.axis(), step.test(), name, List.of(), false, 0, 0);
    return site
        .probe(solver.tree)
        .nodes(new Expr.Location(null, List.of(bare), 0, 0), from)
        .stream()
        .map(node -> step.test() == Expr.Test.TEXT ? requireNonNull(node.parent()) : node)
        .anyMatch(next);
  }

  /** Goes on with each child of a kind, and then with a new one. */
  private boolean enter(DataNode parent, NodeSpec spec, Predicate<DataNode> next) {
    List<DataNode> existing = new ArrayList<>(parent.all(spec));
    Evaluator evaluator = solver.tree.evaluator();
    existing.removeIf(node -> !solver.tree.has(node, evaluator));
    if (existing.stream().anyMatch(next)) {
      return true;
    }
    boolean mayAdd =
        existing.isEmpty()
            || spec.kind() == NodeKind.LEAF_LIST
            || (spec.kind() == NodeKind.LIST && solver.mayAddEntry());
    return mayAdd
        && solver.attempt(
            () -> {
              DataNode added = solver.add(parent, spec);
              return added != null && next.test(added);
            });
  }

  private boolean pass(
      ExpressionSite site, List<Expr> predicates, DataNode node, BooleanSupplier then) {
    return predicates.isEmpty()
        ? then.getAsBoolean()
        : make(
            new Goal(site, predicates.get(0), node, true),
            () -> pass(site, predicates.subList(1, predicates.size()), node, then));
  }
}
