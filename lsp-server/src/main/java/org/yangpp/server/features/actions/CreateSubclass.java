package org.yangpp.server.features.actions;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Definitions;

/** Writes a class that derives from another and makes its virtual objects concrete. */
final class CreateSubclass {
  private CreateSubclass() {}

  /** On the head of a {@code class}, or of a {@code uses-class}, which may name an imported one. */
  static List<Action> at(Scene scene, Statement head) {
    Statement parent =
        head.is(Keyword.CLASS)
            ? head
            : head.is(Keyword.USES_CLASS) ? Definitions.target(head) : null;
    if (parent == null || !parent.isTopLevel() || !Name.isIdentifier(parent.value())) {
      return List.of();
    }
    return List.of(
        Action.of(
            "Create a subclass of '" + head.value() + "'",
            Action.Kind.REFACTOR,
            () -> Map.of(scene.file.path(), List.of(insertion(scene, head, parent)))));
  }

  /** For a final use of a virtual class, whose node keeps its name. */
  static List<Action> forUse(Scene scene, Statement use) {
    Statement parent = use.is(Keyword.USES_CLASS) ? Definitions.target(use) : null;
    if (parent == null
        || requireNonNull(Schema.of(use.module()).rootOf(parent).instance())
            .openVirtuals()
            .isEmpty()) {
      return List.of();
    }
    String name = nameFor(scene, parent);
    List<Edit> edits = new ArrayList<>(List.of(insertion(scene, use, parent)));
    edits.addAll(ReplaceClass.redirect(scene, use, name));
    return List.of(
        Action.fix(
            "Implement all open virtual objects in a new subclass '" + name + "'",
            scene.file,
            edits));
  }

  private static String nameFor(Scene scene, Statement parent) {
    return Scene.freeName(
        "derived-" + parent.value(), scene.file.module().definitions(Keyword.CLASS)::containsKey);
  }

  private static Edit insertion(Scene scene, Statement head, Statement parent) {
    SchemaNode root = Schema.of(head.module()).rootOf(parent);
    Stubs stubs = new Stubs(root, requireNonNull(root.instance()).openVirtuals(), null);
    List<String> body =
        new ArrayList<>(List.of(Layout.block("parent-class " + head.value(), stubs.mappings())));
    body.addAll(stubs.nodes());
    String snippet = Layout.block("class " + nameFor(scene, parent), body);
    Statement top = head;
    while (!top.isTopLevel() && !top.isRoot()) {
      top = top.parent();
    }
    return head == parent && head.syntax().isTerminated()
        ? scene.layout.after(head, snippet)
        : scene.layout.before(
            top, scene.layout.render(snippet, scene.layout.indentInside(top.parent())), true);
  }
}
