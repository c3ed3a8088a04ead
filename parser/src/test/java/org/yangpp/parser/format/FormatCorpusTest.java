package org.yangpp.parser.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yangpp.parser.syntax.SyntaxTree;
import org.yangpp.parser.text.DecodedText;

/** Run with {@code -Dyangpp.corpus=FOLDER:FOLDER}. No file is written. */
@EnabledIfSystemProperty(named = "yangpp.corpus", matches = ".+")
class FormatCorpusTest {
  static List<String> folders() {
    return List.of(System.getProperty("yangpp.corpus").split(File.pathSeparator, -1));
  }

  @ParameterizedTest
  @MethodSource("folders")
  void keepsEveryValueAndCommentAndIsIdempotent(String folder) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(Path.of(folder))) {
      files =
          all.filter(file -> file.toString().endsWith(".yang") && Files.isRegularFile(file))
              .sorted()
              .toList();
    }
    int broken = 0;
    int changed = 0;
    int statements = 0;
    int comments = 0;
    for (Path file : files) {
      String text = DecodedText.of(Files.readAllBytes(file)).text();
      if (!SyntaxTree.parse(text).errors().isEmpty()) {
        broken++;
        continue;
      }
      Content content = Content.of(text);
      statements += content.statements().size();
      comments += content.comments().size();
      changed += check(file, text, content, FormatOptions.DEFAULT) ? 1 : 0;
      // Another indent moves every string, also in files that are tidy.
      check(file, text, content, new FormatOptions(5, 60));
    }
    assertThat(statements).as("statements in %s", folder).isPositive();
    System.out.printf(
        "%s: %d files, %d changed, %d with syntax errors; %d statements and %d comments kept%n",
        folder, files.size(), changed, broken, statements, comments);
  }

  /** Gives whether the text changed. */
  private static boolean check(Path file, String text, Content content, FormatOptions options) {
    String formatted = YangFormatter.format(text, options);
    assertThat(Content.of(formatted).equals(content)).as("%s keeps its content", file).isTrue();
    assertThat(YangFormatter.edits(SyntaxTree.parse(formatted), options))
        .as("%s, again", file)
        .isEmpty();
    return !formatted.equals(text);
  }
}
