package org.yangpp.server.protocol.handlers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yangpp.server.protocol.TestClient.await;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yangpp.server.protocol.Editor;
import org.yangpp.server.protocol.TestClient;

class FormattingHandlerTest {
  private static final FormattingOptions TABS = new FormattingOptions(8, false);
  private static final String MESSY = "module a {\nnamespace   \"urn:a\";\nprefix   a;\n}\n";

  private static List<? extends TextEdit> format(TestClient client, String file) {
    return await(
        client.documents().formatting(new DocumentFormattingParams(client.id(file), TABS)));
  }

  @Test
  void formatsByTheProjectsSettings(@TempDir Path folder) {
    try (TestClient client = new TestClient(folder, Editor.BARE)) {
      client.write("yangpp.json", "{\"format\": {\"indent\": 4}}");
      client.open("a.yang", MESSY);
      assertThat(client.applied("a.yang", format(client, "a.yang")))
          .isEqualTo("module a {\n    namespace \"urn:a\";\n    prefix a;\n}\n");
    }
  }

  @Test
  void formatsOnlyTheLinesOfARange(@TempDir Path folder) {
    try (TestClient client = new TestClient(folder, Editor.BARE)) {
      client.open("a.yang", MESSY);
      Range range =
          new Range(client.position("a.yang", "prefix"), client.position("a.yang", "pre|fix"));
      var edits =
          await(
              client
                  .documents()
                  .rangeFormatting(
                      new DocumentRangeFormattingParams(client.id("a.yang"), TABS, range)));
      assertThat(client.applied("a.yang", edits))
          .isEqualTo(MESSY.replace("prefix   a", "  prefix a"));
    }
  }

  @Test
  void leavesBrokenTextAndOtherLanguagesAlone(@TempDir Path folder) {
    try (TestClient client = new TestClient(folder, Editor.BARE)) {
      client.open("a.yang", MESSY.replace("}", ""));
      client.open("a.json", MESSY);
      assertThat(format(client, "a.yang")).isEmpty();
      assertThat(format(client, "a.json")).isNull();
    }
  }

  @Test
  void canBeSwitchedOffAndOn(@TempDir Path folder) {
    try (TestClient client = new TestClient(folder, Editor.BARE)) {
      client.open("a.yang", MESSY);
      client.configure("{\"enable\": {\"formatting\": false}}");
      assertThat(format(client, "a.yang")).isNull();
      client.configure("{}");
      assertThat(format(client, "a.yang")).isNotEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {}                            | 3  | true  | 3
      {"format": {"lineWidth": 90}} | 4  | true  | 4
      {"format": {"indent": 2}}     | 4  | true  | 2
      {}                            | 8  | false | 2
      {}                            | 0  | true  | 2
      {}                            | 99 | true  | 8
      """)
  void followsTheEditorsIndentWhereNoSettingGivesOne(
      String settings, int tabSize, boolean spaces, int indent, @TempDir Path folder) {
    try (TestClient client = new TestClient(folder, Editor.BARE)) {
      client.write("yangpp.json", settings);
      client.open("a.yang", MESSY);
      var params =
          new DocumentFormattingParams(client.id("a.yang"), new FormattingOptions(tabSize, spaces));
      assertThat(client.applied("a.yang", await(client.documents().formatting(params))))
          .contains("\n" + " ".repeat(indent) + "prefix a;");
    }
  }
}
