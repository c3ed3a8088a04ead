package org.yangpp.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yangpp.testkit.Shell;

/** What cannot be listed or read fails the run, by name. */
@EnabledOnOs(OS.LINUX)
class UnreadableTest {
  private static final String TEXT = Run.module("a", "class c; uses-class c;");

  @TempDir Path folder;

  @BeforeEach
  void write() throws IOException {
    Run.write(folder, "in/a.yang", TEXT);
  }

  @AfterEach
  void removeWhatJavaCannot() throws Exception {
    Shell.outputOf(folder, "chmod -R u+rwx in; rm -r in");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--check", "--check --fix", "--check -f json", "--check -f sarif", "--check -f github",
        "--fmt", "--tree", "--diagram", "--library", "--translate -o out"
      })
  void inEveryMode(String mode) throws Exception {
    Shell.outputOf(
        folder,
        """
        cd in; ln -s v1.2 current; ln -s loop loop; ln -s nothing gone.yangpp
        mkdir "$(printf 'mod\\350les')"; cp a.yang "$(printf 'caf\\351.yang')"
        """);
    Run run = Run.in(folder, (mode + " in").split(" "));
    assertThat((run.out() + run.err()).replace("%25", "%"))
        .contains("in/current", "in/loop", "in/gone.yangpp", "in/mod%E8les", "in/caf%E9.yang");
    assertThat(run.status()).isEqualTo(1);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void eachIsOneFindingAndWhatIsNoInputIsNone() throws Exception {
    Run.write(
        folder, "yangpp.json", "{\"exclude\": [\"in/old\"], \"data\": {\"in/*.xml\": \"config\"}}");
    Shell.outputOf(
        folder,
        """
        ln -s nothing elsewhere; cd in; touch 'why?' "$(printf 'r\\351.pdf')" "$(printf 'd\\351.xml')"
        for name in old .hidden node_modules notes.md gone.yangpp gone.xml v1.2; do ln -s nothing $name; done
        """);
    assertThat(Run.check(folder, "in").findings())
        .containsExactly(
            "in/d%E9.xml:1:1 unreadable-file",
            "in/gone.xml:1:1 unreadable-file",
            "in/gone.yangpp:1:1 unreadable-file",
            "in/v1.2:1:1 unreadable-file");
    assertThat(Run.check(folder, "in/a.yang").status()).isZero();
  }

  @Test
  void aLibraryFolderCountsToo() throws IOException {
    Run.write(folder, "in/a.yang", Run.module("a", "import b { prefix b; } uses b:g;"));
    Run.write(folder, "lib/b.yang", Run.module("b", "grouping g;"));
    Files.createSymbolicLink(folder.resolve("lib/newer"), Path.of("nothing"));
    assertThat(Run.check(folder, "in", "-p", "lib").findings())
        .containsExactly("lib/newer:1:1 unreadable-file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--check", "--fmt"})
  void aBrokenLinkToTheSettingsIsNotTakenForNoSettings(String mode) throws IOException {
    Files.createSymbolicLink(folder.resolve("yangpp.json"), Path.of("nothing"));
    Run run = Run.in(folder, mode, "in/a.yang");
    assertThat(run.out() + run.err()).contains("yangpp.json:1:1", "cannot read");
    assertThat(run.status()).isEqualTo(2);
    assertThat(folder.resolve("in/a.yang")).hasContent(TEXT);
  }

  @Test
  void theSettingsGradeFoldersAsTheyDoFiles() throws IOException {
    Run.write(folder, "yangpp.json", "{\"rules\": {\"unreadable-file\": \"warning\"}}");
    Files.createSymbolicLink(folder.resolve("in/gone.yang"), Path.of("nothing"));
    Files.createSymbolicLink(folder.resolve("in/gone"), Path.of("nothing"));
    assertThat(Run.check(folder, "in").findings()).hasSize(2);
    assertThat(Run.check(folder, "in").status()).isZero();
  }

  @Test
  void aNameOutsideAsciiFailsTheRunWhereTheLocaleIsMissing() throws Exception {
    String setUp = "mkdir \"$(printf 'in/mod\\303\\250les')\"; export LC_ALL=xx_XX";
    Shell run = Run.inNewProcess(folder, setUp, "--check -f concise in");
    assertThat(run.output()).startsWith("in/mod%C3%A8les:1:1: error: cannot read this name");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void permissions() throws Exception {
    String setUp =
        """
        mkdir -p in/closed in/listed/below; cp in/a.yang in/b.yang
        chmod 0 in/closed in/b.yang; chmod 400 in/listed
        # Root reads everything until it gives that up.
        [ "$(id -u)" != 0 ] || WRAPPER='setpriv --bounding-set -dac_override,-dac_read_search'
        """;
    Shell run = Run.inNewProcess(folder, setUp, "--check -f concise in");
    assertThat(run.output().lines().map(line -> line.split(":", 2)[0]))
        .containsExactly("in/b.yang", "in/closed", "in/listed/below");
    assertThat(run.status()).isEqualTo(1);
  }
}
