package org.yangpp.semantics.data.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A node of instance data: written, copied from a template, or there by default. */
public final class DataNode {
  private static final int LONGEST_SCAN = 16;

  /** Whether a default is in use, which a {@code when} may decide. */
  public enum Presence {
    UNDECIDED,
    PRESENT,
    ABSENT
  }

  /** The node of a template that a node is a copy of, and the leaf that names the template. */
  public record Inheritance(DataNode original, DataNode reference) {}

  /** What few nodes have, kept apart so that the others stay small. */
  private static final class Extras {
    @Nullable Map<NodeSpec, NodeList> bySpec;
    @Nullable DataNode mounted;
    @Nullable Inheritance inheritance;
    List<NodeSource> unbound = List.of();
    List<DataAnnotation> annotations = List.of();
  }

  private final NodeSpec spec;
  private final @Nullable DataNode parent;
  private final @Nullable NodeSource written;
  private List<DataNode> children = List.of();
  private @Nullable LeafValue value;
  private @Nullable Extras extras;
  private Presence presence = Presence.PRESENT;
  private boolean implicit;
  private boolean deleted;
  private boolean unjudged;
  private int order;

  /** A node that its parent does not list yet. The parent of a mounted root is its mount point. */
  public DataNode(NodeSpec spec, @Nullable DataNode parent, @Nullable NodeSource written) {
    this.spec = spec;
    this.parent = parent;
    this.written = written;
  }

  /** A default value or a container without presence, which the document leaves out. */
  public static DataNode implicit(NodeSpec spec, DataNode parent) {
    DataNode node = new DataNode(spec, parent, null);
    node.implicit = true;
    node.presence = spec.conditions().isEmpty() ? Presence.PRESENT : Presence.UNDECIDED;
    return node;
  }

  public NodeSpec spec() {
    return spec;
  }

  /** The node above it in its own tree; null for a root, mounted or not. */
  public @Nullable DataNode parent() {
    return spec.isRoot() ? null : parent;
  }

  /** The node above it in the document, which for a mounted root is the mount point. */
  public @Nullable DataNode container() {
    return parent;
  }

  public DataNode root() {
    DataNode at = this;
    while (!at.spec.isRoot() && at.parent != null) {
      at = at.parent;
    }
    return at;
  }

  public @Nullable NodeSource written() {
    return written;
  }

  public boolean isImplicit() {
    return implicit;
  }

  /** Whether the document leaves it out. For a tree that is being built, not read. */
  public void setImplicit(boolean isLeftOut) {
    implicit = isLeftOut;
    presence = implicit && !spec.conditions().isEmpty() ? Presence.UNDECIDED : Presence.PRESENT;
  }

  public Presence presence() {
    return presence;
  }

  public void setPresence(Presence decided) {
    presence = decided;
  }

  /** Whether an edit deletes it or a node above it. */
  public boolean isDeleted() {
    return deleted;
  }

  public void markDeleted() {
    deleted = true;
  }

  /** Whether a fault that is reported already would only be echoed by its constraints. */
  public boolean isUnjudged() {
    return unjudged;
  }

  public void markUnjudged() {
    unjudged = true;
  }

  public @Nullable LeafValue value() {
    return value;
  }

  public void setValue(@Nullable LeafValue newValue) {
    value = newValue;
  }

  /** Its canonical value; empty if it has none. */
  public String text() {
    return value == null ? "" : value.text();
  }

  /** Its place in document order, once an evaluation has needed that; else 0. */
  public int order() {
    return order;
  }

  public void setOrder(int position) {
    order = position;
  }

  /** All its children, defaults that are not in use among them. */
  public List<DataNode> children() {
    return children;
  }

  public void add(DataNode child) {
    if (children.isEmpty()) {
      children = new ArrayList<>(6);
    }
    children.add(child);
    if (extras != null && extras.bySpec != null) {
      index(extras.bySpec, child);
    }
  }

  public void setChildren(List<DataNode> replacement) {
    children = replacement;
    if (extras != null) {
      extras.bySpec = null;
    }
  }

