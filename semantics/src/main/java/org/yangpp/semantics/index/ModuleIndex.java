package org.yangpp.semantics.index;

import com.google.common.collect.FluentIterable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.settings.Settings;

/** Finds modules by the names that their files declare, and ranks their copies. */
public final class ModuleIndex {
  private final WorkspaceFiles workspace;
  private final SearchAreas places;

  public ModuleIndex(WorkspaceFiles workspace, Settings settings) {
    this.workspace = workspace;
    places = new SearchAreas(workspace, settings);
  }

  /** The files that match in the first area that has any, the best first. */
  public List<Path> find(Path from, String name, @Nullable String revision, Keyword kind) {
    List<Path> found =
        name.isEmpty() ? List.of() : findIn(places.first(from), from, name, revision, kind);
    if (name.isEmpty() || (!found.isEmpty() && !isOtherKind(found.get(0), kind))) {
      return found;
    }
    List<Path> further = findIn(places.last(from), from, name, revision, kind);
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
      matches.removeIf(file -> places.isHidden(file, from));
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
    for (SearchArea area : places.first(from)) {
      List<Path> files = filesOf(area, name);
      if (copies == 0 && files.contains(taken) && !area.isGuess()) {
        return false;
      }
      copies += files.size();
    }
    return copies > 1 || !places.enclosingFolders(from).isEmpty();
  }

  /**
   * The copies of a module in the order of the search, some more than once. A folder is read only
   * when the iteration gets to it.
   *
   * @param withInstalled whether those that pyang and libyang installed count
   */
  public Iterable<Path> copies(Path from, String name, boolean withInstalled) {
    List<SearchArea> areas = places.first(from);
    areas.addAll(withInstalled ? places.last(from) : places.enclosing(from));
    return FluentIterable.from(areas).transformAndConcat(area -> copiesIn(area, from, name));
  }

  private List<Path> copiesIn(SearchArea area, Path from, String name) {
    List<Path> files = filesOf(area, name);
    files.removeIf(file -> places.isHidden(file, from) || isOtherKind(file, Keyword.MODULE));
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
    for (SearchArea area : places.first(from)) {
      Set<Path> here = new TreeSet<>();
      area.byName().get().values().forEach(here::addAll);
      here.addAll(unsavedIn(area));
      here.removeIf(file -> places.isHidden(file, from));
      files.addAll(here);
    }
    return files;
  }

  /** The best file with this namespace in the first area that has any. */
  public @Nullable Path findByNamespace(Path from, String namespace) {
    Path found =
        namespace.isEmpty() ? null : findByNamespaceIn(places.first(from), from, namespace);
    return found != null || namespace.isEmpty()
        ? found
        : findByNamespaceIn(places.last(from), from, namespace);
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
        matches.removeIf(
            file -> places.isHidden(file, from) || !namespaceOf(file).equals(namespace));
        if (!matches.isEmpty()) {
          return ranked(matches, from, name, area.isGuess()).get(0);
        }
      }
    }
    return null;
  }

  /** A module's file in the folder {@code <domainDir>/<label>}, and nowhere else. */
  public @Nullable Path findInDomain(String label, String name, @Nullable String revision) {
    Path domain = places.domain(label);
    List<Path> matches = domain == null ? new ArrayList<>() : filesOf(places.library(domain), name);
    matches.removeIf(
        file ->
            workspace.head(file).kind() != Keyword.MODULE
                || (revision != null && !revisionOf(file).equals(revision)));
    return domain == null || matches.isEmpty() ? null : ranked(matches, domain, name, false).get(0);
  }

  public Set<String> domainModules(String label) {
    Path domain = places.domain(label);
    Set<String> names =
        new TreeSet<>(domain == null ? Set.of() : places.library(domain).byName().get().keySet());
    names.removeIf(name -> findInDomain(label, name, null) == null);
    return names;
  }

  /** One file for each name that {@code from} can reach, found without sorting or reading them. */
  Map<String, Path> anyByName(Path from) {
    Map<String, Path> files = new HashMap<>();
    for (SearchArea area : places.first(from)) {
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
}
