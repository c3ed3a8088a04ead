package org.yangpp.semantics.export.translate;

import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.Origin;
import org.yangpp.semantics.schema.SchemaNode;

/** How a node came to its place in the tree. */
public final class NodePlacement {
  private NodePlacement() {}

  /** The statement that stands in the node's place: its own, or the outermost that brought it. */
  public static Statement outermost(SchemaNode node) {
    Statement outermost = node.statement();
    for (Origin link = node.origin(); link != null; link = link.outer()) {
      outermost = link.statement();
    }
    return outermost;
  }

  /**
   * Whether {@code use} brought the node, through its definition or through an augment of its own.
   */
  static boolean comesFrom(SchemaNode node, Statement use) {
    for (Origin link = node.origin(); link != null; link = link.outer()) {
      if (encloses(use, link.statement())) {
        return true;
      }
    }
    return false;
  }

  /** Whether {@code inner} is {@code outer} or is written in it. */
  static boolean encloses(Statement outer, Statement inner) {
    return outer.file() == inner.file() && outer.range().encloses(inner.range());
  }

  /** Whether it is the root of a class instance, or lies below one. */
  public static boolean isInInstance(SchemaNode node) {
    return node.instance() != null || (!node.isTop() && isInInstance(node.parent()));
  }
}
