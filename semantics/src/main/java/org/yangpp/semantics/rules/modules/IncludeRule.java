package org.yangpp.semantics.rules.modules;

import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.rules.syntax.ArgumentRule;

/** Submodules belong to the module that includes them, in its version (RFC 7950, 7.1.6 and 12). */
public final class IncludeRule extends Rule {
  public IncludeRule(Report report) {
    super(report);
  }

  @Override
  protected void module(YangModule module) {
    Statement owner =
        module.main().isSubmodule() ? module.main().header().first(Keyword.BELONGS_TO) : null;
    if (owner != null) {
      report.add(ImportRule.notFound(report, owner, Keyword.MODULE));
    }
    for (ModuleFile file : module.files()) {
      report.add(notIncluded(file));
      for (ModuleFile.Include link : file.includes()) {
        ModuleFile included = link.file();
        report.add(
            included == null
                ? ImportRule.notFound(report, link.statement(), Keyword.SUBMODULE)
                : check(link.statement(), included));
      }
    }
  }

  private static @Nullable Fault notIncluded(ModuleFile file) {
    YangModule module = file.module();
    Statement owner = file.header().first(Keyword.BELONGS_TO);
    if (owner == null
        || !module.isComplete()
        || module.main().withIncluded().contains(file)
        || !module.main().source().tree().errors().isEmpty()) {
      return null;
    }
    return Fault.at(
            Code.SUBMODULE_NOT_INCLUDED,
            owner,
            "module '"
                + module
                + "' does not include '"
                + file.name()
                + "', so nothing in this file takes effect")
        .hint("add 'include " + file.name() + ";' to the module")
        .see(module.main().header(), "the module");
  }

  private static @Nullable Fault check(Statement include, ModuleFile included) {
    ModuleFile file = include.file();
    if (included.header().isRoot()) {
      return Fault.at(
          Code.BROKEN_IMPORT,
          include,
          included.path().getFileName() + " cannot be read as a submodule");
    }
    if (!included.isSubmodule()) {
      return Fault.at(
              Code.INVALID_INCLUDE,
              include,
              "'" + include.value() + "' is a module, which cannot be included")
          .hint("use 'import'");
    }
    if (included.header().first(Keyword.BELONGS_TO) == null) {
      // That is reported in the submodule.
      return null;
    }
    if (included.module() != file.module()) {
      return Fault.at(
              Code.INVALID_INCLUDE,
              include,
              "submodule '"
                  + include.value()
                  + "' belongs to '"
                  + included.module()
                  + "', not to '"
                  + file.module()
                  + "'")
          .see(included.header().first(Keyword.BELONGS_TO), "its module");
    }
    if (included.isYang11() != file.isYang11()) {
      return Fault.at(
              Code.INVALID_INCLUDE,
              include,
              "submodule '"
                  + include.value()
                  + "' is written in YANG "
                  + version(included)
                  + ", and this file in "
                  + version(file))
          .hint("a module and its submodules have one version");
    }
    Statement date = include.first(Keyword.REVISION_DATE);
    if (date != null
        && ArgumentRule.isDate(date.value())
        && !date.value().equals(included.revision())) {
      return Fault.at(
              Code.INVALID_INCLUDE,
              date,
              "module '"
                  + file.module()
                  + "' already includes another revision of '"
                  + include.value()
                  + "'")
          .guess(included.revision().isEmpty() ? null : included.revision());
    }
    if (!file.isSubmodule()) {
      return null;
    }
    // YANG 1.1 forbids only circular imports.
    if (file == included || (!file.isYang11() && included.withIncluded().contains(file))) {
      return Fault.at(
              Code.CIRCULAR_IMPORT,
              include,
              "submodule '" + include.value() + "' includes '" + file.name() + "', directly or not")
          .hint(file == included ? "remove it" : "move what both need into a submodule of its own");
    }
    ModuleFile main = file.module().main();
    if (file.isYang11()
        && !main.isSubmodule()
        && main.includes().stream()
            .noneMatch(link -> link.statement().value().equals(include.value()))) {
      return Fault.at(
              Code.INVALID_INCLUDE,
              include,
              "module '" + main.name() + "' does not include '" + include.value() + "'")
          .hint("in YANG 1.1 a module includes all of its submodules");
    }
    return null;
  }

  private static String version(ModuleFile file) {
    return file.isYang11() ? "1.1" : "1.0";
  }
}
