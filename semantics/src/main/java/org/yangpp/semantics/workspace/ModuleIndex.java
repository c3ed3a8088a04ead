package org.yangpp.semantics.workspace;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.settings.Settings;

/** Finds modules by the names that their files declare, in the order that the manual gives. */
final class ModuleIndex {
  /** Files that are searched together: those on disk by name, and which unsaved ones count too. */
  private record Place(
      Map<String, List<Path>> byName, Predicate<Path> holdsUnsaved, boolean nearestFirst) {}

  private final Snapshot snapshot;
  private final Disk disk;
  private final Settings settings;
  private final @Nullable Path domains;

  ModuleIndex(Snapshot snapshot, Disk disk, Settings settings) {
    this.snapshot = snapshot;
    this.disk = disk;
    this.settings = settings;
    Path domainDir = settings.domainDir();
    domains = domainDir == null ? null : snapshot.canonical(domainDir);
  }

  /** The files that match in the first place that has any, the best first. */
  List<Path> find(Path from, String name, @Nullable String revision, Keyword kind) {
    List<Path> wrongKind = List.of();
    for (int i = 0; i < placeCount() && !name.isEmpty(); i++) {
      Place place = place(i, from);
      List<Path> matches = filesOf(place, name);
      matches.removeIf(file -> isHidden(file, from));
      if (revision != null) {
        matches.removeIf(file -> !revisionOf(file).equals(revision));
      }
      wrongKind = wrongKind.isEmpty() && !matches.isEmpty() ? List.copyOf(matches) : wrongKind;
      String otherKind = kind == Keyword.MODULE ? "submodule" : "module";
      matches.removeIf(file -> snapshot.header(file).keyword().equals(otherKind));
      if (!matches.isEmpty()) {
        return matches.size() == 1 ? matches : ranked(matches, from, name, place.nearestFirst());
      }
    }
    return wrongKind;
  }

  /** Every file that {@code from} could import or include, in the order of the places. */
  Set<Path> reachable(Path from) {
    Set<Path> files = new LinkedHashSet<>();
    for (int i = 0; i < placeCount(); i++) {
      Place place = place(i, from);
      Set<Path> here = new TreeSet<>();
      for (List<Path> twins : place.byName().values()) {
        here.addAll(twins);
      }
      for (Path unsaved : snapshot.openModules()) {
        if (place.holdsUnsaved().test(unsaved)) {
          here.add(unsaved);
        }
      }
      here.removeIf(file -> isHidden(file, from));
      files.addAll(here);
    }
    return files;
  }

  /** The best file with this namespace in the first place that has any. */
  @Nullable Path findByNamespace(Path from, String namespace) {
    for (int i = 0; i < placeCount() && !namespace.isEmpty(); i++) {
      Place place = place(i, from);
      Set<String> names = new TreeSet<>(place.byName().keySet());
      for (Path unsaved : snapshot.openModules()) {
        names.add(snapshot.header(unsaved).name());
      }
      // Most namespaces end in their module's name, which spares reading all the others.
      List<String> likelyFirst = new ArrayList<>(names);
      likelyFirst.removeIf(name -> !namespace.endsWith(name));
      likelyFirst.addAll(names);
      for (String name : likelyFirst) {
        List<Path> matches = filesOf(place, name);
        matches.removeIf(
            file -> isHidden(file, from) || !snapshot.namespace(file).equals(namespace));
        if (!matches.isEmpty()) {
          return ranked(matches, from, name, place.nearestFirst()).get(0);
        }
      }
    }
    return null;
  }

  /** A module's file in the folder {@code <domainDir>/<label>}, and nowhere else. */
  @Nullable Path findInDomain(String label, String name, @Nullable String revision) {
    Path domain = domain(label);
    List<Path> matches = domain == null ? new ArrayList<>() : filesOf(library(domain), name);
    matches.removeIf(
        file ->
            !snapshot.header(file).keyword().equals("module")
                || (revision != null && !revisionOf(file).equals(revision)));
    return domain == null || matches.isEmpty() ? null : ranked(matches, domain, name, false).get(0);
  }

  Set<String> domainModules(String label) {
    Path domain = domain(label);
    Set<String> names =
        new TreeSet<>(domain == null ? Set.of() : library(domain).byName().keySet());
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
    for (int i = 0; i < placeCount(); i++) {
      Place place = place(i, from);
      for (Path unsaved : snapshot.openModules()) {
        if (place.holdsUnsaved().test(unsaved)) {
          files.putIfAbsent(snapshot.header(unsaved).name(), unsaved);
        }
      }
      place.byName().forEach((name, twins) -> files.putIfAbsent(name, twins.get(twins.size() - 1)));
    }
    files.remove("");
    return files;
  }

  private List<Path> filesOf(Place place, String name) {
    List<Path> files = new ArrayList<>(place.byName().getOrDefault(name, List.of()));
    for (Path unsaved : snapshot.openModules()) {
      if (!snapshot.header(unsaved).name().equals(name)) {
        files.remove(unsaved);
      } else if (!files.contains(unsaved) && place.holdsUnsaved().test(unsaved)) {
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

  private String revisionOf(Path file) {
    return YangModule.detached(snapshot.source(file)).revision();
  }

  private int placeCount() {
    return settings.path().size() + snapshot.options().modulePath().size() + 3;
  }

  /** Places are indexed only when the search gets to them. */
  private Place place(int index, Path from) {
    List<Path> libraries = settings.path();
    Path domain = index == 0 ? domainOf(from) : null;
    if (domain != null) {
      return library(domain);
    }
    if (index == 0) {
      Path folder = requireNonNull(from.getParent());
      // A bundled module's neighbours must not hide the user's own copies.
      return new Place(
          BundledModules.contains(from)
              ? Map.of()
              : disk.place(folder, () -> disk.folder(folder).modules()),
          file -> folder.equals(file.getParent()) && !BundledModules.contains(file),
          false);
    }
    if (index <= libraries.size()) {
      return library(libraries.get(index - 1));
    }
    if (index == libraries.size() + 1) {
      return workspace();
    }
    if (index < placeCount() - 1) {
      return library(snapshot.options().modulePath().get(index - libraries.size() - 2));
    }
    Map<String, List<Path>> bundled = new HashMap<>();
    for (Map.Entry<String, Path> entry : BundledModules.all().entrySet()) {
      bundled.put(entry.getKey(), List.of(entry.getValue()));
    }
    return new Place(bundled, file -> false, false);
  }

  private Place library(Path folder) {
    return new Place(
        disk.place("library " + folder, () -> disk.modulesUnder(folder, path -> false)),
        file -> file.startsWith(folder),
        false);
  }

  /** The roots, and the folder of the settings, so that one file is checked as its project is. */
  private Place workspace() {
    List<Path> roots = new ArrayList<>(snapshot.options().roots());
    Path settingsFile = snapshot.options().settingsFile() == null ? settings.file() : null;
    Path project = settingsFile == null ? null : settingsFile.getParent();
    if (project != null && !snapshot.isUnderRoot(project)) {
      roots.add(project);
    }
    Supplier<Collection<Path>> members = () -> snapshot.modulesUnder(roots);
    return new Place(
        disk.place(roots, members),
        file ->
            !BundledModules.contains(file)
                && (snapshot.isInWorkspace(file)
                    || (project != null && file.startsWith(project))
                    || !disk.files().isFile(file)),
        true);
  }
}
