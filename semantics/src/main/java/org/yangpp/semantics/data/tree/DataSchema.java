package org.yangpp.semantics.data.tree;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Overlays;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;

/** The modules of one data tree: a document's, or those under one mount point. */
public final class DataSchema {
  /** Finds modules that are not in the schema. */
  public interface Finder {
    @Nullable YangModule named(String name);

    @Nullable YangModule withNamespace(String namespace);
  }

  private final @Nullable Schema schema;
  private final @Nullable String closedAs;
  private final boolean replies;
  private final Finder finder;
  private final Map<String, YangModule> byNamespace = new HashMap<>();
  private final Set<String> implemented = new HashSet<>();
  private final Set<String> withData = new HashSet<>();
  private final NodeSpec root = new NodeSpec(this);

  /**
   * Wraps a schema.
   *
   * @param schema null if there are no modules
   * @param closedAs how messages name a fixed set of modules; null if any module may be added
   * @param replies whether operations hold their output instead of their input
   */
  public DataSchema(
      @Nullable Schema schema, @Nullable String closedAs, boolean replies, Finder finder) {
    this.schema = schema;
    this.closedAs = closedAs;
    this.replies = replies;
    this.finder = finder;
    for (YangModule module : modules()) {
      byNamespace.putIfAbsent(module.namespace(), module);
    }
    for (YangModule module : schema == null ? List.<YangModule>of() : schema.implemented()) {
      implemented.add(module.name());
      addAugmented(module);
    }
  }

  /** A server implements whatever its modules augment (RFC 7950, 5.6.5). */
  private void addAugmented(YangModule module) {
    for (Statement overlay : Overlays.of(module)) {
      for (Name step : ParsedArguments.nodeId(overlay).steps()) {
        YangModule target = overlay.file().moduleOf(step.prefix());
        if (target != null && overlay.is(Keyword.AUGMENT)) {
          implemented.add(target.name());
        }
      }
    }
  }

  /** The child that data can have under {@code parent}, or at the top if that is null. */
  public @Nullable SchemaNode child(@Nullable SchemaNode parent, YangModule module, String name) {
    NodeSpec holder = parent == null ? root() : specOf(parent);
    NodeSpec child = holder == null ? null : holder.child(module.name(), name);
    return child == null ? null : child.node();
  }

  public NodeSpec root() {
    return root;
  }

  /** Its modules with all that they import. */
  public Collection<YangModule> modules() {
    return schema == null ? List.of() : schema.modules();
  }

  public List<YangModule> implemented() {
    return schema == null ? List.of() : schema.implemented();
  }

  List<SchemaNode> tops() {
    List<SchemaNode> tops = new ArrayList<>();
    for (YangModule module : modules()) {
      if (schema != null && admits(module)) {
        tops.add(schema.top(module));
      }
    }
    return tops;
  }

  public @Nullable String closedAs() {
    return closedAs;
  }

  boolean replies() {
    return replies;
  }

  public Finder finder() {
    return finder;
  }

  /** The module that data means by this name. */
  public @Nullable YangModule named(String name) {
    YangModule module = schema == null ? null : schema.module(name);
    return module != null || closedAs != null ? module : finder.named(name);
  }

  public @Nullable YangModule withNamespace(@Nullable String namespace) {
    YangModule module = namespace == null ? null : byNamespace.get(namespace);
    return module != null || namespace == null || closedAs != null
        ? module
        : finder.withNamespace(namespace);
  }

  /** Whether the data may have nodes of this module. */
  public boolean admits(YangModule module) {
    return closedAs == null || implemented.contains(module.name());
  }

  /** Notes that the document has a node of this kind. */
  public void noteData(NodeSpec spec) {
    if (spec.markSeen() && !spec.isAdmitted() && spec.node().role() != SchemaNode.Role.MESSAGE) {
      withData.add(spec.module().name());
    }
  }

  /** Whether a node is held to its constraints even where the document leaves it out. */
  public boolean demands(SchemaNode node) {
    SchemaNode parent = node.dataParent();
    if (parent.isTop() && closedAs == null) {
      return withData.contains(node.module().name());
    }
    return (!parent.isTop() && parent.module() == node.module())
        || implemented.contains(node.module().name());
  }

  /** Whether the {@code if-feature} statements of an enum, bit, identity or annotation hold. */
  public boolean isEnabled(Statement definition) {
    return schema == null
        || !schema.features().areRestricted()
        || schema.features().allow(definition.children());
  }

  /** The spec of a schema node; null if data cannot have the node. */
  public @Nullable NodeSpec specOf(SchemaNode node) {
    if (node.isTop()) {
      return node.is(NodeKind.MODULE) ? root : null;
    }
    NodeSpec above = specOf(node.dataParent());
    return above == null || node.kind().isParameters()
        ? above
        : above.child(node.module().name(), node.name());
  }
}
