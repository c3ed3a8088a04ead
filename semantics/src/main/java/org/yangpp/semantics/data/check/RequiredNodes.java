package org.yangpp.semantics.data.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yangpp.semantics.data.tree.Branch;
import org.yangpp.semantics.data.tree.ChosenCases;
import org.yangpp.semantics.data.tree.Condition;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.data.tree.Wildcard;
import org.yangpp.semantics.data.xpath.Evaluator;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Status;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;

/** Mandatory nodes and choices, and {@code min-elements}. */
public final class RequiredNodes {
  /** A node of which there must be at least {@code minimum}. */
  private record Need(NodeSpec spec, long minimum) {}

  private final boolean withState;
  private final Map<Branch, List<Need>> needs = new HashMap<>();

  public RequiredNodes(boolean withState) {
    this.withState = withState;
  }

  /** What is missing among the children of a node that has its defaults. */
  public List<ContentFault> faultsIn(DataNode parent, Evaluator evaluator) {
    List<ContentFault> faults = new ArrayList<>(0);
    check(parent, parent.spec().content(), ChosenCases.in(parent), evaluator, faults);
    List<Wildcard> wildcards = parent.spec().wildcards();
    for (int i = 0; i < wildcards.size(); i++) {
      check(parent, wildcards.get(i), evaluator, faults);
    }
    return faults;
  }

  private static void check(
      DataNode parent, Wildcard wildcard, Evaluator evaluator, List<ContentFault> faults) {
    List<DataNode> present = new ArrayList<>();
    for (DataNode child : parent.children()) {
      if (wildcard.nodes().contains(child.spec()) && parent.first(child.spec()) == child) {
        present.add(child);
        check(
            parent,
            new Need(child.spec(), Nodes.minElements(child.spec().node())),
            evaluator,
            faults);
      }
    }
    if (present.size() > wildcard.maximum() || present.size() < wildcard.minimum()) {
      faults.add(new ContentFault.OfWildcard(wildcard, present));
    }
  }

  private void check(
      DataNode parent,
      Branch branch,
      ChosenCases cases,
      Evaluator evaluator,
      List<ContentFault> faults) {
    List<Need> needed = needsOf(branch);
    for (int i = 0; i < needed.size(); i++) {
      check(parent, needed.get(i), evaluator, faults);
    }
    for (int i = 0; i < branch.choices().size(); i++) {
      Branch.Choice choice = branch.choices().get(i);
      Branch chosen = cases.of(choice);
      if (chosen != null) {
        check(parent, chosen, cases, evaluator, faults);
      }
      if (choice.node().has(Keyword.MANDATORY, "true")
          && (chosen == null || !hasData(parent, chosen))
          && isNeeded(parent, choice, evaluator)) {
        faults.add(new ContentFault.OfChoice(choice));
      }
    }
  }

  private static boolean hasData(DataNode parent, Branch branch) {
    for (NodeSpec spec : branch.nodes()) {
      DataNode node = parent.first(spec);
      if (node != null && hasData(node)) {
        return true;
      }
    }
    return branch.choices().stream()
        .flatMap(choice -> choice.cases().stream())
        .anyMatch(inner -> hasData(parent, inner));
  }

  /** An empty container without presence means the same as none (RFC 7950, 7.5.1). */
  public static boolean hasData(DataNode node) {
    return !node.isImplicit()
        && (!node.spec().isPlainContainer()
            || node.isUnjudged()
            || node.mounted() != null
            || !node.unbound().isEmpty()
            || node.children().stream().anyMatch(RequiredNodes::hasData));
  }

  private List<Need> needsOf(Branch branch) {
    List<Need> found = needs.get(branch);
    if (found == null) {
      found = new ArrayList<>(0);
      for (NodeSpec spec : branch.nodes()) {
        SchemaNode node = spec.node();
        long minimum = node.has(Keyword.MANDATORY, "true") ? 1 : Nodes.minElements(node);
        if (minimum > 0
            && !spec.isKey()
            && (withState || !spec.isState())
            && spec.schema().demands(node)
            && Nodes.status(node) != Status.OBSOLETE) {
          found.add(new Need(spec, minimum));
        }
      }
      needs.put(branch, found);
    }
    return found;
  }

  private static void check(
      DataNode parent, Need need, Evaluator evaluator, List<ContentFault> faults) {
    NodeSpec spec = need.spec();
    int count = need.minimum() > 1 ? parent.all(spec).size() : parent.first(spec) == null ? 0 : 1;
    if (count >= need.minimum()) {
      return;
    }
    DataNode trial = new DataNode(spec, parent, null);
    for (Condition condition : spec.conditions()) {
      if (!Boolean.TRUE.equals(evaluator.holds(condition, trial))) {
        return;
      }
    }
    faults.add(new ContentFault.OfNode(spec, count, need.minimum()));
  }

  private boolean isNeeded(DataNode parent, Branch.Choice choice, Evaluator evaluator) {
    boolean isNeeded =
        (withState || choice.node().role() != SchemaNode.Role.STATE)
            && parent.spec().schema().demands(choice.node());
    for (Condition condition : choice.conditions()) {
      isNeeded =
          isNeeded
              && Boolean.TRUE.equals(
                  evaluator.holds(condition.statement(), condition.owner(), parent));
    }
    return isNeeded;
  }
}
