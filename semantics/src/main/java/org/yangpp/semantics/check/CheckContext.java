package org.yangpp.semantics.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.Overlays;

/** What a check needs to know beyond its module and that module's imports. */
public interface CheckContext {
  /** For a module that stands alone. */
  CheckContext NONE = new CheckContext() {};

  default boolean isCancelled() {
    return false;
  }

  /** Whether the check of the module that the fault stands in reports it there. */
  default boolean isReportedAtHome(Fault fault) {
    return false;
  }

  /** The module, and the others whose deviations it is judged with: by default, its imports. */
  default List<YangModule> judgedWith(YangModule module) {
    List<YangModule> together = new ArrayList<>(List.of(module));
    for (YangModule imported : module.closure()) {
      if (Overlays.deviates(imported)
          && together.stream().noneMatch(other -> other.name().equals(imported.name()))) {
        together.add(0, imported);
      }
    }
    return together;
  }

  /** The names of all modules, or all submodules, that {@code from} can reach. */
  default Map<String, Path> moduleFiles(Path from, Keyword kind) {
    return Map.of();
  }

  /**
   * The modules that {@code from} can reach, that import a module and have a word in their text.
   */
  default List<YangModule> importers(Path from, String module, String word) {
    return List.of();
  }

  /** A file within reach that is called after a module, whatever it holds. */
  default @Nullable SourceFile namesake(Path from, String name) {
    return null;
  }

  /** The file that an import or include with no revision date would get. */
  default @Nullable SourceFile newest(Path from, String name, Keyword kind) {
    return null;
  }

  /**
   * Whether a grouping or class reports, in its own text, a fault in text that it takes from
   * another module.
   */
  default boolean isReportedBy(Statement definition, Fault fault) {
    return false;
  }
}
