package org.yangpp.parser.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yangpp.parser.data.JsonValue.Kind;
import org.yangpp.parser.text.TextRange;

class JsonDocumentTest {
  private static final String SAMPLE =
      """
      { "m:é😀": [1, -0.5e+3, true, null, {}],
        "s": "a\\n\\u0041\\"\\/", "s": [] }
      """;

  @Test
  void givesValuesAndRanges() {
    JsonDocument document = JsonDocument.parse(SAMPLE);
    JsonObject root = (JsonObject) document.root();
    List<JsonValue> items = ((JsonArray) root.get("m:é😀")).items();

    assertThat(document.error()).isNull();
    assertThat(root.members())
        .extracting(member -> member.nameRange().of(SAMPLE))
        .containsExactly("\"m:é😀\"", "\"s\"", "\"s\"");
    assertThat(items)
        .extracting(item -> item.range().of(SAMPLE))
        .containsExactly("1", "-0.5e+3", "true", "null", "{}");
    assertThat(items)
        .extracting(JsonValue::kind)
        .containsExactly(Kind.NUMBER, Kind.NUMBER, Kind.BOOLEAN, Kind.NULL, Kind.OBJECT);
    assertThat(((JsonScalar) root.get("s")).value()).isEqualTo("a\nA\"/");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"a":1 "b":2}     | 1       | expected ','         | {a:1 b:2}
          {"a": "b":2}      | :       | a value is missing   | {a: b:2}
          {"a" "b":2}       | "a"     | expected ':'         | {a: b:2}
          {"a" 1}           | "a"     | expected ':'         | {a:1}
          {a:1}             | a       | double quotes        | {a:1}
          {"a":1,}          | ,       | no ',' before        | {a:1}
          {"a":[1,{"b":     | :       | a value is missing   | {a:[1 {b:}]}
          {"a":[1}          | }       | expected ']'         | {a:[1]}
          {"a":[1,"b":2}    | "       | cannot stand in      | {a:[1] b:2}
          {"a":1            | {       | never closed         | {a:1}
          {"a":"x           | "x      | not closed           | {a:x}
          [1,,2]            | ,       | unexpected ','       | [1 2]
          [01]              | 01      | no JSON number       | [01]
          [1.]              | 1.      | no JSON number       | [1.]
          [tru]             | tru     | no JSON value        | [tru]
          ["\\d"]           | \\d     | unknown escape       | [\\d]
          [1/* c */]        | /* c */ | no comments          | [1]
          [] x              | x       | more text            | []
          """)
  void reportsTheFirstErrorAndKeepsTheRest(String text, String place, String message, String tree) {
    JsonDocument document = JsonDocument.parse(text);

    assertThat(document.error().range().of(text)).isEqualTo(place);
    assertThat(document.error().message()).contains(message);
    assertThat(outline(document.root())).isEqualTo(tree);
  }

  @Test
  void relaxedTakesCommentsAndTrailingCommas() {
    String text = "// a\n{\"x\": [1,], /* b */}";
    JsonDocument document = JsonDocument.parseRelaxed(text);

    assertThat(document.error()).isNull();
    assertThat(document.comments())
        .extracting(range -> range.of(text))
        .containsExactly("// a", "/* b */");
  }

  @Test
  void limitsNesting() {
    int limit = DataError.MAX_NESTING;

    assertThat(JsonDocument.parse("[".repeat(limit) + "]".repeat(limit)).error()).isNull();
    assertThat(JsonDocument.parse("[{\"a\":".repeat(100_000)).error().overLimit()).isTrue();
  }

  @Test
  void givesNestedRangesForAnyText() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      String text = Damage.of(SAMPLE, "{}[]:,\"\\/*\n u1", random);
      JsonDocument document = JsonDocument.parse(text);
      TextRange all = new TextRange(0, text.length());
      assertNested(document.root(), all);
      assertThat(document.error() == null || all.encloses(document.error().range())).isTrue();
    }
  }

  private static void assertNested(JsonValue value, TextRange outer) {
    assertThat(outer.encloses(value.range())).isTrue();
    if (value instanceof JsonObject object) {
      object.members().forEach(member -> assertNested(member.value(), value.range()));
    } else if (value instanceof JsonArray array) {
      array.items().forEach(item -> assertNested(item, value.range()));
    }
  }

  private static String outline(JsonValue value) {
    if (value instanceof JsonObject object) {
      return "{"
          + String.join(
              " ", object.members().stream().map(m -> m.name() + ":" + outline(m.value())).toList())
          + "}";
    }
    if (value instanceof JsonArray array) {
      return "["
          + String.join(" ", array.items().stream().map(JsonDocumentTest::outline).toList())
          + "]";
    }
    return ((JsonScalar) value).value();
  }
}
