package org.yangpp.semantics.workspace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.syntax.FileHeader;
import org.yangpp.parser.syntax.SyntaxTree;
import org.yangpp.parser.text.DecodedText;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.Encoding;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.files.FileAccess;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.settings.Settings;

/**
 * The workspace at one moment: the saved files, the open documents over them, and all that has been
 * worked out from them so far. Any thread may ask it anything. A change gives a new snapshot, which
 * keeps every result whose inputs are the same. Paths are {@linkplain #canonical canonical}.
 */
public final class Snapshot {
  private final Options options;
  private final List<Path> realRoots;
  private final Disk disk;
  private final SettingsFinder settings;
  private final Map<Path, SourceFile> openModules;
  private final Map<Path, String> openTexts;
  private final Map<Settings, Project> projects = new ConcurrentHashMap<>();

  private Snapshot(
      Options options,
      List<Path> realRoots,
      Disk disk,
      SettingsFinder settings,
      Map<Path, SourceFile> openModules,
      Map<Path, String> openTexts) {
    this.options = options;
    this.realRoots = realRoots;
    this.disk = disk;
    this.settings = settings;
    this.openModules = openModules;
    this.openTexts = openTexts;
  }

  /** A snapshot that has read nothing yet. */
  public static Snapshot of(FileAccess files, Options options) {
    return fresh(files, options, Map.of(), Map.of());
  }

  private static Snapshot fresh(
      FileAccess files, Options options, Map<Path, SourceFile> modules, Map<Path, String> texts) {
    List<Path> realRoots = new ArrayList<>();
    for (Path root : options.roots()) {
      realRoots.add(files.realPath(root));
    }
    return new Snapshot(
        options,
        realRoots,
        new Disk(files),
        new SettingsFinder(files, options, texts),
        modules,
        texts);
  }

  /** The same open documents under other options, with everything else read anew. */
  public Snapshot withOptions(Options changed) {
    return fresh(disk.files(), changed, openModules, openTexts);
  }

  /**
   * With a document of any kind open with this text; a YANG file is reparsed only where it differs.
   */
  public Snapshot withDocument(Path path, String text) {
    if (!SourceFile.isYang(path)) {
      return withText(path, text);
    }
    SourceFile before = source(path);
    SyntaxTree tree =
        before.text().equals(text)
            ? before.tree()
            : before.tree().edit(Edit.between(before.text(), text));
    Map<Path, SourceFile> modules = new HashMap<>(openModules);
    modules.put(path, new SourceFile(path, tree, before.encoding(), null));
    return withModules(modules, before);
  }

  public Snapshot withoutDocument(Path path) {
    SourceFile before = openModules.get(path);
    if (before == null) {
      return withText(path, null);
    }
    Map<Path, SourceFile> modules = new HashMap<>(openModules);
    modules.remove(path);
    return withModules(modules, before);
  }

  private Snapshot withModules(Map<Path, SourceFile> modules, SourceFile before) {
    Snapshot next = new Snapshot(options, realRoots, disk, settings, modules, openTexts);
    Change change = new Change();
    change.add(before, next.source(before.path()));
    return next.inheriting(this, change);
  }

  private Snapshot withText(Path path, @Nullable String text) {
    Map<Path, String> texts = new HashMap<>(openTexts);
    texts.compute(path, (same, old) -> text);
    if (settings.reads(path)) {
      return fresh(disk.files(), options, openModules, texts);
    }
    return new Snapshot(options, realRoots, disk, settings, openModules, texts)
        .inheriting(this, new Change());
  }

