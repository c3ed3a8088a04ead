package org.yangpp.semantics.workspace.check;

import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.data.DataFile;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.index.WorkspaceFiles;
import org.yangpp.semantics.settings.DataType;
import org.yangpp.semantics.settings.Settings;
import org.yangpp.semantics.workspace.ModuleFindings;
import org.yangpp.semantics.workspace.Snapshot;

/**
 * Which files are checked, and with what result: the one answer for {@code --check} and for the
 * files that are closed in an editor.
 */
public final class WorkspaceCheck {
  private final Snapshot snapshot;
  private final List<Path> modules;
  private final ModuleFindings findings;
  private final Set<Path> data = new LinkedHashSet<>();
  private int settingsRoots;

  /** The settings files and YANG libraries, each with the settings files that report on it. */
  private final Map<Path, Set<Path>> settingsFiles = new LinkedHashMap<>();

  /** Of these modules and their settings. */
  public WorkspaceCheck(Snapshot snapshot, Collection<Path> modules, BooleanSupplier isCancelled) {
    this.snapshot = snapshot;
    this.modules = List.copyOf(modules);
    findings = new ModuleFindings(snapshot, new HashSet<>(modules)::contains, isCancelled);
    modules.forEach(this::addSettingsOf);
  }

  /** Of the roots' modules, the data that roots or settings name, and the settings of them all. */
  public static WorkspaceCheck ofAll(Snapshot snapshot, BooleanSupplier isCancelled) {
    WorkspaceFiles files = snapshot.files();
    WorkspaceCheck check = new WorkspaceCheck(snapshot, files.modules(), isCancelled);
    check.data.addAll(dataAmongRoots(files));
    for (Path folder : files.folders()) {
      check.addConfiguredData(folder);
    }
    check.data.forEach(check::addSettingsOf);
    files.openModules().forEach(check::addSettingsOf);
    for (Path root : files.options().roots()) {
      check.addSettingsOf(files.canonical(root).resolve(Settings.FILE_NAME));
      check.settingsRoots += files.settings().isSettingsFile(root) ? 1 : 0;
    }
    return check;
  }

  /** The roots that are XML or JSON files, settings files aside; canonical. */
  public static List<Path> dataAmongRoots(WorkspaceFiles files) {
    Set<Path> found = new LinkedHashSet<>();
    for (Path root : files.options().roots()) {
      if (mayBeData(files, root) && files.access().isFile(root)) {
        found.add(files.canonical(root));
      }
    }
    return List.copyOf(found);
  }

  private static boolean mayBeData(WorkspaceFiles files, Path file) {
    return DataFile.hasDataName(file) && !files.settings().isSettingsFile(file);
  }

  private void addConfiguredData(Path folder) {
    WorkspaceFiles files = snapshot.files();
    Settings settings = snapshot.settingsFor(files.canonical(folder).resolve(Settings.FILE_NAME));
    for (Path file :
        settings.data().isEmpty() ? List.<Path>of() : files.access().list(folder).files()) {
      Path real = files.canonical(file);
      boolean isMatched = settings.dataTypeOf(file) != null || settings.dataTypeOf(real) != null;
      if (isMatched && mayBeData(files, file) && !settings.excludes(file)) {
        data.add(real);
      }
    }
  }

  private void addSettingsOf(Path governed) {
    Settings settings = snapshot.settingsFor(governed);
    Path file = settings.file();
    Path library = settings.yangLibrary();
    if (file != null && settingsFiles.putIfAbsent(file, Set.of(file)) == null && library != null) {
      settingsFiles.merge(snapshot.files().canonical(library), Set.of(file), Sets::union);
    }
  }

  public List<Path> modules() {
    return modules;
  }

  /** Of the settings files, only those count that are roots. */
  public int fileCount() {
    return modules.size() + data.size() + settingsRoots;
  }

  /** The data files, the settings files and their YANG libraries. */
  public Set<Path> others() {
    Set<Path> others = new LinkedHashSet<>(settingsFiles.keySet());
    others.addAll(data);
    return others;
  }

  /** Gives the findings of the {@link #modules}, one by one or through a {@link BatchCheck}. */
  public ModuleFindings moduleFindings() {
    return findings;
  }

  /** The findings of one of the {@link #others}; {@code asked} overrides the type of data. */
  public List<Finding> ofOther(Path file, @Nullable DataType asked) {
    List<Finding> found = new ArrayList<>();
    if (data.contains(file)) {
      found.addAll(FileFindings.ofData(findings, file, asked, true));
    }
    for (Path settingsFile : settingsFiles.getOrDefault(file, Set.of())) {
      found.addAll(FileFindings.ofSettings(snapshot, settingsFile, file));
    }
    return found;
  }
}
