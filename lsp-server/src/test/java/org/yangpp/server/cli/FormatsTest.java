package org.yangpp.server.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yangpp.server.cli.Run.module;
import static org.yangpp.server.cli.Run.write;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yangpp.server.cli.io.Printable;
import org.yangpp.server.cli.report.JsonPrinter;
import org.yangpp.testkit.MarkupLike;

/** The values of {@code --format}. */
class FormatsTest {
  private static final String TWINS = "typedef t { type string; }\ntypedef t { type strng; }";

  @TempDir Path folder;

  private Run check(String format, String body) throws IOException {
    write(folder, "a.yang", module("a", body));
    return Run.in(folder, "--check", "-f", format);
  }

  @Test
  void textShowsSourceHintsRelatedPlacesAndASummary() throws IOException {
    assertThat(check("text", "import ietf-inet-types { prefix inet; }\n" + TWINS).out())
        .isEqualTo(
            """
            warning[unused-import]: nothing uses module 'ietf-inet-types' (prefix 'inet')
              --> a.yang:2:8
             2 | import ietf-inet-types { prefix inet; }
               |        ^^^^^^^^^^^^^^^
               = hint: remove the import

            error[duplicate-definition]: typedef 't' is already defined
              --> a.yang:4:9
             4 | typedef t { type strng; }
               |         ^
               = hint: remove or rename one
               = note: the first one
              --> a.yang:3:9
             3 | typedef t { type string; }
               |         -

            error[unknown-type]: unknown type 'strng'
              --> a.yang:4:18
             4 | typedef t { type strng; }
               |                  ^^^^^
               = hint: did you mean 'string'?

            Checked 1 file: 2 errors, 1 warning.
              1 duplicate-definition (error)
              1 unknown-type (error)
              1 unused-import (warning)
            For more about a code, run: yangpp --explain duplicate-definition
            """);
  }

  @Test
  void caretsLineUpAfterTabsWideAndCombiningCharacters() throws IOException {
    // Two wide letters, an emoji and a letter with a combining accent take 7 cells.
    assertThat(check("text", "\t/*\t日本😀e\u0301*/ uses nothing;").out())
        .contains(
            " 2 |     /*  日本😀e\u0301*/ uses nothing;\n   | "
                + " ".repeat(8 + 7 + 8)
                + "^^^^^^^\n");
  }

  @Test
  void aLongLineIsTrimmedAroundTheRange() throws IOException {
    String filler = "/*" + "x".repeat(5000) + "*/";
    List<String> lines = check("text", filler + " uses nothing; " + filler).out().lines().toList();
    assertThat(lines.get(1)).endsWith("a.yang:2:5011");
    assertThat(lines.get(2)).startsWith(" 2 | ...xxx").endsWith("xxx...").hasSizeLessThan(120);
    assertThat(lines.get(3).indexOf("^^^^^^^")).isEqualTo(lines.get(2).indexOf("nothing"));
  }

