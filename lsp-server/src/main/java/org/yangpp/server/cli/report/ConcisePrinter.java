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
      out.println(
          palette.bold(placed.place().link() + ":")
              + " "
              + palette.severity(finding.severity(), finding.severity().id() + ":")
              + " "
              + Printable.of(finding.fullMessage())
              + " ["
              + finding.code().id()
              + "]");
    }
  }
}
