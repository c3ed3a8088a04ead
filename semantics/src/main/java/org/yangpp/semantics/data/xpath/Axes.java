package org.yangpp.semantics.data.xpath;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import org.yangpp.parser.argument.Expr;
import org.yangpp.semantics.data.tree.DataNode;

/** The nodes along each axis, the nearest first, and document order. */
final class Axes {
  private Axes() {}

  static boolean isReverse(Expr.Axis axis) {
    return switch (axis) {
      case ANCESTOR, ANCESTOR_OR_SELF, PRECEDING, PRECEDING_SIBLING -> true;
      default -> false;
    };
  }

  /** Whether it is the text inside a leaf. */
  static boolean isText(DataNode node) {
    DataNode parent = node.parent();
    return parent != null && parent.spec() == node.spec();
  }

  static List<DataNode> along(Evaluation run, Expr.Axis axis, DataNode node) {
    DataNode parent = node.parent();
    if (axis == Expr.Axis.SELF || axis == Expr.Axis.PARENT) {
      return axis == Expr.Axis.SELF ? List.of(node) : parent == null ? List.of() : List.of(parent);
    }
    List<DataNode> found = new ArrayList<>();
    switch (axis) {
      case CHILD -> found.addAll(children(run, node));
      case DESCENDANT, DESCENDANT_OR_SELF -> {
        addTree(run, node, found);
        found.subList(0, axis == Expr.Axis.DESCENDANT ? 1 : 0).clear();
      }
      case ANCESTOR, ANCESTOR_OR_SELF -> {
        for (DataNode at = axis == Expr.Axis.ANCESTOR ? parent : node;
            at != null;
            at = at.parent()) {
          found.add(at);
        }
      }
      case FOLLOWING_SIBLING, PRECEDING_SIBLING -> found.addAll(siblings(run, node, axis));
      case FOLLOWING, PRECEDING -> {
        for (DataNode at = node; at != null; at = at.parent()) {
          for (DataNode sibling : siblings(run, at, axis)) {
            int start = found.size();
            addTree(run, sibling, found);
            if (isReverse(axis)) {
              Collections.reverse(found.subList(start, found.size()));
            }
          }
        }
      }
      default -> {
        // YANG data has no attribute or namespace nodes.
      }
    }
    return found;
  }

  static List<DataNode> children(Evaluation run, DataNode node) {
    if (node.spec().kind().hasValue()) {
      return isText(node) || node.text().isEmpty()
          ? List.of()
          : List.of(run.evaluator.textNodeOf(node));
    }
    if (node.spec().isOpaque() || run.evaluator.isSketch(node)) {
      run.doubt();
    }
    run.evaluator.budget().visit(node.children().size());
    run.evaluator.noteChildrenRead(node.spec());
    List<DataNode> found = new ArrayList<>(node.children().size());
    for (DataNode child : node.children()) {
      if (run.sees(child)) {
        found.add(child);
      }
    }
    return found;
  }

  private static void addTree(Evaluation run, DataNode node, List<DataNode> found) {
    found.add(node);
    for (DataNode child : children(run, node)) {
      addTree(run, child, found);
    }
  }

  private static List<DataNode> siblings(Evaluation run, DataNode node, Expr.Axis axis) {
    DataNode parent = node.parent();
    List<DataNode> all = parent == null ? List.of() : children(run, parent);
    int index = all.indexOf(node);
    if (index < 0) {
      return List.of();
    }
    if (!isReverse(axis)) {
      return all.subList(index + 1, all.size());
    }
    List<DataNode> before = new ArrayList<>(all.subList(0, index));
    Collections.reverse(before);
    return before;
  }

  /** The nodes sorted, each once. */
  static List<DataNode> inDocumentOrder(Evaluation run, List<DataNode> nodes) {
    if (nodes.size() <= 1) {
      return nodes;
    }
    run.evaluator.budget().visit(nodes.size());
    DataNode root = nodes.get(0).root();
    if (root.order() == 0) {
      number(root, 2);
    }
    List<DataNode> sorted = new ArrayList<>(new LinkedHashSet<>(nodes));
    sorted.sort(Comparator.comparingInt(Axes::orderOf));
    return sorted;
  }

  /** Numbers in twos, which leaves room for a text or for a node that is only tried out. */
  private static int number(DataNode node, int first) {
    node.setOrder(first);
    int next = first + 2;
    for (DataNode child : node.children()) {
      next = number(child, next);
    }
    return next;
  }

  private static int orderOf(DataNode node) {
    DataNode parent = node.parent();
    return node.order() != 0 || parent == null ? node.order() : orderOf(parent) + 1;
  }
}
