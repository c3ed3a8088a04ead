package org.yangpp.semantics.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.yangpp.semantics.findings.Code;

/**
 * Runs every {@link MarkedCase} under {@code src/test/resources/findings}, which has a file for
 * each rule or subject, in folders like the rules' packages. The cases are model-labelled.
 */
class MarkedCasesTest {
  private static final Path RESOURCES = Path.of("src/test/resources");
  private static final Path FINDINGS = RESOURCES.resolve("findings");
  private static final Pattern MARKS = Pattern.compile("//!(.*)");

  /** The codes that no case can expect, and why. */
  private static final Map<Code, String> WITHOUT_A_CASE =
      Map.of(
          Code.INTERNAL_ERROR, "only a bug causes it",
          Code.RFC_VIOLATION, "it names a group, and no finding has it",
          Code.UNCONVERTIBLE, "only a conversion gives it; see ConvertTest",
          Code.UNREADABLE_FILE, "a case's files can be read; see SavedFilesTest",
          Code.FILE_ENCODING, "a case's files are in UTF-8; see SavedFilesTest");

  @TempDir Path temp;

  @TestFactory
  List<DynamicContainer> cases() throws IOException {
    List<DynamicContainer> all = new ArrayList<>();
    for (Path file : caseFiles(FINDINGS)) {
      String name = FINDINGS.relativize(file).toString();
      List<MarkedCase> cases = MarkedCase.parse(Files.readString(file));
      assertThat(cases).as(name).isNotEmpty();
      all.add(DynamicContainer.dynamicContainer(name, cases.stream().map(this::testOf)));
    }
    assertThat(all).isNotEmpty();
    return all;
  }

  private DynamicTest testOf(MarkedCase marked) {
    return DynamicTest.dynamicTest(
        marked.title(), () -> marked.verify(Files.createTempDirectory(temp, "case")));
  }

  @Test
  void everyCodeIsExpectedByACase() throws IOException {
    Set<String> expected = new HashSet<>();
    for (Path file : caseFiles(RESOURCES)) {
      MARKS
          .matcher(Files.readString(file).replaceAll("«.*?»", ""))
          .results()
          .forEach(marks -> expected.addAll(List.of(marks.group(1).split(" ", -1))));
    }
    for (Path folder : ConformanceTest.cases()) {
      ConformanceTest.marks(folder).forEach(mark -> expected.add(mark.code()));
    }

    assertThat(Arrays.stream(Code.values()).filter(code -> !expected.contains(code.id())))
        .as("codes that no case under %s expects", RESOURCES)
        .containsExactlyInAnyOrderElementsOf(WITHOUT_A_CASE.keySet());
  }

  private static List<Path> caseFiles(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(path -> path.toString().endsWith(".cases")).sorted().toList();
    }
  }
}
