package org.yangpp.server.features.fixes;

import java.util.List;
import java.util.Set;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.check.FindingFilter;
import org.yangpp.semantics.edit.Layout;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.model.Fix;
import org.yangpp.semantics.model.Statement;

/** Writes the comment that hides a finding. */
final class IgnoreComment {
  /** No comment can make a file readable, or stand for a check that was not done. */
  private static final Set<Code> NEVER =
      Set.of(
          Code.SYNTAX,
          Code.UNREADABLE_FILE,
          Code.FILE_ENCODING,
          Code.LIMIT_EXCEEDED,
          Code.INTERNAL_ERROR);

  private IgnoreComment() {}

  static List<Fix> fixes(Statement statement, Finding finding) {
    if (NEVER.contains(finding.code())
        || statement.isRoot()
        || !statement.range().encloses(finding.range())) {
      return List.of();
    }
    String code = finding.code().id();
    String title = "Silence '" + code + "' here with a yangpp-ignore comment";
    return List.of(Fix.of(title, statement.file(), List.of(edit(statement, code))));
  }

  private static Edit edit(Statement statement, String code) {
    Layout layout = new Layout(statement.file());
    Statement first = statement;
    while (!layout.startsLine(first.start())
        && !first.isTopLevel()
        && !first.parent().isRoot()
        && layout.lineStart(first.parent().start()) == layout.lineStart(first.start())) {
      first = first.parent();
    }
    if (!layout.startsLine(first.start())) {
      return Edit.insert(statement.start(), "/* " + FindingFilter.MARKER + " " + code + " */ ");
    }
    String text = statement.file().text();
    int above = layout.withCommentsAbove(first);
    String lead = "// " + FindingFilter.MARKER;
    int existing = text.substring(above, first.start()).lastIndexOf(lead);
    return existing >= 0 && layout.startsLine(above + existing)
        ? Edit.insert(above + existing + lead.length(), " " + code + ",")
        : Edit.insert(
            first.start(), lead + " " + code + layout.lineBreak() + layout.indentAt(first.start()));
  }
}
