package org.yangpp.parser.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.yangpp.parser.syntax.SyntaxTree;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;

/** Formats seeded random texts that are as untidy as the syntax allows. */
class FormatPropertiesTest {
  private static final List<String> SPACE =
      List.of(
          " ",
          " ",
          " ",
          "   ",
          "\t",
          "\n",
          "\n      ",
          " \n \n\n\t",
          "\r\n",
          "\r",
          " /* +\"; */ ",
          " // {+'\n",
          "\n   /* 😀\n\t*/");
  private static final List<String> STRING_CONTENT =
      List.of(
          "a",
          "some more words",
          " ",
          "      ",
          "\t",
          "\n",
          "\n    ",
          "\n\t",
          "\r\n",
          "\r",
          "\\n",
          "\\t",
          "\\\"",
          "\\\\",
          "\\d",
          "\\ ",
          "//",
          "😀",
          ";}");

  private final Random random = new Random(1);

  @Test
  void keepsTheContentAndIsIdempotent() {
    for (int i = 0; i < 5000; i++) {
      String text = statements(3);
      FormatOptions options = options();
      String formatted = YangFormatter.format(text, options);

      assertThat(Content.of(formatted)).as(text).isEqualTo(Content.of(text));
      assertThat(formatted.replaceAll("\\s", "")).isEqualTo(text.replaceAll("\\s", ""));
      assertThat(YangFormatter.format(formatted, options)).as(text).isEqualTo(formatted);
    }
  }

  @Test
  void keepsTheContentForAnyRange() {
    for (int i = 0; i < 5000; i++) {
      String text = statements(3);
      int start = random.nextInt(text.length() + 1);
      TextRange range = new TextRange(start, start + random.nextInt(60));
      List<Edit> edits = YangFormatter.edits(SyntaxTree.parse(text), range, options());

      assertThat(Content.of(Edit.applyAll(text, edits))).as(text).isEqualTo(Content.of(text));
      assertThat(edits)
          .noneMatch(
              edit ->
                  text.startsWith("\r\n", edit.range().start() - 1)
                      || text.startsWith("\r\n", edit.range().end() - 1));
    }
  }

  private FormatOptions options() {
    return new FormatOptions(1 + random.nextInt(8), 20 + random.nextInt(60));
  }

  private String statements(int depth) {
    StringBuilder text = new StringBuilder(space());
    for (int count = random.nextInt(4); count > 0; count--) {
      text.append(pick(List.of("a", "description", "p:extension")));
      if (random.nextInt(6) > 0) {
        text.append(pick(SPACE)).append(space()).append(argument());
      }
      text.append(space());
      text.append(depth > 0 && random.nextBoolean() ? "{" + statements(depth - 1) + "}" : ";");
      text.append(space());
    }
    return text.toString();
  }

  private String argument() {
    if (random.nextInt(4) == 0) {
      return pick(List.of("b", "/a/b", "1..2"));
    }
    StringBuilder text = new StringBuilder(string());
    while (random.nextInt(3) == 0) {
      text.append(space()).append('+').append(space()).append(string());
    }
    return text.toString();
  }

  private String string() {
    char quote = random.nextInt(4) == 0 ? '\'' : '"';
    StringBuilder text = new StringBuilder().append(quote);
    for (int count = random.nextInt(8); count > 0; count--) {
      text.append(pick(STRING_CONTENT));
    }
    return text.append(quote).toString();
  }

  private String space() {
    return random.nextBoolean() ? "" : pick(SPACE) + space();
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
