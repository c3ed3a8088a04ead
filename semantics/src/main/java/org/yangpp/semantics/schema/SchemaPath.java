package org.yangpp.semantics.schema;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Spelling;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;

/** A schema node identifier, followed as far as it leads. */
public final class SchemaPath {
  private final Statement statement;
  private final NodeId id;
  private final List<SchemaNode> nodes = new ArrayList<>();
  private final List<SchemaNode> asWritten = new ArrayList<>();
  private @Nullable SchemaNode searched;
  private @Nullable YangModule sought;
  private List<SchemaNode> candidates = List.of();

  private SchemaPath(Statement statement, NodeId id) {
    this.statement = statement;
    this.id = id;
  }

  /**
   * Follows the path of a top-level {@code augment}, {@code sx:augment-structure} or {@code
   * deviation}.
   */
  public static SchemaPath absolute(Schema schema, Statement statement, NodeId id) {
    SchemaPath path = new SchemaPath(statement, id);
    YangModule first =
        id.steps().isEmpty() ? null : statement.file().moduleOf(id.steps().get(0).prefix());
    if (first != null) {
      SchemaNode top = schema.top(first);
      List<SchemaNode> roots = new ArrayList<>();
      for (SchemaNode root : top.declaredChildren()) {
        if (statement.is(Keyword.DEVIATION)
            || root.kind().isStructure() != statement.is(Keyword.AUGMENT)) {
          roots.add(root);
        }
      }
      path.follow(top, roots, statement.module());
    }
    return path;
  }

  /**
   * Follows a descendant path, whose first step names one of {@code roots}.
   *
   * @param holder the node that the roots are children of
   * @param namespace what the statement's own module stands for where it is expanded
   */
  public static SchemaPath descendant(
      Statement statement,
      NodeId id,
      SchemaNode holder,
      List<SchemaNode> roots,
      YangModule namespace) {
    SchemaPath path = new SchemaPath(statement, id);
    path.follow(holder, roots, namespace);
    return path;
  }

  /** Follows a part of a list's {@code key} or {@code unique}. */
  public static SchemaPath inList(Statement statement, NodeId id, SchemaNode list) {
    return descendant(statement, id, list, list.declaredChildren(), list.module());
  }

  /** Follows a path from the root of a class; a first step that is no child may name the root. */
  public static SchemaPath inClass(Statement statement, NodeId id, SchemaNode root) {
    SchemaPath path = descendant(statement, id, root, root.declaredChildren(), root.module());
    ClassInstance instance = root.instance();
    if (path.nodes.isEmpty() && !id.steps().isEmpty() && instance != null) {
      String first = id.steps().get(0).local();
      boolean namesRoot = first.equals(root.name());
      if (!statement.parent().is(Keyword.USES_CLASS)) {
        for (Statement each : instance.implemented().chain()) {
          namesRoot |= first.equals(each.value());
        }
      }
      if (namesRoot && !statement.is(Keyword.MAP_PATH)) {
        path.nodes.add(root);
        path.asWritten.add(root);
        path.follow(root, root.declaredChildren(), root.module());
      }
    }
    return path;
  }

  private void follow(SchemaNode holder, List<SchemaNode> roots, YangModule namespace) {
    searched = holder;
    candidates = roots;
    ClassView view = ClassView.of(holder, statement);
    // The roots of a 'uses' are only some of the children, of a node that is still being expanded.
    SchemaNode seen = roots == holder.expandedChildren() ? view.start() : null;
    while (nodes.size() < id.steps().size()) {
      Name step = id.steps().get(nodes.size());
      if (statement.file().moduleOf(step.prefix()) == null) {
        searched = null;
        return;
      }
      SchemaNode found = null;
      List<YangModule> namespaces = StepNames.namespaces(step, statement, namespace);
      for (int i = 0; i < namespaces.size() && found == null; i++) {
        sought = namespaces.get(i);
        found = find(view, seen, sought, step.local());
      }
      if (found == null) {
        return;
      }
      seen = found;
      asWritten.add(found);
      nodes.add(found.concrete());
      searched = found.concrete();
      candidates = found.concrete().declaredChildren();
    }
  }

  private @Nullable SchemaNode find(
      ClassView view, @Nullable SchemaNode parent, YangModule module, String name) {
    SchemaNode seen =
        parent == null || !parent.schema.hasVirtuals()
            ? null
            : view.child(parent, module.name(), name);
    if (seen != null) {
      return !seen.concrete().removed || wasThereFor(seen.concrete()) ? seen : null;
    }
    SchemaNode removed = null;
    for (int i = 0; i < candidates.size(); i++) {
      SchemaNode candidate = candidates.get(i);
      if (candidate.isNamed(module, name)) {
        if (!candidate.removed) {
          return candidate;
        }
        removed = candidate;
      }
    }
    return removed != null && wasThereFor(removed) ? removed : null;
  }

