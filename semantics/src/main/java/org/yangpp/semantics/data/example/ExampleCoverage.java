package org.yangpp.semantics.data.example;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.yangpp.semantics.data.tree.Branch;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.NodeSpec;

/** Compares a finished tree with what was wanted. */
final class ExampleCoverage {
  private final WantedNodes wanted;
  private final Map<NodeSpec, String> reasons;
  private final Set<NodeSpec> shown = new HashSet<>();
  private final Map<NodeSpec, NodeSpec> mountedRoots = new HashMap<>();
  private final Set<NodeSpec> visitedRoots = new HashSet<>();
  private final List<LeftOutNodes> leftOut = new ArrayList<>();

  ExampleCoverage(DataNode root, WantedNodes wanted, Map<NodeSpec, String> reasons) {
    this.wanted = wanted;
    this.reasons = reasons;
    collect(root);
    compare(root.spec().content(), "");
  }

  /** How many of the wanted nodes of the schema the tree has. */
  int shownCount() {
    return (int) shown.stream().filter(spec -> !spec.isRoot() && wanted.counts(spec)).count();
  }

  List<LeftOutNodes> leftOut() {
    return leftOut;
  }

  private void collect(DataNode node) {
    shown.add(node.spec());
    node.children().stream().filter(child -> !child.isImplicit()).forEach(this::collect);
    DataNode mounted = node.mounted();
    if (mounted != null) {
      mountedRoots.put(node.spec(), mounted.spec());
      collect(mounted);
    }
  }

  private void compare(Branch branch, String above) {
    for (NodeSpec spec : branch.nodes()) {
      compare(spec, above + "/" + spec.memberName());
    }
    for (Branch.Choice choice : branch.choices()) {
      Branch taken = choice.cases().stream().filter(this::isShown).findFirst().orElse(null);
      List<Branch> others = new ArrayList<>();
      for (Branch each : choice.cases()) {
        if (taken == null || isShown(each)) {
          compare(each, above);
        } else if (wanted.countIn(each) > 0) {
          others.add(each);
        }
      }
      if (taken != null && !others.isEmpty()) {
        String names =
            others.stream().map(each -> "'" + each.name() + "'").collect(Collectors.joining(", "));
        leftOut.add(
            new LeftOutNodes(
                (others.size() == 1 ? "case " : "cases ")
                    + names
                    + " in "
                    + (above.isEmpty() ? "/" : above),
                others.stream().mapToInt(wanted::countIn).sum(),
                LeftOutNodes.Cause.OTHER_CASE,
                choice.node() + " has case '" + taken.name() + "'"));
      }
    }
  }

  private void compare(NodeSpec spec, String path) {
    if (shown.contains(spec)) {
      compare(spec.content(), path);
      NodeSpec mounted = mountedRoots.get(spec);
      if (mounted != null && wanted.isAskedFor(spec) && visitedRoots.add(mounted)) {
        compare(mounted.content(), path);
      }
    } else if (wanted.countAt(spec) > 0) {
      String reason = reasons.getOrDefault(spec, "it does not fit together with the rest");
      leftOut.add(
          new LeftOutNodes(path, wanted.countAt(spec), LeftOutNodes.Cause.CONSTRAINT, reason));
    } else if (wanted.isAskedFor(spec) && WantedNodes.isObsolete(spec)) {
      leftOut.add(new LeftOutNodes(path, 1, LeftOutNodes.Cause.OBSOLETE, "it is obsolete"));
    }
  }

  private boolean isShown(Branch branch) {
    return branch.nodes().stream().anyMatch(shown::contains)
        || branch.choices().stream()
            .flatMap(choice -> choice.cases().stream())
            .anyMatch(this::isShown);
  }
}
