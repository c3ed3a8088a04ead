package org.yangpp.semantics.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.yangpp.parser.data.JsonArray;
import org.yangpp.parser.data.JsonDocument;
import org.yangpp.parser.data.JsonMember;
import org.yangpp.parser.data.JsonObject;
import org.yangpp.parser.data.JsonScalar;
import org.yangpp.parser.data.JsonValue;
import org.yangpp.semantics.findings.Severity;

/** Keeps the published schema and the manual in step with the reader. */
class SettingsSchemaTest {
  private static final Path DOCS = Path.of("../docs");

  private static JsonValue at(String path) throws IOException {
    JsonDocument schema = JsonDocument.parse(Files.readString(DOCS.resolve("yangpp.schema.json")));
    assertThat(schema.error()).isNull();
    JsonValue value = schema.root();
    for (String name : path.split("/", -1)) {
      value = ((JsonObject) value).get(name);
    }
    return value;
  }

  private static List<String> keys(String path) throws IOException {
    List<JsonMember> members = ((JsonObject) at(path)).members();
    assertThat(members)
        .allMatch(member -> ((JsonObject) member.value()).get("description") != null);
    return members.stream().map(JsonMember::name).toList();
  }

  private static List<String> strings(String path) throws IOException {
    return ((JsonArray) at(path))
        .items().stream().map(item -> ((JsonScalar) item).value()).toList();
  }

  @Test
  void theSchemaDescribesTheKeysThatAreRead() throws IOException {
    assertThat(keys("properties")).isEqualTo(SettingsReader.KEYS);
    assertThat(keys("properties/classMap/items/properties"))
        .isEqualTo(SettingsReader.CLASS_MAP_KEYS);
    assertThat(keys("properties/templates/items/properties"))
        .isEqualTo(SettingsReader.TEMPLATE_KEYS);
    assertThat(keys("properties/format/properties")).isEqualTo(SettingsReader.FORMAT_KEYS);
  }

  @Test
  void theSchemaOffersTheValuesThatAreRead() throws IOException {
    assertThat(strings("properties/rules/additionalProperties/enum"))
        .isEqualTo(Arrays.stream(Severity.values()).map(Severity::id).toList());
    assertThat(strings("properties/data/additionalProperties/enum"))
        .isEqualTo(Arrays.stream(DataType.values()).map(DataType::id).toList());
    for (String key : List.of("dialect", "profile", "unknownData")) {
      for (String value : strings("properties/" + key + "/enum")) {
        assertThat(
                Settings.parse(Path.of("yangpp.json"), "{\"" + key + "\": \"" + value + "\"}")
                    .findings())
            .isEmpty();
      }
    }
  }

  @Test
  void theManualHasEveryKeyAndItsExamplesAreValid() throws IOException {
    String manual = Files.readString(DOCS.resolve("settings.md"));
    List<String> examples = Arrays.stream(manual.split("```json", -1)).skip(1).toList();

    assertThat(SettingsReader.KEYS).allMatch(key -> manual.contains("| `" + key + "` |"));
    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      assertThat(
              Settings.parse(Path.of("yangpp.json"), example.substring(0, example.indexOf("```")))
                  .findings())
          .isEmpty();
    }
  }
}
