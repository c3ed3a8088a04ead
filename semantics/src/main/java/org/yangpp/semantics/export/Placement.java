package org.yangpp.semantics.export;

import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.Origin;
import org.yangpp.semantics.schema.SchemaNode;

/** How a node came to its place in the tree. */
final class Placement {
  private Placement() {}

  /** The statement that stands in the node's place: its own, or the outermost that brought it. */
  static Statement outermost(SchemaNode node) {
    Statement outermost = node.statement();
    for (Origin link = node.origin(); link != null; link = link.outer()) {
      outermost = link.statement();
    }
    return outermost;
  }

  /** Whether it is the root of a class instance, or lies below one. */
  static boolean isInInstance(SchemaNode node) {
    return node.instance() != null || (!node.isTop() && isInInstance(node.parent()));
  }
}
