package org.yangpp.server.features;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.project.BundledModules;
import org.yangpp.semantics.project.Snapshot;
import org.yangpp.semantics.rules.ModuleChecker;
import org.yangpp.semantics.settings.Settings;

/** Which files the editor reports on, and the findings of each kind of file. */
public final class FileFindings {
  private FileFindings() {}

  /** The findings of a file of any kind, open or saved; none if it is no business of ours. */
  public static List<Finding> of(Snapshot snapshot, Path path, BooleanSupplier isCancelled) {
    try {
      if (SourceFile.isYang(path)) {
        // Nobody can act on a finding in a bundled module.
        return BundledModules.contains(path)
            ? List.of()
            : snapshot.findings(path, snapshot::isInWorkspace, isCancelled);
      }
      if (snapshot.isSettingsFile(path)) {
        return snapshot.settingsFindings(path);
      }
      return List.of();
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      return List.of(ModuleChecker.failure(path, TextRange.FILE_START, failure));
    }
  }

  /** The files that are no modules, and are reported on beside these even while they are closed. */
  public static Set<Path> companions(Snapshot snapshot, Collection<Path> modules) {
    List<Path> governed = new ArrayList<>(modules);
    for (Path root : snapshot.options().roots()) {
      governed.add(snapshot.canonical(root).resolve(Settings.FILE_NAME));
    }
    Set<Path> files = new LinkedHashSet<>();
    for (Path path : governed) {
      Path settingsFile = snapshot.settingsFor(path).file();
      if (settingsFile != null) {
        files.add(settingsFile);
      }
    }
    return files;
  }
}
