package org.yangpp.semantics.rules.style;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.edit.Imports;
import org.yangpp.semantics.edit.Removal;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Fix;
import org.yangpp.semantics.model.Fixer;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.Overlays;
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
        && !isNamedIn(definition.parent(), definition, List.of())) {
      report.add(
          Fault.at(Code.UNUSED_DEFINITION, definition, definition + " is never used")
              .hint("remove it")
              .fix(UnusedRule::remove));
    }
  }

  /** While a file is half typed, the use may be in the part that did not parse. */
  private static boolean isSound(ModuleFile file) {
    return file.source().tree().errors().isEmpty();
  }

  private static boolean isNamedIn(Statement scope, Statement definition, List<Statement> skipped) {
    for (Statement child : scope.children()) {
      boolean names =
          Definitions.kindNamedBy(child.keyword()) == definition.keyword()
              && mayName(child, definition);
      if (!skipped.contains(child) && (names || isNamedIn(child, definition, skipped))) {
        return true;
      }
    }
    return false;
  }

  /** A prefix that is not declared may be a slip for the module's own. */
  private static boolean mayName(Statement use, Statement definition) {
    Name name = Name.of(use.value());
    String prefix = name.prefix();
    return name.local().equals(definition.value())
        && (prefix == null || prefix.equals(use.file().prefix()) || !use.file().declares(prefix));
  }

  @Override
  protected void module(YangModule module) {
    for (ModuleFile file : module.files()) {
      Set<String> imported = new HashSet<>(file.prefixes());
      imported.remove(file.prefix());
      Set<String> unseen = Prefixes.unusedIn(file.header(), imported);
      for (ModuleFile.Import link : isSound(file) ? file.imports() : List.<ModuleFile.Import>of()) {
        if (unseen.contains(link.prefix())
            && link.module() != null
            && !link.prefix().isEmpty()
            && !report.suggestsPrefix(file, link.prefix())
            && !buildsOn(module, link.module())) {
          report.add(
              Fault.at(
                      Code.UNUSED_IMPORT,
                      link.statement(),
                      "nothing uses module '"
                          + link.statement().value()
                          + "' (prefix '"
                          + link.prefix()
                          + "')")
                  .hint("remove the import")
                  .fix(UnusedRule::remove));
        }
      }
    }
  }

  /** The deviations of an import apply before the module's own, so that import has an effect. */
  private static boolean buildsOn(YangModule module, YangModule imported) {
    return Overlays.deviates(module) && Overlays.deviates(imported);
  }

  /** What only it uses goes too; {@code --fix} judges each of those in a later round. */
  private static List<Fix> remove(Fixer.Request request) {
    Statement unused = request.statement();
    List<Statement> doomed = request.wantsSafe() ? List.of(unused) : withOrphans(unused);
    List<Edit> edits = Removal.of(doomed);
    String title = "Remove unused " + unused + (doomed.size() > 1 ? " and what only it uses" : "");
    return List.of(
        Fix.of(title, request.file(), edits).safeIf(doomed.size() == 1 && isDispensable(request)));
  }

  private static List<Statement> withOrphans(Statement unused) {
    List<Statement> doomed = new ArrayList<>(List.of(unused));
    for (int i = 0; i < doomed.size(); i++) {
      doomed
          .get(i)
          .forEach(
              use -> {
                Statement used = Definitions.target(use);
                if (used != null
                    && !used.isTopLevel()
                    && doomed.stream().noneMatch(each -> each.range().encloses(used.range()))
                    && !isNamedIn(used.parent(), used, doomed)) {
                  doomed.add(used);
                }
              });
    }
    if (!unused.is(Keyword.IMPORT)) {
      doomed.addAll(new Imports(unused.file()).orphanedBy(Removal.of(doomed)));
    }
    return doomed;
  }

  private static boolean isDispensable(Fixer.Request request) {
    Statement unused = request.statement();
    // An import by revision decides which revision the module's other imports see.
    return unused.first(Keyword.REVISION_DATE) == null
        && request.all().stream().noneMatch(finding -> mayBeMistypedUse(finding, unused))
        && !isNamedByExtension(unused.parent(), unused);
  }

  private static boolean mayBeMistypedUse(Finding finding, Statement unused) {
    if (unused.is(Keyword.IMPORT)) {
      return finding.code() == Code.UNKNOWN_PREFIX;
    }
    return finding.code()
            == (unused.is(Keyword.TYPEDEF) ? Code.UNKNOWN_TYPE : Code.UNKNOWN_GROUPING)
        || finding.code() == Code.UNKNOWN_STATEMENT;
  }

  /** What an extension does with a name or a statement is not known. */
  private static boolean isNamedByExtension(Statement scope, Statement unused) {
    boolean names =
        scope.is(Keyword.EXTENSION_USE)
            && (scope.parent() == unused || Name.of(scope.value()).local().equals(unused.value()));
    return names || scope.children().stream().anyMatch(child -> isNamedByExtension(child, unused));
  }
}
