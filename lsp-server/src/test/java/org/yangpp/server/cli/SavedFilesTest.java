package org.yangpp.server.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.yangpp.server.cli.Run.module;
import static org.yangpp.server.cli.Run.write;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them give the findings of a clean file, at the same positions. */
class SavedFilesTest {
  private static final String MODULE =
      module("a", "  description \"Café\n    prices\";\n  leaf x { units \"€\"; type strng; }");
  private static final String FINDING = ":4:28 unknown-type";

  @TempDir Path folder;

  static Stream<String> texts() {
    return Stream.of(
        MODULE,
        "\uFEFF" + MODULE,
        MODULE.replace("\n", "\r\n"),
        MODULE.replace("\n  ", "\n\t\t"),
        MODULE.strip());
  }

  @ParameterizedTest
  @MethodSource("texts")
  void marksLineEndsAndTabsChangeNothing(String text) throws IOException {
    write(folder, "a.yang", text);
    assertThat(Run.check(folder).findings()).containsExactly("a.yang" + FINDING);
    assertThat(Run.in(folder, "--check").out())
        .contains("type strng; }\n")
        .doesNotContain("\r", "<U+");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16LE,true,UTF-16LE",
    "UTF-16BE,true,UTF-16BE",
    "UTF-16LE,false,UTF-16LE",
    "windows-1252,false,Windows-1252"
  })
  void anotherEncodingAddsOneWarningThatNamesIt(String charset, boolean marked, String name)
      throws IOException {
    Files.writeString(
        folder.resolve("a.yang"), (marked ? "\uFEFF" : "") + MODULE, Charset.forName(charset));
    assertThat(Run.check(folder).findings())
        .containsExactly("a.yang:1:1 file-encoding", "a.yang" + FINDING);
    assertThat(Run.in(folder, "--check").out()).contains(name, "units \"€\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A.YANG",
        "a.yangpp",
        "my models/a #1.yang",
        "100%/a@2024-01-01.yang",
        "modèles/é.yang"
      })
  void anyNameWorks(String name) throws IOException {
    assumeTrue(
        Charset.forName(System.getProperty("sun.jnu.encoding")).newEncoder().canEncode(name));
    write(folder, name, MODULE);
    assertThat(Run.check(folder).findings()).containsExactly(Path.of(name) + FINDING);
    assertThat(Run.check(folder, name).findings()).containsExactly(Path.of(name) + FINDING);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void settingsMayHaveAMarkCommentsAndTrailingCommas(String charset) throws IOException {
    write(folder, "a.yang", MODULE);
    String settings = "\uFEFF{ // ours\r\n\"rules\": {\"unknown-type\": \"warning\",},\r\n}";
    Files.writeString(folder.resolve("yangpp.json"), settings, Charset.forName(charset));
    Run run = Run.check(folder);
    assertThat(run.findings()).contains("a.yang" + FINDING);
    assertThat(run.status()).isZero();
  }

  @Test
  void emptyAndBinaryFilesAreFindings() throws IOException {
    write(folder, "empty.yang", "");
    byte[] noise = new byte[2000];
    new Random(1).nextBytes(noise);
    Files.write(folder.resolve("noise.yang"), noise);
    Run run = Run.in(folder, "--check");
    assertThat(run.out())
        .contains("--> empty.yang:1:1", "--> noise.yang:")
        .doesNotContain("internal-error", "\0", "\033");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void symlinksKeepTheirSpellingAndLoopsEnd() throws IOException {
    Path real = write(folder, "store/a.yang", MODULE);
    Path project = Files.createDirectory(folder.resolve("project"));
    Files.createSymbolicLink(project.resolve("models"), real.getParent());
    Files.createSymbolicLink(project.resolve("loop"), project);
    assertThat(Run.check(project).findings()).containsExactly("models/a.yang" + FINDING);
    assertThat(Run.check(project, "models/a.yang").findings())
        .containsExactly("models/a.yang" + FINDING);
    assertThat(Run.check(project, "models/../store").findings()).hasSize(1);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void brokenSymlinksAreFindingsAndTheRestIsChecked() throws IOException {
    write(folder, "a.yang", MODULE);
    Files.createSymbolicLink(folder.resolve("gone.yang"), Path.of("nothing"));
    Files.createSymbolicLink(folder.resolve("self.yang"), Path.of("self.yang"));
    assertThat(Run.check(folder).findings())
        .containsExactly(
            "a.yang" + FINDING, "gone.yang:1:1 unreadable-file", "self.yang:1:1 unreadable-file");
  }
}
