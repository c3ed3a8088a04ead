package org.yangpp.semantics.rules.style;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.edit.Draft;
import org.yangpp.semantics.edit.Insertion;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Fix;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;

/** Revisions, and the conventions of RFC 8407, which are off unless the settings ask for them. */
public final class StyleRule extends Rule {
  public StyleRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(Keyword keyword) {
    NodeKind kind = NodeKind.definedBy(keyword);
    boolean isDefinition =
        switch (keyword) {
          case MODULE, SUBMODULE, TYPEDEF, GROUPING, IDENTITY, FEATURE, EXTENSION, CLASS -> true;
          default -> kind != null && !kind.isParameters() && kind != NodeKind.CASE;
        };
    return isDefinition && report.isOn(Code.MISSING_DESCRIPTION);
  }

  @Override
  protected void statement(Statement definition) {
    if (definition.first(Keyword.DESCRIPTION) == null) {
      report.add(
          Fault.at(Code.MISSING_DESCRIPTION, definition, definition + " has no description")
              .hint("add one"));
    }
  }

  @Override
  protected void module(YangModule module) {
    for (ModuleFile file : module.files()) {
      if (!file.header().isRoot()) {
        checkRevisions(file);
        checkFileName(file);
      }
    }
  }

  private void checkRevisions(ModuleFile file) {
    List<Statement> revisions = file.header().all(Keyword.REVISION);
    if (revisions.isEmpty() && report.isOn(Code.MISSING_REVISION)) {
      report.add(
          Fault.at(Code.MISSING_REVISION, file.header(), file.header() + " has no revision")
              .hint("add one")
              .fix(request -> addRevision(request.file())));
    }
    Map<String, Statement> byDate = new HashMap<>();
    for (int i = 0; i < revisions.size(); i++) {
      Statement revision = revisions.get(i);
      Statement twin = byDate.putIfAbsent(revision.value(), revision);
      if (twin != null && report.isOn(Code.DUPLICATE_REVISION)) {
        report.add(
            Fault.at(
                    Code.DUPLICATE_REVISION,
                    revision,
                    "two revisions have the date " + revision.value())
                .hint("an import cannot tell them apart")
                .see(twin, "the other one"));
      }
      if (i > 0
          && revision.value().compareTo(revisions.get(i - 1).value()) > 0
          && report.isOn(Code.REVISION_ORDER)) {
        report.add(
            Fault.at(Code.REVISION_ORDER, revision, "this revision is newer than the one before it")
                .hint("put the newest first"));
      }
    }
  }

  /** Adds today's revision above the others, unless there is one as new. */
  public static List<Fix> addRevision(ModuleFile file) {
    String today = LocalDate.now(ZoneId.systemDefault()).toString();
    if (file.header().isRoot() || file.revision().compareTo(today) >= 0) {
      return List.of();
    }
    Statement newest = file.header().first(Keyword.REVISION);
    String description = newest == null ? "Initial revision." : "Describe the changes.";
    Draft revision =
        Draft.written("revision", " " + today).add(Draft.inQuotes("description", description));
    Edit edit =
        newest == null
            ? Insertion.into(file.header(), List.of(revision))
            : Insertion.before(newest, revision, true);
    return List.of(Fix.of("Add revision " + today, file, List.of(edit)));
  }

  private void checkFileName(ModuleFile file) {
    if (report.isOn(Code.FILE_NAME)) {
      String name = file.path().getFileName().toString();
      String stem = name.substring(0, name.lastIndexOf('.'));
      if (!stem.equals(file.name()) && !stem.equals(file.name() + "@" + file.revision())) {
        report.add(
            Fault.at(
                    Code.FILE_NAME,
                    file.header(),
                    "other tools will not find " + file.header() + " in '" + name + "'")
                .hint("call the file '" + file.name() + name.substring(stem.length()) + "'"));
      }
    }
  }
}
