package org.yangpp.semantics.export.translate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.yangpp.semantics.edit.Draft;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.Status;
import org.yangpp.semantics.schema.ClassInstance;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.NodePlacement;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;

/** Writes expanded nodes as plain statements. */
final class NodeWriter {
  /** The properties that are copied, in the order of RFC 7950's grammar. */
  private static final List<Keyword> PROPERTIES =
      List.of(
          Keyword.TYPE,
          Keyword.UNITS,
          Keyword.MUST,
          Keyword.PRESENCE,
          Keyword.KEY,
          Keyword.UNIQUE,
          Keyword.DEFAULT,
          Keyword.CONFIG,
          Keyword.MANDATORY,
          Keyword.MIN_ELEMENTS,
          Keyword.MAX_ELEMENTS,
          Keyword.ORDERED_BY,
          Keyword.STATUS,
          Keyword.DESCRIPTION,
          Keyword.REFERENCE,
          Keyword.EXTENSION_USE);

  private final TargetScope scope;

  NodeWriter(TargetScope scope) {
    this.scope = scope;
  }

  static Draft autokeyKey() {
    return Draft.inQuotes("key", Nodes.AUTOKEY);
  }

  static Draft autokeyLeaf() {
    Draft range = Draft.inQuotes("range", "1..max");
    return Draft.of("leaf", Nodes.AUTOKEY).add(Draft.of("type", "uint32").add(range).compact(true));
  }

  List<Draft> write(List<SchemaNode> nodes) {
    List<Draft> drafts = new ArrayList<>();
    Statement lastClass = null;
    for (SchemaNode node : nodes) {
      boolean isEmptyParameters = node.kind().isParameters() && ownChildren(node).isEmpty();
      if (!isEmptyParameters) {
        Draft draft = write(node);
        Statement writer = ClassComments.inheritedFrom(node);
        boolean startsRun =
            writer != null
                && writer != lastClass
                && (lastClass != null || !ClassComments.isOfInstance(writer, node));
        drafts.add(
            writer != null && startsRun ? draft.below(ClassComments.ofOrigin(writer)) : draft);
        lastClass = writer;
      } else if (!node.properties(Keyword.MUST).isEmpty()) {
        scope.refuse(
            node.properties(Keyword.MUST).get(0),
            "YANG 1.1 has no " + node.kind() + " without nodes to hold this",
            "remove it, or add a node");
      }
    }
    return drafts;
  }

  /** Without those that an augment elsewhere adds, since that stays where it is. */
  private List<SchemaNode> ownChildren(SchemaNode node) {
    return node.children().stream()
        .filter(child -> NodePlacement.chain(child).stream().anyMatch(scope::encloses))
        .toList();
  }

  private Draft write(SchemaNode node) {
    boolean isConditional = !node.conditions(Keyword.WHEN).isEmpty();
    if (isConditional && (node.kind().isOperation() || node.is(NodeKind.NOTIFICATION))) {
      return conditionalUses(node);
    }
    Draft draft = plain(node);
    if (isConditional) {
      draft
          .children()
          .add(0, whenOf(node, node.kind().isChoiceOrCase() ? node.dataParent() : node));
    }
    boolean isShorthand =
        node.is(NodeKind.CASE)
            && node.isImplicit()
            && draft.children().size() == 1
            && ownChildren(node).size() == 1
            && ownChildren(node).get(0).name().equals(node.name());
    return isShorthand ? draft.children().get(0) : draft;
  }

  /** An operation or a notification can have a {@code when} only through a {@code uses}. */
  private Draft conditionalUses(SchemaNode node) {
    Draft operation = new NodeWriter(scope.atTopLevel()).plain(node);
    String name = scope.target().define(Keyword.GROUPING, node.name(), List.of(operation));
    return Draft.of("uses", name).add(whenOf(node, node.dataParent()));
  }

  /** All the node's conditions as the one {@code when} that a statement can have. */
  private Draft whenOf(SchemaNode node, SchemaNode context) {
    List<Statement> conditions = node.conditions(Keyword.WHEN);
    StatementWriter writer = new StatementWriter(scope, node, context);
    if (conditions.size() == 1) {
      return writer.copy(conditions.get(0));
    }
    Set<String> parts = new LinkedHashSet<>();
    StringJoiner descriptions = new StringJoiner("\n");
    for (Statement condition : conditions) {
      parts.add(writer.valueOf(condition));
      condition.all(Keyword.DESCRIPTION).forEach(text -> descriptions.add(text.value()));
    }
    Draft when = Draft.inQuotes("when", "(" + String.join(") and (", parts) + ")");
    return descriptions.length() == 0
        ? when
        : when.add(Draft.inQuotes("description", descriptions.toString()));
  }

  /** The node with all but its {@code when}. */
  private Draft plain(SchemaNode node) {
    Expressible.check(node, scope);
    Draft draft = headOf(node);
    StatementWriter writer = new StatementWriter(scope, node, node);
    Set<String> features = new HashSet<>();
    for (Statement condition : node.conditions(Keyword.IF_FEATURE)) {
      if (features.add(writer.valueOf(condition))) {
        draft.add(writer.copy(condition));
      }
    }
    for (Keyword keyword : PROPERTIES) {
      for (Statement property : propertiesOf(node, keyword)) {
        draft.add(property.is(Keyword.AUTOKEY) ? autokeyKey() : writer.copy(property));
      }
    }
    draft.addAll(write(ownChildren(node)));
    ClassInstance instance = node.instance();
    if (instance != null) {
      instance.wildcards().forEach(any -> draft.add(ClassComments.ofWildcard(any)));
      draft.below(ClassComments.ofInstance(instance));
    }
    boolean isWritten = !node.isImplicit() && node.statement() != scope.use();
    return isWritten ? draft.like(node.statement()) : draft;
  }

  private Draft headOf(SchemaNode node) {
    if (node.is(NodeKind.STRUCTURE)) {
      return Draft.of(scope.target().imports().structurePrefix() + ":structure", node.name());
    }
    String keyword = node.kind().toString();
    return node.kind().isParameters() ? Draft.written(keyword, "") : Draft.of(keyword, node.name());
  }

  private static List<Statement> propertiesOf(SchemaNode node, Keyword keyword) {
    List<Statement> stated = node.properties(keyword);
    return switch (keyword) {
      case KEY -> keyOf(node);
      case CONFIG -> Nodes.isInStructuralClass(node) ? List.of() : stated;
      // The root of a class may have become a structure or anydata, which have no presence.
      case PRESENCE -> node.is(NodeKind.CONTAINER) ? stated : List.of();
      case STATUS -> statusOf(node);
      default -> stated;
    };
  }

  private static List<Statement> keyOf(SchemaNode node) {
    Keyword keyword = node.property(Keyword.KEY) != null ? Keyword.KEY : Keyword.AUTOKEY;
    return Nodes.keys(node).isEmpty() ? List.of() : node.properties(keyword);
  }

  /** The oldest of its own and its introducers', unless it is younger than the parent's. */
  private static List<Statement> statusOf(SchemaNode node) {
    return node.conditions(Keyword.STATUS).stream()
        .filter(status -> Status.statedBy(status) == Nodes.status(node))
        .limit(1)
        .toList();
  }
}
