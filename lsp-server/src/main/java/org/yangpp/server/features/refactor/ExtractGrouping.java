package org.yangpp.server.features.refactor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.edit.Draft;
import org.yangpp.semantics.edit.Insertion;
import org.yangpp.semantics.edit.Layout;
import org.yangpp.semantics.edit.Reindent;
import org.yangpp.semantics.findings.Severity;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.KnownExtension;
import org.yangpp.semantics.language.Substatements;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.Status;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Definitions;

/** Moves the selected nodes into a new grouping, and uses that in their place. */
final class ExtractGrouping {
  private static final String TITLE = "Extract a grouping";

  private final ActionContext context;
  private final List<Statement> nodes;
  private final Statement parent;
  private final TextRange range;
  private final List<Statement> content = new ArrayList<>();

  private ExtractGrouping(ActionContext context, List<Statement> nodes) {
    this.context = context;
    this.nodes = nodes;
    parent = nodes.get(0).parent();
    Layout layout = new Layout(context.file);
    range =
        new TextRange(
            layout.withCommentsAbove(nodes.get(0)),
            layout.withCommentAfter(nodes.get(nodes.size() - 1)));
    nodes.forEach(node -> node.forEach(content::add));
  }

  static List<Action> at(ActionContext context, TextRange selection) {
    List<Statement> selected =
        new ArrayList<>(
            selected(context, selection).stream().dropWhile(each -> !isNode(each)).toList());

    while (!selected.isEmpty() && !isNode(selected.get(selected.size() - 1))) {
      selected.remove(selected.size() - 1);
    }
    Statement header = context.file.header();
    if (selected.isEmpty()
        || header.isRoot()
        || !header.range().encloses(selected.get(0).range())
        || (selected.size() == 1
            && selected.get(0).is(Keyword.USES)
            && selected.get(0).children().isEmpty())) {
      return List.of();
    }
    ExtractGrouping extraction = new ExtractGrouping(context, selected);
    String obstacle = extraction.obstacle();
    if (obstacle != null) {
      return List.of(Action.refused(TITLE, Action.Kind.EXTRACT, obstacle));
    }
    Action action = Action.of(TITLE, Action.Kind.EXTRACT, extraction::checkedEdits);
    return List.of(extraction.isInClass() ? action.costly() : action);
  }

  private boolean isInClass() {
    return nodes.get(0).ancestor(Keyword.CLASS) != null;
  }

  /** Only in a class can the place of a path's text matter to other modules. */
  private Map<Path, List<Edit>> checkedEdits() {
    Map<Path, List<Edit>> edits = Map.of(context.file.path(), edits());
    Set<Path> affected = isInClass() ? context.reach() : edits.keySet();
    Trial trial = context.tryOut(edits);
    if (isInClass()) {
      trial.requireNoNewFinding(affected, Severity.ERROR);
    }
    new MeaningCheck(trial, context::checkCancelled).require(affected);
    return edits;
  }

  /** The siblings that the selection reaches into, or the statement whose head the cursor is on. */
  private static List<Statement> selected(ActionContext context, TextRange selection) {
    if (selection.of(context.file.text()).isBlank()) {
      Statement head = context.headAt(selection);
      return head == null ? List.of() : List.of(head);
    }
    TextRange range = selection.stripped(context.file.text());
    Statement around = new Layout(context.file).around(range);
    if (!around.syntax().hasBlock()
        || range.start() < around.start() + around.syntax().bodyStart()) {
      return List.of(around);
    }
    return around.children().stream()
        .filter(child -> child.start() < range.end() && child.range().end() > range.start())
        .toList();
  }

  private static boolean isNode(Statement statement) {
    return statement.keyword().definesData()
        || (statement.file().isYang11()
            && (statement.is(Keyword.ACTION) || statement.is(Keyword.NOTIFICATION)));
  }

  private @Nullable String obstacle() {
    for (Statement node : nodes) {
      if (!isNode(node)) {
        return node + " stands among the selected nodes, and cannot move with them";
      }
    }
    KnownExtension extension = parent.knownExtension();
    Substatements allowed =
        extension != null ? extension.substatements() : parent.keyword().substatements();
    if (!allowed.keywords().contains(Keyword.USES)) {
      return "'uses' is not allowed in '" + parent.spelling() + "'";
    }
    if (context.file.source().tree().errors().stream()
        .anyMatch(error -> range.touches(error.range().start()))) {
      return "the selection has a syntax error";
    }
    if (parent.ancestor(Keyword.VIRTUAL) != null) {
      return "these nodes are a part of a virtual object";
    }
    for (Statement statement : content) {
      boolean isLeaf = statement.is(Keyword.LEAF) || statement.is(Keyword.LEAF_LIST);

      if (isLeaf
          && statement.first(Keyword.TYPE) == null
          && statement.ancestor(Keyword.CLASS) != null) {
        return statement + " needs a type of its own in a grouping";
      }
    }
    SchemaNode target = parent.is(Keyword.AUGMENT) ? context.resolver().nodeOf(parent) : null;
    return target != null && target.is(NodeKind.CHOICE)
        ? "these nodes are cases of " + target
        : null;
  }

  private List<Edit> edits() {
    Layout layout = new Layout(context.file);
    Statement neighbour = nodes.get(0);
    Set<Statement> scopes = scopesNeeded();
    while (!neighbour.isTopLevel() && !scopes.contains(neighbour.parent())) {
      neighbour = neighbour.parent();
    }
    String name = freeName();
    Draft grouping = Draft.of("grouping", name);
    // Without its parent's status, a node could no longer name definitions of that status.
    Status status = Status.around(parent);
    if (status != Status.CURRENT) {
      grouping.add(Draft.of("status", status.toString()));
    }
    String indent = layout.indentInside(neighbour.parent()) + layout.unit();
    grouping.add(Draft.verbatim(Reindent.of(context.file, range, indent)));
    return List.of(
        Insertion.before(neighbour, grouping, neighbour.isTopLevel()),
        new Edit(range, "uses " + name + ";"));
  }

  /**
   * The statements that the nodes must stay in: for their local definitions, and their class paths.
   */
  private Set<Statement> scopesNeeded() {
    Set<Statement> scopes = new HashSet<>();
    for (Statement statement : content) {
      Statement definition = Definitions.target(statement);
      if (definition != null) {
        scopes.add(definition.parent());
      }
      Statement owner = statement.ancestor(Keyword.CLASS);
      if (owner != null
          && (statement.is(Keyword.USES_CLASS)
              || (!statement.keyword().isProse() && statement.value().contains("::")))) {
        scopes.add(owner);
      }
    }
    return scopes;
  }

  /** No grouping may hide another, so the name is free in the whole module. */
  private String freeName() {
    Set<String> taken = new HashSet<>();
    Consumer<Statement> note =
        each -> {
          if (each.is(Keyword.GROUPING) || each.is(Keyword.USES)) {
            taken.add(Name.of(each.value()).local());
          }
        };
    context.file.module().files().forEach(file -> file.header().forEach(note));
    boolean takesParentName = nodes.size() > 1 && Name.isIdentifier(parent.value());
    String stem = Name.of((takesParentName ? parent : nodes.get(0)).value()).local();
    return Draft.freeName((Name.isIdentifier(stem) ? stem : "new") + "-group", taken::contains);
  }
}
