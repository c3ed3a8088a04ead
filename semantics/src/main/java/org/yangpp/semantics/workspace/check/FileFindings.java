package org.yangpp.semantics.workspace.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.data.DataFile;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.index.PackedModules;
import org.yangpp.semantics.index.WorkspaceFiles;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.rules.settings.SettingsCheck;
import org.yangpp.semantics.settings.DataType;
import org.yangpp.semantics.settings.Settings;
import org.yangpp.semantics.workspace.ModuleFindings;
import org.yangpp.semantics.workspace.Snapshot;

/** The findings of one file that is open or asked about, as {@link WorkspaceCheck} gives them. */
public final class FileFindings {
  private FileFindings() {}

  /** The findings of a file of any kind, open or saved; none if it is no business of ours. */
  public static List<Finding> of(Snapshot snapshot, Path path, BooleanSupplier isCancelled) {
    ModuleFindings modules = new ModuleFindings(snapshot, snapshot.files()::isListed, isCancelled);
    if (SourceFile.isYang(path)) {
      // Nobody can act on a finding in a module that cannot be changed.
      return PackedModules.contains(path)
          ? List.of()
          : ModuleFindings.guarded(path, () -> modules.of(path));
    }
    if (snapshot.files().settings().isSettingsFile(path)) {
      return ofSettings(snapshot, path, path);
    }
    List<Finding> findings = new ArrayList<>();
    if (DataFile.hasDataName(path)) {
      findings.addAll(ofData(modules, path, null, false));
      Settings settings = snapshot.settingsFor(path);
      if (settings.file() != null && settings.yangLibrary() != null) {
        findings.addAll(ofSettings(snapshot, settings.file(), path));
      }
    }
    return findings;
  }

  /** The findings of a settings file that lie in {@code path}: itself, or its YANG library. */
  static List<Finding> ofSettings(Snapshot snapshot, Path settingsFile, Path path) {
    return ModuleFindings.guarded(
        path,
        () ->
            SettingsCheck.of(snapshot, settingsFile).stream()
                .filter(finding -> finding.file().equals(path))
                .toList());
  }

  /**
   * The findings of an XML or JSON file.
   *
   * @param asked its type; null for the one that the settings or its envelope give
   * @param isData false to leave it alone unless the settings or its text say that it is YANG data
   */
  public static List<Finding> ofData(
      ModuleFindings modules, Path path, @Nullable DataType asked, boolean isData) {
    Snapshot snapshot = modules.snapshot();
    return ModuleFindings.guarded(
        path,
        () -> {
          try {
            DataFile file = DataFile.read(snapshot, path);
            return isData || file.isYangData()
                ? file.bind(asked, modules.isCancelled()).findings(modules.isReported())
                : List.of();
          } catch (IOException e) {
            boolean isMissed = isData || snapshot.settingsFor(path).dataTypeOf(path) != null;
            return isMissed ? List.of(WorkspaceFiles.unreadable(path, e)) : List.of();
          }
        });
  }
}
