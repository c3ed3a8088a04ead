package org.yangpp.semantics.project;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.yangpp.semantics.language.Keyword;

/** What the modules within reach of a file declare, known without parsing or linking them. */
public final class ModuleCatalog {
  private final Map<String, List<Summary>> parts = new LinkedHashMap<>();

  /**
   * Reads each saved file once, whichever snapshot asks; a cancelled run keeps what it has read.
   */
  public ModuleCatalog(Snapshot snapshot, Path from, BooleanSupplier isCancelled) {
    for (Keyword kind : List.of(Keyword.MODULE, Keyword.SUBMODULE)) {
      snapshot
          .moduleFiles(from, kind)
          .forEach(
              (name, path) -> {
                if (isCancelled.getAsBoolean()) {
                  throw new CancellationException();
                }
                Summary summary = snapshot.summary(path);
                if (kind == Keyword.MODULE) {
                  parts.put(name, new ArrayList<>(List.of(summary)));
                } else {
                  List<Summary> owner = parts.get(summary.only(Keyword.BELONGS_TO));
                  if (owner != null) {
                    owner.add(summary);
                  }
                }
              });
    }
  }

  /**
   * In the order in which imports are sought: the file's neighbours first, bundled modules last.
   */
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
    return com.google.common.collect.Iterables.concat(
        partsOf(module).stream().map(file -> file.names(keyword)).toList());
  }

  public boolean defines(String module, Keyword keyword, String name) {
    return partsOf(module).stream().anyMatch(file -> file.names(keyword).contains(name));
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
