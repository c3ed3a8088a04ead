package org.yangpp.semantics.index;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.yangpp.semantics.model.SourceFile;

/**
 * Where references and rename look for the users of a name: the workspace, and the surroundings of
 * each open module outside it. Those are its folder and the project that its settings file tops.
 */
public final class SearchScope {
  private final WorkspaceFiles workspace;
  private final Set<Path> surroundings = new LinkedHashSet<>();

  public SearchScope(WorkspaceFiles workspace) {
    this.workspace = workspace;
    for (Path open : workspace.openModules()) {
      if (!workspace.isListed(open)
          && !PackedModules.contains(open)
          && workspace.access().isFile(open)) {
        addSurroundings(open);
        linksAmong(workspace.openedLinks(), open).forEach(this::addSurroundings);
      }
    }
  }

  private void addSurroundings(Path file) {
    surroundings.add(file.resolveSibling(".").normalize());
    Path settings = workspace.settings().of(file).file();
    Path project = settings == null ? null : settings.getParent();
    if (project != null && file.startsWith(project)) {
      surroundings.addAll(workspace.foldersUnder(List.of(project)));
    }
  }

  /** The YANG files, the open ones among them, sorted. */
  public Set<Path> modules() {
    Set<Path> modules = workspace.modulesAndOpen();
    for (Path folder : surroundings) {
      for (Path module : workspace.disk().folder(folder).modules()) {
        if (!workspace.settings().excludes(module)) {
          modules.add(module);
        }
      }
    }
    return modules;
  }

  /** The files that are no YANG, the open ones among them, sorted. */
  public Set<Path> otherFiles() {
    Set<Path> files = new TreeSet<>(workspace.openOthers());
    for (Path file : listed()) {
      if (!SourceFile.isYang(file)
          && !Disk.isHidden(file)
          && !workspace.settings().excludes(file)) {
        files.add(workspace.canonical(file));
      }
    }
    return files;
  }

  /** The symlinks that lead to a file, each in its folder's real place. */
  public Set<Path> linksTo(Path file) {
    Set<Path> entries = listed();
    entries.addAll(workspace.openedLinks());
    return linksAmong(entries, file);
  }

  private Set<Path> linksAmong(Set<Path> entries, Path file) {
    Set<Path> links = new TreeSet<>();
    for (Path entry : entries) {
      if (workspace.access().mayBeLink(entry) && workspace.canonical(entry).equals(file)) {
        links.add(workspace.entryOf(entry));
      }
    }
    links.remove(file);
    return links;
  }

  private Set<Path> listed() {
    List<Path> folders = new ArrayList<>(workspace.folders());
    folders.addAll(surroundings);
    Set<Path> files = new LinkedHashSet<>();
    folders.forEach(folder -> files.addAll(workspace.access().list(folder).files()));
    return files;
  }

  /** Whether an edit may change it. Surroundings count only where there is no workspace folder. */
  public boolean isOwn(Path file) {
    if (WorkspaceFiles.isView(file)) {
      return false;
    }
    return workspace.contains(file)
        || workspace.openModules().contains(file)
        || workspace.openOthers().contains(file)
        || (workspace.options().roots().isEmpty() && surrounds(file));
  }

  /** Whether it is only among the surroundings. */
  public boolean isForeign(Path file) {
    return surrounds(file) && !isOwn(file);
  }

  private boolean surrounds(Path file) {
    return surroundings.stream()
        .anyMatch(folder -> workspace.canonical(folder).equals(file.getParent()));
  }
}
