package org.yangpp.generated.classes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.yangpp.generated.Dice;

/**
 * A node of a generated model. It keeps its {@code id} when a derived class renames or moves it, so
 * a constraint names what it means without any path.
 */
final class ModelNode {
  enum Kind {
    CONTAINER,
    LIST,
    CHOICE,
    CASE,
    LEAF
  }

  /** What a constraint asks of its leaf, given the values of its target. */
  enum Test {
    /** A must: the leaf is above none of them. */
    AT_MOST,
    /** A when: one of them is above 3. */
    ENABLED,
    /** A leafref: the leaf equals one of them. */
    AMONG
  }

  /**
   * A constraint on a leaf.
   *
   * @param point the reference point behind which the target lies; null if it is in the same class
   * @param picker the leaf whose value picks the entry of the target's list; 0 for any entry
   */
  record Constraint(Test test, String point, int target, int picker) {}

  final Kind kind;
  final List<ModelNode> children = new ArrayList<>();
  int id;
  String name;
  ModelNode parent;
  boolean isPlaceholder;
  boolean isKey;
  boolean isUnique;

  /** Of a case, or of a leaf, whose default is then 5. */
  boolean isDefault;

  Constraint constraint;

  /** Of the root of a final use: the instance that each reference point is bound to. */
  Map<String, ModelNode> bindings;

  ModelNode(Kind kind, int id, String name) {
    this.kind = kind;
    this.id = id;
    this.name = name;
  }

  ModelNode add(ModelNode child) {
    if (child.parent != null) {
      child.parent.children.remove(child);
    }
    child.parent = this;
    children.add(child);
    return child;
  }

  ModelNode copy() {
    ModelNode copy = new ModelNode(kind, id, name);
    copy.isPlaceholder = isPlaceholder;
    copy.isKey = isKey;
    copy.isUnique = isUnique;
    copy.isDefault = isDefault;
    copy.constraint = constraint;
    children.forEach(child -> copy.add(child.copy()));
    return copy;
  }

  /** Itself and all below it. */
  Stream<ModelNode> all() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(ModelNode::all));
  }

  ModelNode find(int wanted) {
    return all().filter(node -> node.id == wanted).findFirst().orElseThrow();
  }

  /** From the top, which is left out, down to this node. */
  List<ModelNode> way() {
    List<ModelNode> way = parent == null ? new ArrayList<>() : parent.way();
    if (parent != null) {
      way.add(this);
    }
    return way;
  }

  List<ModelNode> dataWay() {
    return way().stream().filter(ModelNode::isData).toList();
  }

  boolean isData() {
    return kind != Kind.CHOICE && kind != Kind.CASE;
  }

  /** The nearest list above it, the top aside. */
  ModelNode list() {
    return parent == null || parent.parent == null
        ? null
        : parent.kind == Kind.LIST ? parent : parent.list();
  }

  String keyword() {
    return kind.name().toLowerCase(java.util.Locale.ROOT);
  }

  static ModelNode fresh(Dice dice, Kind kind) {
    return new ModelNode(kind, dice.id(), dice.name("n"));
  }
}