  /** After these files or folders were created, changed or deleted on disk. */
  public Snapshot withDiskChanges(Collection<Path> paths) {
    Set<Path> changed = new HashSet<>();
    for (Path path : paths) {
      boolean mayBeFolder = !SourceFile.isYang(path) && !disk.files().isFile(path);
      if (settings.reads(path)
          || (mayBeFolder
              && (!disk.knownUnder(path).isEmpty()
                  || !new Disk(disk.files()).modulesUnder(path, any -> false).isEmpty()))) {
        return withOptions(options);
      }
      if (SourceFile.isYang(path)) {
        changed.add(path);
      }
    }
    Snapshot next =
        new Snapshot(options, realRoots, disk.without(changed), settings, openModules, openTexts);
    Change change = new Change();
    Set<Path> listed = disk.listed();
    for (Path path : changed) {
      // An open file's text is the editor's, but imports that missed it may find it now.
      if (!openModules.containsKey(path) || !listed.contains(path)) {
        change.addUnknown(path, next.header(path).name());
      }
    }
    return next.inheriting(this, change);
  }

  private Snapshot inheriting(Snapshot old, Change change) {
    for (Map.Entry<Settings, Project> entry : old.projects.entrySet()) {
      project(entry.getKey()).inherit(entry.getValue(), change);
    }
    return this;
  }

  public Options options() {
    return options;
  }

  public FileAccess files() {
    return disk.files();
  }

  /** The one path by which a file is known: absolute, with symlinks resolved. */
  public Path canonical(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    if (BundledModules.contains(absolute)) {
      return absolute;
    }
    Path real = disk.files().realPath(absolute);
    Path parent = absolute.getParent();
    // A file that does not exist, yet or any more, is still in its folder's real place.
    return !real.equals(absolute) || parent == null
        ? real
        : disk.files().realPath(parent).resolve(absolute.getFileName());
  }

  /** The path under which a file was found in the roots, which may lead through a symlink. */
  public Path spelling(Path canonical) {
    for (int i = 0; i < realRoots.size(); i++) {
      if (canonical.startsWith(realRoots.get(i))) {
        return options.roots().get(i).resolve(realRoots.get(i).relativize(canonical));
      }
    }
    return disk.spelling(canonical);
  }

  /** The YANG files in the roots that the settings do not skip, and any root that is one. */
  public Set<Path> workspaceFiles() {
    return modulesUnder(options.roots());
  }

  /** The roots and the folders in them that the settings do not skip, as they are spelt. */
  public List<Path> workspaceFolders() {
    List<Path> folders = new ArrayList<>(options.roots());
    Set<Path> visited = new HashSet<>();
    for (int i = 0; i < folders.size(); i++) {
      Path folder = folders.get(i);
      for (Path subfolder :
          visited.add(files().realPath(folder)) ? disk.folder(folder).folders() : List.<Path>of()) {
        if (!settings.excludes(subfolder)) {
          folders.add(subfolder);
        }
      }
    }
    return folders;
  }

  Set<Path> modulesUnder(List<Path> roots) {
    Set<Path> found = new LinkedHashSet<>();
    for (Path root : roots) {
      found.addAll(disk.modulesUnder(root, settings::excludes));
    }
    return found;
  }

  /** Whether the path lies in a root and the settings do not skip it. */
  public boolean isInWorkspace(Path path) {
    return (isUnderRoot(path) || !disk.spelling(path).equals(path))
        && !settings.excludes(spelling(path));
  }

