package org.yangpp.semantics.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.check.ModuleChecker;
import org.yangpp.semantics.files.FileAccess;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.settings.DataType;
import org.yangpp.semantics.settings.Settings;
import org.yangpp.semantics.workspace.Snapshot;

/** Finds the data files of a workspace, and checks one whatever goes wrong. */
public final class DataFiles {
  private DataFiles() {}

  /** The files in the workspace's folders that a {@code data} glob matches; canonical. */
  public static Set<Path> configured(Snapshot snapshot) {
    Set<Path> found = new LinkedHashSet<>();
    for (Path folder : snapshot.workspaceFolders()) {
      Settings settings =
          snapshot.settingsFor(snapshot.canonical(folder).resolve(Settings.FILE_NAME));
      for (Path file :
          settings.data().isEmpty() ? List.<Path>of() : snapshot.files().list(folder).files()) {
        Path real = snapshot.canonical(file);
        if (DataFile.hasDataName(file)
            && !snapshot.isSettingsFile(file)
            && !settings.excludes(file)
            && (settings.dataTypeOf(file) != null || settings.dataTypeOf(real) != null)) {
          found.add(real);
        }
      }
    }
    return found;
  }

  /** The findings of a file that is to be data, of the type {@code asked} if that is given. */
  public static List<Finding> check(
      Snapshot snapshot, Path path, @Nullable DataType asked, Predicate<Path> isReported) {
    try {
      return DataFile.read(snapshot, path).bind(asked, () -> false).findings(isReported);
    } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      return List.of(failure(path, failure));
    }
  }

  /** The finding that stands for a file that could not be read or checked. */
  public static Finding failure(Path path, Throwable cause) {
    if (!(cause instanceof IOException)) {
      return ModuleChecker.failure(path, TextRange.FILE_START, cause);
    }
    Code code =
        cause instanceof FileAccess.TooLargeException ? Code.LIMIT_EXCEEDED : Code.UNREADABLE_FILE;
    return Finding.of(
        code, path, TextRange.FILE_START, "cannot read this file: " + cause.getMessage());
  }
}
