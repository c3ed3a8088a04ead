package org.yangpp.semantics.index;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.settings.Settings;

/**
 * Picks the files that belong together with a module, one for each name. It starts in the module's
 * folder and widens a level at a time. A folder that mostly repeats what has been picked is another
 * release or platform, and stays out whole.
 */
public final class Release {
  private final WorkspaceFiles workspace;
  private final Collection<Path> imported;
  private final ListMultimap<Path, Path> filesByFolder = ArrayListMultimap.create();
  private final SetMultimap<Path, Path> subfolders = LinkedHashMultimap.create();
  private final Map<String, Path> picked = new LinkedHashMap<>();

  private Release(WorkspaceFiles workspace, Collection<Path> imported) {
    this.workspace = workspace;
    this.imported = imported;
  }

  /**
   * The release of a module.
   *
   * @param own its files, the main one first
   * @param imported the files that it imports, which decide between two releases beside it
   */
  public static Set<Path> around(
      WorkspaceFiles workspace, Settings settings, List<Path> own, Collection<Path> imported) {
    Path main = own.get(0);
    Path home = requireNonNull(workspace.spelling(main).getParent());
    Set<Path> files = workspace.modules();
    if (!files.contains(main) && !PackedModules.contains(main) && workspace.access().isFile(main)) {
      files.addAll(workspace.disk().folder(home).modules());
    }
    for (Path open : workspace.openModules()) {
      if (workspace.contains(open)) {
        files.add(open);
      }
    }
    SearchAreas areas = new SearchAreas(workspace, settings);
    files.removeIf(file -> areas.isHidden(file, main));

    Release release = new Release(workspace, imported);
    files.forEach(release::list);
    own.forEach(file -> release.picked.put(workspace.head(file).name(), file));
    Path done = null;
    for (Path folder = home; folder != null; done = folder, folder = folder.getParent()) {
      release.pick(folder, done);
    }
    return new LinkedHashSet<>(release.picked.values());
  }

  /** Of the files that declare one name, the first; within its folder, the newest. */
  public static Map<String, Path> oneOfEach(WorkspaceFiles workspace, Collection<Path> files) {
    Map<String, Path> byName = new LinkedHashMap<>();
    for (Path file : files) {
      byName.merge(
          workspace.head(file).name(),
          file,
          (first, twin) -> isNewerBeside(workspace, twin, first) ? twin : first);
    }
    byName.remove("");
    return byName;
  }

  private static boolean isNewerBeside(WorkspaceFiles workspace, Path file, Path other) {
    return Objects.equals(file.getParent(), other.getParent())
        && workspace.summary(file).revision().compareTo(workspace.summary(other).revision()) > 0;
  }

  private void list(Path file) {
    Path folder = requireNonNull(workspace.spelling(file).getParent());
    boolean isNew = !filesByFolder.containsKey(folder);
    filesByFolder.put(folder, file);
    while (isNew && folder.getParent() != null) {
      isNew = subfolders.put(folder.getParent(), folder);
      folder = folder.getParent();
    }
  }

  private void pick(Path folder, @Nullable Path done) {
    oneOfEach(workspace, filesByFolder.get(folder)).forEach(picked::putIfAbsent);
    List<Path> below = new ArrayList<>(subfolders.get(folder));
    below.remove(done);
    // Names of releases mostly sort by age, and the later one is the better guess.
    below.sort(Comparator.comparingLong(this::importsIn).thenComparing(Path::toString).reversed());
    for (Path subfolder : below) {
      if (!isRival(subfolder)) {
        pick(subfolder, null);
      }
    }
  }

  private long importsIn(Path folder) {
    return imported.stream().filter(file -> workspace.spelling(file).startsWith(folder)).count();
  }

  /** Copies of standard modules lie everywhere, so they prove nothing. */
  private boolean isRival(Path folder) {
    Set<String> names = new HashSet<>();
    collectNames(folder, names);
    Set<String> standard = BundledModules.all().keySet();
    Set<String> theirs = Sets.difference(names, standard);
    Set<String> ours = Sets.difference(picked.keySet(), standard);
    int shared = Sets.intersection(theirs, ours).size();
    return shared > 0 && shared * 2 >= Math.min(theirs.size(), ours.size());
  }

  private void collectNames(Path folder, Set<String> names) {
    filesByFolder.get(folder).forEach(file -> names.add(workspace.head(file).name()));
    subfolders.get(folder).forEach(subfolder -> collectNames(subfolder, names));
  }
}
