package org.yangpp.semantics.data.example;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.yangpp.semantics.data.check.ContentFault;
import org.yangpp.semantics.data.check.RequiredNodes;
import org.yangpp.semantics.data.tree.Branch;
import org.yangpp.semantics.data.tree.Condition;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.data.tree.Wildcard;
import org.yangpp.semantics.data.xpath.Evaluator;
import org.yangpp.semantics.schema.Nodes;

/** A node has the children that it must have: mandatory ones, and the least number of entries. */
final class ContentObligation extends Obligation {
  /** The most entries that are made for one list. */
  static final int MAX_ENTRIES = 1_000;

  private String reason;

  ContentObligation(DataNode parent, Solver solver) {
    super(parent, solver);
    reason = parent + " lacks a mandatory node";
  }

  @Override
  boolean holds(Evaluator evaluator) {
    return solver.required.faultsIn(node, evaluator).isEmpty();
  }

  @Override
  boolean repair(BooleanSupplier done) {
    for (List<ContentFault> gaps = gaps(); !gaps.isEmpty(); gaps = gaps()) {
      if (!fill(gaps.get(0))) {
        return false;
      }
    }
    return done.getAsBoolean();
  }

  private List<ContentFault> gaps() {
    return solver.required.faultsIn(node, solver.tree.evaluator());
  }

  private boolean fill(ContentFault gap) {
    if (gap instanceof ContentFault.OfNode missing) {
      return fill(missing);
    }
    if (gap instanceof ContentFault.OfChoice open) {
      boolean isFilled = addAny(node, open.choice());
      reason = "mandatory " + open.choice().node() + " has no case that fits: " + solver.reason();
      return isFilled;
    }
    Wildcard any = ((ContentFault.OfWildcard) gap).wildcard();
    reason = node + " needs more nodes for its 'any " + any.statement().value() + "'";
    return ((ContentFault.OfWildcard) gap).present().size() < any.minimum()
        && any.nodes().stream()
            .filter(spec -> node.first(spec) == null && spec.node() != node.spec().node())
            .anyMatch(spec -> addData(node, spec));
  }

  private boolean fill(ContentFault.OfNode missing) {
    NodeSpec spec = missing.spec();
    if (missing.minimum() > MAX_ENTRIES) {
      reason = spec + " needs more than the limit of " + MAX_ENTRIES + " entries";
      return false;
    }
    if (solver.settled(() -> solver.add(node, spec) != null)) {
      return true;
    }
    reason = solver.reason();
    // Where its condition is false, it is not missing.
    for (Condition condition : spec.conditions()) {
      ExpressionSite site = ExpressionSite.of(condition, new DataNode(spec, node, null));
      if (solver.settled(() -> solver.expressions.make(site, false, () -> true))
          && !gaps().contains(missing)) {
        return true;
      }
    }
    return false;
  }

  private boolean addAny(DataNode parent, Branch.Choice choice) {
    return solver.wanted.casesInOrder(choice).stream().anyMatch(each -> addAny(parent, each));
  }

  /** Adds one node that is data, which an empty container is not. A mandatory one comes first. */
  private boolean addAny(DataNode parent, Branch branch) {
    List<NodeSpec> specs = new ArrayList<>(branch.nodes());
    specs.sort(Comparator.comparing(spec -> Nodes.mandatoryPart(spec.node()) == null));
    return specs.stream().anyMatch(spec -> addData(parent, spec))
        || branch.choices().stream().anyMatch(choice -> addAny(parent, choice));
  }

  private boolean addData(DataNode parent, NodeSpec spec) {
    return solver.attempt(
        () -> {
          if (!solver.settled(() -> solver.add(parent, spec) != null)) {
            return false;
          }
          DataNode added = requireNonNull(parent.first(spec));
          return RequiredNodes.hasData(added) || addAny(added, spec.content());
        });
  }

  @Override
  String reason() {
    return reason;
  }
}
