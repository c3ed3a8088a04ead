package org.yangpp.semantics.data.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.data.tree.Branch;
import org.yangpp.semantics.data.tree.ChosenCases;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.data.tree.WorkBudget;

/** Adds the nodes that exist without being written: defaults, and containers without presence. */
public final class Defaults {
  private final WorkBudget budget;
  private final boolean withState;

  public Defaults(WorkBudget budget, boolean withState) {
    this.budget = budget;
    this.withState = withState;
  }

  /** Fills in what is missing at and below {@code node}. A {@code when} is decided later. */
  public void addTo(DataNode node) {
    if (!node.spec().kind().hasChildren() || node.isUnjudged()) {
      return;
    }
    addBeside(node);
    List<DataNode> children = node.children();
    for (int i = 0; i < children.size(); i++) {
      addTo(children.get(i));
    }
    DataNode mounted = node.mounted();
    if (mounted != null) {
      addTo(mounted);
    }
  }

  /** Fills in what is missing among the children of {@code parent}, and nothing below those. */
  public void addBeside(DataNode parent) {
    add(parent, parent.spec().content(), ChosenCases.in(parent));
  }

  private void add(DataNode parent, Branch branch, ChosenCases cases) {
    List<NodeSpec> specs = branch.nodes();
    for (int i = 0; i < specs.size(); i++) {
      NodeSpec spec = specs.get(i);
      boolean hasDefault =
          (withState || !spec.isState())
              && (spec.kind().hasValue()
                  ? !spec.type().defaults().isEmpty()
                  : spec.isPlainContainer());
      if (!hasDefault || parent.first(spec) != null) {
        continue;
      }
      if (spec.isPlainContainer()) {
        add(parent, spec, null);
      } else {
        for (LeafValue value : spec.type().defaults()) {
          add(parent, spec, value);
        }
      }
    }
    for (int i = 0; i < branch.choices().size(); i++) {
      Branch.Choice choice = branch.choices().get(i);
      Branch chosen = cases.of(choice);
      chosen = chosen != null ? chosen : choice.defaultCase();
      if (chosen != null) {
        add(parent, chosen, cases);
      }
    }
  }

  private void add(DataNode parent, NodeSpec spec, @Nullable LeafValue value) {
    budget.addNode();
    DataNode node = DataNode.implicit(spec, parent);
    node.setValue(value);
    parent.add(node);
  }
}
