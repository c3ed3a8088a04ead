package org.yangpp.server.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.findings.Severity;
import org.yangpp.server.cli.io.Output;
import org.yangpp.server.cli.io.Palette;
import org.yangpp.server.cli.io.Printable;

/** For people: each finding with its source line, hint and related places, then a summary. */
public final class TextPrinter implements Format.Printer {
  private final Palette palette;

  TextPrinter(Palette palette) {
    this.palette = palette;
  }

  @Override
  public void print(RunFindings findings, Output out) {
    Code firstCode = null;
    for (PlacedFinding placed : findings.inOrder()) {
      print(placed, out);
      if (firstCode == null && placed.finding().isError()) {
        firstCode = placed.finding().code();
      }
    }
    out.println(palette.bold(summary(findings)));
    if (findings.inOrder().size() > 1) {
      printCounts(findings, out);
    }
    if (firstCode != null) {
      out.println("For more about a code, run: yangpp --explain " + firstCode.id());
    }
  }

  private void print(PlacedFinding placed, Output out) {
    Finding finding = placed.finding();
    Severity severity = finding.severity();
    int lastLine = placed.place().line();
    for (PrintedRange related : placed.related()) {
      lastLine = Math.max(lastLine, related.line());
    }
    String margin = " ".repeat(Integer.toString(lastLine).length() + 1);
    out.println(
        palette.severity(severity, severity.id() + "[" + finding.code().id() + "]")
            + palette.bold(": " + Printable.of(finding.message())));
    print(placed.place(), margin, severity, "^", out);
    if (finding.hint() != null) {
      out.println(
          palette.frame(margin + " = ") + palette.bold("hint: ") + Printable.of(finding.hint()));
    }
    for (int i = 0; i < placed.related().size(); i++) {
      out.println(
          palette.frame(margin + " = ")
              + palette.bold("note: ")
              + Printable.of(placed.relatedMessage(i)));
      print(placed.related().get(i), margin, Severity.INFO, "-", out);
    }
    out.println("");
  }

  private void print(
      PrintedRange place, String margin, Severity severity, String mark, Output out) {
    out.println(palette.frame(margin + "--> ") + place.link());
    Excerpt excerpt = place.excerpt();
    if (excerpt != null) {
      String number = Integer.toString(place.line());
      out.println(
          palette.frame(margin.substring(number.length()) + number + " | ") + excerpt.line());
      out.println(
          palette.frame(margin + " | ")
              + " ".repeat(excerpt.indent())
              + palette.severity(severity, mark.repeat(excerpt.carets())));
    }
  }

  /** The gravest first, then the most frequent, so that a common warning buries nothing. */
  private void printCounts(RunFindings findings, Output out) {
    int width = Integer.toString(findings.inOrder().size()).length();
    for (Severity severity : Severity.values()) {
      Map<String, Integer> counts = new TreeMap<>();
      for (PlacedFinding placed : findings.inOrder()) {
        if (placed.finding().severity() == severity) {
          counts.put(
              placed.finding().code().id(),
              counts.getOrDefault(placed.finding().code().id(), 0) + 1);
        }
      }
      List<Map.Entry<String, Integer>> rows = new ArrayList<>(counts.entrySet());
      if (rows.size() > 1) {
        rows.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
      }
      for (Map.Entry<String, Integer> row : rows) {
        String count = row.getValue().toString();
        out.println(
            " ".repeat(width - count.length() + 2)
                + count
                + " "
                + palette.severity(severity, row.getKey())
                + " ("
                + severity.id()
                + ")");
      }
    }
  }

  private static String summary(RunFindings findings) {
    List<String> counts = new ArrayList<>();
    for (Severity severity : Severity.values()) {
      int count = findings.count(severity);
      if (count > 0) {
        counts.add(counted(count, severity == Severity.INFO ? "info message" : severity.id()));
      }
    }
    return "Checked "
        + counted(findings.checkedFiles(), "file")
        + ": "
        + (counts.isEmpty() ? "no problems" : String.join(", ", counts))
        + ".";
  }

  public static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
