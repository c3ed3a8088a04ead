package org.yangpp.semantics.data.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;

/** The nodes and choices directly in one case, or directly in a node. */
public final class Branch {
  /** A choice with its enabled cases. */
  public static final class Choice {
    private final SchemaNode node;
    private final Branch holder;
    private final List<Condition> conditions;
    private final List<Branch> cases = new ArrayList<>();
    private @Nullable Branch fallback;

    private Choice(SchemaNode node, Branch holder) {
      this.node = node;
      this.holder = holder;
      conditions = Condition.of(node);
    }

    public SchemaNode node() {
      return node;
    }

    /** The branch that it stands in. */
    public Branch holder() {
      return holder;
    }

    public List<Condition> conditions() {
      return conditions;
    }

    public List<Branch> cases() {
      return cases;
    }

    public @Nullable Branch defaultCase() {
      return fallback;
    }
  }

  private final String name;
  private final @Nullable Choice choice;
  private final List<NodeSpec> nodes = new ArrayList<>();
  private final List<Choice> choices = new ArrayList<>(0);

  private Branch(String name, @Nullable Choice choice) {
    this.name = name;
    this.choice = choice;
  }

  static Branch contentOf(NodeSpec owner, List<SchemaNode> holders) {
    Branch content = new Branch(owner.name(), null);
    for (SchemaNode holder : owner.isOpaque() ? List.<SchemaNode>of() : holders) {
      content.addChildren(owner, holder);
    }
    return content;
  }

  private void addChildren(NodeSpec owner, SchemaNode holder) {
    for (SchemaNode child : holder.children()) {
      if (child.isVirtual()
          || child.is(NodeKind.YANG_DATA)
          || child.kind().isParameters()
          || (child.module() != holder.module() && !owner.schema().admits(child.module()))) {
        continue;
      }
      if (!child.isEnabled()) {
        addDisabled(owner, child);
      } else if (child.is(NodeKind.CHOICE)) {
        addChoice(owner, child);
      } else {
        NodeSpec spec = new NodeSpec(owner, this, child, false);
        nodes.add(spec);
        owner.register(spec);
      }
    }
  }

  private void addChoice(NodeSpec owner, SchemaNode node) {
    Choice added = new Choice(node, this);
    choices.add(added);
    SchemaNode fallback = Nodes.defaultCase(node);
    for (SchemaNode child : node.children()) {
      if (!child.isEnabled()) {
        addDisabled(owner, child);
        continue;
      }
      Branch branch = new Branch(child.name(), added);
      branch.addChildren(owner, child);
      added.cases.add(branch);
      if (child == fallback) {
        added.fallback = branch;
      }
    }
  }

  private void addDisabled(NodeSpec owner, SchemaNode node) {
    if (!node.schema().settings().isClixon()) {
      return;
    }
    for (SchemaNode data : node.kind().isChoiceOrCase() ? node.dataChildren() : List.of(node)) {
      if (data.role() == SchemaNode.Role.CONFIG) {
        owner.register(new NodeSpec(owner, this, data, true));
      }
    }
  }

  public String name() {
    return name;
  }

  /** The choice that it is a case of; null for a node's own content. */
  public @Nullable Choice choice() {
    return choice;
  }

  /** Itself if it is a case, and the cases that it stands in, the innermost first. */
  public List<Branch> casesAround() {
    List<Branch> cases = new ArrayList<>();
    for (Branch at = this; at.choice != null; at = at.choice.holder) {
      cases.add(at);
    }
    return cases;
  }

  public List<NodeSpec> nodes() {
    return nodes;
  }

  public List<Choice> choices() {
    return choices;
  }
}
