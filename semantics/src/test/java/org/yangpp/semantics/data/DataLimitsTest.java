package org.yangpp.semantics.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yangpp.semantics.files.FileAccess;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.language.Limits;
import org.yangpp.semantics.workspace.ModuleFindings;
import org.yangpp.semantics.workspace.check.FileFindings;

class DataLimitsTest {
  @TempDir Path folder;

  @Test
  void nestingPastTheLimitIsOneFinding() throws IOException {
    Workbench bench = new Workbench(folder, "anyxml a;");

    for (String text :
        List.of("<a xmlns='urn:m'>" + "<a>".repeat(100_000), "{\"m:a\":" + "[".repeat(100_000))) {
      assertThat(bench.messages(text))
          .containsExactly("the document is nested deeper than the limit of 500 levels");
    }
  }

  @Test
  void aFilePastTheSizeLimitIsNotRead() throws IOException {
    Workbench bench = new Workbench(folder, "");
    Path file = bench.folder().resolve("huge.xml");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(FileAccess.MAX_FILE_BYTES + 1L);
    }

    assertThat(
            FileFindings.ofData(
                new ModuleFindings(bench.snapshot(), any -> true, () -> false), file, null, true))
        .extracting(Finding::code)
        .containsExactly(Code.LIMIT_EXCEEDED);
  }

  @Test
  void findingsAreCutAtTheirLimit() throws IOException {
    List<String> messages =
        new Workbench(folder, "leaf-list a { type uint8; }")
            .messages("<a xmlns='urn:m'>x</a>".repeat(5000));

    assertThat(messages)
        .hasSize(Limits.FINDINGS_PER_FILE + 1)
        .anyMatch(message -> message.contains("more findings than the limit"));
  }

  @Test
  void anExpressionThatVisitsTooManyNodesIsStopped() throws IOException {
    Workbench bench = new Workbench(folder, "leaf-list a { type uint16; must 'count(../*) > 0'; }");

    assertThat(bench.messages(numbered("<a xmlns='urn:m'>%d</a>", 8000)))
        .singleElement()
        .asString()
        .contains("visit more than the limit");
  }

  /** A scan for each entry would pass the limit on visits many times over. */
  @Test
  void pathsOverALongListNeedNoScanForEachEntry() throws IOException {
    Workbench bench =
        new Workbench(
            folder,
            """
            list l {
              key "g k";
              must "count(/l[g = current()/g and k = current()/k]) = 1 and /l/k = r and count(/l/r) > 0";
              leaf g { type uint8; } leaf k { type uint16; }
              leaf r { type leafref { path "/l/k"; } }
              leaf s { type leafref { path "/l[g = current()/../g][k = current()/../r]/k"; } }
            }""");

    assertThat(
            bench.messages(
                numbered("<l xmlns='urn:m'><g>1</g><k>%1$d</k><r>%1$d</r><s>%1$d</s></l>", 15_000)))
        .isEmpty();
  }

  private static String numbered(String format, int count) {
    return IntStream.range(0, count).mapToObj(format::formatted).collect(Collectors.joining());
  }
}
