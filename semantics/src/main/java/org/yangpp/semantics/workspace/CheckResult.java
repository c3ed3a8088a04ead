package org.yangpp.semantics.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.check.FindingFilter;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Footprint;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.YangModule;

/**
 * The findings of one file. It holds no module, so it stays when those are dropped.
 *
 * @param raw as the rules gave them
 * @param filter what the settings and the file's comments make of findings
 * @param dependencies its imports and includes
 * @param footprints of every module that the findings rest on
 * @param cited the files that they hold positions in
 */
record CheckResult(
    List<Finding> raw,
    FindingFilter filter,
    List<Dependency> dependencies,
    List<Footprint> footprints,
    Set<Path> cited) {
  /** An import or include, and the main file that it leads to. */
  record Dependency(TextRange range, Keyword kind, String name, Path file) {
    static Dependency on(YangModule module, TextRange range) {
      return new Dependency(range, Keyword.MODULE, module.name(), module.main().path());
    }
  }

  static CheckResult of(ModuleFile file, List<Finding> raw, List<Footprint> footprints) {
    List<Dependency> links = new ArrayList<>();
    for (ModuleFile.Import link : file.imports()) {
      if (link.module() != null && !link.module().main().isSubmodule()) {
        links.add(Dependency.on(link.module(), link.statement().valueRange()));
      }
    }
    for (ModuleFile.Include link : file.includes()) {
      if (link.file() != null
          && link.file().module() == file.module()
          && link.file().isSubmodule()) {
        links.add(
            new Dependency(
                link.statement().valueRange(),
                Keyword.SUBMODULE,
                link.file().name(),
                link.file().path()));
      }
    }
    Set<Path> cited = new HashSet<>(file.module().footprint().files());
    for (Finding finding : raw) {
      for (Finding.Related related : finding.related()) {
        cited.add(related.file());
      }
    }
    return new CheckResult(raw, FindingFilter.of(file), links, footprints, cited);
  }

  boolean survives(Change change, Predicate<Footprint> isRedefined) {
    // The "did you mean" of an unknown module rests on the names of all modules, and its message
    // on what a file of that name holds instead.
    boolean mayGuessAnew =
        raw.stream().anyMatch(each -> each.code() == Code.UNKNOWN_MODULE)
            && (change.addsOrRemovesModules()
                || footprints.stream().anyMatch(change::editsNamesake));
    return !mayGuessAnew && !change.moves(cited) && footprints.stream().noneMatch(isRedefined);
  }
}
