package org.yangpp.server.features.refactor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.SchemaNode;

/** Tells nodes and definitions apart by their position, which a new name or a refactoring keeps. */
final class TreeShape {
  private final Predicate<SchemaNode> isWrapper;
  private final Map<SchemaNode, Integer> positions = new HashMap<>();

  /** The nodes that pass {@code isWrapper} are looked through, as if only their content stood. */
  TreeShape(Predicate<SchemaNode> isWrapper) {
    this.isWrapper = isWrapper;
  }

  List<SchemaNode> children(SchemaNode node) {
    List<SchemaNode> children = new ArrayList<>();
    for (SchemaNode child : node.declaredChildren()) {
      children.addAll(isWrapper.test(child) ? children(child) : List.of(child));
    }
    return children;
  }

  /** Its {@code when} or {@code if-feature} statements, with those of the wrappers around it. */
  List<Statement> conditions(SchemaNode node, Keyword keyword) {
    List<Statement> conditions = new ArrayList<>(node.conditions(keyword));
    if (!node.isTop() && isWrapper.test(node.parent())) {
      conditions.addAll(conditions(node.parent(), keyword));
    }
    return conditions;
  }

  String placeOf(@Nullable SchemaNode node) {
    if (node == null) {
      return "";
    }
    if (node.isTop()) {
      return node.kind() + " " + node.statement().file().path();
    }
    if (isWrapper.test(node)) {
      return placeOf(node.parent());
    }
    if (!positions.containsKey(node)) {
      SchemaNode parent = node.parent();
      while (isWrapper.test(parent)) {
        parent = parent.parent();
      }
      List<SchemaNode> siblings = children(parent);
      for (int i = 0; i < siblings.size(); i++) {
        positions.put(siblings.get(i), i);
      }
    }
    return placeOf(node.parent()) + "/" + positions.get(node);
  }

  /** Of an identity, an enum or another statement that keeps its order among those of its kind. */
  static String placeOf(@Nullable Statement statement) {
    return statement == null
        ? ""
        : statement.file().path()
            + " "
            + statement.keyword()
            + statement.parent().all(statement.keyword()).indexOf(statement);
  }
}
