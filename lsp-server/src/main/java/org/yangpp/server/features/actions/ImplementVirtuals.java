package org.yangpp.server.features.actions;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.ClassInstance;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;

/** Makes concrete every virtual object that a class inherits and leaves open. */
final class ImplementVirtuals {
  private ImplementVirtuals() {}

  static List<Action> in(Scene scene, Statement definition) {
    Statement parentLink = definition.first(Keyword.PARENT_CLASS);
    if (!definition.is(Keyword.CLASS) || parentLink == null) {
      return List.of();
    }
    SchemaNode root = Schema.of(definition.module()).rootOf(definition);
    ClassInstance instance = requireNonNull(root.instance());
    List<SchemaNode> open = new ArrayList<>(instance.openVirtuals());
    open.removeIf(virtual -> virtual.statement().ancestor(Keyword.CLASS) == definition);
    if (open.isEmpty() || instance.isBroken()) {
      return List.of();
    }
    Stubs stubs = new Stubs(root, open, definition);
    List<Edit> edits = new ArrayList<>();
    if (!stubs.mappings().isEmpty()) {
      edits.add(
          scene.layout.add(parentLink, Keyword.MAP_VIRTUAL, String.join("\n", stubs.mappings())));
    }
    if (!stubs.nodes().isEmpty()) {
      edits.add(scene.layout.append(definition, String.join("\n", stubs.nodes())));
    }
    return List.of(
        Action.fix(
            "Implement all open virtual objects of '" + parentLink.value() + "'",
            scene.file,
            edits));
  }
}
