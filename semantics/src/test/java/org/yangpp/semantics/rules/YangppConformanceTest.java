package org.yangpp.semantics.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.yangpp.parser.syntax.SyntaxTree;
import org.yangpp.semantics.files.DiskAccess;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.findings.Severity;
import org.yangpp.semantics.workspace.Options;
import org.yangpp.semantics.workspace.Snapshot;

/**
 * The YANG++ cases: errors and warnings stand on exactly the marked lines. They are model-labelled.
 */
class YangppConformanceTest {
  @TestFactory
  List<DynamicTest> cases() throws IOException {
    try (Stream<Path> folders =
        Files.list(Path.of("src/test/resources/conformance/yangpp").toRealPath())) {
      List<DynamicTest> tests =
          folders
              .sorted()
              .map(
                  folder ->
                      DynamicTest.dynamicTest(
                          folder.getFileName().toString(), () -> verify(folder)))
              .toList();
      assertThat(tests).isNotEmpty();
      return tests;
    }
  }

  private static void verify(Path folder) {
    Snapshot snapshot = Snapshot.of(new DiskAccess(), Options.of(List.of(folder)));
    boolean isBad = folder.getFileName().toString().startsWith("bad-");
    boolean hasError = false;
    for (Path file : snapshot.workspaceFiles()) {
      SyntaxTree tree = snapshot.source(file).tree();
      List<String> lines = tree.text().lines().toList();
      for (int line = 0; line < lines.size(); line++) {
        Set<Severity> found = new HashSet<>();
        for (Finding finding : snapshot.findings(file)) {
          if (tree.lines().line(finding.range().start()) == line) {
            found.add(finding.severity());
          }
        }
        String text = lines.get(line).strip();
        hasError |= found.contains(Severity.ERROR);
        if (!text.endsWith("// error?")) {
          assertThat(found.contains(Severity.ERROR))
              .as("an error on: " + text)
              .isEqualTo(text.endsWith("// error"));
        }
        if (!isBad) {
          assertThat(found.contains(Severity.WARNING))
              .as("a warning on: " + text)
              .isEqualTo(text.endsWith("// warning"));
        }
      }
    }
    assertThat(hasError).isEqualTo(isBad);
  }
}
