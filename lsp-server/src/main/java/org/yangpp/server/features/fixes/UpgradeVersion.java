package org.yangpp.server.features.fixes;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.edit.Rewording;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.findings.Severity;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.server.features.refactor.Action;
import org.yangpp.server.features.refactor.ActionContext;
import org.yangpp.server.features.refactor.Trial;

/** Moves a module and its submodules to YANG 1.1, where a check shows that nothing else breaks. */
final class UpgradeVersion {
  private UpgradeVersion() {}

  static boolean answers(Finding finding) {
    return finding.code() == Code.WRONG_YANG_VERSION
        || finding.code() == Code.DEREF_VERSION
        || finding.code() == Code.CHOICE_IN_CHOICE;
  }

  static List<Action> fixes(ActionContext context, Finding finding) {
    Map<Path, List<Edit>> edits = new LinkedHashMap<>();
    for (ModuleFile file : context.file.module().files()) {

      if (!file.isYang11() && !file.header().isRoot()) {
        edits.put(file.path(), List.of(Rewording.toYang11(file)));
      }
    }
    if (!edits.containsKey(context.file.path())) {
      return List.of();
    }
    Trial trial = context.tryOut(edits);
    String where = edits.size() > 1 ? " to the module and its submodules" : "";
    return trial.removes(finding) && trial.newFinding(edits.keySet(), Severity.WARNING) == null
        ? List.of(Action.fix("Add 'yang-version 1.1;'" + where, edits))
        : List.of();
  }
}
