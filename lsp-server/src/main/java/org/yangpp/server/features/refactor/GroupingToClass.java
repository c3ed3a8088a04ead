package org.yangpp.server.features.refactor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.edit.Draft;
import org.yangpp.semantics.edit.Insertion;
import org.yangpp.semantics.edit.Layout;
import org.yangpp.semantics.edit.Reindent;
import org.yangpp.semantics.edit.Removal;
import org.yangpp.semantics.findings.Severity;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.Status;
import org.yangpp.semantics.references.Uses;
import org.yangpp.semantics.schema.ClassInstance;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;

/**
 * Turns a grouping into a class, and each {@code uses} of it into a {@code uses-class}. A class has
 * a root node and a grouping has none, so the tree stays the same only where the grouping's one
 * container or list can become that root.
 */
final class GroupingToClass {
  private final ActionContext context;
  private final Statement grouping;
  private final @Nullable Statement root;

  private GroupingToClass(ActionContext context, Statement grouping) {
    this.context = context;
    this.grouping = grouping;
    root = rootOf(grouping);
  }

  static List<Action> at(ActionContext context, Statement head) {
    if (!head.is(Keyword.GROUPING)
        || !head.hasArgument()
        || !head.module().settings().allowsClasses()) {
      return List.of();
    }
    String title = "Turn " + head + " into a class";
    String obstacle = obstacle(head);
    if (obstacle != null) {
      return List.of(Action.refused(title, Action.Kind.REWRITE, obstacle));
    }
    GroupingToClass conversion = new GroupingToClass(context, head);
    String gain =
        conversion.root != null ? "" : " (each use gains container '" + head.value() + "')";
    return List.of(Action.of(title + gain, Action.Kind.REWRITE, conversion::edits).costly());
  }

  private static @Nullable String obstacle(Statement grouping) {
    if (!grouping.isTopLevel()) {
      return "a class stands at the top of a module, and this grouping does not";
    }
    if (!grouping.file().isYang11()) {
      return "a class needs 'yang-version 1.1;'";
    }
    if (grouping.module().definitions(Keyword.CLASS).containsKey(grouping.value())) {
      return "there is a class '" + grouping.value() + "' already";
    }
    if (Status.of(grouping) != Status.CURRENT) {
      return "the grouping is " + Status.of(grouping);
    }
    return grouping.file().source().tree().errors().isEmpty()
        ? null
        : "the file has a syntax error";
  }

  /** The grouping's only node, if a class can say all that it says. */
  private static @Nullable Statement rootOf(Statement grouping) {
    List<Statement> nodes =
        grouping.children().stream()
            .filter(
                child ->
                    child.keyword().definesData() || NodeKind.definedBy(child.keyword()) != null)
            .toList();
    Statement node = nodes.size() == 1 ? nodes.get(0) : null;
    if (node == null
        || node.children().isEmpty()
        || Status.of(node) != Status.CURRENT
        || !(node.is(Keyword.CONTAINER)
            || (node.is(Keyword.LIST)
                && (node.first(Keyword.KEY) != null || node.first(Keyword.AUTOKEY) != null)))
        || grouping.first(Keyword.EXTENSION_USE) != null
        || !node.children().stream()
            .allMatch(
                child ->
                    child.is(Keyword.EXTENSION_USE) || Keyword.CLASS.allows(child.keyword()))) {
      return null;
    }
    // The paths of refines and augments would lead to a child of the same name, not to the root.
    SchemaNode placed = Schema.of(grouping.module()).standalone(grouping).child(null, node.value());
    return placed == null || placed.child(null, node.value()) != null ? null : node;
  }

  private Map<Path, List<Edit>> edits() {
    Map<Path, List<Edit>> edits = new LinkedHashMap<>();
    edits.put(context.file.path(), definitionEdits());
    Uses uses = context.resolver().uses();
    for (Statement use : uses.of(grouping)) {
      List<Edit> inFile = edits.computeIfAbsent(use.file().path(), path -> new ArrayList<>());
      if (use.file().path().equals(context.file.path()) && grouping.range().encloses(use.range())) {
        throw new Refusal("the grouping uses itself");
      }
      inFile.add(new Edit(use.keywordRange(), Keyword.USES_CLASS.toString()));
      if (root != null && !root.value().equals(grouping.value())) {
        inFile.add(Insertion.first(use, List.of(Draft.of("root-name", root.value()))));
      }
    }
    Set<Path> affected = context.reach();
    Trial trial = context.tryOut(edits);
    trial.requireNoNewFinding(affected, Severity.WARNING);
    new MeaningCheck(trial, this::isGained, context::checkCancelled).require(affected);
    return edits;
  }

  /** Whether it is a container that a use gains. */
  private boolean isGained(SchemaNode node) {
    ClassInstance instance = root == null ? node.instance() : null;
    return instance != null
        && instance.specified().name().equals(grouping.value())
        && instance.specified().statement().file().path().equals(context.file.path());
  }

  private List<Edit> definitionEdits() {
    List<Edit> edits =
        new ArrayList<>(List.of(new Edit(grouping.keywordRange(), Keyword.CLASS.toString())));
    if (root == null) {
      return edits;
    }
    Layout layout = new Layout(context.file);
    String indent = layout.indentInside(grouping);
    String newLine = layout.lineBreak() + indent;
    TextRange braced =
        new TextRange(root.start() + root.syntax().bodyStart(), root.range().end() - 1);
    String body = Reindent.of(context.file, braced.stripped(context.file.text()), indent);
    edits.add(new Edit(root.range(), body));
    for (Statement own : grouping.children()) {
      // A class has one description, which is its root's. The grouping's is kept as a comment.
      if (own.keyword().isProse() && root.first(own.keyword()) != null) {
        String comment =
            own.value()
                .lines()
                .map(line -> ("// " + line).strip())
                .collect(Collectors.joining(newLine));
        boolean endsLine = layout.lineEndAfter(own.range().end()) >= 0;
        edits.add(new Edit(own.range(), endsLine ? comment : comment + newLine));
      } else if (own.is(Keyword.STATUS) && root.first(Keyword.STATUS) != null) {
        edits.addAll(Removal.of(List.of(own)));
      }
    }
    return edits;
  }
}
