package org.yangpp.server.cli.report;

import com.google.gson.GsonBuilder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.findings.Severity;
import org.yangpp.semantics.rules.Explanation;
import org.yangpp.server.cli.io.Output;
import org.yangpp.server.cli.io.Version;

/** SARIF 2.1.0 for code scanning services, with the help of each rule that has a result. */
final class SarifPrinter implements Format.Printer {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
  private static final String SOURCE_ROOT = "%SRCROOT%";

  private final Path workingDirectory;

  SarifPrinter(Path workingDirectory) {
    this.workingDirectory = workingDirectory;
  }

  @Override
  public void print(RunFindings findings, Output out) {
    List<Code> codes =
        findings.inOrder().stream().map(placed -> placed.finding().code()).distinct().toList();
    Object rules = codes.stream().map(SarifPrinter::rule).toList();
    Object driver = object("name", "yangpp", "version", Version.text(), "rules", rules);
    Map<String, Object> run =
        object(
            "tool", object("driver", driver),
            "originalUriBaseIds", object(SOURCE_ROOT, object("uri", uri(workingDirectory))),
            "columnKind", "utf16CodeUnits",
            "results", findings.inOrder().stream().map(placed -> result(placed, codes)).toList());
    Map<String, Object> log = object("$schema", SCHEMA, "version", "2.1.0", "runs", List.of(run));
    out.printContent(
        new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(log) + "\n");
  }

  private static Map<String, Object> rule(Code code) {
    Explanation explanation = Explanation.of(code);
    Severity severity = code.defaultSeverity();
    // A relative link to the manual leads nowhere from a service's page.
    String markdown = Explanation.withoutLinks(explanation.markdown());
    return object(
        "id", code.id(),
        "shortDescription", object("text", explanation.summary()),
        "fullDescription",
            object("text", Explanation.withoutLinks(explanation.prose()).replaceAll("\\s+", " ")),
        "help", object("text", explanation.plainText(), "markdown", markdown),
        "defaultConfiguration",
            severity == Severity.OFF ? object("enabled", false) : object("level", level(severity)));
  }

  private Map<String, Object> result(PlacedFinding placed, List<Code> codes) {
    Finding finding = placed.finding();
    Map<String, Object> result =
        object(
            "ruleId", finding.code().id(),
            "ruleIndex", codes.indexOf(finding.code()),
            "level", level(finding.severity()),
            "message", message(finding.fullMessage()),
            "locations", List.of(object("physicalLocation", location(placed.place()))));
    List<Object> related = new ArrayList<>();
    for (int i = 0; i < placed.related().size(); i++) {
      Object place = location(placed.related().get(i));
      Object message = message(placed.relatedMessage(i));
      related.add(object("id", i + 1, "physicalLocation", place, "message", message));
    }
    if (!related.isEmpty()) {
      result.put("relatedLocations", related);
    }
    return result;
  }

  private Map<String, Object> location(PrintedRange place) {
    Path file = workingDirectory.resolve(place.file());
    Path inside = new Checkout(workingDirectory).pathOf(file);
    String uri = uri(inside == null ? file : workingDirectory.resolve(inside));
    String root = uri(workingDirectory);
    Object artifact = object("uri", uri);
    if (uri.startsWith(root)) {
      // In a relative URI, the text before a colon would be read as a scheme.
      String relative = uri.substring(root.length()).replace(":", "%3A");
      artifact = object("uri", relative, "uriBaseId", SOURCE_ROOT);
    }
    Map<String, Object> region = object("startLine", place.line(), "startColumn", place.column());
    region.putAll(object("endLine", place.endLine(), "endColumn", place.endColumn()));
    return object("artifactLocation", artifact, "region", region);
  }

  private static String uri(Path path) {
    return path.toUri().toASCIIString();
  }

  /** SARIF reads braces as a placeholder, and square brackets as a link. */
  private static Map<String, Object> message(String text) {
    String unlinked = text.replaceAll("[\\[\\]]|\\\\(?=[\\[\\]\\\\])", "\\\\$0");
    return object("text", unlinked.replace("{", "{{").replace("}", "}}"));
  }

  private static String level(Severity severity) {
    return severity == Severity.ERROR || severity == Severity.WARNING ? severity.id() : "note";
  }

  private static Map<String, Object> object(Object... namesAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return object;
  }
}
