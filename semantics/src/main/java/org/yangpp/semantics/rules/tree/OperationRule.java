package org.yangpp.semantics.rules.tree;

import java.util.List;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.SchemaNode;

/**
 * Actions and notifications stand where data can identify their parent (RFC 7950, 7.15 and 7.16).
 */
public final class OperationRule extends Rule {
  public OperationRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(NodeKind kind) {
    return kind == NodeKind.ACTION || kind == NodeKind.NOTIFICATION;
  }

  @Override
  protected void node(SchemaNode node, boolean isNew) {
    SchemaNode parent = node.parent();
    if (parent.kind().isChoiceOrCase()
        || (parent.is(NodeKind.MODULE) && node.is(NodeKind.ACTION))) {
      String place = parent.isTop() ? "at the top of a module" : "directly in " + parent;
      fault(
          node,
          node + " cannot stand " + place,
          parent.isTop() ? "use 'rpc' there" : "put it in a container or a list",
          true);
      return;
    }
    for (SchemaNode above = parent; !above.isTop(); above = above.parent()) {
      if (above.kind().isOperation() || above.is(NodeKind.NOTIFICATION)) {
        fault(node, node + " cannot stand inside " + above, "move it to a data node", true);
        return;
      }
      if (above.is(NodeKind.LIST) && isKeyless(above) && !above.isInVirtual()) {
        fault(
            node,
            node + " cannot stand inside " + above + ", which has no key",
            "give the list a key",
            false);
        return;
      }
    }
  }

  private static boolean isKeyless(SchemaNode list) {
    Statement key = list.property(Keyword.KEY);
    // A list in configuration is reported for its missing key already.
    return key == null
        ? list.property(Keyword.AUTOKEY) == null && list.role() != SchemaNode.Role.CONFIG
        : ParsedArguments.nodeIds(key).isEmpty();
  }

  private void fault(SchemaNode node, String message, String hint, boolean blamesUse) {
    Statement place = node.statement();
    for (Statement introducer : blamesUse ? node.introducers() : List.<Statement>of()) {
      place = introducer.is(Keyword.USES) ? introducer : place;
    }
    report.add(
        node,
        Fault.at(Code.MISPLACED_OPERATION, place, message)
            .hint(hint)
            .see(place == node.statement() ? null : node.statement(), "defined here"));
  }
}
