package org.yangpp.semantics.workspace;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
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

  private final Map<String, List<Summary>> parts = new HashMap<>();

  private ModuleCatalog(Snapshot snapshot, Map<String, Path> files, BooleanSupplier isCancelled) {
    List<Summary> submodules = new ArrayList<>();
    files.forEach(
        (name, path) -> {
          if (isCancelled.getAsBoolean()) {
            throw new CancellationException();
          }
          Summary summary = snapshot.summary(path);
          if (summary.names(Keyword.BELONGS_TO).isEmpty()) {
            parts.put(name, new ArrayList<>(List.of(summary)));
          } else {
            submodules.add(summary);
          }
        });
    for (Summary submodule : submodules) {
      List<Summary> owner = parts.get(submodule.only(Keyword.BELONGS_TO));
      if (owner != null) {
        owner.add(submodule);
      }
    }
  }

  /**
   * Reads each saved file once, whichever snapshot asks; a cancelled run keeps what it has read.
   */
  public static ModuleCatalog of(Snapshot snapshot, Path from, BooleanSupplier isCancelled) {
    return new ModuleCatalog(snapshot, snapshot.anyByName(from), isCancelled);
  }

  /** The same without waiting: if many files are unread, they are left out and read meanwhile. */
  public static ModuleCatalog soFar(Snapshot snapshot, Path from, BooleanSupplier isCancelled) {
    Map<String, Path> files = snapshot.anyByName(from);
    List<Path> unread =
        files.values().stream()
            .filter(path -> !snapshot.disk().hasSummary(path) && !BundledModules.contains(path))
            .toList();
    if (unread.size() > FEW_FILES) {
      snapshot.disk().summarizeLater(unread);
      files.values().removeAll(new HashSet<>(unread));
    }
    return new ModuleCatalog(snapshot, files, isCancelled);
  }

  /** In no order. */
  public Set<String> modules() {
    return parts.keySet();
  }

  /** The prefix that a module gives itself; empty if it has none. */
  public String prefix(String module) {
    List<Summary> files = partsOf(module);
    return files.isEmpty() ? "" : files.get(0).only(Keyword.PREFIX);
  }

  /** The arguments of the top-level statements of a keyword, in a module and its submodules. */
  public Iterable<String> names(String module, Keyword keyword) {
    List<Summary> files = partsOf(module);
    return files.size() == 1
        ? files.get(0).names(keyword)
        : files.stream().flatMap(file -> file.names(keyword).stream()).toList();
  }

  public boolean defines(String module, Keyword keyword, String name) {
    for (Summary file : partsOf(module)) {
      if (file.names(keyword).contains(name)) {
        return true;
      }
    }
    return false;
  }

  /** Whether {@code module} is {@code other} or imports it, directly or not. */
  public boolean leadsTo(String module, String other) {
    Set<String> reached = new HashSet<>();
    Deque<String> waiting = new ArrayDeque<>(List.of(module));
    while (!waiting.isEmpty()) {
      String next = waiting.remove();
      if (reached.add(next)) {
        names(next, Keyword.IMPORT).forEach(waiting::add);
      }
    }
    return reached.contains(other);
  }

  private List<Summary> partsOf(String module) {
    return parts.getOrDefault(module, List.of());
  }
}
