package org.yangpp.semantics.export.translate;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.edit.Draft;
import org.yangpp.semantics.edit.Layout;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.ClassInstance;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Definitions;

/** What a translation can say of a class only in comments. */
final class ClassComments {
  private ClassComments() {}

  /** The lines above the root of an instance. */
  static String ofInstance(ClassInstance instance) {
    Statement definition = instance.implemented().statement();
    String text = "Class " + nameOf(definition);
    if (instance.implemented() != instance.specified()) {
      text += ", which the class map gives for " + nameOf(instance.specified().statement());
    }
    Statement deprecated = definition.first(Keyword.DEPRECATED);
    if (deprecated != null) {
      text += ", deprecated";
      for (Statement successor : deprecated.all(Keyword.REPLACED_BY)) {
        Statement named = Definitions.target(successor);
        text += ", replaced by " + (named == null ? successor.value() : nameOf(named));
      }
    }
    text += "." + (deprecated == null ? "" : descriptionOf(deprecated));
    Layout layout = new Layout(definition.file());
    int start = layout.withCommentsAbove(definition);
    String above = definition.file().text().substring(start, definition.start()).stripTrailing();
    return (above.isEmpty() ? "" : layout.padding(start) + above + "\n")
        + Draft.join(List.of(Draft.comment(text)))
        + "\n";
  }

  /** The class in the chain of the node's parent that brought it; null if none did. */
  static @Nullable Statement inheritedFrom(SchemaNode node) {
    ClassInstance instance = node.parent().instance();
    return instance == null ? null : instance.classThatBrought(node);
  }

  static boolean isOfInstance(Statement definition, SchemaNode node) {
    return definition == requireNonNull(node.parent().instance()).implemented().statement();
  }

  /** The line above the first of the nodes that one class brings. */
  static String ofOrigin(Statement definition) {
    return Draft.join(List.of(Draft.comment("From class " + nameOf(definition) + "."))) + "\n";
  }

  static Draft ofWildcard(Statement any) {
    boolean isMandatory = "true".equals(any.valueOf(Keyword.MANDATORY));
    return Draft.comment(
        "any " + any.value() + (isMandatory ? ", mandatory." : ".") + descriptionOf(any));
  }

  private static String descriptionOf(Statement statement) {
    String description = statement.valueOf(Keyword.DESCRIPTION);
    return description == null ? "" : " " + description;
  }

  private static String nameOf(Statement definition) {
    return definition.module().name() + ":" + definition.value();
  }
}
