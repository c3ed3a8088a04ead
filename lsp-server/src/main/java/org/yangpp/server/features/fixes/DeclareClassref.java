package org.yangpp.server.features.fixes;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yangpp.parser.argument.ClassPoint;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.classes.ReferencePoint;
import org.yangpp.semantics.classes.YangClass;
import org.yangpp.semantics.edit.Draft;
import org.yangpp.semantics.edit.Insertion;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fix;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.server.features.refactor.ActionContext;

/**
 * Declares the reference point that a class path starts at, and binds it where there is no choice.
 */
final class DeclareClassref {
  private DeclareClassref() {}

  static List<Fix> fixes(ActionContext context, Finding finding) {
    Statement expression = context.statementOf(finding);
    Statement owner = expression.ancestor(Keyword.CLASS);
    ClassPoint written = ClassPoint.parse(finding.range().of(context.file.text()));
    Statement target =
        written == null ? null : Definitions.find(expression, Keyword.CLASS, written.className());
    if (owner == null || written == null || target == null) {
      return List.of();
    }
    Map<Path, List<Edit>> edits = new LinkedHashMap<>();
    Edit declaration =
        Insertion.into(owner, List.of(Draft.inQuotes("classref", written.toString())));
    edits.put(context.file.path(), new ArrayList<>(List.of(declaration)));
    ReferencePoint point = new ReferencePoint(expression, target, written.point().local());
    Set<Statement> seen = new HashSet<>(List.of(owner));
    Deque<Statement> classes = new ArrayDeque<>(seen);
    while (!classes.isEmpty()) {
      for (Statement use : context.resolver().uses().of(classes.remove())) {
        Statement user = use.ancestor(Keyword.CLASS);
        if (user == null) {
          bind(context, use, point, edits);
        } else if (seen.add(user) && YangClass.bindingOf(point, use) == null) {
          classes.add(user);
        }
      }
    }
    return List.of(new Fix("Declare classref '" + written + "'", edits, false));
  }

  private static void bind(
      ActionContext context, Statement use, ReferencePoint point, Map<Path, List<Edit>> edits) {
    boolean isUnbound = use.is(Keyword.USES_CLASS) && YangClass.bindingOf(point, use) == null;
    InstancePaths instances = isUnbound ? InstancePaths.of(context, use) : null;
    List<String> paths = instances == null ? List.of() : instances.to(point);
    if (paths.size() == 1) {
      Edit binding = Insertion.into(use, List.of(BindClassrefs.binding(use, point, paths.get(0))));
      edits.computeIfAbsent(use.file().path(), path -> new ArrayList<>()).add(binding);
    }
  }
}
