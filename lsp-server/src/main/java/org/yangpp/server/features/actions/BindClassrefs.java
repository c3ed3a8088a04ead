package org.yangpp.server.features.actions;

import java.util.List;
import java.util.stream.Collectors;
import org.yangpp.semantics.classes.ReferencePoint;
import org.yangpp.semantics.classes.YangClass;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.scope.Definitions;

/** Binds the reference points that a {@code uses-class} leaves unbound. */
final class BindClassrefs {
  private static final int MOST_OFFERED = 5;

  private BindClassrefs() {}

  /** One point is offered each of its instances; several are bound at once, each to the nearest. */
  static List<Action> fixes(Scene scene, Finding finding) {
    Statement use = scene.statementOf(finding);
    Statement used = use.is(Keyword.USES_CLASS) ? Definitions.target(use) : null;
    InstancePaths paths = used == null ? null : InstancePaths.of(scene, use);
    if (used == null || paths == null) {
      return List.of();
    }
    List<ReferencePoint> points =
        YangClass.of(used).bindablePoints().stream()
            .filter(point -> YangClass.bindingOf(point, use) == null && !paths.to(point).isEmpty())
            .toList();
    if (points.size() > 1) {
      String bindings =
          points.stream()
              .map(point -> binding(use, point, paths.to(point).get(0)))
              .collect(Collectors.joining("\n"));
      return List.of(
          fix(
              scene,
              use,
              "Add the " + points.size() + " missing bind-classref statements",
              bindings));
    }
    return points.stream()
        .flatMap(
            point ->
                paths.to(point).stream()
                    .limit(MOST_OFFERED)
                    .map(
                        path ->
                            fix(
                                scene,
                                use,
                                "Add bind-classref '" + point + "' with path " + path,
                                binding(use, point, path))))
        .toList();
  }

  private static Action fix(Scene scene, Statement use, String title, String bindings) {
    return Action.fix(
        title, scene.file, List.of(scene.layout.add(use, Keyword.BIND_CLASSREF, bindings)));
  }

  static String binding(Statement use, ReferencePoint point, String path) {
    return Layout.block(
        "bind-classref \"" + point.spellingIn(use.file()) + "\"",
        List.of("path \"" + path + "\";"));
  }
}
