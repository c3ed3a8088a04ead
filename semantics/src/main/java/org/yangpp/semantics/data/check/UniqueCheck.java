package org.yangpp.semantics.data.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataReport;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.data.xpath.Evaluator;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.model.Statement;

/** The {@code unique} statements of lists (RFC 7950, 7.8.3), and Clixon's through inner lists. */
final class UniqueCheck {
  /** A statement, with the way down to each of its leafs. */
  private record Constraint(Statement statement, List<List<NodeSpec>> leafs) {}

  private final DataReport report;
  private final Evaluator evaluator;
  private final Map<NodeSpec, List<Constraint>> constraints = new HashMap<>();

  UniqueCheck(DataReport report, Evaluator evaluator) {
    this.report = report;
    this.evaluator = evaluator;
  }

  void check(List<DataNode> entries) {
    for (Constraint constraint :
        constraints.computeIfAbsent(entries.get(0).spec(), UniqueCheck::constraintsOf)) {
      Map<String, DataNode> seen = new HashMap<>(entries.size() * 4 / 3 + 1);
      List<String> tuples = new ArrayList<>();
      for (int i = 0; i < entries.size(); i++) {
        DataNode entry = entries.get(i);
        tuples.clear();
        addTuples(entry, constraint, tuples);
        for (int j = 0; j < tuples.size(); j++) {
          DataNode first = seen.putIfAbsent(tuples.get(j), entry);
          if (first != null) {
            report(entry, first, constraint, tuples.get(j));
            break;
          }
        }
      }
    }
  }

  private void report(DataNode entry, DataNode first, Constraint constraint, String tuple) {
    String message =
        (first == entry ? "this entry repeats" : "an earlier entry of " + entry + " has the same")
            + " '"
            + DataReport.oneLine(constraint.statement().value())
            + "': "
            + DataReport.abridged(tuple.replace("\0", ", "));
    report
        .onNode(Code.NOT_UNIQUE, entry, message)
        .see(first, "the first one")
        .see(constraint.statement(), "the constraint");
  }

  /** One tuple, or none if a leaf is missing; one for each value of a leaf inside a list. */
  private void addTuples(DataNode entry, Constraint constraint, List<String> tuples) {
    String joined = null;
    for (List<NodeSpec> path : constraint.leafs()) {
      addValues(entry, path, 0, tuples);
      if (constraint.leafs().size() == 1 || tuples.isEmpty()) {
        return;
      }
      joined = DataNode.joinKeys(joined, tuples.get(0));
      tuples.clear();
    }
    if (joined != null) {
      tuples.add(joined);
    }
  }

  private void addValues(DataNode node, List<NodeSpec> path, int depth, List<String> values) {
    if (depth == path.size()) {
      String value = node.identity();
      if (value != null) {
        values.add(value);
      }
    } else if (path.get(depth).isRepeated()) {
      for (DataNode entry : node.all(path.get(depth))) {
        addValues(entry, path, depth + 1, values);
      }
    } else {
      DataNode child = node.first(path.get(depth));
      if (child != null && evaluator.isPresent(child)) {
        addValues(child, path, depth + 1, values);
      }
    }
  }

  private static List<Constraint> constraintsOf(NodeSpec list) {
    List<Constraint> found = new ArrayList<>();
    list.uniqueLeafs().forEach((unique, leafs) -> found.add(new Constraint(unique, leafs)));
    return found;
  }
}
