package org.yangpp.server.features.fixes;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.findings.Severity;
import org.yangpp.server.features.refactor.Action;
import org.yangpp.server.features.refactor.ActionContext;
import org.yangpp.server.features.refactor.Trial;

/** Tries a fix of a reference point before it is offered, as it reaches every use of the class. */
final class FixTrial {
  private FixTrial() {}

  /** The fix, or its refusal if it leaves the finding or adds an error or a warning. */
  static Action of(ActionContext context, Finding finding, Action fix) {
    String reason = fix.refusal() != null ? fix.refusal() : objection(context, finding, fix);
    return reason == null ? fix : Action.refused(fix.title(), fix.kind(), reason);
  }

  private static @Nullable String objection(ActionContext context, Finding finding, Action fix) {
    Set<Path> files = new LinkedHashSet<>(fix.edits().keySet());
    context.file.module().files().forEach(file -> files.add(file.path()));
    files.addAll(context.resolver().uses().graph().dependents(context.file.module().name()));
    Trial trial = context.tryOut(fix.edits());
    // Where a new point has no one instance to be bound to, the user chooses with the next fix.
    Set<Code> expected =
        finding.code() == Code.UNKNOWN_CLASSREF ? Set.of(Code.UNBOUND_CLASSREF) : Set.of();
    Finding added = trial.newFinding(files, Severity.WARNING, expected);
    if (added != null) {
      return "it would cause a problem in " + added.file().getFileName() + ": " + added.message();
    }
    return trial.lessens(finding) ? null : "it would not remove the problem";
  }
}
