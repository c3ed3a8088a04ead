package org.yangpp.server.features.refactor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.findings.Severity;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.semantics.workspace.check.FileFindings;

/** Tries edits on a copy of the workspace, before they are offered. */
public final class Trial {
  private final Snapshot before;
  private final Snapshot after;
  private final Map<Path, List<Edit>> edits;
  private final BooleanSupplier isCancelled;

  public Trial(Snapshot before, Map<Path, List<Edit>> edits, BooleanSupplier isCancelled) {
    this.before = before;
    this.edits = edits;
    this.isCancelled = isCancelled;
    Snapshot edited = before;
    for (Map.Entry<Path, List<Edit>> entry : edits.entrySet()) {
      String text = Edit.applyAll(textOf(before, entry.getKey()), entry.getValue());
      edited = edited.withDocument(entry.getKey(), text);
    }
    after = edited;
  }

  /** The text of a file of any kind. No change can be made to one that cannot be read. */
  public static String textOf(Snapshot snapshot, Path path) {
    try {
      return snapshot.files().text(path).text();
    } catch (IOException e) {
      throw new Refusal("Cannot read " + path + ": " + e.getMessage());
    }
  }

  Snapshot before() {
    return before;
  }

  public Snapshot after() {
    return after;
  }

  public boolean removes(Finding old) {
    return FileFindings.of(after, old.file(), isCancelled).stream()
        .noneMatch(now -> isSame(old, now));
  }

  /** Whether its file has fewer findings of its code: several may stand in one place. */
  public boolean lessens(Finding old) {
    return count(FileFindings.of(after, old.file(), isCancelled), old.code())
        < count(FileFindings.of(before, old.file(), isCancelled), old.code());
  }

  /** A finding of at least this severity that the edits add to one of {@code files}. */
  public @Nullable Finding newFinding(Collection<Path> files, Severity least) {
    return newFinding(files, least, Set.of());
  }

  /** The same, but for findings with the {@code expected} codes. */
  public @Nullable Finding newFinding(Collection<Path> files, Severity least, Set<Code> expected) {
    for (Path path : files) {
      List<Finding> now = FileFindings.of(after, path, isCancelled);
      for (Finding finding : now) {
        if (finding.severity().compareTo(least) <= 0 && !expected.contains(finding.code())) {
          List<Finding> old = FileFindings.of(before, path, isCancelled);
          // An old finding may come back in another place, so its code must have grown too.
          if (old.stream().noneMatch(each -> isSame(each, finding))
              && count(now, finding.code()) > count(old, finding.code())) {
            return finding;
          }
        }
      }
    }
    return null;
  }

  /** Refuses the edits if they add such a finding. */
  void requireNoNewFinding(Collection<Path> files, Severity least) {
    Finding broken = newFinding(files, least);
    if (broken != null) {
      throw new Refusal("it would break " + broken.file().getFileName() + ": " + broken.message());
    }
  }

  /** The statement that {@code old} has become; null if the edits rewrite its start. */
  @Nullable Statement counterpart(Statement old) {
    Path path = old.file().path();
    for (Edit edit : edits.getOrDefault(path, List.of())) {
      if (edit.range().start() <= old.start() && old.start() < edit.range().end()) {
        return null;
      }
    }
    return after.file(path).statementAt(moved(path, old.start()) + 1);
  }

  /** A place as a refusal names it. */
  public static String where(SourceFile file, int offset) {
    return file.path().getFileName() + ":" + (file.tree().lines().line(offset) + 1);
  }

  private boolean isSame(Finding old, Finding now) {
    return old.code() == now.code()
        && moved(old.file(), old.range().start()) == now.range().start();
  }

  private int moved(Path path, int offset) {
    int moved = offset;
    for (Edit edit : edits.getOrDefault(path, List.of())) {
      moved += edit.range().end() <= offset ? edit.growth() : 0;
    }
    return moved;
  }

  private static long count(List<Finding> findings, Code code) {
    return findings.stream().filter(each -> each.code() == code).count();
  }
}
