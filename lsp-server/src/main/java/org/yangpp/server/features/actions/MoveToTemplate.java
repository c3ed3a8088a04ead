package org.yangpp.server.features.actions;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.templates.TemplateFix;

/** Moves a {@code default} or {@code mandatory} from a template's instances to the template. */
final class MoveToTemplate {
  private MoveToTemplate() {}

  static List<Action> fixes(Scene scene, Finding finding) {
    Map<Path, List<Edit>> edits =
        TemplateFix.edits(scene.file, finding.range(), file -> new Layout(file).unit());
    return edits.isEmpty()
        ? List.of()
        : List.of(Action.fix("Move it to a refine on the template's side", edits));
  }
}
