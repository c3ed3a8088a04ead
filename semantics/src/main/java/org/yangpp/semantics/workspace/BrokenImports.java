package org.yangpp.semantics.workspace;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;

/** Shows an error in a file that nobody reports on at the import or include that leads to it. */
final class BrokenImports {
  private final Project project;
  private final Predicate<Path> isReported;
  private final BooleanSupplier isCancelled;

  BrokenImports(Project project, Predicate<Path> isReported, BooleanSupplier isCancelled) {
    this.project = project;
    this.isReported = isReported;
    this.isCancelled = isCancelled;
  }

  List<Finding> of(Path file, CheckResult result) {
    return of(file, result.links(), result.raw());
  }

  List<Finding> of(Path file, List<CheckResult.Link> links, List<Finding> raw) {
    List<Finding> findings = new ArrayList<>();
    Set<Path> seen = new HashSet<>(Set.of(file));
    for (CheckResult.Link link : links) {
      Finding cause = firstError(link.file(), seen);
      if (cause != null
          && raw.stream().noneMatch(own -> own.isError() && own.range().equals(link.range()))) {
        String where =
            cause.file().equals(link.file())
                ? " has an error: "
                : " needs " + cause.file().getFileName() + ", which has an error: ";
        findings.add(
            Finding.of(
                    Code.BROKEN_IMPORT, file, link.range(), link.name() + where + cause.message())
                .withHint("check " + cause.file().getFileName() + " to see all of them")
                .withRelated(cause.file(), cause.range(), "the first error"));
      }
    }
    return findings;
  }

  private @Nullable Finding firstError(Path start, Set<Path> seen) {
    Deque<Path> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      Path path = waiting.remove();
      if (!isReported.test(path) && !BundledModules.contains(path) && seen.add(path)) {
        CheckResult result = project.result(path, isCancelled);
        for (Finding finding : result.filter().apply(result.raw())) {
          if (finding.isError()) {
            return finding;
          }
        }
        for (CheckResult.Link link : result.links()) {
          waiting.add(link.file());
        }
      }
    }
    return null;
  }
}
