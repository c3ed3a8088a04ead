package org.yangpp.semantics.rules.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Origin;
import org.yangpp.semantics.schema.SchemaNode;

/** Nodes of one parent have different names, whichever cases they stand in (RFC 7950, 6.2.1). */
public final class SiblingRule extends Rule {
  public SiblingRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(NodeKind kind) {
    return kind.hasChildren() && kind != NodeKind.CASE;
  }

  @Override
  protected void node(SchemaNode parent, boolean isNew) {
    if (!isNew) {
      return;
    }
    Map<String, SchemaNode> seen = new HashMap<>();
    if (parent.is(NodeKind.CHOICE)) {
      for (SchemaNode branch : parent.children()) {
        check(branch, seen);
      }
      if (parent.dataParent().is(NodeKind.MODULE)) {
        checkAgainstOwnTop(parent);
      }
    } else {
      checkBelow(parent, seen);
    }
  }

  /** What a module adds to another's top-level choice stands beside its own top-level nodes. */
  private void checkAgainstOwnTop(SchemaNode choice) {
    for (SchemaNode node : choice.dataChildren()) {
      SchemaNode top = node.schema().top(node.module());
      SchemaNode twin =
          top == choice.top() ? null : top.dataChild(node.module().name(), node.name());
      if (twin != null) {
        report.add(
            node,
            Fault.at(Code.DUPLICATE_NODE, node.statement(), "there is already a top-level " + twin)
                .hint("remove or rename one")
                .see(twin.statement(), "the other one"));
      }
    }
  }

  private void checkBelow(SchemaNode parent, Map<String, SchemaNode> seen) {
    for (SchemaNode child : parent.children()) {
      boolean isFirst = child.is(NodeKind.CASE) || check(child, seen);
      if (isFirst && child.kind().isChoiceOrCase()) {
        checkBelow(child, seen);
      }
    }
  }

  private boolean check(SchemaNode node, Map<String, SchemaNode> seen) {
    String key =
        node.module() == node.parent().module() && !node.parent().kind().isChoiceOrCase()
            ? node.name()
            : keyOf(node);
    SchemaNode first =
        seen.putIfAbsent(node.is(NodeKind.YANG_DATA) ? "yang-data " + key : key, node);
    if (first != null && areChoicesInRivalCases(first, node)) {
      report.add(
          node,
          Fault.at(
                  Code.REPEATED_CHOICE_NAME,
                  node.statement(),
                  "another case already has a " + first)
              .hint("rename one, which changes no data")
              .see(first.statement(), "the first one"));
      return true;
    }
    // A second input or output is a repeated statement.
    if (first != null && !node.kind().isParameters()) {
      Statement place = placeOf(node, first);
      String subject = place == node.statement() ? "" : place + " brings in " + node + ", but ";
      String clash = "there is already " + (first.is(NodeKind.CASE) ? "a " : "a sibling ") + first;
      String hint = "remove or rename one";
      if (isInherited(first, node)) {
        clash = first + " is already inherited";
        hint = "change it with 'refine' or 'deviation' under 'parent-class'";
      }
      if (first.statement().is(Keyword.AUTOKEY)) {
        clash = "'autokey' already adds a leaf '_id_'";
      }
      if (node.statement().is(Keyword.USES_CLASS)) {
        hint = "give it another name with 'root-name'";
      }
      report.add(
          node,
          Fault.at(Code.DUPLICATE_NODE, place, subject + clash)
              .hint(hint)
              .see(
                  isCopiedTwice(first, node) ? placeOf(first, node) : first.statement(),
                  "the first one"));
    }
    return first == null;
  }

  /** Data never shows their names, and a schema path tells them apart by their cases. */
  private static boolean areChoicesInRivalCases(SchemaNode first, SchemaNode later) {
    return first.is(NodeKind.CHOICE)
        && later.is(NodeKind.CHOICE)
        && first.parent() != later.parent()
        && first.parent().is(NodeKind.CASE)
        && later.parent().is(NodeKind.CASE)
        && first.parent().parent() == later.parent().parent();
  }

  /** The name, qualified unless the node is in the namespace of the parent that it has in data. */
  private static String keyOf(SchemaNode node) {
    SchemaNode scope = node.is(NodeKind.CASE) ? node.parent() : node.dataParent();
    return node.module().name().equals(scope.module().name())
        ? node.name()
        : node.module() + ":" + node.name();
  }

  /** Using one grouping twice is one slip, however many nodes it has. */
  private static boolean isCopiedTwice(SchemaNode first, SchemaNode later) {
    return first.statement() == later.statement();
  }

  private static boolean isInherited(SchemaNode first, SchemaNode later) {
    List<Statement> own = chainOf(later);
    for (Statement link : chainOf(first)) {
      if (link.is(Keyword.PARENT_CLASS) && !own.contains(link)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The outermost {@code uses} that brings in the later node but not the first, else its statement.
   */
  private static Statement placeOf(SchemaNode later, SchemaNode first) {
    List<Statement> other = chainOf(first);
    List<Statement> own = chainOf(later);
    int shared = 0;
    while (shared < Math.min(own.size(), other.size()) && own.get(shared) == other.get(shared)) {
      shared++;
    }
    for (Statement link : own.subList(shared, own.size())) {
      if (link.is(Keyword.USES)) {
        return link;
      }
    }
    return later.statement();
  }

  private static List<Statement> chainOf(SchemaNode node) {
    List<Statement> chain = new ArrayList<>();
    for (Origin link = node.origin(); link != null; link = link.outer()) {
      chain.add(link.statement());
    }
    Collections.reverse(chain);
    return chain;
  }
}
