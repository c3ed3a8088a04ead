package org.yangpp.semantics.schema;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.classes.YangClass;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.SchemaNode.Realization;
import org.yangpp.semantics.scope.Definitions;

/**
 * The tree as the author of one statement saw it, since a path means what it meant in the class
 * that wrote it. A virtual object that a later class has mapped is still in its old place here,
 * under its old name. Paths are followed through such <i>seen</i> nodes, and {@link
 * SchemaNode#concrete} gives the node of the effective tree for each. In plain YANG the two are the
 * same.
 *
 * <p>A <i>generation</i> is a position in an instance's chain of classes. The author saw each
 * instance at one generation: that of the class that the statement came through, or else that of
 * the class that the model names there.
 */
public final class ClassView {
  private final SchemaNode start;
  private final Statement property;
  private final @Nullable ClassInstance bound;
  private final int boundGeneration;

  private ClassView(
      SchemaNode start, Statement property, @Nullable ClassInstance bound, int boundGeneration) {
    this.start = start;
    this.property = property;
    this.bound = bound;
    this.boundGeneration = boundGeneration;
  }

  /** The view of a statement that holds for {@code owner}, or is applied at it. */
  public static ClassView of(SchemaNode owner, Statement statement) {
    // A leafref's path may lie in a typedef, so it goes with the node's 'type'.
    Statement type = statement.parent().is(Keyword.TYPE) ? owner.property(Keyword.TYPE) : null;
    Statement property = type != null ? type : statement;
    ClassView view = new ClassView(firstToHave(owner, property), property, null, 0);
    return view.start.realized().isEmpty()
        ? view
        : new ClassView(view.seen(view.start), property, null, 0);
  }

  private static SchemaNode firstToHave(SchemaNode node, Statement property) {
    for (SchemaNode virtual : node.realized()) {
      if (virtual.conditions(property.keyword()).contains(property)) {
        return firstToHave(virtual, property);
      }
    }
    return node;
  }

  /** The same view, behind a reference point: its author knew only the point's class there. */
  public ClassView through(ClassInstance instance, Statement knownClass) {
    return new ClassView(start, property, instance, generationOf(knownClass, instance));
  }

  /** The node that the statement was written for. */
  public SchemaNode start() {
    return start;
  }

  /** The instance of the class whose text holds {@code inner}; null outside any class. */
  public @Nullable ClassInstance instanceAround(Statement inner) {
    YangClass written = YangClass.around(inner);
    ClassInstance at = start.instance() != null ? start.instance() : start.bringer();
    while (at != null && (written == null || !at.implemented().isA(written.statement()))) {
      at = at.enclosing();
    }
    return at;
  }

  /** The seen node for one of the effective tree, which a search or a leafref has reached. */
  public SchemaNode seen(SchemaNode node) {
    for (SchemaNode virtual : node.realized()) {
      if (isUnmapped(virtual) && !isKnown(node)) {
        return seen(virtual);
      }
    }
    return node;
  }

  public SchemaNode parent(SchemaNode seen) {
    SchemaNode parent = seen.firstParent();
    for (Realization next = parent.realization();
        next != null && !isUnmapped(parent);
        next = parent.realization()) {
      parent = next.by();
    }
    return seen(parent);
  }

  /** The nearest seen node above that is no choice or case. */
  public SchemaNode dataParent(SchemaNode seen) {
    SchemaNode above = parent(seen);
    return above.kind().isChoiceOrCase() ? dataParent(above) : above;
  }

  /** The seen node for a step of a schema path; any namespace does if the module is null. */
  public @Nullable SchemaNode child(SchemaNode seen, @Nullable String module, String name) {
    return find(seen, module, name, false, seen.concrete().child(module, name));
  }

  /** The seen node for a step of an XPath expression, which passes through choices and cases. */
  public @Nullable SchemaNode dataChild(SchemaNode seen, String module, String name) {
    return find(seen, module, name, true, seen.concrete().dataChild(module, name));
  }

  /** The placeholder that a name stands for where its place is not given, as after {@code //}. */
  public @Nullable SchemaNode placeholder(String name) {
    ClassInstance instance = start.instance() != null ? start.instance() : start.bringer();
    for (SchemaNode virtual : instance == null ? List.<SchemaNode>of() : instance.virtuals) {
      if (virtual.name().equals("<" + name + ">") && isKnown(virtual) && isUnmapped(virtual)) {
        return virtual;
      }
    }
    return null;
  }

