package org.yangpp.semantics.export.translate;

import java.util.List;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.ClassInstance;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;

/** Refuses the nodes that YANG++ allows and YANG 1.1 does not. */
final class Expressible {
  private Expressible() {}

  static void check(SchemaNode node, TargetScope scope) {
    if (node.is(NodeKind.LIST)
        && node.role() == SchemaNode.Role.CONFIG
        && Nodes.keys(node).isEmpty()) {
      Statement key = node.property(Keyword.KEY);
      scope.refuse(
          key != null ? key : node.statement(),
          node + " is configuration with no key, which YANG 1.1 cannot say",
          "give it a key or 'autokey', or use it under 'config false'");
    }
    ClassInstance instance = node.instance();
    if (instance != null
        && instance.implemented().isStructural()
        && node.is(NodeKind.LIST)
        && node.parent().isTop()) {
      scope.refuse(
          node.statement(),
          "the root of " + instance.implemented() + " is a list, which an sx:structure cannot be",
          "use it inside another class with the same base class");
    }
    if (node.is(NodeKind.STRUCTURE)) {
      for (Keyword keyword : List.of(Keyword.WHEN, Keyword.IF_FEATURE)) {
        for (Statement condition : node.conditions(keyword)) {
          scope.refuse(
              condition,
              node + " has a condition, which an sx:structure cannot have",
              "put '" + keyword + "' on the nodes inside it");
        }
      }
    }
    if ((node.is(NodeKind.ACTION) || node.is(NodeKind.NOTIFICATION)) && isInStructure(node)) {
      scope.refuse(
          node.statement(), "an sx:structure cannot hold " + node, "move it to an object class");
    }
  }

  private static boolean isInStructure(SchemaNode node) {
    return node.is(NodeKind.STRUCTURE) || (!node.isTop() && isInStructure(node.parent()));
  }
}
