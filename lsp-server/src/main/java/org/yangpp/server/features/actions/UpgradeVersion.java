package org.yangpp.server.features.actions;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.server.features.FileFindings;

/** Moves a module and its submodules to YANG 1.1, where a check shows that nothing else breaks. */
final class UpgradeVersion {
  private UpgradeVersion() {}

  static List<Action> fixes(Scene scene, Finding finding) {
    Map<Path, List<Edit>> edits = new LinkedHashMap<>();
    for (ModuleFile file : scene.file.module().files()) {
      Statement version = file.header().first(Keyword.YANG_VERSION);
      if (!file.isYang11() && !file.header().isRoot()) {
        edits.put(
            file.path(),
            List.of(
                version == null
                    ? new Layout(file).prepend(file.header(), "yang-version 1.1;")
                    : new Edit(version.valueRange(), "1.1")));
      }
    }
    if (!edits.containsKey(scene.file.path())) {
      return List.of();
    }
    Snapshot after = Trial.after(scene.snapshot, edits);
    boolean helps =
        FileFindings.of(after, scene.file.path(), scene.isCancelled).stream()
            .noneMatch(left -> left.message().equals(finding.message()));
    return helps && Trial.newFinding(scene, after, edits.keySet()) == null
        ? List.of(
            Action.fix(
                "Add 'yang-version 1.1;'"
                    + (edits.size() > 1 ? " to the module and its submodules" : ""),
                edits))
        : List.of();
  }
}
