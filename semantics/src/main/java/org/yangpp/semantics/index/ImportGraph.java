package org.yangpp.semantics.index;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import com.google.common.graph.SuccessorsFunction;
import com.google.common.graph.Traverser;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/**
 * Which of the workspace's files may depend on which, by the names that they link to. It spares a
 * search the parsing and linking of all the others.
 */
public final class ImportGraph {
  private final WorkspaceFiles workspace;
  private final Set<Path> files;
  private final ListMultimap<String, Path> byLink = ArrayListMultimap.create();

  public ImportGraph(WorkspaceFiles workspace) {
    this(workspace, new SearchScope(workspace).modules());
  }

  /** The graph of these files alone. */
  public ImportGraph(WorkspaceFiles workspace, Set<Path> files) {
    this.workspace = workspace;
    this.files = files;
    List.copyOf(files).parallelStream().forEach(workspace::links);
    for (Path file : files) {
      workspace.links(file).forEach(name -> byLink.put(name, file));
    }
  }

  /** Those of the {@link SearchScope}, unless others were given. */
  public Set<Path> files() {
    return files;
  }

  /** The files that import, include or belong to the module or submodule of this name. */
  public List<Path> naming(String module) {
    return byLink.get(module);
  }

  /** The files that reach a module through any number of such links. */
  public Set<Path> dependents(String module) {
    return reached(naming(module), file -> naming(workspace.head(file).name()));
  }

  /** These files and all of the workspace that they reach. */
  public Set<Path> withDependencies(Collection<Path> start) {
    ListMultimap<String, Path> byName = Multimaps.index(files, file -> workspace.head(file).name());
    return reached(
        start, file -> Iterables.concat(Lists.transform(workspace.links(file), byName::get)));
  }

  private static Set<Path> reached(Collection<Path> start, SuccessorsFunction<Path> next) {
    return Sets.newLinkedHashSet(Traverser.forGraph(next).breadthFirst(start));
  }
}
