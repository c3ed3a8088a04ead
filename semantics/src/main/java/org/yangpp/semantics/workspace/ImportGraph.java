package org.yangpp.semantics.workspace;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Which of the workspace's files may depend on which, from a scan of their text. It errs towards
 * too many, and spares a search the parsing and linking of all the others.
 */
public final class ImportGraph {
  private static final Pattern LINKED_NAME =
      Pattern.compile("(?:\\s|//[^\\r\\n]*+|/\\*(?s:.*?)\\*/)++[\"']?([\\w.-]++)");

  private final Snapshot snapshot;
  private final Set<Path> files;
  private final Map<String, List<Path>> byLink = new HashMap<>();

  public ImportGraph(Snapshot snapshot) {
    this.snapshot = snapshot;
    files = new TreeSet<>(snapshot.workspaceFiles());
    files.addAll(snapshot.openModules());
    for (Path file : files) {
      for (String name : snapshot.links(file)) {
        byLink.computeIfAbsent(name, key -> new ArrayList<>()).add(file);
      }
    }
  }

  static Set<String> linksIn(String text) {
    Set<String> names = new HashSet<>();
    Matcher name = LINKED_NAME.matcher(text);
    for (String keyword : List.of("import", "include", "belongs-to")) {
      for (int at = text.indexOf(keyword); at >= 0; at = text.indexOf(keyword, at + 1)) {
        if (name.region(at + keyword.length(), text.length()).lookingAt()) {
          names.add(name.group(1));
        }
      }
    }
    return names;
  }

  /** The workspace's files and the open ones. */
  public Set<Path> files() {
    return files;
  }

  /** The files that import, include or belong to the module or submodule of this name. */
  public List<Path> naming(String module) {
    return byLink.getOrDefault(module, List.of());
  }

  /** The files that reach a module through any number of such links. */
  public Set<Path> dependents(String module) {
    Set<Path> reached = new LinkedHashSet<>();
    Deque<Path> waiting = new ArrayDeque<>(naming(module));
    while (!waiting.isEmpty()) {
      Path file = waiting.remove();
      if (reached.add(file)) {
        waiting.addAll(naming(snapshot.header(file).name()));
      }
    }
    return reached;
  }

  /** These files and all of the workspace that they reach. */
  public Set<Path> withDependencies(Collection<Path> start) {
    Map<String, List<Path>> byName = new HashMap<>();
    for (Path file : files) {
      byName.computeIfAbsent(snapshot.header(file).name(), key -> new ArrayList<>()).add(file);
    }
    Set<Path> reached = new LinkedHashSet<>();
    Deque<Path> waiting = new ArrayDeque<>(start);
    while (!waiting.isEmpty()) {
      Path file = waiting.remove();
      if (reached.add(file)) {
        snapshot.links(file).forEach(name -> waiting.addAll(byName.getOrDefault(name, List.of())));
      }
    }
    return reached;
  }
}