  public @Nullable DataNode first(NodeSpec wanted) {
    if (children.size() > LONGEST_SCAN) {
      List<DataNode> all = all(wanted);
      return all.isEmpty() ? null : all.get(0);
    }
    for (int i = 0, count = children.size(); i < count; i++) {
      DataNode child = children.get(i);
      if (child.spec == wanted) {
        return child;
      }
    }
    return null;
  }

  /** Its children of one kind. It is the same list each time, so indexes on it last. */
  public List<DataNode> all(NodeSpec wanted) {
    if (children.size() <= LONGEST_SCAN && first(wanted) == null) {
      return List.of();
    }
    Map<NodeSpec, NodeList> bySpec = extras().bySpec;
    if (bySpec == null) {
      bySpec = new HashMap<>();
      for (DataNode child : children) {
        index(bySpec, child);
      }
      extras().bySpec = bySpec;
    }
    NodeList found = bySpec.get(wanted);
    return found == null ? List.of() : found;
  }

  private static void index(Map<NodeSpec, NodeList> bySpec, DataNode child) {
    NodeList list = bySpec.get(child.spec);
    if (list == null) {
      list = new NodeList();
      bySpec.put(child.spec, list);
    }
    list.append(child);
  }

  /** What tells an entry from its siblings; null if a key is missing or wrong, or it has none. */
  public @Nullable String identity() {
    if (spec.kind().hasValue()) {
      return value != null && value.isValid() ? value.text() : null;
    }
    String joined = null;
    List<NodeSpec> keys = spec.keys();
    for (int i = 0; i < keys.size(); i++) {
      DataNode key = first(keys.get(i));
      String text = key == null ? null : key.identity();
      if (text == null) {
        return null;
      }
      joined = joinKeys(joined, text);
    }
    return joined;
  }

  /** Adds one more value to a tuple, with a separator that no value can hold. */
  public static String joinKeys(@Nullable String joined, String next) {
    return joined == null ? next : joined + '\0' + next;
  }

  /** The root of the tree that is mounted in it. */
  public @Nullable DataNode mounted() {
    return extras == null ? null : extras.mounted;
  }

  public DataNode mount(DataSchema schema) {
    DataNode root = new DataNode(schema.root(), this, null);
    extras().mounted = root;
    return root;
  }

  public @Nullable Inheritance inheritance() {
    return extras == null ? null : extras.inheritance;
  }

  public void inherit(DataNode original, DataNode reference) {
    extras().inheritance = new Inheritance(original, reference);
  }

  /** How it is written, here or in the template that it comes from. */
  public @Nullable NodeSource source() {
    Inheritance inheritance = inheritance();
    return written != null || inheritance == null ? written : inheritance.original().source();
  }

  /** What is written in it but is no node of the schema. */
  public List<NodeSource> unbound() {
    return extras == null ? List.of() : extras.unbound;
  }

  public void addUnbound(NodeSource other) {
    if (unbound().isEmpty()) {
      extras().unbound = new ArrayList<>();
    }
    extras().unbound.add(other);
  }

  public List<DataAnnotation> annotations() {
    return extras == null ? List.of() : extras.annotations;
  }

  public void annotate(DataAnnotation annotation) {
    if (annotations().isEmpty()) {
      extras().annotations = new ArrayList<>(1);
    }
    extras().annotations.add(annotation);
  }

  private Extras extras() {
    if (extras == null) {
      extras = new Extras();
    }
    return extras;
  }

  /** Its data path, as in {@code /m:pool/server[name='a']/port}. */
  public String path() {
    String above = parent == null ? "" : parent.path();
    if (spec.isRoot()) {
      return above;
    }
    StringBuilder path = new StringBuilder(above).append('/').append(spec.memberName());
    for (NodeSpec key : spec.keys()) {
      DataNode leaf = first(key);
      if (leaf != null) {
        path.append(InstancePath.predicate(key.name(), DataReport.abridged(leaf.text())));
      }
    }
    return path.toString();
  }

  @Override
  public String toString() {
    return spec.toString();
  }
}
