package org.yangpp.semantics.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Origin;
import org.yangpp.semantics.schema.Overlays;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.schema.SchemaNode.Role;

/** Shows the rules every node that a module is responsible for. */
final class TreeWalker {
  private static final int NODES_BETWEEN_POLLS = 1024;

  /** A node of a nested grouping, with all that its surroundings can change in it. */
  private record Copy(Statement statement, Role role, boolean barsOperations) {}

  private final YangModule module;
  private final Report report;
  private final Schema schema;
  private final Rule[][] byKind = new Rule[NodeKind.values().length][];
  private final BiConsumer<Statement, Throwable> onFailure;
  private final Set<Statement> seen = new HashSet<>();
  private final Set<SchemaNode> augmented = new HashSet<>();
  private final Set<SchemaNode> overlaid = new HashSet<>();
  private final Set<Statement> amendedGroupings = new HashSet<>();
  private final Set<Copy> copies = new HashSet<>();
  private int visited;

  TreeWalker(
      YangModule module,
      Schema schema,
      Report report,
      List<Rule> rules,
      BiConsumer<Statement, Throwable> onFailure) {
    this.module = module;
    this.report = report;
    this.onFailure = onFailure;
    this.schema = schema;
    for (NodeKind kind : NodeKind.values()) {
      List<Rule> wanting = new ArrayList<>();
      for (Rule rule : rules) {
        if (rule.wants(kind)) {
          wanting.add(rule);
        }
      }
      byKind[kind.ordinal()] = wanting.toArray(new Rule[0]);
    }
  }

  void walk() {
    // Classes go first, so that a fault of their own is worded without a place of use.
    for (Statement definition : module.definitions(Keyword.CLASS).values()) {
      walkAll(schema.standalone(definition));
    }
    walkAll(schema.top(module));
    for (Statement overlay : Overlays.of(module)) {
      walkOverlay(overlay);
    }
    Set<Statement> used = schema.usedGroupings();
    Set<Statement> amended = Set.copyOf(amendedGroupings);
    report.setUsedGroupings(used);
    for (Statement grouping : report.groupings()) {
      if (!used.contains(grouping)) {
        walkOwnPart(schema.standalone(grouping), false);
      }
    }
    reportExpansionFaults();
    // A refine may hide a fault that every other use has. Expansion has met its faults at the uses.
    for (Statement grouping : report.groupings()) {
      if (amended.contains(grouping)) {
        walkOwnPart(schema.standalone(grouping), false);
      }
    }
  }

  private void reportExpansionFaults() {
    for (Schema.ExpansionFault problem : schema.problems()) {
      if (report.isOwn(problem.fault().statement())) {
        report.add(
            problem.node(),
            problem.origin(),
            Augmenters.explain(problem.fault(), schema, report.context()));
      } else if (problem.origin() != null) {
        // Any other is in a node that this module only looked at, and is that node's module's
        // business.
        report.add(problem.node(), problem.origin(), problem.fault());
      }
    }
  }

  private void walkOverlay(Statement overlay) {
    SchemaNode target = schema.target(overlay);
    if (target == null || (!overlay.is(Keyword.DEVIATION) && !target.isAttached())) {
      return;
    }
    report.blame(overlay);
    if (!overlay.is(Keyword.DEVIATION)) {
      if (augmented.add(target) && target.module() != module) {
        walkAdded(target);
      }
      report.blame(overlay);
      visitOnce(target);
    } else if (target.isAttached() && changesConfig(overlay)) {
      walkAll(target);
    } else if (target.isAttached()) {
      visitOnce(target);
    }
    // Names clash through choices, and a list's keys depend on its children.
    boolean isNear = true;
    for (SchemaNode at = target; !at.isTop(); at = at.parent()) {
      isNear &= at.kind().isChoiceOrCase() || (at == target && overlay.is(Keyword.DEVIATION));
      if (at.parent().isAttached() && (isNear || dependsOnDescendants(at.parent()))) {
        visitOnce(at.parent());
      }
    }
    report.blame(null);
  }

  /** The nodes that any of this module's augments has added to another module's node. */
  private void walkAdded(SchemaNode target) {
    for (SchemaNode child : target.children()) {
      List<Statement> introducers = child.introducers();
      if (child.module() == module && !introducers.isEmpty()) {
        report.blame(introducers.get(introducers.size() - 1));
        walkAll(child);
      }
    }
  }

  /** Thousands of augments or deviations may lead to one node. */
  private void visitOnce(SchemaNode node) {
    if (overlaid.add(node)) {
      visit(node);
    }
  }

  private static boolean dependsOnDescendants(SchemaNode node) {
    return node.is(NodeKind.CHOICE)
        ? node.property(Keyword.DEFAULT) != null
        : node.is(NodeKind.LIST) && node.property(Keyword.UNIQUE) != null;
  }

  private static boolean changesConfig(Statement deviation) {
    for (Statement deviate : deviation.all(Keyword.DEVIATE)) {
      if (deviate.first(Keyword.CONFIG) != null) {
        return true;
      }
    }
    return false;
  }

  private void walkAll(SchemaNode node) {
    visit(node);
    List<SchemaNode> children = node.children();
    for (int i = 0; i < children.size() && !schema.isExhausted(); i++) {
      walkAll(children.get(i));
    }
  }

  /**
   * The nodes of a grouping. Plain copies of other groupings have their own turn, and are left out
   * unless their place here can make them wrong.
   *
   * @param isBarred whether a node above bars actions and notifications
   */
  private void walkOwnPart(SchemaNode node, boolean isBarred) {
    visit(node);
    boolean bars = isBarred || (node.is(NodeKind.LIST) && node.property(Keyword.KEY) == null);
    for (SchemaNode child : node.children()) {
      if (child.instance() != null && report.isLeftToUses(child)) {
        // The class map may put another class there.
        continue;
      }
      Origin origin = child.origin();
      boolean isPlainCopy =
          !child.isTouched() && origin != null && origin.outer() != null && origin.source() != null;
      boolean isDecided = bars || node.role() != Role.UNDECIDED;
      if (!isPlainCopy
          || (isDecided && copies.add(new Copy(child.statement(), node.role(), bars)))) {
        walkOwnPart(child, bars);
      } else if (node.kind().isChoiceOrCase()) {
        visit(child);
      }
    }
  }

  private void visit(SchemaNode node) {
    if (++visited % NODES_BETWEEN_POLLS == 0 && report.context().isCancelled()) {
      throw new CancellationException();
    }
    // Expanded first, since that can touch it.
    node.declaredChildren();
    if (schema.isExhausted()) {
      return;
    }
    if (node.isTouched()) {
      for (Origin link = node.origin(); link != null; link = link.outer()) {
        Statement source = link.source();
        if (source != null) {
          amendedGroupings.add(source);
        }
      }
    }
    boolean isNew =
        node.isTouched()
            || node.isImplicit()
            || (report.isOwn(node.statement()) && seen.add(node.statement()));
    for (Rule rule : byKind[node.kind().ordinal()]) {
      try {
        rule.node(node, isNew);
      } catch (RuntimeException | StackOverflowError e) {
        onFailure.accept(node.statement(), e);
      }
    }
  }
}
