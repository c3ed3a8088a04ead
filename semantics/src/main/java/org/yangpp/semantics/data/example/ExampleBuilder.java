package org.yangpp.semantics.data.example;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.data.tree.Branch;
import org.yangpp.semantics.data.tree.ChosenCases;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataSchema;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.xpath.InstanceIdentifier;

/** Adds the wanted nodes to a tree one by one, each if the tree can stay valid with it. */
final class ExampleBuilder {
  /** A step that may rule out others. Those that bring most nodes are taken first. */
  private record Deferred(int count, int order, Runnable step) {}

  private final Solver solver;
  private final WantedNodes wanted;
  private final Queue<Deferred> deferred =
      new PriorityQueue<>(
          Comparator.comparingInt((Deferred each) -> -each.count())
              .thenComparingInt(Deferred::order));
  private final Map<NodeSpec, String> reasons = new HashMap<>();
  private int order;

  ExampleBuilder(Solver solver) {
    this.solver = solver;
    wanted = solver.wanted;
  }

  /** Why each node that could not be added was not. */
  Map<NodeSpec, String> reasons() {
    return reasons;
  }

  /** Adds the nodes on a way down, with the keys that are given. False if they cannot be there. */
  boolean addWay(List<NodeSpec> way, List<InstanceIdentifier.Stop> stops) {
    List<DataNode> keys = new ArrayList<>();
    return solver.achieve(
        () -> {
          keys.forEach(solver::unpin);
          keys.clear();
          DataNode at = solver.tree.root();
          for (int i = 0; at != null && i < way.size(); i++) {
            DataNode existing = at.first(way.get(i));
            at = existing != null && !existing.isImplicit() ? existing : solver.add(at, way.get(i));
            if (at != null) {
              setKeys(at, stops.get(i), keys);
            }
          }
          return at != null;
        },
        true);
  }

  private void setKeys(DataNode entry, InstanceIdentifier.Stop stop, List<DataNode> keys) {
    stop.keys()
        .forEach(
            (key, text) -> {
              DataNode leaf =
                  entry.spec().kind().hasValue()
                      ? entry
                      : requireNonNull(
                          entry.first(
                              requireNonNull(entry.spec().child(key.module().name(), key.name()))));
              solver.tree.setValue(leaf, ExampleValues.read(leaf.spec(), text));
              solver.pin(leaf);
              keys.add(leaf);
            });
  }

  void addWanted() {
    pass();
    // What was added for the sake of a later node has content of its own, and may admit others.
    if (!reasons.isEmpty()) {
      pass();
    }
  }

  private void pass() {
    fill(solver.tree.root());
    while (!deferred.isEmpty()) {
      deferred.remove().step().run();
    }
  }

  private void fill(DataNode node) {
    if (node.spec().kind().hasChildren()) {
      fill(node, node.spec().content());
    }
    DataNode mounted = node.mounted();
    if (mounted != null
        && wanted.isAskedFor(node.spec())
        && !isInside(node, mounted.spec().schema())) {
      fill(mounted);
    }
  }

  /** A schema that is mounted inside itself is shown once. */
  private static boolean isInside(@Nullable DataNode node, DataSchema schema) {
    return node != null && (node.spec().schema() == schema || isInside(node.container(), schema));
  }

  private void fill(DataNode parent, Branch branch) {
    for (NodeSpec spec : branch.nodes()) {
      if (wanted.countAt(spec) > 0) {
        schedule(isConstrained(spec), wanted.countAt(spec), () -> add(parent, spec));
      }
    }
    for (Branch.Choice choice : branch.choices()) {
      if (wanted.countIn(choice) > 0) {
        schedule(isConstrained(choice), wanted.countIn(choice), () -> choose(parent, choice));
      }
    }
  }

  private void schedule(boolean waits, int count, Runnable step) {
    if (waits) {
      deferred.add(new Deferred(count, order++, step));
    } else {
      step.run();
    }
  }

  private static boolean isConstrained(NodeSpec spec) {
    return !spec.conditions().isEmpty() || !spec.musts().isEmpty();
  }

  private static boolean isConstrained(Branch.Choice choice) {
    return choice.cases().stream()
        .anyMatch(
            each ->
                each.nodes().stream().anyMatch(ExampleBuilder::isConstrained)
                    || each.choices().stream().anyMatch(ExampleBuilder::isConstrained));
  }

  /** Takes the first case that a node can be added to, unless one is chosen already. */
  private void choose(DataNode parent, Branch.Choice choice) {
    for (Branch each : wanted.casesInOrder(choice)) {
      Branch chosen = ChosenCases.in(parent).of(choice);
      if (chosen == null || chosen == each) {
        each.nodes().stream()
            .filter(spec -> wanted.countAt(spec) > 0)
            .forEach(spec -> add(parent, spec));
        each.choices().forEach(inner -> choose(parent, inner));
      }
    }
  }

  private void add(DataNode parent, NodeSpec spec) {
    DataNode existing = parent.first(spec);
    if ((existing != null && !existing.isImplicit())
        || solver.achieve(() -> solver.add(parent, spec) != null, spec.kind().hasChildren())) {
      List.copyOf(parent.all(spec)).forEach(this::fill);
    } else {
      reasons.put(spec, solver.reason());
    }
  }
}
