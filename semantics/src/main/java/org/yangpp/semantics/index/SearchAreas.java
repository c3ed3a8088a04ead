package org.yangpp.semantics.index;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.files.FileAccess;
import org.yangpp.semantics.settings.Settings;

/** The places where modules are sought, in the order that the manual gives. */
final class SearchAreas {
  /** The most files and folders that are looked at below one folder that nobody named. */
  private static final int SURROUNDING_ENTRIES = 20_000;

  private static final Map<String, List<Path>> BUNDLED = new HashMap<>();

  static {
    BundledModules.all().forEach((name, file) -> BUNDLED.put(name, List.of(file)));
  }

  private final WorkspaceFiles workspace;
  private final Disk disk;
  private final List<SearchArea> shared = new ArrayList<>();
  private final @Nullable Path domains;
  private final Map<Path, List<Path>> enclosingByFolder = new ConcurrentHashMap<>();

  SearchAreas(WorkspaceFiles workspace, Settings settings) {
    this.workspace = workspace;
    disk = workspace.disk();

    Path domainDir = settings.domainDir();
    domains = domainDir == null ? null : workspace.canonical(domainDir);
    settings.path().forEach(folder -> shared.add(library(folder)));
    shared.add(roots(workspace.options().settingsFile() == null ? settings.file() : null));
    workspace.options().modulePath().forEach(folder -> shared.add(library(folder)));
    shared.add(new SearchArea(() -> BUNDLED, file -> false, true));
  }

  @Nullable Path domain(String label) {
    return domains == null || !Name.isIdentifier(label) ? null : domains.resolve(label);
  }

  /** The folder of the domain that a file is in, if it is in one. */
  private @Nullable Path domainOf(Path file) {
    return domains != null
            && file.startsWith(domains)
            && file.getNameCount() > domains.getNameCount() + 1
        ? domains.resolve(file.getName(domains.getNameCount()))
        : null;
  }

  /** A domain's modules are seen only from inside it. */
  boolean isHidden(Path file, Path from) {
    Path domain = domainOf(file);
    return domain != null && !from.startsWith(domain);
  }

  /** From the file's own folder to the bundled modules. */
  List<SearchArea> first(Path from) {
    List<SearchArea> areas = new ArrayList<>(shared);
    Path domain = domainOf(from);
    areas.add(0, domain != null ? library(domain) : folderOf(from));
    return areas;
  }

  /** Where a module is sought that none of the {@link #first} areas has. */
  List<SearchArea> last(Path from) {
    List<SearchArea> areas = enclosing(from);
    Surroundings surroundings = workspace.options().surroundings();
    if (surroundings != null) {
      surroundings.installed().forEach(folder -> areas.add(unnamed(folder)));
    }
    return areas;
  }

  List<SearchArea> enclosing(Path from) {
    List<SearchArea> areas = new ArrayList<>();
    enclosingFolders(from).forEach(folder -> areas.add(unnamed(folder)));
    return areas;
  }

  /**
   * Ever wider folders around a file, then around the roots, so that a search ends as near as it
   * can. Those in a root are left out: they have been searched.
   */
  List<Path> enclosingFolders(Path from) {
    Surroundings surroundings = workspace.options().surroundings();
    if (surroundings == null) {
      return List.of();
    }
    Path folder = requireNonNull(from.getParent());
    List<Path> known = enclosingByFolder.get(folder);
    if (known == null) {
      Set<Path> starts = new LinkedHashSet<>();
      if (!PackedModules.contains(from)) {
        starts.add(folder);
      }
      // A library's import may be among the siblings of what is checked.
      if (!workspace.isUnderRoot(from)) {
        for (Path root : workspace.options().roots()) {
          starts.add(workspace.canonical(Objects.requireNonNullElse(root.getParent(), root)));
        }
      }
      Set<Path> folders = new LinkedHashSet<>();
      for (Path start : starts) {
        for (Path around : surroundings.around(start, workspace.access())) {
          if (!workspace.isUnderRoot(around)) {
            folders.add(around);
          }
        }
      }
      known = List.copyOf(folders);
      enclosingByFolder.put(folder, known);
    }
    return known;
  }

  private SearchArea unnamed(Path folder) {
    return new SearchArea(
        () ->
            disk.byName(
                "unnamed " + folder,
                () -> {
                  AtomicInteger seen = new AtomicInteger();
                  return disk.modulesUnder(
                      folder,
                      path -> seen.incrementAndGet() > SURROUNDING_ENTRIES || isOffLimits(path));
                }),
        file -> isOrIsLinkedBelow(file, folder) && !PackedModules.contains(file),
        true);
  }

  /** Nobody asked for these folders, so one that cannot be read is no failure. */
  private boolean isOffLimits(Path path) {
    FileAccess access = workspace.access();
    return !path.toFile().canRead()
        || workspace.settings().excludes(path)
        || (access.mayBeLink(path)
            && requireNonNull(workspace.options().surroundings())
                .isTooWide(access.realPath(path), access));
  }

  private SearchArea folderOf(Path from) {
    Path folder = requireNonNull(from.getParent());
    Path archive = Archives.holding(from);
    if (archive != null) {
      Supplier<Collection<Path>> neighbours =
          () ->
              inArchive(archive).values().stream()
                  .flatMap(List::stream)
                  .filter(file -> folder.equals(file.getParent()))
                  .toList();
      return new SearchArea(
          () -> disk.byName("archived " + folder, neighbours), file -> false, false);
    }
    // A bundled module's neighbours must not hide the user's own copies.
    return new SearchArea(
        () ->
            BundledModules.contains(from)
                ? Map.of()
                : disk.byName(folder, () -> disk.folder(folder).modules()),
        file ->
            !BundledModules.contains(file)
                && (folder.equals(file.getParent())
                    || disk.folder(folder).modules().contains(file)),
        false);
  }

  private Map<String, List<Path>> inArchive(Path archive) {
    return disk.byName("archive " + archive, () -> Archives.modules(archive, workspace.access()));
  }

  SearchArea library(Path folder) {
    if (Archives.isArchive(folder)) {
      Path archive = workspace.canonical(folder);
      return new SearchArea(() -> inArchive(archive), file -> false, false);
    }
    return new SearchArea(
        () -> disk.byName("library " + folder, () -> disk.modulesUnder(folder, path -> false)),
        file -> isOrIsLinkedBelow(file, folder),
        false);
  }

  private boolean isOrIsLinkedBelow(Path file, Path folder) {
    return file.startsWith(folder) || disk.spelling(file).startsWith(folder);
  }

  /** The roots, and the folder of the settings, so that one file is checked as its project is. */
  private SearchArea roots(@Nullable Path settingsFile) {
    List<Path> roots = new ArrayList<>(workspace.options().roots());
    Path project = settingsFile == null ? null : settingsFile.getParent();
    if (project != null && !workspace.isUnderRoot(project)) {
      roots.add(project);
    }
    return new SearchArea(
        () -> disk.byName(roots, () -> workspace.modulesUnder(roots)),
        file ->
            !PackedModules.contains(file)
                && (workspace.contains(file)
                    || (project != null && isOrIsLinkedBelow(file, project))
                    || !workspace.access().isFile(file)),
        true);
  }
}
