package org.yangpp.server.features.actions;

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
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.scope.Definitions;

/**
 * Declares the reference point that a class path starts at, and binds it where there is no choice.
 */
final class DeclareClassref {
  private DeclareClassref() {}

  static List<Action> fixes(Scene scene, Finding finding) {
    Statement expression = scene.statementOf(finding);
    Statement owner = expression.ancestor(Keyword.CLASS);
    ClassPoint written = ClassPoint.parse(finding.range().of(scene.file.text()));
    Statement target =
        written == null ? null : Definitions.find(expression, Keyword.CLASS, written.className());
    if (owner == null || written == null || target == null) {
      return List.of();
    }
    Map<Path, List<Edit>> edits = new LinkedHashMap<>();
    edits.put(
        scene.file.path(),
        new ArrayList<>(
            List.of(scene.layout.add(owner, Keyword.CLASSREF, "classref \"" + written + "\";"))));
    ReferencePoint point = new ReferencePoint(expression, target, written.point().local());
    Set<Statement> seen = new HashSet<>(List.of(owner));
    Deque<Statement> classes = new ArrayDeque<>(seen);
    while (!classes.isEmpty()) {
      for (Statement use : scene.resolver().uses().of(classes.remove())) {
        Statement user = use.ancestor(Keyword.CLASS);
        if (user == null) {
          bind(scene, use, point, edits);
        } else if (seen.add(user) && YangClass.bindingOf(point, use) == null) {
          classes.add(user);
        }
      }
    }
    return List.of(Action.fix("Declare classref '" + written + "'", edits));
  }

  private static void bind(
      Scene scene, Statement use, ReferencePoint point, Map<Path, List<Edit>> edits) {
    InstancePaths instances =
        use.is(Keyword.USES_CLASS) && YangClass.bindingOf(point, use) == null
            ? InstancePaths.of(scene, use)
            : null;
    List<String> paths = instances == null ? List.of() : instances.to(point);
    if (paths.size() == 1) {
      edits
          .computeIfAbsent(use.file().path(), path -> new ArrayList<>())
          .add(
              new Layout(use.file())
                  .add(
                      use, Keyword.BIND_CLASSREF, BindClassrefs.binding(use, point, paths.get(0))));
    }
  }
}
