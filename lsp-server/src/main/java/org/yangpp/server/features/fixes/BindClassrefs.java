package org.yangpp.server.features.fixes;

import java.util.ArrayList;
import java.util.List;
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

/** Binds the reference points that a {@code uses-class} leaves unbound. */
final class BindClassrefs {
  private static final int MOST_OFFERED = 5;

  private BindClassrefs() {}

  /** One point is offered each of its instances; several are bound at once, each to the nearest. */
  static List<Fix> fixes(ActionContext context, Finding finding) {
    Statement use = context.statementOf(finding);
    Statement used = use.is(Keyword.USES_CLASS) ? Definitions.target(use) : null;
    InstancePaths paths = used == null ? null : InstancePaths.of(context, use);
    if (used == null || paths == null) {
      return List.of();
    }
    List<ReferencePoint> points =
        YangClass.of(used).bindablePoints().stream()
            .filter(point -> YangClass.bindingOf(point, use) == null && !paths.to(point).isEmpty())
            .toList();
    if (points.size() > 1) {
      List<Draft> bindings =
          points.stream().map(point -> binding(use, point, paths.to(point).get(0))).toList();
      return List.of(
          fix(use, "Add the " + points.size() + " missing bind-classref statements", bindings));
    }
    List<Fix> fixes = new ArrayList<>();
    for (ReferencePoint point : points) {
      for (String path : paths.to(point).stream().limit(MOST_OFFERED).toList()) {
        String title = "Add bind-classref '" + point + "' with path " + path;
        fixes.add(fix(use, title, List.of(binding(use, point, path))));
      }
    }
    return fixes;
  }

  private static Fix fix(Statement use, String title, List<Draft> bindings) {
    return Fix.of(title, use.file(), List.of(Insertion.into(use, bindings)));
  }

  static Draft binding(Statement use, ReferencePoint point, String path) {
    return Draft.inQuotes("bind-classref", point.spellingIn(use.file()))
        .add(Draft.inQuotes("path", path));
  }
}
