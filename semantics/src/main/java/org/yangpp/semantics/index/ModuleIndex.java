package org.yangpp.semantics.index;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.FluentIterable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.files.FileAccess;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.settings.Settings;

/** Finds modules by the names that their files declare, in the order that the manual gives. */
public final class ModuleIndex {
  /**
   * Files that are searched together. Those on disk are listed only when a search gets to them.
   *
   * @param isGuess whether nobody chose the place for its modules; the nearest copy comes first
   */
  private record SearchArea(
      Supplier<Map<String, List<Path>>> byName, Predicate<Path> holdsUnsaved, boolean isGuess) {}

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

  public ModuleIndex(WorkspaceFiles workspace, Settings settings) {
    this.workspace = workspace;
    disk = workspace.disk();

    Path domainDir = settings.domainDir();
    domains = domainDir == null ? null : workspace.canonical(domainDir);
    settings.path().forEach(folder -> shared.add(library(folder)));
    shared.add(roots(workspace.options().settingsFile() == null ? settings.file() : null));
    workspace.options().modulePath().forEach(folder -> shared.add(library(folder)));
    shared.add(new SearchArea(() -> BUNDLED, file -> false, true));
  }

  /** The files that match in the first area that has any, the best first. */
  public List<Path> find(Path from, String name, @Nullable String revision, Keyword kind) {
    List<Path> found = name.isEmpty() ? List.of() : findIn(areas(from), from, name, revision, kind);
    if (name.isEmpty() || (!found.isEmpty() && !isOtherKind(found.get(0), kind))) {
      return found;
    }
    List<Path> further = findIn(lastAreas(from), from, name, revision, kind);
    return found.isEmpty() || (!further.isEmpty() && !isOtherKind(further.get(0), kind))
        ? further
        : found;
  }

  private boolean isOtherKind(Path file, Keyword kind) {
    return workspace.head(file).kind()
        == (kind == Keyword.MODULE ? Keyword.SUBMODULE : Keyword.MODULE);
  }

  private List<Path> findIn(
      List<SearchArea> areas, Path from, String name, @Nullable String revision, Keyword kind) {
    List<Path> wrongKind = List.of();
    for (SearchArea area : areas) {
      List<Path> matches = filesOf(area, name);
      matches.removeIf(file -> isHidden(file, from));
      if (revision != null) {
        matches.removeIf(file -> !revisionOf(file).equals(revision));
      }
      wrongKind = wrongKind.isEmpty() && !matches.isEmpty() ? List.copyOf(matches) : wrongKind;
      matches.removeIf(file -> isOtherKind(file, kind));
      if (!matches.isEmpty()) {
        return matches.size() == 1 ? matches : ranked(matches, from, name, area.isGuess());
      }
    }
    return wrongKind;
  }

  /** Whether {@code taken} was only a guess, and there may be other copies to choose from. */
  public boolean isOneGuessOfSeveral(Path from, String name, Path taken) {
    int copies = 0;
    for (SearchArea area : areas(from)) {
      List<Path> files = filesOf(area, name);
      if (copies == 0 && files.contains(taken) && !area.isGuess()) {
        return false;
      }
      copies += files.size();
    }
    return copies > 1 || !enclosingFolders(from).isEmpty();
  }

  /**
   * The copies of a module in the order of the search, some more than once. A folder is read only
   * when the iteration gets to it.
   *
   * @param withInstalled whether those that pyang and libyang installed count
   */
  public Iterable<Path> copies(Path from, String name, boolean withInstalled) {
    List<SearchArea> areas = areas(from);
    areas.addAll(withInstalled ? lastAreas(from) : enclosingAreas(from));
    return FluentIterable.from(areas).transformAndConcat(area -> copiesIn(area, from, name));
  }

