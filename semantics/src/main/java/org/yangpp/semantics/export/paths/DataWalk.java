package org.yangpp.semantics.export.paths;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;

/**
 * Walks the nodes that are steps of a data path, parents first. Choices and cases are none, an
 * operation's input and output are, and structures and disabled features are left out.
 */
public final class DataWalk {
  private final Predicate<SchemaNode> isImplemented;
  private final ObjIntConsumer<SchemaNode> visitor;

  /** {@code visitor} gets each node with its depth, which is 0 for the children of the start. */
  public DataWalk(Predicate<SchemaNode> isImplemented, ObjIntConsumer<SchemaNode> visitor) {
    this.isImplemented = isImplemented;
    this.visitor = visitor;
  }

  public void below(SchemaNode start) {
    below(start, 0);
  }

  private void below(SchemaNode parent, int depth) {
    for (SchemaNode node : parent.children()) {
      // A child in its parent's namespace is implemented as that is.
      if (node.kind().isStructure()
          || isEmptyParameters(node)
          || (node.module() != parent.module() && !isImplemented.test(node))
          || !node.isEnabled()) {
        continue;
      }
      if (node.kind().isChoiceOrCase()) {
        below(node, depth);
      } else {
        visitor.accept(node, depth);
        below(node, depth + 1);
      }
    }
  }

  /** Whether it is an input or output that nobody wrote or added to. */
  public static boolean isEmptyParameters(SchemaNode node) {
    return node.kind().isParameters() && node.isImplicit() && node.children().isEmpty();
  }

  /** The nodes from the top down to this one that are steps of its data path. */
  public static List<SchemaNode> stepsTo(SchemaNode node) {
    return Nodes.way(node.top(), node).stream()
        .filter(step -> !step.kind().isChoiceOrCase())
        .toList();
  }
}
