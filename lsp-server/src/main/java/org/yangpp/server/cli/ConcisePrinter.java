package org.yangpp.server.cli;

import org.yangpp.semantics.findings.Finding;

/** One line for each finding, in the form that compilers use and editors parse. */
final class ConcisePrinter implements Format.Printer {
  private final Palette palette;

  ConcisePrinter(Palette palette) {
    this.palette = palette;
  }

  @Override
  public void print(FindingList findings, Output out) {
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
