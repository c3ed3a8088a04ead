package org.yangpp.semantics.data.example;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.data.xpath.Evaluator;

/** An entry differs from those before it: in its key or value, and as {@code unique} demands. */
final class DistinctObligation extends Obligation {
  private static final int MOST_VALUES_TRIED = 16;

  /** Each tuple is the ways down to its leafs. A leaf-list's entry is its own. */
  private final List<List<List<NodeSpec>>> tuples = new ArrayList<>();

  DistinctObligation(DataNode entry, Solver solver) {
    super(entry, solver);
    NodeSpec spec = entry.spec();
    if (spec.kind().hasValue()) {
      tuples.add(List.of(List.of()));
    } else if (!spec.keys().isEmpty()) {
      tuples.add(spec.keys().stream().map(List::of).toList());
    }
    tuples.addAll(spec.uniqueLeafs().values());
    for (List<List<NodeSpec>> tuple : tuples) {
      tuple.forEach(way -> way.forEach(step -> solver.watch(step, this)));
    }
  }

  @Override
  boolean holds(Evaluator evaluator) {
    return repeated(evaluator) == null;
  }

  private @Nullable List<List<NodeSpec>> repeated(Evaluator evaluator) {
    List<DataNode> entries = requireNonNull(node.container()).all(node.spec());
    for (List<List<NodeSpec>> tuple :
        entries.size() > 1 ? tuples : List.<List<List<NodeSpec>>>of()) {
      String own = valuesOf(node, tuple, evaluator);
      for (int i = 0; own != null && entries.get(i) != node; i++) {
        if (own.equals(valuesOf(entries.get(i), tuple, evaluator))) {
          return tuple;
        }
      }
    }
    return null;
  }

  private static @Nullable String valuesOf(
      DataNode entry, List<List<NodeSpec>> tuple, Evaluator evaluator) {
    String joined = null;
    for (List<NodeSpec> way : tuple) {
      DataNode leaf = leafAt(entry, way, evaluator);
      if (leaf == null) {
        return null;
      }
      joined = DataNode.joinKeys(joined, leaf.text());
    }
    return joined;
  }

  private static @Nullable DataNode leafAt(
      DataNode entry, List<NodeSpec> way, Evaluator evaluator) {
    DataNode at = entry;
    for (NodeSpec step : way) {
      at = at.first(step);
      if (at == null || !evaluator.isPresent(at)) {
        return null;
      }
    }
    return at;
  }

  @Override
  boolean repair(BooleanSupplier done) {
    return repairNext(tuples.size(), done);
  }

  private boolean repairNext(int left, BooleanSupplier done) {
    List<List<NodeSpec>> tuple = repeated(solver.tree.evaluator());
    if (tuple == null || left == 0) {
      return tuple == null && done.getAsBoolean();
    }
    BooleanSupplier next =
        () -> !tuple.equals(repeated(solver.tree.evaluator())) && repairNext(left - 1, done);
    for (List<NodeSpec> way : tuple) {
      DataNode leaf = requireNonNull(leafAt(node, way, solver.tree.evaluator()));
      if (solver
          .values
          .varied(leaf)
          .limit(MOST_VALUES_TRIED)
          .anyMatch(value -> solver.assign(leaf, value, next))) {
        return true;
      }
    }
    return false;
  }

  @Override
  String reason() {
    return "the entries of " + node + " need more different values than were found";
  }
}