  /**
   * Prefers what the author saw. Failing that, the name may be that of a node that came later, or
   * the old name of a placeholder that was already mapped.
   *
   * @param today the child of that name in the effective tree
   */
  private @Nullable SchemaNode find(
      SchemaNode seen,
      @Nullable String module,
      String name,
      boolean inData,
      @Nullable SchemaNode today) {
    if (!seen.schema.hasVirtuals()) {
      return today;
    }
    List<SchemaNode> named = new ArrayList<>(2);
    collect(seen, module, name, inData, named);
    SchemaNode best = null;
    SchemaNode mapped = null;
    for (SchemaNode node : named) {
      if (!isUnmapped(node)) {
        mapped = Name.isPlaceholder(node.name()) ? node : mapped;
      } else if (isKnown(node) && (best == null || isPreferred(node, best))) {
        best = node;
      }
    }
    if (best != null) {
      return best;
    }
    return today != null ? today : mapped;
  }

  private void collect(
      SchemaNode seen, @Nullable String module, String name, boolean inData, List<SchemaNode> out) {
    for (SchemaNode child : seen.declaredChildren()) {
      boolean isDeviatedAway = child.removed && child.realization() == null && !child.virtual;
      if (isDeviatedAway || (inData && child.kind().isStructure())) {
        continue;
      }
      if (inData && child.kind().isChoiceOrCase()) {
        if (isUnmapped(child)) {
          collect(child, module, name, true, out);
        }
      } else if ((child.name().equals(name) || Name.withoutBrackets(child.name()).equals(name))
          && (module == null || module.equals(child.module().name()))) {
        out.add(child);
      }
    }
  }

  /**
   * A node takes a name from a virtual object only if the same chain had it in the author's time.
   */
  private boolean isPreferred(SchemaNode node, SchemaNode rival) {
    if (isVirtual(rival) == isVirtual(node)) {
      return rival.removed && rival.realization() == null;
    }
    SchemaNode virtual = isVirtual(node) ? node : rival;
    SchemaNode other = isVirtual(node) ? rival : node;
    ClassInstance instance = virtual.bringer();
    return (instance != null && birthOf(other, instance) >= 0) == (other == node);
  }

  /** The case around a placeholder that stands directly in a choice has its name too. */
  private static boolean isVirtual(SchemaNode node) {
    return node.virtual || Name.isPlaceholder(node.name());
  }

  /** Whether nothing had taken its place when the statement was written. */
  private boolean isUnmapped(SchemaNode node) {
    Realization realization = node.realization();
    return realization == null || realization.generation() > generationOf(realization.instance());
  }

  /** Whether no class that came after the statement brought it. */
  private boolean isKnown(SchemaNode node) {
    for (ClassInstance at = node.bringer(); at != null; at = at.enclosing()) {
      if (birthOf(node, at) > generationOf(at)) {
        return false;
      }
    }
    return true;
  }

  private int generationOf(ClassInstance instance) {
    if (instance == bound) {
      return boundGeneration;
    }
    Statement written = property.ancestor(Keyword.CLASS);
    if (written != null && instance == instanceAround(property)) {
      return generationOf(written, instance);
    }
    int birth = isChangeFromOutside(instance) ? -1 : birthOf(start, instance);
    return birth >= 0 ? birth : generationOf(instance.specified().statement(), instance);
  }

  /** Whether it is in a refine or deviation that reaches into the instance from around it. */
  private boolean isChangeFromOutside(ClassInstance instance) {
    if (!Nodes.isAmendment(property)) {
      return false;
    }
    Statement change =
        property.parent().is(Keyword.DEVIATE) ? property.parent().parent() : property.parent();
    for (Origin link = start.origin(); link != null; link = link.outer()) {
      if (link.statement() == change.parent()) {
        ClassInstance home = link.instance();
        home = home != null && change.parent().is(Keyword.USES_CLASS) ? home.enclosing() : home;
        while (home != null && home != instance) {
          home = home.enclosing();
        }
        return home == null;
      }
    }
    return change.isTopLevel();
  }

  private static int generationOf(Statement definition, ClassInstance instance) {
    List<Statement> chain = instance.implemented().chain();
    int generation = chain.size() - 1;
    while (generation > 0 && !Definitions.same(chain.get(generation), definition)) {
      generation--;
    }
    return generation;
  }

  /** The generation of the class that brought a node into an instance; -1 if none of them did. */
  private static int birthOf(SchemaNode node, ClassInstance instance) {
    Statement source = instance.classThatBrought(node);
    return source == null ? -1 : generationOf(source, instance);
  }
}
