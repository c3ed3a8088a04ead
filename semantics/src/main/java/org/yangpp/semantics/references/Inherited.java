package org.yangpp.semantics.references;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.ClassInstance;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Definitions;

/** What a class gets from its parent. */
public final class Inherited {
  private Inherited() {}

  /** The root of the class that a {@code parent-class} names, on its own. */
  static @Nullable SchemaNode parentRoot(Statement parentLink) {
    Statement parent = parentLink.is(Keyword.PARENT_CLASS) ? Definitions.target(parentLink) : null;
    return parent == null ? null : Schema.of(parentLink.module()).rootOf(parent);
  }

  /** The virtual objects that the class of a {@code parent-class} leaves open. */
  public static List<SchemaNode> openVirtuals(Statement parentLink) {
    SchemaNode root = parentRoot(parentLink);
    ClassInstance instance = root == null ? null : root.instance();
    return instance == null ? List.of() : instance.openVirtuals();
  }

  /** The virtual object that a {@code map-virtual} names. */
  static @Nullable SchemaNode mappedBy(Statement mapping) {
    String name = Name.withoutBrackets(mapping.value());
    return openVirtuals(mapping.parent()).stream()
        .filter(virtual -> Name.withoutBrackets(virtual.name()).equals(name))
        .findFirst()
        .orElse(null);
  }
}
