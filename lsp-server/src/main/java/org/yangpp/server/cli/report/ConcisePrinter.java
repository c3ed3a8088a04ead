package org.yangpp.server.cli.report;

import org.yangpp.semantics.findings.Finding;
import org.yangpp.server.cli.io.Output;
import org.yangpp.server.cli.io.Palette;
import org.yangpp.server.cli.io.Printable;

/** One line for each finding, in the form that compilers use and editors parse. */
public final class ConcisePrinter implements Format.Printer {
  private final Palette palette;

  public ConcisePrinter(Palette palette) {
    this.palette = palette;
  }

  @Override
  public void print(RunFindings findings, Output out) {
    for (PlacedFinding placed : findings.inOrder()) {
      Finding finding = placed.finding();
      String link = palette.bold(placed.place().link() + ":");
      String severity = palette.severity(finding.severity(), finding.severity().id() + ":");
      String message = Printable.of(finding.fullMessage());
      out.println(link + " " + severity + " " + message + " [" + finding.code().id() + "]");
    }
  }
}
