package org.yangpp.server.features.fixes;

import java.nio.file.Path;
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
import org.yangpp.semantics.references.Occurrences;
import org.yangpp.semantics.references.Reference;
import org.yangpp.semantics.references.Symbol;
import org.yangpp.semantics.references.Uses;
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

    String title = "Remove unused " + classref;
    Map<Path, List<Edit>> edits = new LinkedHashMap<>();
    int count = 0;
    Set<Path> paths = new LinkedHashSet<>();
    context.file.module().files().forEach(file -> paths.add(file.path()));
    paths.addAll(context.resolver().uses().graph().dependents(context.file.module().name()));
    for (Path path : paths) {
      if (!Uses.mayHold(context.snapshot.files().peek(path), point.name())) {
        continue;
      }
      ModuleFile file = context.snapshot.file(path);
      List<Statement> mentions =
          Occurrences.in(file, Set.of(Symbol.of(classref)), context.resolver()).stream()
              .map(Reference::statement)
              .distinct()
              .toList();
      for (Statement mention : mentions) {
        if (!mention.is(Keyword.CLASSREF) && !mention.is(Keyword.BIND_CLASSREF)) {
          String reason = "a derived class in '" + file.name() + "' uses it";
          return List.of(Action.refused(title, Action.Kind.QUICK_FIX, reason));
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
}
