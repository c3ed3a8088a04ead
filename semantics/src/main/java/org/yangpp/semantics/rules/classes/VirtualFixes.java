package org.yangpp.semantics.rules.classes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.edit.Draft;
import org.yangpp.semantics.edit.Insertion;
import org.yangpp.semantics.edit.Rewording;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fix;
import org.yangpp.semantics.model.Fixer;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.ClassInstance;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Definitions;

/** Makes open virtual objects concrete, in the class that inherits them or in a new subclass. */
public final class VirtualFixes {
  private VirtualFixes() {}

  /** The virtual objects that a class inherits and leaves open; none for another statement. */
  public static List<SchemaNode> inheritedOpen(Statement definition) {
    return definition.is(Keyword.CLASS) && definition.first(Keyword.PARENT_CLASS) != null
        ? inheritedOpen(instanceOf(definition, definition))
        : List.of();
  }

  static List<SchemaNode> inheritedOpen(ClassInstance instance) {
    Statement definition = instance.implemented().statement();
    List<SchemaNode> open = new ArrayList<>(instance.openVirtuals());
    open.removeIf(virtual -> virtual.statement().ancestor(Keyword.CLASS) == definition);
    return instance.isBroken() ? List.of() : open;
  }

  /** Makes some of those concrete in the class. */
  public static List<Edit> implement(Statement definition, List<SchemaNode> open) {
    Statement parentLink = requireNonNull(definition.first(Keyword.PARENT_CLASS));
    Stubs stubs = new Stubs(open, definition);
    List<Edit> edits = new ArrayList<>();
    if (!stubs.mappings.isEmpty()) {
      edits.add(Insertion.into(parentLink, stubs.mappings));
    }
    if (!stubs.nodes.isEmpty()) {
      edits.add(Insertion.last(definition, stubs.nodes));
    }
    return edits;
  }

  /** For a final use of a virtual class. */
  static List<Fix> useSubclass(Fixer.Request request) {
    Statement use = request.statement();
    Statement parent = use.is(Keyword.USES_CLASS) ? Definitions.target(use) : null;
    if (parent == null || instanceOf(parent, use).openVirtuals().isEmpty()) {
      return List.of();
    }
    String name = subclassName(use, parent);
    List<Edit> edits = new ArrayList<>(List.of(subclass(use, parent)));
    edits.addAll(redirect(use, name));
    String title = "Implement all open virtual objects in a new subclass '" + name + "'";
    return List.of(Fix.of(title, use.file(), edits));
  }

  /** Writes a subclass beside {@code place}, which is the parent or a {@code uses-class} of it. */
  public static Edit subclass(Statement place, Statement parent) {
    ClassInstance instance = instanceOf(parent, place);
    Stubs stubs = new Stubs(instance.openVirtuals(), null);
    Draft subclass =
        Draft.of("class", subclassName(place, parent))
            .add(Draft.of("parent-class", place.value()).addAll(stubs.mappings))
            .addAll(stubs.nodes);
    Statement top = place;
    while (!top.isTopLevel() && !top.isRoot()) {
      top = top.parent();
    }
    return place == parent && place.syntax().isTerminated()
        ? Insertion.after(place, List.of(subclass))
        : Insertion.before(top, subclass, true);
  }

  /** Names another class; the node of a {@code uses-class} keeps its name, which paths rely on. */
  static List<Edit> redirect(Statement use, String className) {
    Edit rename = Rewording.word(use, use.valueRange(), className);
    String rootName = Name.of(use.value()).local();
    return use.is(Keyword.USES_CLASS)
            && use.first(Keyword.ROOT_NAME) == null
            && !rootName.equals(Name.of(className).local())
        ? List.of(rename, Insertion.first(use, List.of(Draft.of("root-name", rootName))))
        : List.of(rename);
  }

  private static ClassInstance instanceOf(Statement definition, Statement place) {
    return requireNonNull(Schema.of(place.module()).rootOf(definition).instance());
  }

  private static String subclassName(Statement place, Statement parent) {
    return Draft.freeName(
        "derived-" + parent.value(), place.module().definitions(Keyword.CLASS)::containsKey);
  }
}
