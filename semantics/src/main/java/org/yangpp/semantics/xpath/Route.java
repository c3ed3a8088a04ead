package org.yangpp.semantics.xpath;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;

/** The text of a path that is being put together, step by step. */
final class Route {
  /**
   * One step.
   *
   * @param canBeUndone whether it is a plain step down, which a {@code ..} after it takes back
   * @param left the node that it leaves, if it is a {@code ..}
   */
  private record Part(String text, boolean canBeUndone, @Nullable SchemaNode left) {}

  private final @Nullable String start;
  private final List<Part> parts = new ArrayList<>();
  private boolean isChanged;

  /** {@code start} is what stands before the first slash: empty for the root, null for nothing. */
  Route(@Nullable String start) {
    this.start = start;
  }

  /** Whether it has steps that its author did not write. */
  boolean isChanged() {
    return isChanged;
  }

  void markChanged() {
    isChanged = true;
  }

  boolean isAbsolute() {
    return "".equals(start);
  }

  boolean hasPrefix() {
    return parts.stream().anyMatch(part -> part.text().contains(":"));
  }

  /**
   * Adds a step as its author wrote it, which goes on from the node {@code at} if that is known.
   */
  void add(Expr.Step step, String text, @Nullable SchemaNode at) {
    if (text.equals("..")) {
      up(at);
    } else if (!isChanged || !text.equals(".")) {
      boolean isPlain = step.axis() == Expr.Axis.CHILD && step.test() == Expr.Test.NAME;
      parts.add(new Part(text, isPlain && step.predicates().isEmpty(), null));
    }
  }

  /** Adds the steps from one node of the effective tree to another. */
  void walk(SchemaNode from, SchemaNode to, Function<SchemaNode, String> names) {
    List<SchemaNode> above = stepsTo(from);
    List<SchemaNode> below = stepsTo(to);
    int shared = 0;
    while (shared < Math.min(above.size(), below.size())
        && above.get(shared) == below.get(shared)) {
      shared++;
    }
    isChanged |= shared < Math.max(above.size(), below.size());
    Lists.reverse(above.subList(shared, above.size())).forEach(this::up);
    for (SchemaNode node : below.subList(shared, below.size())) {
      // What a mapping puts into one list belongs to one entry of it.
      if (node != to && !parts.isEmpty() && parts.get(parts.size() - 1).left() == node) {
        parts.remove(parts.size() - 1);
      } else {
        parts.add(new Part(names.apply(node), true, null));
      }
    }
  }

  void addPredicates(String text) {
    if (!text.isBlank()) {
      String last = parts.isEmpty() ? "." : parts.remove(parts.size() - 1).text();
      // XPath has no predicate after an abbreviated step.
      String step = last.equals("..") ? "parent::node()" : last;
      parts.add(new Part((step.equals(".") ? "self::node()" : step) + text, false, null));
    }
  }

  /** A leafref cannot go down and up again, and the node on the way need not exist. */
  private void up(@Nullable SchemaNode left) {
    if (isChanged && !parts.isEmpty() && parts.get(parts.size() - 1).canBeUndone()) {
      parts.remove(parts.size() - 1);
    } else {
      parts.add(new Part("..", false, left));
    }
  }

  /** The nodes from the top down to this one that are steps in data. */
  private static List<SchemaNode> stepsTo(SchemaNode node) {
    List<SchemaNode> steps = Nodes.way(node.top(), node);
    steps.removeIf(step -> step.kind().isChoiceOrCase() || step.kind().isParameters());
    return steps;
  }

  @Override
  public String toString() {
    List<String> texts = new ArrayList<>();
    // A path that starts with '//' is absolute.
    if (start != null || parts.isEmpty() || parts.get(0).text().isEmpty()) {
      texts.add(start != null ? start : ".");
    }
    parts.forEach(part -> texts.add(part.text()));
    String path = String.join("/", texts);
    return path.isEmpty() ? "/" : path;
  }
}
