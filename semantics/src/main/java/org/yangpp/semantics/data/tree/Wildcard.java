package org.yangpp.semantics.data.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.ClassInstance;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;

/**
 * The {@code any} statements of one kind in a class instance, taken together.
 *
 * @param statement the first of them
 * @param minimum how many different nodes of the kind the instance needs
 * @param nodes the nodes of the schema that they admit
 */
public record Wildcard(Statement statement, long minimum, long maximum, List<NodeSpec> nodes) {

  static List<Wildcard> of(NodeSpec holder, ClassInstance instance) {
    Map<String, List<Statement>> byKind = new LinkedHashMap<>();
    for (Statement any : instance.wildcards()) {
      if (holder.schema().isEnabled(any)) {
        byKind.computeIfAbsent(any.value(), kind -> new ArrayList<>()).add(any);
      }
    }
    List<Wildcard> found = new ArrayList<>();
    for (List<Statement> alike : byKind.values()) {
      List<SchemaNode> admitted = new ArrayList<>();
      holder.schema().tops().forEach(top -> collect(holder, top, alike.get(0).value(), admitted));
      boolean isCarried = instance.implemented().isStructural();
      // A datastore holds no message, so there none is ever missing.
      boolean canBeMissing = isCarried || alike.get(0).value().equals("datadef");
      found.add(
          new Wildcard(
              alike.get(0),
              canBeMissing ? alike.stream().mapToLong(Wildcard::minimumOf).sum() : 0,
              alike.stream().mapToLong(Wildcard::maximumOf).sum(),
              admitted.stream().map(node -> NodeSpec.admitted(holder, node, isCarried)).toList()));
    }
    return found;
  }

  private static long minimumOf(Statement any) {
    return Math.max(
        "true".equals(any.valueOf(Keyword.MANDATORY)) ? 1 : 0,
        Nodes.count(any.first(Keyword.MIN_ELEMENTS), 0));
  }

  private static long maximumOf(Statement any) {
    Statement maximum = any.first(Keyword.MAX_ELEMENTS);
    return maximum == null && any.first(Keyword.MIN_ELEMENTS) == null
        ? 1
        : Nodes.count(maximum, Integer.MAX_VALUE);
  }

  /** Only an action is sought below the top level, since it never stands there. */
  private static void collect(
      NodeSpec holder, SchemaNode parent, String kind, List<SchemaNode> out) {
    for (SchemaNode node : parent.children()) {
      if (!node.isEnabled() || node.isVirtual()) {
        continue;
      }
      if (node.kind().isChoiceOrCase() || (kind.equals("action") && node.kind().isData())) {
        collect(holder, node, kind, out);
      } else if (isOfKind(node, kind) && holder.declared(node.module(), node.name()) == null) {
        out.add(node);
      }
    }
  }

  private static boolean isOfKind(SchemaNode node, String kind) {
    return kind.equals("datadef") ? node.kind().isData() : node.kind().toString().equals(kind);
  }
}
