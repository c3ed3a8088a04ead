package org.yangpp.server.features.rename;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.graph.Traverser;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.yangpp.semantics.data.DataFile;
import org.yangpp.semantics.index.ImportGraph;
import org.yangpp.semantics.index.ModuleIndex;
import org.yangpp.semantics.index.SearchScope;
import org.yangpp.semantics.index.WorkspaceFiles;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.settings.Settings;

/**
 * A library's module may import one of the workspace. A rename does not edit the library, and so
 * can break the files of the workspace that use it.
 */
final class LibraryUsers {
  private LibraryUsers() {}

  /** The workspace's modules and data that may reach {@code changed} through a library. */
  static Set<Path> of(WorkspaceFiles files, ImportGraph graph, ModuleFile changed) {
    Set<Path> data = new SearchScope(files).otherFiles();
    data.removeIf(file -> !DataFile.hasDataName(file));
    ListMultimap<String, Path> outside = outsideByLink(files, graph, data);
    Iterable<String> dependents =
        Traverser.<String>forGraph(
                name ->
                    Iterables.transform(
                        Iterables.concat(graph.naming(name), outside.get(name)),
                        file -> files.head(file).name()))
            .breadthFirst(List.of(changed.name(), changed.module().name()));
    Set<Path> users = new TreeSet<>();
    for (String name : dependents) {
      for (Path library : outside.get(name)) {
        users.addAll(graph.dependents(files.head(library).name()));
        users.addAll(data);
      }
    }
    return users;
  }

  /** The modules that imports can find outside the workspace, by each name that they link to. */
  private static ListMultimap<String, Path> outsideByLink(
      WorkspaceFiles files, ImportGraph graph, Set<Path> data) {
    Map<Settings, Path> oneForEachSettings = new HashMap<>();
    Iterables.concat(graph.files(), data)
        .forEach(file -> oneForEachSettings.putIfAbsent(files.settings().of(file), file));
    Set<Path> outside = new HashSet<>();
    oneForEachSettings.forEach(
        (settings, from) -> outside.addAll(new ModuleIndex(files, settings).reachable(from)));
    outside.removeAll(graph.files());
    ListMultimap<String, Path> byLink = ArrayListMultimap.create();
    outside.forEach(file -> files.links(file).forEach(name -> byLink.put(name, file)));
    return byLink;
  }
}
