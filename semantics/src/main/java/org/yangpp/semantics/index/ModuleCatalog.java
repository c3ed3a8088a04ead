package org.yangpp.semantics.index;

import com.google.common.collect.Iterables;
import com.google.common.graph.Traverser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.yangpp.semantics.language.Keyword;

/** What the modules within reach of a file declare, known without parsing or linking them. */
public final class ModuleCatalog {
  /** So many files are read in the time of a keystroke. */
  private static final int FEW_FILES = 200;

  private final Map<String, List<FileSummary>> parts = new HashMap<>();

  private ModuleCatalog(
      WorkspaceFiles workspace, Map<String, Path> files, BooleanSupplier isCancelled) {
    List<FileSummary> submodules = new ArrayList<>();
    files.forEach(
        (name, path) -> {
          if (isCancelled.getAsBoolean()) {
            throw new CancellationException();
          }
          FileSummary summary = workspace.summary(path);
          if (summary.arguments(Keyword.BELONGS_TO).isEmpty()) {
            parts.put(name, new ArrayList<>(List.of(summary)));
          } else {
            submodules.add(summary);
          }
        });
    for (FileSummary submodule : submodules) {
      List<FileSummary> owner = parts.get(submodule.argument(Keyword.BELONGS_TO));
      if (owner != null) {
        owner.add(submodule);
      }
    }
  }

  /**
   * Reads each saved file once, whichever snapshot asks; a cancelled run keeps what it has read.
   */
  public static ModuleCatalog of(WorkspaceFiles workspace, Path from, BooleanSupplier isCancelled) {
    return new ModuleCatalog(workspace, filesInReach(workspace, from), isCancelled);
  }

  /** The same without waiting: if many files are unread, they are left out and read meanwhile. */
  public static ModuleCatalog soFar(
      WorkspaceFiles workspace, Path from, BooleanSupplier isCancelled) {
    Map<String, Path> files = filesInReach(workspace, from);
    List<Path> unread =
        files.values().stream()
            .filter(
                path -> !workspace.disk().file(path).hasSummary() && !BundledModules.contains(path))
            .toList();
    if (unread.size() > FEW_FILES) {
      workspace.disk().summarizeLater(unread);
      files.values().removeAll(new HashSet<>(unread));
    }
    return new ModuleCatalog(workspace, files, isCancelled);
  }

  private static Map<String, Path> filesInReach(WorkspaceFiles workspace, Path from) {
    return new ModuleIndex(workspace, workspace.settings().of(from)).anyByName(from);
  }

  /** In no order. */
  public Set<String> modules() {
    return parts.keySet();
  }

  /** The prefix that a module gives itself; empty if it has none. */
  public String prefix(String module) {
    List<FileSummary> files = partsOf(module);
    return files.isEmpty() ? "" : files.get(0).argument(Keyword.PREFIX);
  }

  /** The arguments of the top-level statements of a keyword, in a module and its submodules. */
  public Iterable<String> names(String module, Keyword keyword) {
    List<FileSummary> files = partsOf(module);
    return files.size() == 1
        ? files.get(0).arguments(keyword)
        : files.stream().flatMap(file -> file.arguments(keyword).stream()).toList();
  }

  public boolean defines(String module, Keyword keyword, String name) {
    return Iterables.any(partsOf(module), file -> file.arguments(keyword).contains(name));
  }

  /** Whether {@code module} is {@code other} or imports it, directly or not. */
  public boolean leadsTo(String module, String other) {
    return Iterables.contains(
        Traverser.<String>forGraph(name -> names(name, Keyword.IMPORT)).breadthFirst(module),
        other);
  }

  private List<FileSummary> partsOf(String module) {
    return parts.getOrDefault(module, List.of());
  }
}
