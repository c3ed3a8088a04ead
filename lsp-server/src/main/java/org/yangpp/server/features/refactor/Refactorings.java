package org.yangpp.server.features.refactor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.rules.classes.VirtualFixes;
import org.yangpp.semantics.rules.style.StyleRule;
import org.yangpp.semantics.scope.Definitions;

/** The refactorings at a place in a module. */
public final class Refactorings {
  private Refactorings() {}

  /** A revision is offered on the header and on revisions, and anywhere if {@code isAskedFor}. */
  public static List<Action> at(ActionContext context, TextRange range, boolean isAskedFor) {
    List<Action> actions = new ArrayList<>();
    Statement head = context.headAt(range);
    if (head != null) {
      actions.addAll(ImplementVirtuals.at(context, head));
      actions.addAll(subclass(head));
      actions.addAll(GroupingToClass.at(context, head));
    }
    actions.addAll(ExtractGrouping.at(context, range));
    if (isAskedFor
        || (head != null && (head == context.file.header() || head.is(Keyword.REVISION)))) {
      StyleRule.addRevision(context.file)
          .forEach(fix -> actions.add(Action.of(fix.title(), Action.Kind.SOURCE, fix::edits)));
    }
    return actions;
  }

  /** On a {@code class}, or on a {@code uses-class}, which may name an imported one. */
  private static List<Action> subclass(Statement head) {
    Statement parent = head.is(Keyword.USES_CLASS) ? Definitions.target(head) : head;
    if (parent == null
        || !parent.is(Keyword.CLASS)
        || !parent.isTopLevel()
        || !Name.isIdentifier(parent.value())) {
      return List.of();
    }
    return List.of(
        Action.of(
            "Create a subclass of '" + head.value() + "'",
            Action.Kind.REFACTOR,
            () -> Map.of(head.file().path(), List.of(VirtualFixes.subclass(head, parent)))));
  }
}
