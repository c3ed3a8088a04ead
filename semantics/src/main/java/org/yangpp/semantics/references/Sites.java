package org.yangpp.semantics.references;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.Limits;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.MapPaths;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Overlays;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.schema.SchemaPath;
import org.yangpp.semantics.xpath.PathBinder;

/**
 * Finds the schema nodes that a statement gives rise to, by descending along the statements around
 * it. Inside a grouping, class or typedef it starts with the definition on its own, and moves out
 * to its uses only as far as the question needs.
 */
final class Sites {
  private final Uses uses;
  private final Resolver.Reach reach;

  Sites(Uses uses, Resolver.Reach reach) {
    this.uses = uses;
    this.reach = reach;
  }

  /**
   * Shows {@code settles} the nodes that {@code holder} defines, changes or puts its content in.
   *
   * @param settles false if the node is not enough for an answer, so that the uses must be tried
   */
  void search(Statement holder, Predicate<SchemaNode> settles) {
    new Search(holder, settles).tryPlace();
  }

  /** Its node in the innermost grouping or class on its own, or else in the tree. */
  static @Nullable SchemaNode nearest(Statement holder) {
    return place(holder, List.of());
  }

  private final class Search {
    private final Statement holder;
    private final Predicate<SchemaNode> settles;
    private final List<Statement> via = new ArrayList<>();
    private int budget = reach.places;

    Search(Statement holder, Predicate<SchemaNode> settles) {
      this.holder = holder;
      this.settles = settles;
    }

    boolean tryPlace() {
      SchemaNode node = place(holder, via);
      if (node != null && settles.test(node)) {
        return true;
      }
      Statement definition = definitionAround(via.isEmpty() ? holder : via.get(via.size() - 1));
      if (definition == null || via.size() > Limits.CHAIN_LENGTH) {
        return false;
      }
      boolean settled = false;
      for (Statement use : uses.inModule(definition)) {
        settled |= tryThrough(use);
      }
      if (reach != Resolver.Reach.MODULE && wantsMore(settled)) {
        Iterator<Statement> others = uses.inImporters(definition).iterator();
        while (wantsMore(settled) && others.hasNext()) {
          settled |= tryThrough(others.next());
        }
      }
      return settled;
    }

    private boolean wantsMore(boolean settled) {
      return budget > 0 && (!settled || reach == Resolver.Reach.EVERY_USE);
    }

    private boolean tryThrough(Statement use) {
      if (via.contains(use) || --budget < 0) {
        return false;
      }
      via.add(use);
      boolean settled = tryPlace();
      via.remove(via.size() - 1);
      return settled;
    }
  }

  private static @Nullable Statement definitionAround(Statement inner) {
    for (Statement at = inner; !at.isRoot(); at = at.parent()) {
      if (at.is(Keyword.GROUPING) || at.is(Keyword.CLASS) || at.is(Keyword.TYPEDEF)) {
        return at;
      }
    }
    return null;
  }

  /** {@code via} has the use to go through for each definition on the way out. */
  private static @Nullable SchemaNode place(Statement statement, List<Statement> via) {
    if (statement.isRoot()) {
      return null;
    }
    if (definitionAround(statement) == statement && !via.isEmpty()) {
      return place(via.get(0), via.subList(1, via.size()));
    }
    if (Overlays.isOverlay(statement)) {
      return Schema.of(statement.module()).target(statement);
    }
    return switch (statement.keyword()) {
      case MODULE, SUBMODULE, TYPEDEF -> Schema.of(statement.module()).top(statement.module());
      case GROUPING -> Schema.of(statement.module()).standalone(statement);
      case CLASS -> Schema.of(statement.module()).rootOf(statement);
      default -> {
        SchemaNode outer = place(statement.parent(), via);
        yield outer == null ? null : below(outer, statement);
      }
    };
  }

  private static @Nullable SchemaNode below(SchemaNode outer, Statement statement) {
    return switch (statement.keyword()) {
      case AUGMENT, REFINE, DEVIATION ->
          follow(statement, ParsedArguments.nodeId(statement), outer).target();
      case USES_CLASS, EXTENSION_USE -> child(outer, statement);
      default -> NodeKind.definedBy(statement.keyword()) != null ? child(outer, statement) : outer;
    };
  }

  private static @Nullable SchemaNode child(SchemaNode parent, Statement statement) {
    for (SchemaNode child : parent.declaredChildren()) {
      if (Uses.isSame(child.statement(), statement)) {
        return child.isImplicit() ? child(child, statement) : child;
      }
    }
    return null;
  }

  /** Follows a schema path as expansion does, given the node of the statement around it. */
  static SchemaPath follow(Statement statement, NodeId id, SchemaNode outer) {
    if (statement.isTopLevel()) {
      return SchemaPath.absolute(outer.schema(), statement, id);
    }
    if (statement.is(Keyword.KEY) || statement.is(Keyword.UNIQUE)) {
      return SchemaPath.inList(statement, id, outer);
    }
    if (statement.parent().is(Keyword.USES)) {
      List<SchemaNode> copied = introduced(outer, statement.parent());
      return SchemaPath.descendant(
          statement, id, outer, copied, (copied.isEmpty() ? outer : copied.get(0)).module());
    }
    return statement.is(Keyword.MAP_PATH)
        ? MapPaths.follow(statement, id, outer)
        : SchemaPath.inClass(statement, id, outer);
  }

  /** The children that a {@code uses} or an {@code augment} put into {@code parent}. */
  static List<SchemaNode> introduced(SchemaNode parent, Statement introducer) {
    return parent.declaredChildren().stream()
        .filter(
            child -> child.introducers().stream().anyMatch(each -> Uses.isSame(each, introducer)))
        .toList();
  }

  /** The node that an expression is a condition or property of, given that of its parent. */
  static SchemaNode owner(Statement expression, SchemaNode outer) {
    Statement parent = expression.parent();
    List<SchemaNode> content =
        parent.is(Keyword.USES) || parent.is(Keyword.AUGMENT)
            ? introduced(outer, parent)
            : List.of();
    return content.isEmpty() ? outer : content.get(0);
  }

  static PathBinder binder(Statement expression, SchemaNode outer, PathBinder.Listener listener) {
    SchemaNode owner = owner(expression, outer);
    boolean isEmpty =
        owner == outer
            && (expression.parent().is(Keyword.USES) || expression.parent().is(Keyword.AUGMENT));
    return isEmpty
        ? PathBinder.from(
            outer.kind().isChoiceOrCase() ? outer.dataParent() : outer, expression, listener)
        : new PathBinder(owner, expression, listener);
  }
}
