package org.yangpp.server.features.completion;

import java.util.ArrayList;
import java.util.List;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.edit.Draft;
import org.yangpp.semantics.edit.Insertion;
import org.yangpp.semantics.edit.Layout;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.references.NameKind;
import org.yangpp.semantics.rules.classes.Stubs;
import org.yangpp.semantics.rules.classes.VirtualFixes;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;

/** The virtual objects that a class has yet to make concrete, as whole statements. */
final class VirtualCompletion {
  private VirtualCompletion() {}

  /** In the body of a class its nodes, and in its {@code parent-class} their mappings. */
  static List<Suggestion> in(Statement parent) {
    boolean isInLink = parent.is(Keyword.PARENT_CLASS);
    Statement definition = isInLink ? parent.parent() : parent;
    Statement link = definition.first(Keyword.PARENT_CLASS);
    List<SchemaNode> open = VirtualFixes.inheritedOpen(definition);
    List<Suggestion> found = new ArrayList<>();
    for (SchemaNode virtual : open) {
      boolean isInner =
          open.stream().anyMatch(other -> other != virtual && Nodes.isWithin(virtual, other));
      if (isInLink && Name.isPlaceholder(virtual.name())) {
        String label = "map-virtual " + Name.withoutBrackets(virtual.name());
        found.add(suggestion(virtual, label, label, label + " {\n\tmap-path $1;\n}", List.of()));
      } else if (!isInLink && !isInner && link != null) {
        Stubs stubs =
            new Stubs(
                open.stream().filter(part -> Nodes.isWithin(part, virtual)).toList(), definition);
        if (!stubs.nodes.isEmpty()) {
          found.add(node(virtual, stubs, link));
        }
      }
    }
    return found;
  }

  private static Suggestion node(SchemaNode virtual, Stubs stubs, Statement link) {
    Layout layout = new Layout(link.file());
    return suggestion(
        virtual,
        virtual.kind() + " " + Name.withoutBrackets(virtual.name()),
        Draft.join(
            stubs.nodes, layout.lineBreak() + layout.indentInside(link.parent()), layout.unit()),
        Draft.join(stubs.nodes, "\n", "\t"),
        stubs.mappings.isEmpty() ? List.of() : List.of(Insertion.into(link, stubs.mappings)));
  }

  private static Suggestion suggestion(
      SchemaNode virtual, String label, String text, String snippet, List<Edit> more) {
    Statement description = virtual.property(Keyword.DESCRIPTION);
    Statement home = virtual.statement().ancestor(Keyword.CLASS);
    return new Suggestion(
        label,
        NameKind.NODE,
        text,
        snippet,
        "implements " + virtual.name() + (home == null ? "" : " of " + home.value()),
        description == null ? null : description.value(),
        false,
        more);
  }
}
