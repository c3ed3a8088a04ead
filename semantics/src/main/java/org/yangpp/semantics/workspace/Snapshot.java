package org.yangpp.semantics.workspace;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.files.FileAccess;
import org.yangpp.semantics.index.Options;
import org.yangpp.semantics.index.Release;
import org.yangpp.semantics.index.WorkspaceFiles;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.settings.Settings;

/**
 * The workspace at one moment: its files, and all that has been worked out from them so far. Any
 * thread may ask it anything. A change gives a new snapshot, which keeps every result whose inputs
 * are the same. Paths are {@linkplain WorkspaceFiles#canonical canonical}.
 */
public final class Snapshot {
  private final WorkspaceFiles files;
  private final Map<Settings, LinkedModules> bySettings = new ConcurrentHashMap<>();

  private final Map<Path, Device> devicesByFile = new ConcurrentHashMap<>();
  private final Map<DeviceFiles, Device> devices = new ConcurrentHashMap<>();

  private record DeviceFiles(Settings settings, Set<Path> files) {}

  private Snapshot(WorkspaceFiles files) {
    this.files = files;
  }

  /** A snapshot that has read nothing yet. */
  public static Snapshot of(FileAccess access, Options options) {
    return new Snapshot(new WorkspaceFiles(access, options));
  }

  /** The same open documents under other options, with everything else read anew. */
  public Snapshot withOptions(Options changed) {
    return new Snapshot(files.withOptions(changed));
  }

  /** With a document of any kind open with this text, or closed if that is null. */
  public Snapshot withDocument(Path path, @Nullable String text) {
    WorkspaceFiles next = files.withDocument(path, text);
    Change change = new Change();
    if (SourceFile.isYang(path)) {
      change.add(path, files, next);
    }
    return after(next, change);
  }

  /** See {@link WorkspaceFiles#withOpenedLink}. */
  public Snapshot withOpenedLink(Path link) {
    return after(files.withOpenedLink(link), new Change());
  }

  /** After these files or folders were created, changed or deleted on disk. */
  public Snapshot withDiskChanges(Collection<Path> paths) {
    WorkspaceFiles next = files.withDiskChanges(paths);
    Change change = new Change();
    // An open file's text is the editor's, but imports that missed a new one may find it now.
    Set<Path> unaffected = files.openAndSaved();
    for (Path path : paths) {
      if (SourceFile.isYang(path) && !unaffected.contains(path)) {
        change.addUnknown(path, next.head(path).name());
      }
    }
    return after(next, change);
  }

  private Snapshot after(WorkspaceFiles changed, Change change) {
    Snapshot next = new Snapshot(changed);
    if (changed.sharesSettingsWith(files)) {
      bySettings.forEach((settings, old) -> next.linked(settings).inherit(old, change));
    }
    return next;
  }

  public WorkspaceFiles files() {
    return files;
  }

  public SourceFile source(Path path) {
    return files.source(path);
  }

  public Settings settingsFor(Path file) {
    return files.settings().of(file);
  }

  /** A YANG file, linked as a part of its module under its own settings. */
  public ModuleFile file(Path path) {
    return file(path, settingsFor(path));
  }

  /** The same under other settings, as a file that those govern would import it. */
  public ModuleFile file(Path path, Settings governing) {
    return linked(governing).file(path);
  }

  /** The modules that a file of any kind can reach. */
  public ModuleLookup lookup(Path from) {
    return new ModuleLookup(files, linked(settingsFor(from)), from);
  }

  /** The set that {@code modules} or {@code yangLibrary} names; null if neither is set. */
  public @Nullable ServerSet serverSet(Settings governing) {
    return linked(governing).serverSet();
  }

  /** The server's set that the settings of a YANG file name, or else the file's release. */
  public Device device(Path file) {
    Device known = devicesByFile.get(file);
    if (known == null) {
      Settings settings = settingsFor(file);
      known =
          devices.computeIfAbsent(
              new DeviceFiles(settings, deviceFiles(file, settings)),
              key -> new Device(this, settings, key.files()));
      devicesByFile.put(file, known);
    }
    return known;
  }

  private Set<Path> deviceFiles(Path file, Settings settings) {
    ServerSet server = serverSet(settings);
    if (server != null) {
      return new LinkedHashSet<>(pathsOf(server.modules()));
    }
    YangModule module = file(file).module();
    return Release.around(files, settings, pathsOf(List.of(module)), pathsOf(module.closure()));
  }

  private static List<Path> pathsOf(List<YangModule> modules) {
    return modules.stream().flatMap(each -> each.files().stream()).map(ModuleFile::path).toList();
  }

  /**
   * Frees the trees and modules that neither an open document nor an import of the files {@code
   * justChecked} needs. Findings stay, and the rest is read again if it is asked for.
   */
  void release(Collection<Path> justChecked) {
    Set<Path> needed = new HashSet<>();
    for (LinkedModules modules : bySettings.values()) {
      Set<Path> wanted = new HashSet<>(files.openModules());
      modules.collectImports(justChecked, wanted);
      needed.addAll(modules.retain(wanted));
    }
    files.retainSources(needed);
  }

  LinkedModules linked(Settings governing) {
    LinkedModules known = bySettings.get(governing);
    return known != null
        ? known
        : bySettings.computeIfAbsent(governing, key -> new LinkedModules(this, key));
  }
}
