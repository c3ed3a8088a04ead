package org.yangpp.semantics.workspace;

import com.google.common.graph.Traverser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.check.ModuleChecker;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.index.BundledModules;
import org.yangpp.semantics.model.YangModule;

/**
 * The findings of YANG files. Asking throws a cancellation soon after {@code isCancelled} is true.
 *
 * @param isReported the files whose findings the user sees too; an error in any other shows at the
 *     import or include that leads to it
 */
public record ModuleFindings(
    Snapshot snapshot, Predicate<Path> isReported, BooleanSupplier isCancelled) {
  /** For a user who sees the findings of the whole workspace. */
  public static List<Finding> of(Snapshot snapshot, Path file) {
    return new ModuleFindings(snapshot, snapshot.files()::isListed, () -> false).of(file);
  }

  /** In order, with the settings and ignore comments applied. */
  public List<Finding> of(Path file) {
    CheckResult result = linked(file).result(file, isCancelled);
    List<Finding> all = new ArrayList<>(result.raw());
    all.addAll(broken(file, result.dependencies(), result.raw()));
    return result.filter().apply(all);
  }

  /** Runs the check of a file of any kind, and makes a finding of whatever goes wrong in it. */
  public static List<Finding> guarded(Path file, Supplier<List<Finding>> check) {
    try {
      return check.get();
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      return List.of(ModuleChecker.failure(file, TextRange.FILE_START, failure));
    }
  }

  /** Whether the file's own findings are at hand, so that asking costs next to nothing. */
  public boolean isChecked(Path file) {
    return linked(file).isChecked(file);
  }

  /** The errors of the modules that a file of any kind names, each at the place that names it. */
  public List<Finding> brokenModules(Path file, Map<YangModule, TextRange> named) {
    List<CheckResult.Dependency> dependencies = new ArrayList<>();
    named.forEach((module, range) -> dependencies.add(CheckResult.Dependency.on(module, range)));
    return broken(file, dependencies, List.of());
  }

  private List<Finding> broken(
      Path file, List<CheckResult.Dependency> dependencies, List<Finding> raw) {
    List<Finding> findings = new ArrayList<>();
    Set<Path> seen = new HashSet<>(Set.of(file));
    for (CheckResult.Dependency used : dependencies) {
      Finding cause =
          isUnseen(used.file(), seen) ? firstError(linked(file), used.file(), seen) : null;
      if (cause != null
          && raw.stream().noneMatch(own -> own.isError() && own.range().equals(used.range()))) {
        Path faulty = cause.file().getFileName();
        String where = cause.file().equals(used.file()) ? "" : " needs " + faulty + ", which";
        String message =
            used.kind() + " '" + used.name() + "'" + where + " has an error: " + cause.message();
        findings.add(
            Finding.of(Code.BROKEN_IMPORT, file, used.range(), message)
                .withHint("check " + faulty + " to see all of them")
                .withRelated(cause.file(), cause.range(), "the first error"));
      }
    }
    return findings;
  }

  private @Nullable Finding firstError(LinkedModules linked, Path start, Set<Path> seen) {
    Traverser<Path> imports =
        Traverser.forGraph(
            path ->
                linked.result(path, isCancelled).dependencies().stream()
                    .map(CheckResult.Dependency::file)
                    .filter(next -> isUnseen(next, seen))
                    .toList());
    for (Path path : imports.breadthFirst(start)) {
      seen.add(path);
      CheckResult result = linked.result(path, isCancelled);
      for (Finding finding : result.filter().apply(result.raw())) {
        if (finding.isError()) {
          return finding;
        }
      }
    }
    return null;
  }

  private boolean isUnseen(Path path, Set<Path> seen) {
    return !seen.contains(path) && !isReported.test(path) && !BundledModules.contains(path);
  }

  private LinkedModules linked(Path file) {
    return snapshot.linked(snapshot.settingsFor(file));
  }
}
