package org.yangpp.semantics.data.convert;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.data.BoundData;
import org.yangpp.semantics.data.tree.Branch;
import org.yangpp.semantics.data.tree.DataAnnotation;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.data.tree.NodeSource;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.data.write.NodeSelection;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Status;
import org.yangpp.semantics.schema.Nodes;

/** The nodes that a document itself writes, not its templates, with more or fewer defaults. */
final class WrittenNodes implements NodeSelection {
  private static final Comparator<DataNode> IN_TEXT_ORDER =
      Comparator.comparingInt(node -> requireNonNull(node.written()).range().start());

  private final BoundData data;
  private final @Nullable WithDefaults defaults;
  private final Set<DataNode> instanceContents = new HashSet<>();
  private final Set<DataNode> trimmed = new HashSet<>();

  WrittenNodes(BoundData data, @Nullable WithDefaults defaults) {
    this.data = data;
    this.defaults = defaults;
    // There, a value that equals the default still overrides the template's.
    data.expansion().instances().forEach(instance -> instanceContents.add(instance.content()));
    if (defaults == WithDefaults.TRIM) {
      trim(data.root());
    }
  }

  @Override
  public List<DataNode> childrenOf(DataNode node) {
    List<DataNode> children = new ArrayList<>(node.children());
    children.removeIf(
        child -> child.written() == null || trimmed.contains(child) || isStandIn(child));
    // An expansion puts the template's order first.
    children.sort(IN_TEXT_ORDER);
    if (defaults == WithDefaults.ALL && !isInInstance(node)) {
      node.children().stream().filter(this::isDefaultInUse).forEach(children::add);
    }
    return children;
  }

  @Override
  public List<NodeSource> unboundOf(DataNode node) {
    if (node.unbound().isEmpty()) {
      return List.of();
    }
    NodeSource written = node.written();
    List<NodeSource> own = new ArrayList<>(node.unbound());
    // The others come from a template.
    own.removeIf(other -> written != null && !written.isAround(other.range().start()));
    DataNode mounted = node.mounted();
    for (DataNode holder : mounted == null ? List.of(node) : List.of(node, mounted)) {
      for (DataNode child : holder.children()) {
        if (!child.annotations().isEmpty() && trimmed.contains(child)) {
          own.removeIf(other -> other.spelling().equals("@" + child.spec().memberName()));
        }
      }
    }
    return own;
  }

  /** A misshapen node is among the unbound ones too, and is written as one of those. */
  private static boolean isStandIn(DataNode node) {
    return node.isUnjudged() && requireNonNull(node.container()).unbound().contains(node.written());
  }

  private boolean isInInstance(DataNode node) {
    DataNode at = instanceContents.isEmpty() ? null : node;
    while (at != null && !instanceContents.contains(at)) {
      at = at.container();
    }
    return at != null;
  }

  private boolean isDefaultInUse(DataNode node) {
    return node.isImplicit()
        && !instanceContents.contains(node)
        && node.spec().schema().demands(node.spec().node())
        && Nodes.status(node.spec().node()) != Status.OBSOLETE
        && data.evaluator().isPresent(node)
        && !node.isUnjudged()
        && (node.spec().kind().hasValue()
            || node.children().stream().anyMatch(this::isDefaultInUse));
  }

  /** Finds what can go below a node. True if nothing stays in it. */
  private boolean trim(DataNode node) {
    if (instanceContents.contains(node)) {
      return false;
    }
    List<DataNode> written = new ArrayList<>(node.children());
    written.removeIf(DataNode::isImplicit);
    Map<NodeSpec, Boolean> areDefaults = new HashMap<>();
    Set<Branch> keptCases = new HashSet<>();
    for (DataNode child : written) {
      NodeSpec spec = child.spec();
      boolean goes =
          spec.kind().hasValue()
              ? areDefaults.computeIfAbsent(spec, same -> areDefaults(node.all(same)))
              : trim(child) && spec.isPlainContainer() && child.annotations().isEmpty();
      if (goes) {
        trimmed.add(child);
      } else {
        keptCases.addAll(casesOf(spec));
      }
    }
    for (DataNode child : written) {
      List<Branch> cases = casesOf(child.spec());
      // Without its last node, a case would give way to the default case.
      if (cases.stream().anyMatch(each -> !keptCases.contains(each) && !isDefault(each))) {
        node.all(child.spec()).forEach(this::keep);
        keptCases.addAll(cases);
      }
    }
    DataNode mounted = node.mounted();
    boolean isMountEmpty = mounted == null || trim(mounted);
    return isMountEmpty && trimmed.containsAll(written) && unboundOf(node).isEmpty();
  }

  private void keep(DataNode node) {
    trimmed.remove(node);
    node.children().forEach(this::keep);
  }

  private static boolean isDefault(Branch branch) {
    return requireNonNull(branch.choice()).defaultCase() == branch;
  }

  private static List<Branch> casesOf(NodeSpec spec) {
    return spec.branch().casesAround();
  }

  /** Whether a leaf, or a leaf-list as a whole, says nothing that its default does not. */
  private static boolean areDefaults(List<DataNode> leafs) {
    NodeSpec spec = leafs.get(0).spec();
    List<String> values = new ArrayList<>();
    for (DataNode leaf : leafs) {
      LeafValue value = leaf.value();
      if (value == null
          || !value.isValid()
          || !leaf.annotations().stream().allMatch(WrittenNodes::marksDefault)) {
        return false;
      }
      values.add(withType(value));
    }
    List<String> defaults =
        new ArrayList<>(spec.type().defaults().stream().map(WrittenNodes::withType).toList());
    if (!spec.node().has(Keyword.ORDERED_BY, "user")) {
      Collections.sort(values);
      Collections.sort(defaults);
    }
    return !spec.isKey() && values.equals(defaults);
  }

  private static String withType(LeafValue value) {
    return value.value().type().builtin() + " " + value.text();
  }

  private static boolean marksDefault(DataAnnotation annotation) {
    return "ietf-netconf-with-defaults".equals(annotation.module());
  }
}