  @Test
  void colourNeedsATerminalAndNoVeto() throws IOException {
    assertThat(check("text", TWINS).out()).doesNotContain("\033");
    assertThat(Run.of(folder, Map.of(), true, "--check").out())
        .contains("\033[1;31merror[unknown-type]\033[0m");
    assertThat(Run.of(folder, Map.of("NO_COLOR", "1"), true, "--check").out())
        .doesNotContain("\033");
    assertThat(Run.of(folder, Map.of(), true, "--check", "-f", "json").out())
        .doesNotContain("\033");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "concise", "json", "github", "sarif"})
  void controlCharactersNeverReachATerminal(String format) throws IOException {
    write(
        folder,
        "a.yang",
        module("a", "leaf x { type uint8; default '\033[2J\u009b\u202e\n::error'; }"));
    String out = Run.of(folder, Map.of("NO_COLOR", "1"), true, "--check", "-f", format).out();
    assertThat(out).contains("[2J").doesNotContain("\033", "\u009b", "\u202e", "\n::error'");
  }

  @Test
  void conciseIsOneLineForEach() throws IOException {
    assertThat(check("concise", TWINS).out())
        .isEqualTo(
            """
            a.yang:3:9: error: typedef 't' is already defined; remove or rename one [duplicate-definition]
            a.yang:3:18: error: unknown type 'strng'; did you mean 'string'? [unknown-type]
            """);
  }

  @Test
  void jsonHasTheDocumentedMembers() throws IOException {
    assertThat(check("json", TWINS).diagnostics().get(0))
        .isEqualTo(
            json(
                """
                {"file": "a.yang", "line": 3, "column": 9, "endLine": 3, "endColumn": 10,
                 "severity": "error", "code": "duplicate-definition",
                 "message": "typedef 't' is already defined; remove or rename one",
                 "related": [{"file": "a.yang", "line": 2, "column": 9, "endLine": 2, "endColumn": 10,
                              "message": "the first one"}]}
                """));
    assertThat(check("json", "").out()).isEqualTo("{\"diagnostics\": []}\n");
  }

  @Test
  void jsonStringsReadBackAsTheyWere() {
    String text = "\"\\/\n\t\0\u007f\u2028é😀\ud800";
    assertThat(json(JsonPrinter.quoted(text)).getAsString()).isEqualTo(text);
  }

  @Test
  void githubEscapesAndCountsPathsFromTheCheckout() throws IOException {
    write(folder, "models/a,100%.yang", module("a", TWINS));
    Run run =
        Run.of(
            folder.resolve("models"),
            Map.of("GITHUB_WORKSPACE", folder.toString()),
            false,
            "--check",
            "-f",
            "github");
    assertThat(run.out().lines())
        .hasSize(2)
        .first()
        .isEqualTo(
            "::error title=yangpp (duplicate-definition),file=models/a%2C100%25.yang,"
                + "line=3,endLine=3,col=9,endColumn=9::a,100%25.yang:3:9: typedef 't' is already defined;"
                + " remove or rename one%0Aa,100%25.yang:2:9: the first one");
  }

  @Test
  void sarifHasEncodedPlacesAndTheHelpOfItsRules() throws IOException {
    write(folder, "my models/#1.yang", module("a", TWINS + "\nleaf x { type string }"));
    JsonObject log = json(Run.in(folder, "--check", "-f", "sarif").out()).getAsJsonObject();
    assertThat(log.get("version").getAsString()).isEqualTo("2.1.0");
    assertThat(at(log, "runs/0/originalUriBaseIds/%SRCROOT%/uri").getAsString())
        .startsWith("file:")
        .endsWith("/");
    assertThat(at(log, "runs/0/results/0/locations/0/physicalLocation"))
        .isEqualTo(
            json(
                """
                {"artifactLocation": {"uri": "my%20models/%231.yang", "uriBaseId": "%SRCROOT%"},
                 "region": {"startLine": 3, "startColumn": 9, "endLine": 3, "endColumn": 10}}
                """));
    assertThat(at(log, "runs/0/results/0/relatedLocations/0/message/text").getAsString())
        .isEqualTo("the first one");
    assertThat(at(log, "runs/0/results/2/message/text").getAsString()).contains("'{{'");
    for (JsonElement result : at(log, "runs/0/results").getAsJsonArray()) {
      JsonElement rule = at(log, "runs/0/tool/driver/rules/" + at(result, "ruleIndex"));
      assertThat(at(rule, "id")).isEqualTo(at(result, "ruleId"));
      assertThat(at(rule, "help/markdown").getAsString()).contains("RFC 7950", "```yang");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void pathsAreThoseOfTheRepositoryWhateverLinksLeadThere() throws IOException {
    Path real = write(folder, "real/v2/a.yang", module("a", TWINS)).getParent().getParent();
    Path link = Files.createSymbolicLink(folder.resolve("link"), real);
    Files.createSymbolicLink(real.resolve("current"), Path.of("v2"));
    for (String operand : List.of("v2", "current", link + "/v2", real + "/current/a.yang")) {
      for (Path workspace : List.of(real, link)) {
        Map<String, String> environment = Map.of("GITHUB_WORKSPACE", workspace + "/");
        assertThat(Run.of(real, environment, false, "--check", "-f", "github", operand).out())
            .contains(",file=v2/a.yang,");
      }
      assertThat(Run.in(real, "--check", "-f", "sarif", operand).out())
          .contains("\"uri\": \"v2/a.yang\"");
    }
  }

  @Test
  void servicesReadBackRandomMessagesAsTheyWere() throws IOException {
    Random random = new Random(1);
    StringBuilder body = new StringBuilder();
    for (int i = 0; i < Integer.getInteger("yangpp.seeds", 300); i++) {
      String text = MarkupLike.quoted("x" + MarkupLike.text(random));
      body.append("leaf x" + i + " { type uint8; default " + text + "; }\n");
    }
    List<String> messages =
        check("json", body.toString()).diagnostics().stream()
            .map(finding -> finding.get("message").getAsString())
            .toList();
    JsonElement results = at(json(check("sarif", body.toString()).out()), "runs/0/results");
    List<String> commands = check("github", body.toString()).out().lines().toList();
    assertThat(commands).hasSameSizeAs(messages).isNotEmpty();
    for (int i = 0; i < messages.size(); i++) {
      assertThat(shownBySarif(at(results, i + "/message/text").getAsString()))
          .isEqualTo(messages.get(i));
      // As the runner of GitHub Actions reads a command.
      String data = commands.get(i).split("::", 3)[2];
      assertThat(data.replace("%0D", "\r").replace("%0A", "\n").replace("%25", "%"))
          .contains(": " + Printable.of(messages.get(i)) + "\n");
    }
  }

  /**
   * By sections 3.11.5 and 3.11.6 of SARIF 2.1.0; what would be a link or a placeholder is lost.
   */
  private static String shownBySarif(String text) {
    return text.replaceAll("\\\\([\\[\\]\\\\])|([{}])\\2|[\\[\\]{}]", "$1$2");
  }

  private static JsonElement json(String text) {
    return JsonParser.parseString(text);
  }

  private static JsonElement at(JsonElement root, String path) {
    JsonElement element = root;
    for (String step : path.split("/", -1)) {
      element =
          element.isJsonArray()
              ? element.getAsJsonArray().get(Integer.parseInt(step))
              : element.getAsJsonObject().get(step);
    }
    return element;
  }
}
