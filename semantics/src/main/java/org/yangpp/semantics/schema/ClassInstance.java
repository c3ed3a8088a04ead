package org.yangpp.semantics.schema;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.classes.YangClass;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.settings.ClassMapping;

/** A class in one place of the tree. */
public final class ClassInstance {
  private final SchemaNode root;
  private final YangClass specified;
  private final YangClass implemented;
  private final @Nullable Statement use;
  private final @Nullable ClassMapping mapping;
  private final @Nullable ClassInstance enclosing;
  final List<SchemaNode> virtuals = new ArrayList<>();
  final List<Statement> wildcards = new ArrayList<>();
  boolean broken;
  boolean faultyMapping;

  ClassInstance(
      SchemaNode root,
      YangClass specified,
      YangClass implemented,
      @Nullable Statement use,
      @Nullable ClassMapping mapping,
      @Nullable ClassInstance enclosing) {
    this.root = root;
    this.specified = specified;
    this.implemented = implemented;
    this.use = use;
    this.mapping = mapping;
    this.enclosing = enclosing;
  }

  public SchemaNode root() {
    return root;
  }

  /** The class that the model names. */
  public YangClass specified() {
    return specified;
  }

  /** The class that is expanded: the specified one, unless the class map gives another. */
  public YangClass implemented() {
    return implemented;
  }

  /** Its {@code uses-class}; null for a class that is expanded on its own. */
  public @Nullable Statement use() {
    return use;
  }

  /** The entry of the class map that applies. */
  public @Nullable ClassMapping mapping() {
    return mapping;
  }

  /** Whether an entry of the class map would apply but for a fault, which is reported on it. */
  public boolean hasFaultyMapping() {
    return faultyMapping;
  }

  /** The instance whose class holds the {@code uses-class}; null if that use is final. */
  public @Nullable ClassInstance enclosing() {
    return enclosing;
  }

  /** The instance of the final use that this one is nested in, or itself. */
  public ClassInstance outermost() {
    return enclosing == null ? this : enclosing.outermost();
  }

  /** The virtual objects of its own chain that nothing has made concrete or removed. */
  public List<SchemaNode> openVirtuals() {
    List<SchemaNode> open = new ArrayList<>();
    for (SchemaNode node : virtuals) {
      if (node.isAttached()) {
        open.add(node);
      }
    }
    return open;
  }

  /**
   * The class of its chain that brought a node, itself or through what it uses; null if none did.
   */
  public @Nullable Statement classThatBrought(SchemaNode node) {
    for (Origin link = node.origin(); link != null; link = link.outer()) {
      Statement source = link.source();
      if (link.instance() == this && source != null && source.is(Keyword.CLASS)) {
        return source;
      }
    }
    return null;
  }

  /** Whether both descend from one class and have the same keys, so that they have an order. */
  public boolean isComparableWith(ClassInstance other) {
    return implemented.isA(other.implemented.chain().get(0))
        && (implemented.rootKind() == other.implemented.rootKind()
            || keyNames().equals(other.keyNames()));
  }

  private List<String> keyNames() {
    return Nodes.keys(root).stream().map(SchemaNode::name).toList();
  }

  /** Its {@code any} statements, which make no node. */
  public List<Statement> wildcards() {
    return wildcards;
  }

  /** Whether a fault in its chain or mappings leaves it unclear which virtual objects are open. */
  public boolean isBroken() {
    return broken || faultyMapping || root.incomplete;
  }
}
