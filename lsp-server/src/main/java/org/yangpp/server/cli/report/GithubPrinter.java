package org.yangpp.server.cli.report;

import java.io.File;
import java.nio.file.Path;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.findings.Severity;
import org.yangpp.server.cli.io.Output;
import org.yangpp.server.cli.io.Printable;
import org.yangpp.server.cli.io.Terminal;

/** Workflow commands, which GitHub Actions turns into annotations on the changed lines. */
final class GithubPrinter implements Format.Printer {
  private final Terminal terminal;

  GithubPrinter(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void print(RunFindings findings, Output out) {
    for (PlacedFinding placed : findings.inOrder()) {
      Finding finding = placed.finding();
      PrintedRange place = placed.place();
      String level =
          finding.isError() || finding.severity() == Severity.WARNING
              ? finding.severity().id()
              : "notice";
      // GitHub takes columns only within one line, and its end column is inclusive.
      int lastColumn = Math.max(place.column(), place.endColumn() - 1);
      String columns =
          place.line() == place.endLine()
              ? ",col=" + place.column() + ",endColumn=" + lastColumn
              : "";
      // The message repeats the place, because the job's log shows nothing else.
      StringBuilder message =
          new StringBuilder(place.link() + ": " + Printable.of(finding.fullMessage()));
      for (int i = 0; i < placed.related().size(); i++) {
        String link = placed.related().get(i).link();
        message.append("\n" + link + ": " + Printable.of(placed.relatedMessage(i)));
      }
      out.println(
          "::"
              + level
              + " title="
              + property("yangpp (" + finding.code().id() + ")")
              + (",file=" + property(inRepository(place.file())))
              + (",line=" + place.line() + ",endLine=" + place.endLine() + columns)
              + ("::" + data(message.toString())));
    }
  }

  /** GitHub counts paths from the checkout, whatever folder the step runs in. */
  private String inRepository(String file) {
    String workspace = terminal.environment().getOrDefault("GITHUB_WORKSPACE", "");
    Path here = terminal.workingDirectory();
    Path inside = new Checkout(here.resolve(workspace)).pathOf(here.resolve(file));
    return (inside == null ? file : inside.toString()).replace(File.separatorChar, '/');
  }

  private static String data(String text) {
    return Printable.of(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }
}
