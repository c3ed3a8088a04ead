package org.yangpp.semantics.references;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.scope.Identities;

/** What derives from a class, an identity or a virtual object, across the workspace. */
public final class Derivations {
  private Derivations() {}

  /** The parent of a class, or the bases of an identity. */
  public static List<Statement> parents(Statement definition) {
    Statement link = definition.first(Keyword.PARENT_CLASS);
    Statement parent = link == null ? null : Definitions.target(link);
    return parent != null ? List.of(parent) : Identities.bases(definition);
  }

  /** The classes or identities that name this one as their parent or base. */
  public static List<Statement> children(Statement definition, Uses uses) {
    return uses.of(definition).stream()
        .filter(Derivations::isLink)
        .map(Statement::parent)
        .distinct()
        .toList();
  }

  /** Whether a use of a definition derives another from it. */
  public static boolean isLink(Statement use) {
    return use.is(Keyword.PARENT_CLASS)
        ? use.parent().is(Keyword.CLASS)
        : use.is(Keyword.BASE) && use.parent().is(Keyword.IDENTITY);
  }

  /** Its children, their children and so on, the nearest first. */
  public static List<Statement> descendants(Statement definition, Uses uses) {
    // Over symbols, since one statement may be linked under several settings.
    Traverser<Symbol> derived =
        Traverser.forGraph(
            parent -> Lists.transform(children(parent.statement(), uses), Symbol::of));
    return Streams.stream(derived.breadthFirst(Symbol.of(definition)))
        .skip(1)
        .map(Symbol::statement)
        .toList();
  }

  /** The nodes of derived classes that take the place of a virtual object, or of a node in one. */
  public static Set<Symbol> realizations(Symbol virtual, Uses uses) {
    Set<Symbol> found = new LinkedHashSet<>();
    Statement owner =
        virtual.kind() == NameKind.NODE ? virtual.statement().ancestor(Keyword.CLASS) : null;
    for (Statement derived : owner == null ? List.<Statement>of() : descendants(owner, uses)) {
      collect(Schema.of(derived.module()).rootOf(derived), virtual, found);
    }
    return found;
  }

  private static void collect(SchemaNode node, Symbol virtual, Set<Symbol> found) {
    for (SchemaNode at = node.realizes(); at != null; at = at.realizes()) {
      if (Symbol.of(at).equals(virtual)) {
        found.add(Symbol.of(node));
      }
    }
    for (SchemaNode child : node.declaredChildren()) {
      if (child.isTouched()) {
        collect(child, virtual, found);
      }
    }
  }
}
