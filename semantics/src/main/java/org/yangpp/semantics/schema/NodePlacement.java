package org.yangpp.semantics.schema;

import java.util.ArrayList;
import java.util.List;
import org.yangpp.semantics.model.Statement;

/** How a node came to its place in the tree. */
public final class NodePlacement {
  private NodePlacement() {}

  /** The uses, class links and augments that brought the node, the innermost first. */
  public static List<Statement> chain(SchemaNode node) {
    List<Statement> chain = new ArrayList<>();
    for (Origin link = node.origin(); link != null; link = link.outer()) {
      chain.add(link.statement());
    }
    return chain;
  }

  /** The statement that stands in the node's place: its own, or the outermost that brought it. */
  public static Statement outermost(SchemaNode node) {
    List<Statement> chain = chain(node);
    return chain.isEmpty() ? node.statement() : chain.get(chain.size() - 1);
  }

  /** Whether {@code inner} is {@code outer} or is written in it. */
  public static boolean encloses(Statement outer, Statement inner) {
    return outer.file() == inner.file() && outer.range().encloses(inner.range());
  }

  /** Whether it is the root of a class instance, or lies below one. */
  public static boolean isInInstance(SchemaNode node) {
    return node.instance() != null || (!node.isTop() && isInInstance(node.parent()));
  }
}
