package org.yangpp.semantics.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.findings.Severity;
import org.yangpp.semantics.language.Limits;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.settings.Settings;

/**
 * Applies the {@code rules} of the settings, {@code // yangpp-ignore:} comments and the limit on
 * count.
 */
public final class FindingFilter {
  /** What a comment that silences findings starts with. */
  public static final String MARKER = "yangpp-ignore:";

  /** Codes that are silenced within a statement. */
  private record IgnoreComment(TextRange range, List<String> codes) {}

  private final Settings settings;
  private final List<IgnoreComment> silences = new ArrayList<>();

  /** For a file that has no YANG comments. */
  public FindingFilter(Settings settings) {
    this.settings = settings;
  }

  public static FindingFilter of(ModuleFile file) {
    FindingFilter filter = new FindingFilter(file.module().settings());
    if (file.text().contains(MARKER)) {
      for (TextRange comment : file.source().tree().comments()) {
        String text = comment.of(file.text());
        String body = text.substring(2, text.length() - (text.startsWith("/*") ? 2 : 0)).strip();
        Statement next = body.startsWith(MARKER) ? statementAfter(file, comment) : null;
        if (next != null) {
          filter.silences.add(
              new IgnoreComment(
                  next.range(), List.of(body.substring(MARKER.length()).split("[\\s,]+", -1))));
        }
      }
    }
    return filter;
  }

  private static @Nullable Statement statementAfter(ModuleFile file, TextRange comment) {
    for (Statement sibling : file.statementAt(comment.start()).children()) {
      if (sibling.start() >= comment.end()) {
        return sibling;
      }
    }
    return null;
  }

  /** The findings of one file that the user is to see, in order. */
  public List<Finding> apply(List<Finding> findings) {
    List<Finding> shown = new ArrayList<>();
    for (Finding finding : findings) {
      Severity severity = settings.severityOf(finding.code());
      if (severity != Severity.OFF && !isSilenced(finding)) {
        shown.add(severity == finding.severity() ? finding : finding.withSeverity(severity));
      }
    }
    if (shown.size() > Limits.FINDINGS_PER_FILE) {
      cut(shown);
    }
    shown.sort(Finding.IN_FILE_ORDER);
    return shown;
  }

  /** Keeps the gravest, so that a cut never hides that the file has errors, nor makes it fail. */
  private static void cut(List<Finding> findings) {
    findings.sort(Comparator.comparing(Finding::severity).thenComparing(Finding.IN_FILE_ORDER));
    Finding first = findings.get(Limits.FINDINGS_PER_FILE);
    findings.subList(Limits.FINDINGS_PER_FILE, findings.size()).clear();
    String message =
        "this file has more findings than the limit of "
            + Limits.FINDINGS_PER_FILE
            + "; the rest are left out";
    findings.add(
        Finding.of(Code.LIMIT_EXCEEDED, first.file(), first.range(), message)
            .withSeverity(first.severity()));
  }

  private boolean isSilenced(Finding finding) {
    Code group = finding.code().group();
    for (IgnoreComment silence : silences) {
      if (silence.range().encloses(finding.range())
          && (silence.codes().contains(finding.code().id())
              || (group != null && silence.codes().contains(group.id())))) {
        return true;
      }
    }
    return false;
  }
}
