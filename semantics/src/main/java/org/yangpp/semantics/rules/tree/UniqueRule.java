package org.yangpp.semantics.rules.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.schema.SchemaNode.Role;
import org.yangpp.semantics.schema.SchemaPath;

/** A {@code unique} names leafs of which each entry has at most one (RFC 7950, 7.8.3). */
public final class UniqueRule extends Rule {
  public UniqueRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(NodeKind kind) {
    return kind == NodeKind.LIST;
  }

  @Override
  protected void node(SchemaNode list, boolean isNew) {
    if (report.isLeftToUses(list)) {
      return;
    }
    for (Statement unique : list.properties(Keyword.UNIQUE)) {
      List<NodeId> ids = ParsedArguments.nodeIds(unique);
      Map<Role, SchemaNode> roles = new HashMap<>();
      for (NodeId id : ids) {
        SchemaPath path = SchemaPath.inList(unique, id, list);
        SchemaNode leaf = id.absolute() ? null : path.target();
        if (leaf == null) {
          report.add(list, list.isInVirtual() ? null : path.fault(Code.INVALID_UNIQUE));
        } else {
          Fault fault =
              Nodes.isWithin(leaf, list)
                  ? fault(unique, id, path.wayFrom(list), ids.size())
                  : outside(unique, list, leaf);
          report.add(
              list,
              fault != null
                  ? fault
                  : KeyRule.statusFault(list, unique, id.steps().get(id.steps().size() - 1), leaf));
          checkPrefixes(unique, id, list);
          roles.putIfAbsent(leaf.role(), leaf);
        }
      }
      SchemaNode config = roles.get(Role.CONFIG);
      SchemaNode state = roles.get(Role.STATE);
      if (config != null && state != null) {
        report.add(
            list,
            Fault.at(
                    Code.INVALID_UNIQUE,
                    unique,
                    unique + " mixes configuration " + config + " and state " + state)
                .hint("name leafs of one kind"),
            Nodes.configSource(state));
      }
    }
  }

  private static @Nullable Fault fault(
      Statement unique, NodeId id, List<SchemaNode> nodes, int arguments) {
    int last = nodes.size() - 1;
    for (SchemaNode node : nodes) {
      Statement deviate = Nodes.removalOf(node);
      if (deviate != null && unique.ancestor(Keyword.DEVIATION) == null) {
        // Compilers drop the constraint, or the leaf from it.
        return Fault.at(
                Code.REMOVED_UNIQUE_LEAF,
                deviate,
                "this removes " + node + ", which " + unique + " needs")
            .hint("delete the 'unique' too")
            .see(unique, "the constraint");
      }
      if (node.isRemoved()) {
        List<Statement> changes = node.amendments();
        return Fault.at(
                Code.INVALID_UNIQUE, unique, unique + " needs " + node + ", which is not supported")
            .hint("delete the 'unique' too")
            .see(changes.get(changes.size() - 1), "removed here");
      }
    }
    if (!nodes.get(last).is(NodeKind.LEAF)) {
      return at(unique, stepOf(id, last), "'unique' takes leafs, not " + nodes.get(last));
    }
    if (nodes.get(0).schema().settings().isClixon()) {
      return arguments > 1 && last > 0
          ? at(
                  unique,
                  id.steps().get(0),
                  "in Clixon, a 'unique' with several arguments takes only direct children")
              .hint("give this path a 'unique' of its own")
          : null;
    }
    for (int i = 0; i < last; i++) {
      if (nodes.get(i).is(NodeKind.LIST) || !nodes.get(i).kind().isData()) {
        return at(unique, stepOf(id, i), "'unique' cannot pass through " + nodes.get(i))
            .hint("an entry may have many of that leaf");
      }
    }
    return null;
  }

  /** A grouping's nodes take the namespace of the module that uses it. */
  private void checkPrefixes(Statement unique, NodeId id, SchemaNode list) {
    if (list.module() == unique.module() || unique.ancestor(Keyword.GROUPING) == null) {
      return;
    }
    for (Name step : id.steps()) {
      if (step.prefix() != null && unique.file().moduleOf(step.prefix()) == unique.module()) {
        String message =
            "'"
                + step
                + "' in 'unique' names a node of module '"
                + unique.module().name()
                + "', but here the nodes belong to '"
                + list.module().name()
                + "'";
        report.addWarning(
            list,
            Fault.inValue(Code.UNIQUE_PREFIX, unique, step.start(), step.end(), message)
                .hint("write it without the prefix"));
        return;
      }
    }
  }

  private static Fault outside(Statement unique, SchemaNode list, SchemaNode leaf) {
    return Fault.at(
            Code.INVALID_UNIQUE,
            leaf.statement(),
            leaf + " takes the place of a leaf in " + unique + ", so it must be inside " + list)
        .see(unique, "the constraint");
  }

  /** A mapping can make the way longer than the path. */
  private static Name stepOf(NodeId id, int depth) {
    return id.steps().get(Math.min(depth, id.steps().size() - 1));
  }

  private static Fault at(Statement unique, Name step, String message) {
    return Fault.inValue(Code.INVALID_UNIQUE, unique, step.start(), step.end(), message);
  }
}
