package org.yangpp.server.cli.report;

import java.util.ArrayList;
import java.util.List;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.server.cli.io.Output;
import org.yangpp.server.cli.io.Printable;

/**
 * One JSON object, with a line for each finding. Written by hand: loading Gson slows a short run.
 */
public final class JsonPrinter implements Format.Printer {
  @Override
  public void print(RunFindings findings, Output out) {
    out.print("{\"diagnostics\": [");
    String separator = "\n  ";
    for (PlacedFinding placed : findings.inOrder()) {
      out.print(separator + object(placed));
      separator = ",\n  ";
    }
    out.println(findings.inOrder().isEmpty() ? "]}" : "\n]}");
  }

  private static String object(PlacedFinding placed) {
    Finding finding = placed.finding();
    List<String> related = new ArrayList<>();
    for (int i = 0; i < placed.related().size(); i++) {
      String place = members(placed.related().get(i));
      related.add("{" + place + ", \"message\": " + quoted(placed.relatedMessage(i)) + "}");
    }
    return "{"
        + members(placed.place())
        + (", \"severity\": " + quoted(finding.severity().id()))
        + (", \"code\": " + quoted(finding.code().id()))
        + (", \"message\": " + quoted(finding.fullMessage()))
        + (related.isEmpty() ? "" : ", \"related\": [" + String.join(", ", related) + "]")
        + "}";
  }

  private static String members(PrintedRange place) {
    return ("\"file\": " + quoted(place.file()))
        + (", \"line\": " + place.line())
        + (", \"column\": " + place.column())
        + (", \"endLine\": " + place.endLine())
        + (", \"endColumn\": " + place.endColumn());
  }

  /** A JSON string that is safe on a terminal too. */
  public static String quoted(String text) {
    StringBuilder out = new StringBuilder("\"");
    int at = 0;
    while (at < text.length()) {
      int c = text.codePointAt(at);
      if (c == '"' || c == '\\' || c == '\n') {
        out.append('\\').append(c == '\n' ? 'n' : (char) c);
      } else if (Printable.isUnsafe(c)) {
        for (char unit : Character.toChars(c)) {
          out.append("\\u").append(Printable.hex(unit));
        }
      } else {
        out.appendCodePoint(c);
      }
      at += Character.charCount(c);
    }
    return out.append('"').toString();
  }
}
