package org.yangpp.server.features;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.check.ModuleChecker;
import org.yangpp.semantics.data.DataFile;
import org.yangpp.semantics.data.DataFiles;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.settings.Settings;
import org.yangpp.semantics.workspace.BundledModules;
import org.yangpp.semantics.workspace.Snapshot;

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
        return findingsIn(path, snapshot.settingsFindings(path));
      }
      return DataFile.hasDataName(path) ? ofData(snapshot, path, isCancelled) : List.of();
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      return List.of(ModuleChecker.failure(path, TextRange.FILE_START, failure));
    }
  }

  private static List<Finding> ofData(Snapshot snapshot, Path path, BooleanSupplier isCancelled) {
    Settings settings = snapshot.settingsFor(path);
    try {
      DataFile file = DataFile.read(snapshot, path);
      List<Finding> findings = new ArrayList<>();
      if (file.isYangData()) {
        findings.addAll(file.bind(null, isCancelled).findings(snapshot::isInWorkspace));
      }
      if (settings.file() != null && settings.yangLibrary() != null) {
        findings.addAll(findingsIn(path, snapshot.settingsFindings(settings.file())));
      }
      return findings;
    } catch (IOException unreadable) {
      return settings.dataTypeOf(path) == null
          ? List.of()
          : List.of(DataFiles.failure(path, unreadable));
    }
  }

  /** The findings of the settings are partly in the YANG library that they name. */
  private static List<Finding> findingsIn(Path path, List<Finding> findings) {
    return findings.stream().filter(finding -> finding.file().equals(path)).toList();
  }

  /** The files that are no modules, and are reported on beside these even while they are closed. */
  public static Set<Path> companions(Snapshot snapshot, Collection<Path> modules) {
    List<Path> governed = new ArrayList<>(modules);
    for (Path root : snapshot.options().roots()) {
      governed.add(snapshot.canonical(root).resolve(Settings.FILE_NAME));
    }
    Set<Path> files = new LinkedHashSet<>();
    for (Path path : governed) {
      Settings settings = snapshot.settingsFor(path);
      Path library = settings.yangLibrary();
      if (settings.file() != null && files.add(settings.file()) && library != null) {
        files.add(snapshot.canonical(library));
      }
    }
    files.addAll(DataFiles.configured(snapshot));
    return files;
  }
}
