package org.yangpp.semantics.rules;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.SourceFile;

/** What a check needs to know beyond its module and that module's imports. */
public interface Surroundings {
  boolean isCancelled();

  /** Whether the check of the module that the fault stands in reports it there. */
  boolean isReportedAtHome(Fault fault);

  /** The names of all modules, or all submodules, that {@code from} can reach. */
  Map<String, Path> moduleFiles(Path from, Keyword kind);

  /** The file that an import or include with no revision date would get. */
  @Nullable SourceFile newest(Path from, String name, Keyword kind);
}
