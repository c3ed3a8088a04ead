package org.yangpp.semantics.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.yangpp.semantics.export.translate.Translation;
import org.yangpp.semantics.findings.Severity;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.rules.MarkedCase;

/** Every valid model that the project has translates to plain YANG with the same meaning. */
class TranslationTest {
  private static final Path RESOURCES = Path.of("src/test/resources");

  @TempDir Path temp;

  @Test
  void theSamplesAreCleanAndTranslate() throws Exception {
    Model samples = Model.in(Path.of("../samples").toRealPath());
    assertThat(samples.findings()).allMatch(finding -> finding.severity() == Severity.HINT);
    // Folder by folder, because a tree has one set of settings and each folder has its own.
    for (Path folder :
        samples.snapshot().files().modules().stream().map(Path::getParent).distinct().toList()) {
      Path copy = Files.createTempDirectory(temp, "source");
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          Files.copy(file, copy.resolve(file.getFileName()));
        }
      }
      Model.in(copy).verifyTranslation(Files.createTempDirectory(temp, "plain"));
    }
  }

  @TestFactory
  List<DynamicTest> validConformanceCases() throws IOException {
    try (Stream<Path> folders = Files.list(RESOURCES.resolve("conformance/yangpp").toRealPath())) {
      return folders
          .filter(folder -> !folder.getFileName().toString().startsWith("bad-"))
          .sorted()
          .map(
              folder ->
                  DynamicTest.dynamicTest(
                      folder.getFileName().toString(),
                      () -> Model.in(folder).verifyTranslation(newFolder())))
          .toList();
    }
  }

  @TestFactory
  List<DynamicTest> validMarkedCases() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (MarkedCase each : cases("findings/classes/combinations.cases")) {
      if (each.files().values().stream().noneMatch(text -> text.contains("//!"))) {
        tests.add(
            DynamicTest.dynamicTest(
                each.title(), () -> modelOf(each).verifyTranslation(newFolder())));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  /**
   * Each line of a file {@code <name>.expected} is a part of that module's translation, white space
   * aside; one that starts with {@code !} is not.
   */
  @TestFactory
  Stream<DynamicTest> wording() throws IOException {
    return cases("export/translated.cases").stream()
        .map(each -> DynamicTest.dynamicTest(each.title(), () -> verifyWording(each)));
  }

  private void verifyWording(MarkedCase marked) throws Exception {
    Map<String, String> texts = new HashMap<>();
    modelOf(marked)
        .verifyTranslation(newFolder())
        .texts()
        .forEach(
            (file, text) -> texts.put(file.name() + ".expected", text.replaceAll("\\s+", " ")));
    marked
        .files()
        .forEach(
            (name, content) -> {
              for (String line :
                  name.endsWith(".expected")
                      ? content.strip().lines().toList()
                      : List.<String>of()) {
                if (line.startsWith("!")) {
                  assertThat(texts.get(name)).doesNotContain(line.substring(1));
                } else {
                  assertThat(texts.get(name)).contains(line);
                }
              }
            });
  }

  /** The marked statements, and no others, are refused. */
  @TestFactory
  Stream<DynamicTest> refusals() throws IOException {
    return cases("export/untranslatable.cases").stream()
        .map(each -> DynamicTest.dynamicTest(each.title(), () -> verifyRefusal(each)));
  }

  private void verifyRefusal(MarkedCase marked) throws IOException {
    Model model = modelOf(marked);
    assertThat(model.errors()).isEmpty();
    marked.verify(Translation.of(model.modules()).findings());
  }

  @Test
  void plainModulesStayAsTheyAre() throws IOException {
    String text = "module m{namespace urn:m;prefix m;\r\n\tleaf a{type string{pattern \"\\d\";}}}";
    Files.writeString(temp.resolve("m.yang"), text);
    assertThat(Translation.of(Model.in(temp).modules()).texts().values()).containsExactly(text);
  }

  @Test
  void lineEndsStayAsTheyAre() throws IOException {
    Files.writeString(
        temp.resolve("m.yang"),
"""
module m { yang-version 1.1; namespace urn:m; prefix m;
  class c { description "a
    b"; leaf a { type string; } }
  uses-class c;
}
"""
            .replace("\n", "\r\n"));
    String text = Translation.of(Model.in(temp).modules()).texts().values().iterator().next();
    assertThat(text).contains("container c {\r\n").doesNotContainPattern("[^\r]\n");
  }

  @Test
  void importsAreTranslatedTooUnlessTheyArePlain() throws IOException {
    Model model =
        Model.of(
            temp,
            """
            import base { prefix base; }
            uses-class base:c;
            --- base.yang
            import types { prefix types; }
            class c { leaf a { type types:t; } }
            --- types.yang
            typedef t { type string; }
            """);
    Translation translation = Translation.of(List.of(model.file("m.yang").module()));
    assertThat(translation.texts().keySet())
        .extracting(ModuleFile::name)
        .containsExactly("m", "base");
  }

  @Test
  void generatedHierarchies() throws Exception {
    for (int seed = 0; seed < 80; seed++) {
      Model.of(newFolder(), new HierarchyGenerator(seed).model()).verifyTranslation(newFolder());
    }
  }

  private static List<MarkedCase> cases(String name) throws IOException {
    return MarkedCase.parse(Files.readString(RESOURCES.resolve(name)));
  }

  private Model modelOf(MarkedCase marked) throws IOException {
    Path folder = newFolder();
    marked.write(folder);
    return Model.in(folder);
  }

  private Path newFolder() throws IOException {
    return Files.createTempDirectory(temp, "model");
  }
}