  /** Whether a removed node still existed when this statement, or a sibling of it, was applied. */
  private boolean wasThereFor(SchemaNode removed) {
    if (removed.implicit
        && removed.is(NodeKind.CASE)
        && !removed.declaredChildren().isEmpty()
        && wasThereFor(removed.declaredChildren().get(0))) {
      return true;
    }
    for (Statement amendment : removed.amendments()) {
      Statement scope = amendment.parent().parent();
      if (amendment.is(Keyword.DEVIATE) && amendment.value().equals("not-supported")) {
        return scope == statement.parent() || amendment.parent().isTopLevel();
      }
    }
    return false;
  }

  /** The node of each step that was found. */
  public List<SchemaNode> nodes() {
    return nodes;
  }

  /** The same as the path's author saw them; see {@link ClassView}. */
  public List<SchemaNode> asWritten() {
    return asWritten;
  }

  /** The nodes from below {@code start} down to the target, however the path spells the way. */
  public List<SchemaNode> wayFrom(SchemaNode start) {
    SchemaNode target = target();
    return target == null ? List.of() : Nodes.way(start, target);
  }

  /** The nodes among which the first step that was not found was sought. */
  public List<SchemaNode> candidates() {
    return candidates;
  }

  /** The node at its end, if the path is well formed and leads all the way. */
  public @Nullable SchemaNode target() {
    return id.error() == null && !nodes.isEmpty() && nodes.size() == id.steps().size()
        ? nodes.get(nodes.size() - 1)
        : null;
  }

  @Nullable Name missingStep() {
    return nodes.size() < id.steps().size() ? id.steps().get(nodes.size()) : null;
  }

  /**
   * For a change that did not take place: marks its target, or the nodes that a typo may stand for.
   */
  void markMeantIncomplete() {
    SchemaNode target = target();
    Name missing = missingStep();
    if (target != null) {
      target.incomplete = true;
    } else if (missing != null) {
      for (SchemaNode candidate : candidates) {
        candidate.incomplete |=
            Spelling.closest(missing.local(), List.of(candidate.name())) != null;
      }
    }
  }

  @Nullable SchemaNode targetOrReport(Site site) {
    Fault fault = fault(Code.UNKNOWN_NODE);
    if (fault != null) {
      site.parent().schema.report(fault, site);
    }
    return target();
  }

  /** Why it leads nowhere; null if it does lead somewhere, or the cause is reported elsewhere. */
  public @Nullable Fault fault(Code code) {
    Name step = missingStep();
    if (step == null
        || id.error() != null
        || id.absolute() != statement.isTopLevel()
        || searched == null
        || searched.mayLackChildren()
        || !searched.schema.notesPaths()
        || (sought != null
            && searched.schema.lostNodes().include(sought, step.local(), statement))) {
      return null;
    }
    String place =
        nodes.isEmpty() && statement.parent().is(Keyword.USES)
            ? "grouping '" + statement.parent().value() + "'"
            : searched.toString();
    Fault fault =
        Fault.inValue(
            code, statement, step.start(), step.end(), place + " has no node '" + step + "'");
    if (!searched.schema.takeGuess()) {
      return fault;
    }
    SchemaNode root = nodes.isEmpty() && id.absolute() ? searched.child(null, step.local()) : null;
    if (root != null && !statement.is(Keyword.DEVIATION)) {
      return fault.hint(
          root.kind().isStructure()
              ? structureHint(root)
              : root + " is no structure, so it takes a plain 'augment'");
    }
    for (SchemaNode candidate : candidates) {
      if (candidate.removed
          && candidate.name().equals(step.local())
          && !candidate.amendments().isEmpty()) {
        return fault
            .hint("a deviation has removed it")
            .see(candidate.amendments().get(candidate.amendments().size() - 1), "removed here");
      }
      SchemaNode inside =
          candidate.kind().isChoiceOrCase()
              ? candidate.dataChild(candidate.module().name(), step.local())
              : null;
      if (inside != null) {
        return fault.hint(
            "it is inside " + candidate + ", and a schema path names each choice and case");
      }
    }
    for (SchemaNode candidate : candidates) {
      if (!candidate.removed
          && candidate.name().equals(step.local())
          && statement.file().prefixOf(candidate.module().name()) == null) {
        return fault.hint(StepNames.importHint(candidate.module().name()));
      }
    }
    return fault.guess(
        StepNames.guess(
            step,
            candidates,
            statement.file(),
            id.absolute() ? statement.module() : searched.module()));
  }

  private static String structureHint(SchemaNode root) {
    return root.is(NodeKind.YANG_DATA)
        ? root + " cannot be augmented"
        : root + " takes 'augment-structure' of ietf-yang-structure-ext, not 'augment'";
  }
}
