package org.yangpp.server.features.actions;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.findings.Severity;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.server.features.FileFindings;

/** Checks edits before they are offered. */
final class Trial {
  private Trial() {}

  static Snapshot after(Snapshot snapshot, Map<Path, List<Edit>> edits) {
    Snapshot after = snapshot;
    for (Map.Entry<Path, List<Edit>> entry : edits.entrySet()) {
      after =
          after.withDocument(
              entry.getKey(),
              Edit.applyAll(snapshot.source(entry.getKey()).text(), entry.getValue()));
    }
    return after;
  }

  /** An error or a warning in one of {@code files} that only {@code after} has. */
  static @Nullable Finding newFinding(Scene scene, Snapshot after, Collection<Path> files) {
    for (Path path : files) {
      List<Finding> old = FileFindings.of(scene.snapshot, path, scene.isCancelled);
      List<Finding> now = FileFindings.of(after, path, scene.isCancelled);
      for (Finding finding : now) {
        // An old finding may come back in other words, so its kind must have grown too.
        if (finding.severity().compareTo(Severity.WARNING) <= 0
            && count(now, each -> each.code() == finding.code())
                > count(old, each -> each.code() == finding.code())
            && count(now, each -> each.message().equals(finding.message()))
                > count(old, each -> each.message().equals(finding.message()))) {
          return finding;
        }
      }
    }
    return null;
  }

  static long count(List<Finding> findings, Predicate<Finding> test) {
    return findings.stream().filter(test).count();
  }
}
