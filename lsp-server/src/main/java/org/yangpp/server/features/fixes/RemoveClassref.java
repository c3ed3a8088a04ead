package org.yangpp.server.features.fixes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.classes.ReferencePoint;
import org.yangpp.semantics.edit.Imports;
import org.yangpp.semantics.edit.Removal;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.references.Symbol;
import org.yangpp.server.features.refactor.Action;
import org.yangpp.server.features.refactor.ActionContext;

/** Removes an unused {@code classref}, and its bindings throughout the workspace. */
final class RemoveClassref {
  private RemoveClassref() {}

  static List<Action> fixes(ActionContext context, Finding finding) {
    Statement classref = context.statementOf(finding);
    ReferencePoint point = ReferencePoint.declaredBy(classref);
    if (point == null) {
      return List.of();
    }
    Set<Path> paths = new LinkedHashSet<>();
    context.file.module().files().forEach(file -> paths.add(file.path()));
    paths.addAll(context.resolver().uses().graph().dependents(context.file.module().name()));
    String title = "Remove unused " + classref;
    Map<Path, List<Edit>> edits = new LinkedHashMap<>();
    int count = 0;
    for (Path path : paths) {
      if (!context.snapshot.files().peek(path).contains(point.name())) {
        continue;
      }
      ModuleFile file = context.snapshot.file(path);
      List<Statement> mentions = mentions(context, file, Symbol.of(classref));
      for (Statement mention : mentions) {
        if (!mention.is(Keyword.CLASSREF) && !mention.is(Keyword.BIND_CLASSREF)) {
          return List.of(
              Action.refused(
                  title,
                  Action.Kind.QUICK_FIX,
                  "a derived class in '" + file.name() + "' uses it"));
        }
      }
      if (!mentions.isEmpty()) {
        count += mentions.size();
        edits.put(path, new Imports(file).with(Removal.of(mentions)));
      }
    }
    return edits.isEmpty()
        ? List.of()
        : List.of(Action.fix(count > 1 ? title + " and its bindings" : title, edits));
  }

  private static List<Statement> mentions(ActionContext context, ModuleFile file, Symbol point) {
    List<Statement> found = new ArrayList<>();
    file.header()
        .forEach(
            statement -> {
              if (statement.value().contains(point.name())
                  && context.resolver().in(statement).stream()
                      .anyMatch(name -> name.namesAny(Set.of(point)))) {
                found.add(statement);
              }
            });
    return found;
  }
}