  boolean isUnderRoot(Path path) {
    for (Path root : realRoots) {
      if (path.startsWith(root)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Reads the names that a folder's files declare, ahead of the first import that needs them. It
   * goes backwards, so that it shares the work with a search that starts meanwhile.
   */
  public void readAhead(Path folder) {
    List<Path> modules = disk.folder(canonical(folder)).modules();
    for (int i = modules.size() - 1; i >= 0; i--) {
      disk.header(modules.get(i));
    }
  }

  /** The open YANG documents. */
  public Set<Path> openModules() {
    return openModules.keySet();
  }

  /** A YANG file, open or saved. One that cannot be read has an empty text and a problem. */
  public SourceFile source(Path path) {
    SourceFile open = openModules.get(path);
    return open != null ? open : disk.source(path);
  }

  /** The text of a file of any kind, open or saved. */
  public DecodedText text(Path path) throws IOException {
    if (SourceFile.isYang(path)) {
      return new DecodedText(source(path).text(), source(path).encoding());
    }
    String open = openTexts.get(path);
    return open != null
        ? new DecodedText(open, Encoding.UTF_8)
        : DecodedText.of(disk.files().read(path));
  }

  /** The text of a YANG file without the cost of parsing it, for a search. */
  public String peek(Path path) {
    SourceFile open = openModules.get(path);
    return open != null ? open.text() : disk.peek(path);
  }

  /** A digest of a YANG file's text; that of a saved file is made once. */
  public <T> T digest(Path path, Digest<T> digest) {
    return openModules.containsKey(path) ? digest.of(peek(path)) : disk.digest(path, digest);
  }

  Set<String> links(Path path) {
    return openModules.containsKey(path) ? ImportGraph.linksIn(peek(path)) : disk.links(path);
  }

  Map<String, Path> anyByName(Path from) {
    return project(settingsFor(from)).index().anyByName(from);
  }

  Disk disk() {
    return disk;
  }

  Summary summary(Path path) {
    return openModules.containsKey(path) ? Summary.of(peek(path)) : disk.summary(path);
  }

  FileHeader header(Path path) {
    SourceFile open = openModules.get(path);
    return open != null || BundledModules.contains(path)
        ? Disk.headerOf(source(path).text())
        : disk.header(path);
  }

  /** The settings that govern a file. */
  public Settings settingsFor(Path file) {
    return settings.governing(file.getParent());
  }

  public boolean isSettingsFile(Path path) {
    return path.endsWith("yangpp.json")
        || path.endsWith("yang.settings")
        || path.equals(options.settingsFile());
  }

  /** A YANG file, linked as a part of its module under its own settings. */
  public ModuleFile file(Path path) {
    return file(path, settingsFor(path));
  }

  /** The same under other settings, as a file that those govern would import it. */
  public ModuleFile file(Path path, Settings governing) {
    return project(governing).file(path);
  }

  /** Every file of a module or submodule that {@code from} can reach, whatever its revision. */
  public List<Path> filesNamed(Path from, String name) {
    List<Path> files = new ArrayList<>(project(settingsFor(from)).index().reachable(from));
    files.removeIf(file -> !header(file).name().equals(name));
    return files;
  }

  /** The module that the file {@code from}, of any kind, would get by importing this name. */
  public @Nullable YangModule module(Path from, String name, @Nullable String revision) {
    Project project = project(settingsFor(from));
    List<Path> found = project.index().find(from, name, revision, Keyword.MODULE);
    ModuleFile file = found.isEmpty() ? null : project.file(found.get(0));
    return file == null || file.isSubmodule() ? null : file.module();
  }

  /** The module that has this namespace, searched for in the order of an import in {@code from}. */
  public @Nullable YangModule moduleWithNamespace(Path from, String namespace) {
    Project project = project(settingsFor(from));
    Path found = project.index().findByNamespace(from, namespace);
    return found == null ? null : project.file(found).module();
  }

  /** A module under the mount points of a label: its domain's, else as {@link #module} finds it. */
  public @Nullable YangModule mountedModule(
      Path from, String label, String name, @Nullable String revision) {
    Project project = project(settingsFor(from));
    Path found = project.index().findInDomain(label, name, revision);
    return found == null ? module(from, name, revision) : project.file(found).module();
  }

  /** The names of the modules that {@code from} can reach, import a module and have a word. */
  public Set<String> importers(Path from, String module, String word) {
    Set<String> names = new LinkedHashSet<>();
    for (Path file : project(settingsFor(from)).index().reachable(from)) {
      if (links(file).contains(module) && peek(file).contains(word)) {
        names.add(YangModule.detached(source(file)).name());
      }
    }
    return names;
  }

  /** The names of the modules in the folder {@code <domainDir>/<label>}. */
  public Set<String> domainModules(Path from, String label) {
    return project(settingsFor(from)).index().domainModules(label);
  }

  String namespace(Path path) {
    return openModules.containsKey(path) || BundledModules.contains(path)
        ? Objects.requireNonNullElse(FileHeader.namespaceOf(peek(path)), "")
        : disk.namespace(path);
  }

  /**
   * The names of the modules, or of the submodules, that {@code from} can reach, with a file of
   * each.
   */
  public Map<String, Path> moduleFiles(Path from, Keyword kind) {
    return moduleFiles(project(settingsFor(from)), from, kind);
  }

  Map<String, Path> moduleFiles(Project project, Path from, Keyword kind) {
    Map<String, Path> byName = new LinkedHashMap<>();
    for (Path file : project.index().reachable(from)) {
      if (!BundledModules.contains(file) && header(file).keyword().equals(kind.toString())) {
        byName.putIfAbsent(header(file).name(), file);
      }
    }
    if (kind == Keyword.MODULE) {
      BundledModules.all().forEach(byName::putIfAbsent);
    }
    return byName;
  }

  /**
   * The findings of a YANG file, in order, with the settings and ignore comments applied.
   *
   * @param isReported the files whose findings the user sees too; an error in any other shows at
   *     the import that leads to it
   * @throws CancellationException soon after {@code isCancelled} turns true
   */
  public List<Finding> findings(
      Path path, Predicate<Path> isReported, BooleanSupplier isCancelled) {
    Project project = project(settingsFor(path));
    CheckResult result = project.result(path, isCancelled);
    List<Finding> all = new ArrayList<>(result.raw());
    all.addAll(new BrokenImports(project, isReported, isCancelled).of(path, result));
    return result.filter().apply(all);
  }

  /** The findings of a YANG file when the whole workspace is reported on. */
  public List<Finding> findings(Path path) {
    return findings(path, this::isInWorkspace, () -> false);
  }

  /**
   * The findings of a settings file: its form, and the folders, features and classes that it names.
   */
  public List<Finding> settingsFindings(Path settingsFile) {
    return new SettingsCheck(this, settingsFile, settings.load(settingsFile)).findings();
  }

  /** The errors of the modules that a data file names, each at the place that names it. */
  public List<Finding> brokenModules(
      Path file,
      Map<YangModule, TextRange> named,
      Predicate<Path> isReported,
      BooleanSupplier isCancelled) {
    List<CheckResult.Link> links = new ArrayList<>();
    named.forEach(
        (module, range) ->
            links.add(
                new CheckResult.Link(range, "module '" + module + "'", module.main().path())));
    return new BrokenImports(project(settingsFor(file)), isReported, isCancelled)
        .of(file, links, List.of());
  }

  /** The set that {@code modules} or {@code yangLibrary} names; null if neither is set. */
  public @Nullable ServerSet serverSet(Settings governing) {
    return project(governing).serverSet();
  }

  /** Whether the file's own findings are at hand, so that asking for them costs next to nothing. */
  public boolean isChecked(Path path) {
    return project(settingsFor(path)).isChecked(path);
  }

  /**
   * Frees the trees and modules that neither an open document nor an import of the files {@code
   * justChecked} needs. Findings stay, and the rest is read again if it is asked for.
   */
  public void release(Collection<Path> justChecked) {
    Set<Path> needed = new HashSet<>();
    for (Project project : projects.values()) {
      Set<Path> wanted = new HashSet<>(openModules.keySet());
      project.collectLinks(justChecked, wanted);
      needed.addAll(project.retain(wanted));
    }
    disk.retainSources(needed);
  }

  private Project project(Settings governing) {
    Project known = projects.get(governing);
    return known != null
        ? known
        : projects.computeIfAbsent(governing, key -> new Project(this, disk, key));
  }
}
