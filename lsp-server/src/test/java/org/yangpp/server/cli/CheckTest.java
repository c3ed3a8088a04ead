package org.yangpp.server.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yangpp.server.cli.Run.module;
import static org.yangpp.server.cli.Run.write;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yangpp.server.cli.io.Output;
import org.yangpp.server.cli.io.Terminal;

/** What {@code --check} reports on, and its exit status. */
class CheckTest {
  private static final String BAD_TYPE = "leaf x { type strng; }";
  private static final String UNUSED_IMPORT = "import ietf-inet-types { prefix inet; }";

  @TempDir Path folder;

  @Test
  void aCleanFolderPasses() throws IOException {
    write(folder, "a.yang", module("a", "leaf x { type string; }"));
    assertThat(Run.in(folder, "--check"))
        .isEqualTo(new Run(0, "Checked 1 file: no problems.\n", ""));
  }

  @Test
  void findingsAreSortedAndGivenOnceWhateverTheOperands() throws IOException {
    write(folder, "z.yang", module("z", BAD_TYPE + "\nuses missing;"));
    write(folder, "sub/a.yang", module("a", BAD_TYPE));
    Run run = Run.check(folder, "z.yang", "./sub/../z.yang", "sub", ".");
    assertThat(run.findings())
        .containsExactly(
            "sub/a.yang:2:15 unknown-type",
            "z.yang:2:15 unknown-type",
            "z.yang:3:6 unknown-grouping");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void warningsFailOnlyWhenDenied() throws IOException {
    write(folder, "a.yang", module("a", UNUSED_IMPORT));
    assertThat(Run.check(folder).status()).isZero();
    assertThat(Run.check(folder, "--deny-warnings").status()).isEqualTo(1);
  }

  @Test
  void anErrorInAFileNotAskedForShowsAtTheImport() throws IOException {
    write(folder, "a.yang", module("a", "import b { prefix b; } leaf x { type b:t; }"));
    write(folder, "b.yang", module("b", "typedef t { type strng; }"));
    assertThat(Run.check(folder, "a.yang").findings()).containsExactly("a.yang:2:8 broken-import");
    assertThat(Run.check(folder).findings()).containsExactly("b.yang:2:18 unknown-type");
  }

  @Test
  void aFileOutsideTheWorkingDirectoryIsShownAbsolute() throws IOException {
    Path file = write(folder, "a.yang", module("a", BAD_TYPE));
    Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
    assertThat(Run.check(elsewhere, "../a.yang").findings())
        .containsExactly(file + ":2:15 unknown-type");
  }

  @Test
  void librariesComeFromThePathOptionAndTheEnvironment() throws IOException {
    write(folder, "mine/a.yang", module("a", "import b { prefix b; } leaf x { type b:t; }"));
    write(folder, "lib/b.yang", module("b", "typedef t { type string; }"));
    Path mine = folder.resolve("mine");
    assertThat(Run.check(mine).findings()).containsExactly("a.yang:2:8 unknown-module");
    assertThat(Run.check(mine, "-p", "../lib").findings()).isEmpty();
    assertThat(Run.check(mine, "--path=." + File.pathSeparator + "../lib").findings()).isEmpty();
    assertThat(Run.of(mine, Map.of("YANG_MODPATH", "../lib"), false, "--check").status()).isZero();
  }

  @Test
  void featuresChangeWhatIsChecked() throws IOException {
    write(
        folder,
        "a.yang",
        module(
            "a",
            "feature f; feature g; leaf t { if-feature f; type string; }\nleaf r { if-feature g; type leafref { path '/t'; } }"));
    assertThat(Run.check(folder, "-F", "a:f", "-F", "a:g").status()).isZero();
    assertThat(Run.check(folder, "-F", "a:").status()).isZero();
    assertThat(Run.check(folder, "-F", "a:*").status()).isZero();
    assertThat(Run.check(folder, "-F", "a:g").findings())
        .singleElement()
        .asString()
        .endsWith("invalid-leafref");
  }

  @Test
  void configReplacesTheNearestSettings() throws IOException {
    write(folder, "a.yang", module("a", UNUSED_IMPORT));
    write(folder, "yangpp.json", "{\"rules\": {\"unused-import\": \"off\"}}");
    write(folder, "ci/strict.json", "{\"rules\": {\"unused-import\": \"error\"}, \"x\": 1}");
    assertThat(Run.check(folder).findings()).isEmpty();
    Run strict = Run.check(folder, "--config", "ci/strict.json");
    assertThat(strict.findings())
        .containsExactly("a.yang:2:8 unused-import", "ci/strict.json:1:40 unknown-setting");
    assertThat(strict.status()).isEqualTo(1);
  }

  @Test
  void badSettingsAreReportedOnceWithTheRestAndExitWithTwo() throws IOException {
    write(folder, "a.yang", module("a", BAD_TYPE));
    write(folder, "sub/b.yang", module("b", ""));
    write(folder, "yangpp.json", "{\n\"dialect\": \"yin\"}");
    Run run = Run.check(folder);
    assertThat(run.findings())
        .containsExactly("a.yang:2:15 unknown-type", "yangpp.json:2:13 invalid-settings");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void aSettingsFileCanBeCheckedByItself() throws IOException {
    write(folder, "yangpp.json", "{\"exlude\": []}");
    Run run = Run.check(folder, "yangpp.json");
    assertThat(run.findings()).containsExactly("yangpp.json:1:3 unknown-setting");
    assertThat(run.status()).isZero();
  }

  @Test
  void aProgressBarShowsOnlyOnATerminalAndIsErased() throws IOException {
    writeManyModules();
    assertThat(Run.in(folder, "--check").err()).isEmpty();
    assertThat(Run.of(folder, Map.of("TERM", "dumb"), true, "--check").err()).isEmpty();
    assertThat(Run.of(folder, Map.of(), true, "--check").err())
        .contains("] 0/25", "=] 25/25")
        .endsWith("\r\033[K");
  }

  @Test
  void aFileThatVanishesDuringTheRunIsOneFinding() throws IOException {
    writeManyModules();
    // The bar is first drawn after the files are listed and before they are read.
    OutputStream deleter =
        new OutputStream() {
          @Override
          public void write(int ignored) throws IOException {
            Files.deleteIfExists(folder.resolve("m7.yang"));
          }
        };
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(check(new Output(out, false), new Output(deleter, true))).isEqualTo(1);
    assertThat(out.toString(StandardCharsets.UTF_8))
        .isEqualTo("m7.yang:1:1: error: cannot read this file: no such file [unreadable-file]\n");
  }

  @Test
  void aClosedPipeIsNoFailureButAFullDiskIs() throws IOException {
    write(folder, "a.yang", module("a", UNUSED_IMPORT));
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(check(failing("Broken pipe"), new Output(err, false))).isZero();
    assertThat(err.size()).isZero();
    assertThat(check(failing("No space left on device"), new Output(err, false))).isEqualTo(2);
    assertThat(err.toString(StandardCharsets.UTF_8))
        .isEqualTo("yangpp: cannot write the output: No space left on device\n");
  }

  @Test
  void aBugGivesOneLineAndNoStackTrace() throws IOException {
    write(folder, "a.yang", module("a", BAD_TYPE));
    Map<String, String> broken =
        new AbstractMap<>() {
          @Override
          public Set<Map.Entry<String, String>> entrySet() {
            throw new IllegalStateException("planted");
          }
        };
    Run run = Run.of(folder, broken, false, "--check");
    assertThat(run.err()).startsWith("yangpp: internal error").contains("planted").hasLineCount(1);
    assertThat(run.status()).isEqualTo(2);
  }

  private void writeManyModules() throws IOException {
    for (int i = 0; i < 25; i++) {
      write(folder, "m" + i + ".yang", module("m" + i, ""));
    }
  }

  private int check(Output out, Output err) {
    return Command.run(
        new String[] {"--check", "-f", "concise"},
        new Terminal(folder, Map.of(), InputStream.nullInputStream(), out, err));
  }

  private static Output failing(String reason) {
    return new Output(
        new OutputStream() {
          @Override
          public void write(int ignored) throws IOException {
            throw new IOException(reason);
          }
        },
        false);
  }
}
