package org.yangpp.semantics.data.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.yangpp.semantics.data.tree.Condition;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataReport;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.data.tree.WorkBudget;
import org.yangpp.semantics.data.xpath.Evaluator;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.Leafrefs;

/** What holds for complete data: when, must, references, mandatory nodes, counts and unique. */
public final class ConstraintCheck {
  private final DataReport report;
  private final Evaluator evaluator;
  private final WorkBudget budget;
  private final RequiredNodes required;
  private final UniqueCheck unique;
  private final Set<Statement> unchecked = new HashSet<>(0);

  public ConstraintCheck(
      DataReport report, Evaluator evaluator, WorkBudget budget, boolean withState) {
    this.report = report;
    this.evaluator = evaluator;
    this.budget = budget;
    required = new RequiredNodes(withState);
    unique = new UniqueCheck(report, evaluator);
  }

  /** Checks a node, which has its defaults, and all below it. */
  public void run(DataNode node) {
    budget.step();
    NodeSpec spec = node.spec();
    if (!evaluator.isPresent(node) || node.isUnjudged()) {
      return;
    }
    if (node.isImplicit() ? !spec.schema().demands(spec.node()) : !meetsConditions(node)) {
      return;
    }
    LeafValue value = node.value();
    if (value != null && !value.isValid()) {
      return;
    }
    if (value != null && value.requiresInstance()) {
      checkReference(node, value);
    }
    for (int i = 0; i < spec.musts().size(); i++) {
      checkMust(node, spec.musts().get(i));
    }
    if (spec.kind().hasChildren()) {
      checkChildren(node);
    }
  }

  private void checkChildren(DataNode parent) {
    for (ContentFault fault : required.faultsIn(parent, evaluator)) {
      fault.report(report, parent);
    }
    List<DataNode> children = parent.children();
    for (int i = 0; i < children.size(); i++) {
      DataNode child = children.get(i);
      run(child);
      if (child.spec().isRepeated() && !child.isUnjudged() && parent.first(child.spec()) == child) {
        List<DataNode> entries = parent.all(child.spec());
        checkMaximum(entries);
        unique.check(entries);
      }
    }
    DataNode mounted = parent.mounted();
    if (mounted != null) {
      checkChildren(mounted);
    }
  }

  private boolean meetsConditions(DataNode node) {
    Condition failed = evaluator.failedCondition(node);
    if (failed != null) {
      report
          .onNode(
              Code.WHEN_FAILED,
              node,
              node
                  + " cannot be here, because its condition is false: "
                  + shown(failed.statement()))
          .see(failed.statement(), "the condition");
    }
    List<Condition> conditions = node.spec().conditions();
    for (int i = 0; i < conditions.size(); i++) {
      reportUnchecked(node, conditions.get(i).statement());
    }
    return failed == null;
  }

  private void checkMust(DataNode node, Statement must) {
    if (Boolean.FALSE.equals(evaluator.holds(must, node.spec().body(), node))) {
      String own = DataReport.errorMessage(must);
      report
          .onValue(
              Code.MUST_FAILED, node, own != null ? own : node + " must satisfy " + shown(must))
          .see(must, "the constraint");
    }
    reportUnchecked(node, must);
  }

  private void reportUnchecked(DataNode node, Statement constraint) {
    String obstacle = evaluator.obstacleOf(constraint);
    if (obstacle != null && unchecked.add(constraint)) {
      report
          .onNode(
              Code.UNCHECKED_CONSTRAINT,
              node,
              shown(constraint) + " is not checked, because " + obstacle)
          .see(constraint, "the constraint");
    }
  }

  private static String shown(Statement expression) {
    return '"' + DataReport.oneLine(expression.value()) + '"';
  }

  private void checkReference(DataNode node, LeafValue written) {
    for (LeafValue value = written; value != null; value = value.fallback()) {
      List<DataNode> targets = value.requiresInstance() ? evaluator.targets(node, value) : null;
      if (targets == null || !targets.isEmpty()) {
        node.setValue(value);
        return;
      }
    }
    YangType leafref = written.leafref();
    Statement path = leafref == null ? null : leafref.path();
    SchemaNode target = leafref == null ? null : Leafrefs.target(node.spec().node(), leafref);
    String text = DataReport.quote(written.text());
    report
        .onValue(
            Code.MISSING_INSTANCE,
            node,
            target == null
                ? text + " refers to a node that does not exist"
                : "no " + Nodes.path(target, false) + " has the value " + text)
        .see(path, "the leafref's path");
  }

  private void checkMaximum(List<DataNode> entries) {
    NodeSpec spec = entries.get(0).spec();
    long max = entries.size() > 1 ? Nodes.maxElements(spec.node()) : 1;
    if (entries.size() > max) {
      report
          .onNode(
              Code.ENTRY_COUNT,
              entries.get((int) max),
              spec + " has " + entries.size() + " entries, and may have at most " + max)
          .see(spec.node().property(Keyword.MAX_ELEMENTS), "the maximum");
    }
  }
}
