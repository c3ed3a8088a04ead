package org.yangpp.semantics.data.example;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.data.tree.Branch;
import org.yangpp.semantics.data.tree.DataSchema;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.model.Status;
import org.yangpp.semantics.schema.Nodes;

/** Which nodes an example is to show, beyond those that it needs to be valid. */
final class WantedNodes {
  private final DataSchema schema;
  private final Set<String> modules = new HashSet<>();
  private final boolean isMinimal;
  private final List<NodeSpec> way;
  private final Map<String, String> refusals;
  private final Map<NodeSpec, Integer> counts = new HashMap<>();

  /**
   * Wants the nodes of the request's modules, or all below the end of a way.
   *
   * @param way the nodes from the top down to the one subtree that is wanted; empty for all
   * @param refusals why certain nodes must stay out, by {@link #keyOf}
   */
  WantedNodes(
      DataSchema schema, ExampleRequest request, List<NodeSpec> way, Map<String, String> refusals) {
    this.schema = schema;
    this.way = way;
    this.refusals = refusals;
    isMinimal = request.isMinimal();
    request.modules().forEach(module -> modules.add(module.name()));
  }

  /** What tells a node from others, in any schema of the same modules. */
  static String keyOf(NodeSpec spec) {
    NodeSpec parent = spec.parent();
    return parent == null ? "" : keyOf(parent) + "/" + spec.memberName();
  }

  @Nullable String refusalOf(NodeSpec spec) {
    return refusals.isEmpty() ? null : refusals.get(keyOf(spec));
  }

  static boolean isObsolete(NodeSpec spec) {
    return Nodes.status(spec.node()) == Status.OBSOLETE;
  }

  /** Whether it is a node that is asked for, leaving aside its status. */
  boolean isAskedFor(NodeSpec spec) {
    if (isMinimal || !spec.isConfig() || spec.isMessage() || spec.isDisabled()) {
      return false;
    }
    return spec.schema() != schema
        || (way.isEmpty()
            ? modules.contains(spec.module().name())
            : spec.pathFrom(way.get(way.size() - 1)) != null);
  }

  /** Whether it says anything by itself, which a container without presence does not. */
  boolean counts(NodeSpec spec) {
    return isAskedFor(spec) && (!spec.isPlainContainer() || spec.mountPoint() != null);
  }

  /** How many wanted nodes there are at and below it. */
  int countAt(NodeSpec spec) {
    Integer known = counts.get(spec);
    if (known == null) {
      known = 0;
      boolean mayHaveAny = way.isEmpty() || way.contains(spec) || isAskedFor(spec);
      if (!isMinimal && mayHaveAny && spec.isConfig() && !spec.isMessage() && !isObsolete(spec)) {
        known = (counts(spec) ? 1 : 0) + (spec.kind().hasChildren() ? countIn(spec.content()) : 0);
      }
      counts.put(spec, known);
    }
    return known;
  }

  int countIn(Branch branch) {
    return branch.nodes().stream().mapToInt(this::countAt).sum()
        + branch.choices().stream().mapToInt(this::countIn).sum();
  }

  int countIn(Branch.Choice choice) {
    return choice.cases().stream().mapToInt(this::countIn).sum();
  }

  /** The case that shows most comes first; among equals the default one, and then the first. */
  List<Branch> casesInOrder(Branch.Choice choice) {
    return choice.cases().stream()
        .sorted(
            Comparator.comparingInt((Branch each) -> -countIn(each))
                .thenComparing(each -> each != choice.defaultCase()))
        .toList();
  }
}
