package org.yangpp.semantics.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;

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

  /** The module, and those of its server's set whose deviations it is judged with, in order. */
  default List<YangModule> judgedWith(YangModule module) {
    return List.of(module);
  }

  /** The names of all modules, or all submodules, that {@code from} can reach. */
  default Map<String, Path> moduleFiles(Path from, Keyword kind) {
    return Map.of();
  }

  /** The file that an import or include with no revision date would get. */
  default @Nullable SourceFile newest(Path from, String name, Keyword kind) {
    return null;
  }

  /**
   * Whether a class reports, in its own text, a fault in text that it takes from another module.
   */
  default boolean isReportedBy(Statement definition, Fault fault) {
    return false;
  }
}
