package org.yangpp.server.features.actions;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.scope.Definitions;

/** Removes an unused import or local definition, and whatever only that one used. */
final class RemoveUnused {
  private RemoveUnused() {}

  static List<Action> fixes(Scene scene, Finding finding) {
    Statement unused = scene.statementOf(finding);
    Set<Statement> doomed = withOrphans(unused);
    String title = "Remove unused " + unused + (doomed.size() > 1 ? " and what only it uses" : "");
    return List.of(Action.fix(title, scene.file, Removal.of(doomed)));
  }

  private static Set<Statement> withOrphans(Statement unused) {
    List<Statement> doomed = new ArrayList<>(List.of(unused));
    for (int i = 0; i < doomed.size(); i++) {
      doomed
          .get(i)
          .forEach(
              use -> {
                Statement used = Definitions.target(use);
                if (used != null
                    && !used.isTopLevel()
                    && !isInside(used, doomed)
                    && !isUsedOutside(used.parent(), used, doomed)) {
                  doomed.add(used);
                }
              });
    }
    if (!unused.is(Keyword.IMPORT)) {
      doomed.addAll(Imports.orphanedBy(unused.file(), Removal.of(doomed)));
    }
    return new LinkedHashSet<>(doomed);
  }

  private static boolean isInside(Statement statement, List<Statement> doomed) {
    return doomed.stream().anyMatch(each -> each.range().encloses(statement.range()));
  }

  private static boolean isUsedOutside(
      Statement scope, Statement definition, List<Statement> doomed) {
    return scope.children().stream()
        .anyMatch(
            child ->
                !doomed.contains(child)
                    && (Definitions.target(child) == definition
                        || isUsedOutside(child, definition, doomed)));
  }
}
