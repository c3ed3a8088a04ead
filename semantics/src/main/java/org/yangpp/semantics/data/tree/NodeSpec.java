package org.yangpp.semantics.data.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.ClassInstance;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.schema.SchemaPath;

/**
 * A schema node as data sees it, with the facts that each of its instances needs worked out once.
 */
public final class NodeSpec {
  private final DataSchema schema;
  private final @Nullable SchemaNode node;
  private final @Nullable NodeSpec parent;
  private final @Nullable Branch branch;
  private final NodeKind kind;
  private final String namespace;
  private final boolean state;
  private final boolean presence;
  private final boolean disabled;
  private final List<Condition> conditions;
  private final List<Statement> musts;
  private final @Nullable Statement mountPoint;
  private final Map<String, List<NodeSpec>> byName = new HashMap<>(0);
  private final List<NodeSpec> children = new ArrayList<>(0);
  private @Nullable Branch content;
  private @Nullable List<NodeSpec> keys;
  private @Nullable LeafType type;
  private boolean seen;
  private List<Wildcard> wildcards = List.of();
  private boolean admitted;
  private boolean carried;

  NodeSpec(DataSchema schema) {
    this.schema = schema;
    node = null;
    parent = null;
    branch = null;
    kind = NodeKind.MODULE;
    state = false;
    presence = false;
    disabled = false;
    conditions = List.of();
    musts = List.of();
    mountPoint = null;
    namespace = "";
  }

  /** A {@code disabled} node lacks its feature and takes any content, as Clixon has it. */
  NodeSpec(NodeSpec parent, Branch branch, SchemaNode node, boolean disabled) {
    this.parent = parent;
    this.branch = branch;
    this.node = node;
    this.disabled = disabled;
    schema = parent.schema;
    admitted = parent.admitted;
    kind = disabled ? NodeKind.ANYDATA : node.kind();
    state = node.role() == SchemaNode.Role.STATE;
    presence = Nodes.isPresence(node);
    conditions = disabled ? List.of() : Condition.of(node);
    musts = disabled ? List.of() : body().properties(Keyword.MUST);
    mountPoint =
        kind == NodeKind.CONTAINER || kind == NodeKind.LIST ? Nodes.mountPoint(node) : null;
    namespace = node.module().namespace();
  }

  /**
   * A node of the schema, where an {@code any} admits it. A {@code carried} message is plain
   * content.
   */
  static NodeSpec admitted(NodeSpec holder, SchemaNode node, boolean carried) {
    NodeSpec spec = new NodeSpec(holder, holder.content(), node, false);
    spec.admitted = true;
    spec.carried = carried;
    return spec;
  }

  /**
   * Whether it, or a node above it, stands away from its own place because an {@code any} admits
   * it.
   */
  public boolean isAdmitted() {
    return admitted;
  }

  /** The class instance that it is the root of. */
  public @Nullable ClassInstance instance() {
    return node == null ? null : node.instance();
  }

  /** Its {@code any} statements. The nodes that they admit are not among its {@link #children}. */
  public List<Wildcard> wildcards() {
    content();
    return wildcards;
  }

  public DataSchema schema() {
    return schema;
  }

  public boolean isRoot() {
    return node == null;
  }

  /** Its schema node, which the root lacks. */
  public SchemaNode node() {
    return requireNonNull(node);
  }

  /** The node that holds its children: for an operation, the input or the output. */
  public SchemaNode body() {
    if (kind.isOperation()) {
      for (SchemaNode child : node().children()) {
        if (child.is(schema.replies() ? NodeKind.OUTPUT : NodeKind.INPUT)) {
          return child;
        }
      }
    }
    return node();
  }

  public @Nullable NodeSpec parent() {
    return parent;
  }

  /** The case that it stands in, or else its parent's content. */
  public Branch branch() {
    return requireNonNull(branch);
  }

  public NodeKind kind() {
    return kind;
  }

  public String name() {
    return node == null ? "" : node.name();
  }

  public YangModule module() {
    return node().module();
  }

  public String namespace() {
    return namespace;
  }

  /** The schema's child of this name, even if its feature is disabled. */
  public @Nullable SchemaNode declared(YangModule module, String name) {
    for (SchemaNode holder : isRoot() ? schema.tops() : List.of(body())) {
      SchemaNode child = holder.dataChild(module.name(), name);
      if (child != null) {
        return child;
      }
    }
    return null;
  }

  /** The child of this name that a deviation has removed, unless another has taken its place. */
  public @Nullable SchemaNode removed(YangModule module, String name) {
    List<SchemaNode> holders = new ArrayList<>(isRoot() ? schema.tops() : List.of(body()));
    for (int i = 0; i < holders.size(); i++) {
      for (SchemaNode child : holders.get(i).declaredChildren()) {
        if (child.kind().isChoiceOrCase()) {
          holders.add(child);
        } else if (child.isRemoved()
            && child.name().equals(name)
            && child.module().name().equals(module.name())
            && !child.amendments().isEmpty()) {
          return declared(module, name) == null ? child : null;
        }
      }
    }
    return null;
  }