  private List<Path> copiesIn(SearchArea area, Path from, String name) {
    List<Path> files = filesOf(area, name);
    files.removeIf(file -> isHidden(file, from) || isOtherKind(file, Keyword.MODULE));
    files.sort(
        Comparator.<Path>comparingInt(file -> area.isGuess() ? distance(from, file) : 0)
            .thenComparing(file -> workspace.summary(file).revision(), Comparator.reverseOrder())
            .thenComparing(Comparator.naturalOrder()));
    return files;
  }

  /**
   * Every file that {@code from} could import or include, in the order of the areas. The
   * surroundings are left out, since they are read only for a module that is missing.
   */
  public Set<Path> reachable(Path from) {
    Set<Path> files = new LinkedHashSet<>();
    for (SearchArea area : areas(from)) {
      Set<Path> here = new TreeSet<>();
      area.byName().get().values().forEach(here::addAll);
      here.addAll(unsavedIn(area));
      here.removeIf(file -> isHidden(file, from));
      files.addAll(here);
    }
    return files;
  }

  /** The best file with this namespace in the first area that has any. */
  public @Nullable Path findByNamespace(Path from, String namespace) {
    Path found = namespace.isEmpty() ? null : findByNamespaceIn(areas(from), from, namespace);
    return found != null || namespace.isEmpty()
        ? found
        : findByNamespaceIn(lastAreas(from), from, namespace);
  }

  private @Nullable Path findByNamespaceIn(List<SearchArea> areas, Path from, String namespace) {
    for (SearchArea area : areas) {
      Set<String> names = new TreeSet<>(area.byName().get().keySet());
      for (Path unsaved : workspace.openModules()) {
        names.add(workspace.head(unsaved).name());
      }
      // Most namespaces end in their module's name, which spares reading all the others.
      List<String> likelyFirst = new ArrayList<>(names);
      likelyFirst.removeIf(name -> !namespace.endsWith(name));
      likelyFirst.addAll(names);
      for (String name : likelyFirst) {
        List<Path> matches = filesOf(area, name);
        matches.removeIf(file -> isHidden(file, from) || !namespaceOf(file).equals(namespace));
        if (!matches.isEmpty()) {
          return ranked(matches, from, name, area.isGuess()).get(0);
        }
      }
    }
    return null;
  }

  /** A module's file in the folder {@code <domainDir>/<label>}, and nowhere else. */
  public @Nullable Path findInDomain(String label, String name, @Nullable String revision) {
    Path domain = domain(label);
    List<Path> matches = domain == null ? new ArrayList<>() : filesOf(library(domain), name);
    matches.removeIf(
        file ->
            workspace.head(file).kind() != Keyword.MODULE
                || (revision != null && !revisionOf(file).equals(revision)));
    return domain == null || matches.isEmpty() ? null : ranked(matches, domain, name, false).get(0);
  }

  public Set<String> domainModules(String label) {
    Path domain = domain(label);
    Set<String> names =
        new TreeSet<>(domain == null ? Set.of() : library(domain).byName().get().keySet());
    names.removeIf(name -> findInDomain(label, name, null) == null);
    return names;
  }

