package org.yangpp.semantics.rules.tree;

import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;

/** Clixon mounts only in presence containers of configuration. */
public final class ClixonMountRule extends Rule {
  public ClixonMountRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(NodeKind kind) {
    return kind == NodeKind.CONTAINER || kind == NodeKind.LIST || kind == NodeKind.ANYDATA;
  }

  @Override
  protected void node(SchemaNode node, boolean isNew) {
    Statement mountPoint = node.schema().settings().isClixon() ? Nodes.mountPoint(node) : null;
    if (mountPoint == null) {
      return;
    }
    if (!Nodes.isPresence(node)) {
      add(
          node,
          mountPoint,
          "Clixon mounts only in a presence container, which " + node + " is not",
          node.is(NodeKind.CONTAINER) ? "add 'presence'" : "move it to a presence container");
    } else if (node.role() == SchemaNode.Role.STATE
        || "false".equals(mountPoint.valueOf(Keyword.CONFIG))) {
      add(
          node,
          mountPoint,
          "Clixon has no mount points that are 'config false'",
          "make it configuration");
    }
  }

  private void add(SchemaNode node, Statement mountPoint, String message, String hint) {
    report.add(node, Fault.atKeyword(Code.INVALID_EXTENSION, mountPoint, message).hint(hint));
  }
}
