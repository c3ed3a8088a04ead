package org.yangpp.semantics.references;

import java.util.List;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.schema.SchemaPath;
import org.yangpp.semantics.schema.StepNames;

/** The next step of a schema path, a {@code key} or a {@code unique}. */
final class StepCandidates {
  private StepCandidates() {}

  static void find(Offers offers) {
    Statement statement = offers.statement;
    offers.startAfter("/");
    List<NodeId> ids = NodeId.parseList(offers.before() + Offers.CURSOR);
    NodeId id = ids.get(ids.size() - 1);
    SchemaNode outer =
        statement.parent().is(Keyword.PARENT_CLASS)
            ? Inherited.parentRoot(statement.parent())
            : Sites.nearest(statement.parent());
    if (outer == null || id.error() != null) {
      return;
    }
    if (statement.isTopLevel() && id.steps().size() == 1) {
      addRoots(offers, outer.schema(), id.absolute() ? "" : "/");
      return;
    }
    SchemaPath path = Sites.follow(statement, id, outer);
    if (path.nodes().size() != id.steps().size() - 1) {
      return;
    }
    boolean prefixOwn = statement.isTopLevel() || offers.typedPrefix() != null;
    int cursor = offers.typed.length();
    List<String> listed =
        !statement.is(Keyword.KEY)
            ? List.of()
            : ParsedArguments.nodeIds(statement).stream()
                .flatMap(key -> key.steps().stream())
                .filter(key -> cursor < key.start() || cursor > key.end())
                .map(Name::local)
                .toList();
    for (SchemaNode node : path.candidates()) {
      if (fits(statement, node) && !listed.contains(node.name())) {
        // A path that is not absolute reaches only copies, all in one namespace.
        String step =
            prefixOwn
                ? StepNames.of(node, statement.file(), statement.module(), prefixOwn)
                : node.name();
        offers.addNode(step, node);
      }
    }
  }

  private static void addRoots(Offers offers, Schema schema, String lead) {
    Statement statement = offers.statement;
    for (String prefix : statement.file().prefixes()) {
      if (offers.typedPrefix() == null || prefix.equals(offers.typedPrefix())) {
        NodeId first = new NodeId(true, List.of(new Name(prefix, Offers.CURSOR, 0, 0)), null);
        for (SchemaNode node : SchemaPath.absolute(schema, statement, first).candidates()) {
          if (fits(statement, node)) {
            offers.addNode(lead + prefix + ":" + node.name(), node);
          }
        }
      }
    }
  }

  /** Whether the node can be the path's target, or lies on the way to one. */
  private static boolean fits(Statement statement, SchemaNode node) {
    if (node.isRemoved()) {
      return false;
    }
    return switch (statement.keyword()) {
      case KEY -> node.is(NodeKind.LEAF);
      case UNIQUE ->
          node.is(NodeKind.LEAF) || node.is(NodeKind.CONTAINER) || node.kind().isChoiceOrCase();
      case MAP_PATH -> {
        SchemaNode virtual = Inherited.mappedBy(statement.parent());
        yield virtual == null || leadsToMatch(node, virtual, statement);
      }
      case REFINE, DEVIATION -> true;
      default -> node.kind().hasChildren();
    };
  }

  private static boolean leadsToMatch(SchemaNode node, SchemaNode virtual, Statement mapPath) {
    if (node.isVirtual()
        && node.statement().ancestor(Keyword.CLASS) != mapPath.ancestor(Keyword.CLASS)) {
      return false;
    }
    boolean keepsName = Name.isPlaceholder(virtual.name()) || virtual.name().equals(node.name());
    return (node.kind() == virtual.kind() && keepsName)
        || node.children().stream().anyMatch(child -> leadsToMatch(child, virtual, mapPath));
  }
}
