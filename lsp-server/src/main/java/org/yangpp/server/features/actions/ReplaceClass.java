package org.yangpp.server.features.actions;

import java.util.ArrayList;
import java.util.List;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.classes.YangClass;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.Status;
import org.yangpp.semantics.scope.Definitions;

/** Puts a deprecated class's {@code replaced-by} in its place. */
final class ReplaceClass {
  private ReplaceClass() {}

  static List<Action> fixes(Scene scene, Finding finding) {
    Statement use = scene.statementOf(finding);
    Statement old = Definitions.target(use);
    Statement block = old == null ? null : old.first(Keyword.DEPRECATED);
    Statement user = use.ancestor(Keyword.CLASS);
    List<Action> fixes = new ArrayList<>();
    for (Statement link : block == null ? List.<Statement>of() : block.all(Keyword.REPLACED_BY)) {
      Statement next = Definitions.target(link);
      if (next != null
          && Status.of(next) == Status.CURRENT
          && (user == null || !YangClass.of(next).isA(user))) {
        Imports.Naming naming =
            Imports.naming(
                scene.file, next.module().name(), next.module().main().prefix(), next.value());
        List<Edit> edits = new ArrayList<>(naming.edits());
        edits.addAll(redirect(scene, use, naming.text()));
        fixes.add(
            Action.fix(
                "Replace '" + use.value() + "' with '" + naming.text() + "'",
                scene.file,
                Imports.tidied(scene.file, edits)));
      }
    }
    return fixes;
  }

  /** Names another class; the node of a {@code uses-class} keeps its name, which paths rely on. */
  static List<Edit> redirect(Scene scene, Statement use, String className) {
    Edit rename = DidYouMean.replacing(use, use.valueRange(), className);
    String rootName = Name.of(use.value()).local();
    return use.is(Keyword.USES_CLASS)
            && use.first(Keyword.ROOT_NAME) == null
            && !rootName.equals(Name.of(className).local())
        ? List.of(rename, scene.layout.prepend(use, "root-name " + rootName + ";"))
        : List.of(rename);
  }
}