  private @Nullable Path domain(String label) {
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
  private boolean isHidden(Path file, Path from) {
    Path domain = domainOf(file);
    return domain != null && !from.startsWith(domain);
  }

  /** One file for each name that {@code from} can reach, found without sorting or reading them. */
  Map<String, Path> anyByName(Path from) {
    Map<String, Path> files = new HashMap<>();
    for (SearchArea area : areas(from)) {
      unsavedIn(area).forEach(file -> files.putIfAbsent(workspace.head(file).name(), file));
      area.byName()
          .get()
          .forEach((name, twins) -> files.putIfAbsent(name, twins.get(twins.size() - 1)));
    }
    files.remove("");
    return files;
  }

  private List<Path> unsavedIn(SearchArea area) {
    return workspace.openModules().stream().filter(area.holdsUnsaved()).toList();
  }

  private List<Path> filesOf(SearchArea area, String name) {
    List<Path> files = new ArrayList<>(area.byName().get().getOrDefault(name, List.of()));
    for (Path unsaved : workspace.openModules()) {
      if (!workspace.head(unsaved).name().equals(name)) {
        files.remove(unsaved);
      } else if (!files.contains(unsaved) && area.holdsUnsaved().test(unsaved)) {
        files.add(unsaved);
      }
    }
    return files;
  }

  private List<Path> ranked(List<Path> files, Path from, String name, boolean nearestFirst) {
    int nearest = Integer.MAX_VALUE;
    for (Path file : files) {
      nearest = Math.min(nearest, distance(from, file));
    }
    Map<Path, String> revisions = new HashMap<>();
    for (Path file : files) {
      if (!nearestFirst || distance(from, file) == nearest) {
        revisions.put(file, revisionOf(file));
      }
    }
    List<Path> ranked = new ArrayList<>(revisions.keySet());
    ranked.sort(
        (a, b) -> {
          int order = revisions.getOrDefault(b, "").compareTo(revisions.getOrDefault(a, ""));
          order = order != 0 ? order : Boolean.compare(isNamed(b, name), isNamed(a, name));
          return order != 0 ? order : a.compareTo(b);
        });
    return ranked;
  }

  private static boolean isNamed(Path file, String name) {
    String fileName = file.getFileName().toString();
    return fileName.startsWith(name + ".") || fileName.startsWith(name + "@");
  }

  /** Any step up counts for more than all steps down, so that a release folder keeps to itself. */
  private static int distance(Path from, Path to) {
    int shared = 0;
    while (shared < Math.min(from.getNameCount(), to.getNameCount()) - 1
        && from.getName(shared).equals(to.getName(shared))) {
      shared++;
    }
    return (from.getNameCount() - shared) * 1000 + to.getNameCount() - shared;
  }

  private String namespaceOf(Path file) {
    FileSummary.Head head = workspace.head(file);
    return head.namespace().isEmpty() && head.kind() == Keyword.MODULE
        ? workspace.summary(file).argument(Keyword.NAMESPACE)
        : head.namespace();
  }

  private String revisionOf(Path file) {
    return YangModule.detached(workspace.source(file)).revision();
  }

  private List<SearchArea> areas(Path from) {
    List<SearchArea> areas = new ArrayList<>(shared);
    Path domain = domainOf(from);
    areas.add(0, domain != null ? library(domain) : folderOf(from));
    return areas;
  }

  /** Where a module is sought that none of the {@link #areas} has. */
  private List<SearchArea> lastAreas(Path from) {
    List<SearchArea> areas = enclosingAreas(from);
    Surroundings surroundings = workspace.options().surroundings();
    if (surroundings != null) {
      surroundings.installed().forEach(folder -> areas.add(unnamed(folder)));
    }
    return areas;
  }

  private List<SearchArea> enclosingAreas(Path from) {
    List<SearchArea> areas = new ArrayList<>();
    enclosingFolders(from).forEach(folder -> areas.add(unnamed(folder)));
    return areas;
  }

  /**
   * Ever wider folders around a file, then around the roots, so that a search ends as near as it
   * can. Those in a root are left out: they have been searched.
   */
  private List<Path> enclosingFolders(Path from) {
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
        file -> file.startsWith(folder) && !PackedModules.contains(file),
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
        file -> folder.equals(file.getParent()) && !BundledModules.contains(file),
        false);
  }

  private Map<String, List<Path>> inArchive(Path archive) {
    return disk.byName("archive " + archive, () -> Archives.modules(archive, workspace.access()));
  }

  private SearchArea library(Path folder) {
    if (Archives.isArchive(folder)) {
      Path archive = workspace.canonical(folder);
      return new SearchArea(() -> inArchive(archive), file -> false, false);
    }
    return new SearchArea(
        () -> disk.byName("library " + folder, () -> disk.modulesUnder(folder, path -> false)),
        file -> file.startsWith(folder),
        false);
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
                    || (project != null && file.startsWith(project))
                    || !workspace.access().isFile(file)),
        true);
  }
}
