package org.yangpp.server.features.refactor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.findings.Severity;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.references.Derivations;
import org.yangpp.semantics.references.Symbol;
import org.yangpp.semantics.references.Uses;
import org.yangpp.semantics.rules.classes.VirtualFixes;
import org.yangpp.semantics.schema.ClassInstance;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;

/** Makes concrete the virtual objects that a class inherits and no subclass has seen to. */
public final class ImplementVirtuals {
  /** An editor that asks on every move of the cursor gets the fix if so few files need a check. */
  private static final int MOST_FILES_UNASKED = 20;

  private ImplementVirtuals() {}

  /** On a {@code class} or its {@code parent-class}. */
  public static List<Action> at(ActionContext context, Statement head) {
    Statement definition = head.is(Keyword.PARENT_CLASS) ? head.parent() : head;
    List<SchemaNode> open = VirtualFixes.inheritedOpen(definition);
    if (open.isEmpty()) {
      return List.of();
    }
    Uses uses = context.resolver().uses();
    List<SchemaNode> free = new ArrayList<>(open);
    for (Statement derived : Derivations.descendants(definition, uses)) {
      ClassInstance instance = Schema.of(derived.module()).rootOf(derived).instance();
      List<Symbol> left =
          instance == null ? List.of() : instance.openVirtuals().stream().map(Symbol::of).toList();
      for (SchemaNode virtual : open) {
        if (!left.contains(Symbol.of(virtual))) {
          free.removeIf(other -> Nodes.isWithin(other, virtual) || Nodes.isWithin(virtual, other));
        }
      }
    }
    if (free.isEmpty()) {
      return List.of();
    }
    String parent = "'" + definition.valueOf(Keyword.PARENT_CLASS) + "'";
    String title =
        free.size() == open.size()
            ? "Implement all open virtual objects of " + parent
            : "Implement the virtual objects of " + parent + " that no subclass implements";
    Action action = Action.of(title, Action.Kind.QUICK_FIX, () -> edits(context, definition, free));
    return List.of(context.reach().size() > MOST_FILES_UNASKED ? action.costly() : action);
  }

  /** A new node may still clash with one of a subclass, or of a module that augments a use. */
  private static Map<Path, List<Edit>> edits(
      ActionContext context, Statement definition, List<SchemaNode> virtuals) {
    Map<Path, List<Edit>> edits =
        Map.of(context.file.path(), VirtualFixes.implement(definition, virtuals));
    context.tryOut(edits).requireNoNewFinding(context.reach(), Severity.ERROR);
    return edits;
  }
}
