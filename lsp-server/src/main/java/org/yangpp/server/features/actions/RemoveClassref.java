package org.yangpp.server.features.actions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.classes.ReferencePoint;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.references.Symbol;

/** Removes an unused {@code classref}, and its bindings throughout the workspace. */
final class RemoveClassref {
  private RemoveClassref() {}

  static List<Action> fixes(Scene scene, Finding finding) {
    Statement classref = scene.statementOf(finding);
    ReferencePoint point = ReferencePoint.declaredBy(classref);
    if (point == null) {
      return List.of();
    }
    Set<Path> paths = new LinkedHashSet<>();
    scene.file.module().files().forEach(file -> paths.add(file.path()));
    paths.addAll(scene.resolver().uses().graph().dependents(scene.file.module().name()));
    String title = "Remove unused " + classref;
    Map<Path, List<Edit>> edits = new LinkedHashMap<>();
    int count = 0;
    for (Path path : paths) {
      if (!scene.snapshot.peek(path).contains(point.name())) {
        continue;
      }
      ModuleFile file = scene.snapshot.file(path);
      List<Statement> mentions = mentions(scene, file, Symbol.of(classref));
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
        edits.put(path, Imports.tidied(file, Removal.of(mentions)));
      }
    }
    return edits.isEmpty()
        ? List.of()
        : List.of(Action.fix(count > 1 ? title + " and its bindings" : title, edits));
  }

  private static List<Statement> mentions(Scene scene, ModuleFile file, Symbol point) {
    List<Statement> found = new ArrayList<>();
    file.header()
        .forEach(
            statement -> {
              if (statement.value().contains(point.name())
                  && scene.resolver().in(statement).stream()
                      .anyMatch(name -> name.namesAny(Set.of(point)))) {
                found.add(statement);
              }
            });
    return found;
  }
}
