package org.yangpp.semantics.rules.modules;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Spelling;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.rules.syntax.ArgumentRule;
import org.yangpp.semantics.rules.syntax.ForeignFile;
import org.yangpp.semantics.rules.syntax.GrammarRule;

/** Imports lead to modules, without cycles, under prefixes of their own (RFC 7950, 7.1.5). */
public final class ImportRule extends Rule {
  static final String HOW_TO_SUPPLY =
      "put it beside this file, or add its folder to \"path\" in yangpp.json";

  public ImportRule(Report report) {
    super(report);
  }

  @Override
  protected void module(YangModule module) {
    for (ModuleFile file : module.files()) {
      Map<String, ModuleFile.Import> byName = new HashMap<>();
      for (ModuleFile.Import link : file.imports()) {
        checkPrefix(file, link);
        check(link, byName.putIfAbsent(link.statement().value(), link));
      }
    }
    checkNamespace(module);
  }

  private void checkPrefix(ModuleFile file, ModuleFile.Import link) {
    Statement prefix = link.statement().first(Keyword.PREFIX);
    ModuleFile.Import first = file.importOf(link.prefix());
    if (prefix != null
        && first != null
        && (link.prefix().equals(file.prefix()) || first.statement() != link.statement())) {
      String holder =
          link.prefix().equals(file.prefix()) ? file.module().name() : first.statement().value();
      report.add(
          Fault.at(
                  Code.DUPLICATE_PREFIX,
                  prefix,
                  "prefix '" + link.prefix() + "' already stands for module '" + holder + "'")
              .hint("choose another"));
    }
  }

  private void check(ModuleFile.Import link, ModuleFile.@Nullable Import earlier) {
    Statement statement = link.statement();
    YangModule imported = link.module();
    if (imported == null) {
      report.add(notFound(report, statement, Keyword.MODULE));
      return;
    }
    Statement date = statement.first(Keyword.REVISION_DATE);
    boolean isOld = !statement.file().isYang11();
    if (imported.main().isSubmodule()) {
      report.add(
          Fault.at(
                  Code.INVALID_IMPORT,
                  statement,
                  "'" + statement.value() + "' is a submodule, which cannot be imported")
              .hint("import its module, '" + imported + "'"));
    } else if (leadsBack(imported, statement.module())) {
      String how =
          imported.name().equals(statement.module().name())
              ? "a module cannot import itself"
              : "module '" + imported + "' imports '" + statement.module() + "', directly or not";
      report.add(
          Fault.at(Code.CIRCULAR_IMPORT, statement, how)
              .hint("move what both need into a module of its own"));
    } else if (isOld && date != null && imported.main().isYang11()) {
      report.add(
          Fault.at(
                  Code.WRONG_YANG_VERSION,
                  date,
                  "a YANG 1.0 module cannot import a YANG 1.1 module by revision")
              .hint("remove the revision date"));
    } else if (isOld
        && earlier != null
        && earlier.module() != null
        && earlier.module() != imported) {
      report.add(
          Fault.at(
                  Code.WRONG_YANG_VERSION,
                  statement,
                  "importing two revisions of a module needs YANG 1.1")
              .hint(GrammarRule.ADD_VERSION));
    }
  }

  private static boolean leadsBack(YangModule imported, YangModule importer) {
    for (YangModule reached : imported.closure()) {
      // A chain that ends in another revision is no cycle.
      if (reached.name().equals(importer.name())
          && (reached == imported || reached.revision().equals(importer.revision()))) {
        return true;
      }
    }
    return false;
  }

  /** Why an {@code import}, {@code include} or {@code belongs-to} leads to no file. */
  static @Nullable Fault notFound(Report report, Statement link, Keyword kind) {
    Statement date = link.first(Keyword.REVISION_DATE);
    if (!Name.isIdentifier(link.value()) || (date != null && !ArgumentRule.isDate(date.value()))) {
      return null;
    }
    Path from = link.file().path();
    SourceFile other = date == null ? null : report.context().newest(from, link.value(), kind);
    String published = StandardModules.hint(link.value(), date == null ? null : date.value());
    if (date != null && other != null) {
      String found = YangModule.detached(other).revision();
      Fault fault =
          Fault.at(
              Code.UNKNOWN_MODULE,
              date,
              "cannot find revision " + date.value() + " of " + kind + " '" + link.value() + "'");
      String instead =
          "the one that was found has " + (found.isEmpty() ? "no revision" : "revision " + found);
      return published != null
          ? fault.hint(instead + ", and this one " + published)
          : fault.hint(instead).guess(found.isEmpty() ? null : found);
    }
    Fault fault =
        Fault.at(Code.UNKNOWN_MODULE, link, "cannot find " + kind + " '" + link.value() + "'");
    SourceFile namesake = report.context().namesake(from, link.value());
    if (namesake != null) {
      return ForeignFile.explain(fault, namesake);
    }
    published = published != null ? published : StandardModules.hint(link.value(), null);
    if (published != null) {
      return fault.hint("it " + published);
    }
    Set<String> names = new HashSet<>(report.context().moduleFiles(from, kind).keySet());
    names.remove(link.file().name());
    // Module names share long beginnings, so only a slip of two letters is taken for a typo.
    return fault.hint(HOW_TO_SUPPLY).guess(Spelling.closest(link.value(), names, 2));
  }

  private void checkNamespace(YangModule module) {
    Statement namespace = module.main().header().first(Keyword.NAMESPACE);
    for (YangModule other : module.closure()) {
      if (namespace != null
          && !other.name().equals(module.name())
          && other.namespace().equals(namespace.value())) {
        report.add(
            Fault.at(
                    Code.DUPLICATE_NAMESPACE,
                    namespace,
                    "module '" + other + "' already has this namespace")
                .hint("each module needs its own")
                .see(other.main().header().first(Keyword.NAMESPACE), "the other module"));
      }
    }
  }
}
