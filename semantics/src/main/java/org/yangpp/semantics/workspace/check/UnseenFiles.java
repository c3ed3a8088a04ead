package org.yangpp.semantics.workspace.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.files.UnseenEntry;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.findings.Severity;
import org.yangpp.semantics.index.Options;
import org.yangpp.semantics.index.WorkspaceFiles;
import org.yangpp.semantics.model.SourceFile;

/**
 * Picks, from what a run could not look at, that which fails it: whatever may be or hold an input,
 * in the folders that it was given. A search that guesses at other places may meet anything.
 */
public final class UnseenFiles {
  private UnseenFiles() {}

  public static List<Finding> findings(
      List<UnseenEntry> entries, Collection<WorkspaceFiles> asked) {
    List<Finding> findings = new ArrayList<>();
    Set<Path> named = new HashSet<>();
    for (WorkspaceFiles given : entries.isEmpty() ? List.<WorkspaceFiles>of() : asked) {
      WorkspaceFiles files = withLibraries(given);
      Set<Path> searched = new HashSet<>();
      files.folders().forEach(folder -> searched.add(files.canonical(folder)));
      for (UnseenEntry entry : entries) {
        Path path = entry.path();
        Path parent = path.getParent();
        boolean isReached =
            searched.contains(files.canonical(path))
                || (parent != null
                    && searched.contains(files.canonical(parent))
                    && !files.skips(path));
        Severity severity = files.settings().of(path).severityOf(Code.UNREADABLE_FILE);
        if (isReached
            && severity != Severity.OFF
            && mayHoldInput(entry, files)
            && named.add(files.canonical(path))) {
          findings.add(
              Finding.of(Code.UNREADABLE_FILE, path, TextRange.FILE_START, entry.reason())
                  .withSeverity(severity));
        }
      }
    }
    return findings;
  }

  /** The files of the roots and of their library folders. */
  private static WorkspaceFiles withLibraries(WorkspaceFiles files) {
    Options options = files.options();
    Set<Path> roots = new LinkedHashSet<>(options.roots());
    roots.addAll(options.path());
    roots.addAll(options.modulePath());
    files.modules().forEach(module -> roots.addAll(files.settings().of(module).path()));
    return files.withOptions(
        new Options(
            List.copyOf(roots), List.of(), Map.of(), options.settingsFile(), List.of(), null));
  }

  private static boolean mayHoldInput(UnseenEntry entry, WorkspaceFiles files) {
    Path path = entry.path();
    if (SourceFile.isYang(path)) {
      // A module that is listed has a finding of its own.
      return !files.modules().contains(files.canonical(path));
    }
    return entry.mayBeFolder() || files.settings().of(path).dataTypeOf(path) != null;
  }
}
