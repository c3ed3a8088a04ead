package org.yangpp.semantics.rules.style;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.scope.Prefixes;

/** Imports, and typedefs and groupings that no other module can see, are there to be used. */
public final class UnusedRule extends Rule {
  public UnusedRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(Keyword keyword) {
    return keyword == Keyword.TYPEDEF || keyword == Keyword.GROUPING;
  }

  @Override
  protected void statement(Statement definition) {
    if (!definition.isTopLevel()
        && isSound(definition.file())
        && !isNamedIn(definition.parent(), definition)) {
      report.add(
          Fault.at(Code.UNUSED_DEFINITION, definition, definition + " is never used")
              .hint("remove it"));
    }
  }

  /** While a file is half typed, the use may be in the part that did not parse. */
  private static boolean isSound(ModuleFile file) {
    return file.source().tree().errors().isEmpty();
  }

  private static boolean isNamedIn(Statement scope, Statement definition) {
    for (Statement child : scope.children()) {
      boolean names =
          Definitions.kindNamedBy(child.keyword()) == definition.keyword()
              && Name.of(child.value()).local().equals(definition.value());
      if (names || isNamedIn(child, definition)) {
        return true;
      }
    }
    return false;
  }

  @Override
  protected void module(YangModule module) {
    for (ModuleFile file : module.files()) {
      Set<String> imported = new HashSet<>(file.prefixes());
      imported.remove(file.prefix());
      Set<String> unseen = Prefixes.unusedIn(file.header(), imported);
      for (ModuleFile.Import link : isSound(file) ? file.imports() : List.<ModuleFile.Import>of()) {
        if (unseen.contains(link.prefix()) && link.module() != null && !link.prefix().isEmpty()) {
          report.add(
              Fault.at(
                      Code.UNUSED_IMPORT,
                      link.statement(),
                      "nothing uses module '"
                          + link.statement().value()
                          + "' (prefix '"
                          + link.prefix()
                          + "')")
                  .hint("remove the import"));
        }
      }
    }
  }
}
