package org.yangpp.semantics.rules.classes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.edit.Draft;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;

/** The least that makes some open virtual objects concrete: their nodes, and their mappings. */
public final class Stubs {

  private final Set<SchemaNode> open;

  /** For the body of the class. */
  public final List<Draft> nodes = new ArrayList<>();

  /** For its {@code parent-class}. */
  public final List<Draft> mappings = new ArrayList<>();

  /** For virtual objects of a class on its own, which {@code implementer} is to hold. */
  public Stubs(List<SchemaNode> virtuals, @Nullable Statement implementer) {
    open = new HashSet<>(virtuals);
    for (SchemaNode virtual : virtuals) {
      if (virtuals.stream()
          .noneMatch(other -> other != virtual && Nodes.isWithin(virtual, other))) {
        addOutermost(virtual, implementer);
      }
    }
  }

  private void addOutermost(SchemaNode virtual, @Nullable Statement implementer) {
    SchemaNode shown = isShorthand(virtual.parent()) ? virtual.parent() : virtual;
    String path = "";
    for (SchemaNode at = shown.parent(); !at.parent().isTop(); at = at.parent()) {
      path = Name.withoutBrackets(at.name()) + "/" + path;
    }
    String bare = Name.withoutBrackets(virtual.name());
    for (SchemaNode sibling : virtual.parent().children()) {
      // The node is written, and only its mapping was forgotten.
      if (sibling != virtual
          && sibling.name().equals(bare)
          && sibling.kind() == virtual.kind()
          && !sibling.isVirtual()
          && sibling.realizes() == null
          && sibling.statement().parent() == implementer
          && virtual.children().stream().noneMatch(open::contains)) {
        map(virtual, path + bare);
        return;
      }
    }
    Draft stub = requireNonNull(stub(shown, path));
    nodes.add(
        path.isEmpty()
            ? stub
            : Draft.inQuotes("augment", path.substring(0, path.length() - 1)).add(stub));
  }

  /** Null if the node needs nothing; {@code path} leads to its parent, and ends in a slash. */
  private @Nullable Draft stub(SchemaNode node, String path) {
    String name = nameFor(node);
    if (isShorthand(node)) {
      return node.children().isEmpty()
          ? null
          : stub(node.children().get(0), path + nameFor(node.children().get(0)) + "/");
    }
    if (node.isImplicit() || node.instance() != null) {
      return null;
    }
    if (Name.isPlaceholder(node.name()) && open.contains(node)) {
      map(node, path + name);
    }
    List<Draft> body = new ArrayList<>();
    if (node.kind().hasValue() && node.type() == null) {
      body.add(Draft.of("type", "string"));
    }
    if (node.is(NodeKind.LIST)) {
      addKey(node, body);
    }
    for (SchemaNode child : node.children()) {
      Draft stub = stub(child, path + name + "/");
      if (stub != null) {
        body.add(stub);
      }
    }
    Draft head =
        node.kind().isParameters()
            ? Draft.written(name, "")
            : Draft.written(node.kind().toString(), " " + name);
    return body.isEmpty() && !open.contains(node) ? null : head.addAll(body);
  }

  private static void addKey(SchemaNode list, List<Draft> body) {
    Statement key = list.property(Keyword.KEY);
    List<String> names = new ArrayList<>();
    if (key != null) {
      ParsedArguments.nodeIds(key)
          .forEach(id -> id.steps().forEach(step -> names.add(Name.withoutBrackets(step.local()))));
    } else if (list.property(Keyword.AUTOKEY) == null
        && list.role() != SchemaNode.Role.STATE
        && list.role() != SchemaNode.Role.MESSAGE
        && !Nodes.isInStructuralClass(list)) {
      Predicate<String> isTaken =
          name ->
              list.children().stream()
                  .anyMatch(it -> it.name().equals(name) && !it.is(NodeKind.LEAF));
      names.add(Draft.freeName("name", isTaken));
      body.add(Draft.of("key", names.get(0)));
    }
    for (String name : names) {
      if ((key == null ? list.child(null, name) : Nodes.named(list, key, null, name)) == null) {
        body.add(Draft.of("leaf", name).add(Draft.of("type", "string")));
      }
    }
  }

  private void map(SchemaNode virtual, String path) {
    mappings.add(
        Draft.of("map-virtual", Name.withoutBrackets(virtual.name()))
            .add(Draft.written("map-path", " " + path)));
  }

  private static boolean isShorthand(SchemaNode node) {
    return node.isImplicit() && node.is(NodeKind.CASE);
  }

  /** A placeholder takes its own name, unless a sibling has that. */
  private static String nameFor(SchemaNode node) {
    if (!Name.isPlaceholder(node.name())) {
      return node.name();
    }
    List<SchemaNode> siblings = new ArrayList<>(node.parent().children());
    siblings.addAll(node.dataParent().dataChildren());
    return Draft.freeName(
        Name.withoutBrackets(node.name()),
        name -> siblings.stream().anyMatch(sibling -> sibling.name().equals(name)));
  }
}