  /** Whether its namespace differs from its parent's. */
  public boolean needsQualifier() {
    return parent == null || parent.isRoot() || !parent.module().name().equals(module().name());
  }

  /** Its name in JSON and in data paths. */
  public String memberName() {
    return needsQualifier() ? module().name() + ":" + name() : name();
  }

  public boolean isState() {
    return state;
  }

  public boolean isConfig() {
    return node == null || node.role() == SchemaNode.Role.CONFIG;
  }

  public boolean isRepeated() {
    return kind == NodeKind.LIST || kind == NodeKind.LEAF_LIST;
  }

  /** Whether its content has no schema. */
  public boolean isOpaque() {
    return kind == NodeKind.ANYDATA || kind == NodeKind.ANYXML;
  }

  public boolean isDisabled() {
    return disabled;
  }

  /** Whether it is an operation or a notification, and no mere content of a message class. */
  public boolean isMessage() {
    return !carried && (kind.isOperation() || kind == NodeKind.NOTIFICATION);
  }

  public boolean isPlainContainer() {
    return kind == NodeKind.CONTAINER && !presence;
  }

  /** Every {@code when} that it depends on, those of its cases and choices included. */
  public List<Condition> conditions() {
    return conditions;
  }

  public List<Statement> musts() {
    return musts;
  }

  public @Nullable Statement mountPoint() {
    return mountPoint;
  }

  /** Its children, arranged in their choices and cases. */
  public Branch content() {
    if (content == null) {
      content = Branch.contentOf(this, isRoot() ? schema.tops() : List.of(body()));
      ClassInstance instance = isOpaque() ? null : instance();
      if (instance != null && !instance.wildcards().isEmpty()) {
        wildcards = Wildcard.of(this, instance);
        wildcards.forEach(wildcard -> wildcard.nodes().forEach(this::index));
      }
    }
    return content;
  }

  void register(NodeSpec child) {
    children.add(child);
    index(child);
  }

  private void index(NodeSpec child) {
    byName.computeIfAbsent(child.name(), name -> new ArrayList<>(1)).add(child);
  }

  public List<NodeSpec> children() {
    content();
    return children;
  }

  /** Its children of this name, in any namespace. */
  public List<NodeSpec> childrenNamed(String name) {
    content();
    return byName.getOrDefault(name, List.of());
  }

  public @Nullable NodeSpec child(String moduleName, String name) {
    List<NodeSpec> named = childrenNamed(name);
    for (int i = 0; i < named.size(); i++) {
      if (named.get(i).module().name().equals(moduleName)) {
        return named.get(i);
      }
    }
    return null;
  }

  public List<NodeSpec> keys() {
    if (keys == null) {
      keys = new ArrayList<>();
      for (SchemaNode key : kind == NodeKind.LIST ? Nodes.keys(node()) : List.<SchemaNode>of()) {
        NodeSpec spec = child(key.module().name(), key.name());
        if (spec != null) {
          keys.add(spec);
        }
      }
    }
    return keys;
  }

  /** Each {@code unique} statement of a list, with the way down to each of its leafs. */
  public Map<Statement, List<List<NodeSpec>>> uniqueLeafs() {
    Map<Statement, List<List<NodeSpec>>> found = new LinkedHashMap<>();
    for (Statement unique : node().properties(Keyword.UNIQUE)) {
      List<List<NodeSpec>> leafs = new ArrayList<>();
      for (NodeId id : ParsedArguments.nodeIds(unique)) {
        SchemaNode target = SchemaPath.inList(unique, id, node()).target();
        NodeSpec leaf = target == null ? null : schema.specOf(target);
        List<NodeSpec> path = leaf == null || !leaf.kind().hasValue() ? null : leaf.pathFrom(this);
        if (path != null) {
          leafs.add(path);
        }
      }
      if (leafs.size() == ParsedArguments.nodeIds(unique).size()) {
        found.put(unique, leafs);
      }
    }
    return found;
  }

  public boolean isKey() {
    return parent != null && parent.keys().contains(this);
  }

  /** Whether it is the key that {@code autokey} adds. */
  public boolean isAutokey() {
    return kind == NodeKind.LEAF && node().isImplicit();
  }

  /** The type of a leaf or leaf-list. */
  public LeafType type() {
    if (type == null) {
      type = LeafType.of(this);
    }
    return type;
  }

  /** The specs from below {@code ancestor} down to this one; null if that is not above it. */
  public @Nullable List<NodeSpec> pathFrom(NodeSpec ancestor) {
    List<NodeSpec> path =
        this == ancestor ? new ArrayList<>() : parent == null ? null : parent.pathFrom(ancestor);
    if (path != null && this != ancestor) {
      path.add(this);
    }
    return path;
  }

  boolean markSeen() {
    boolean isFirst = !seen;
    seen = true;
    return isFirst;
  }

  @Override
  public String toString() {
    return node == null ? "the top level" : node.toString();
  }
}
