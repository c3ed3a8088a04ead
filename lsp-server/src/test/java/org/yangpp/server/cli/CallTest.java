package org.yangpp.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yangpp.semantics.findings.Code;
import org.yangpp.server.cli.call.Flag;
import org.yangpp.server.cli.call.ModeTable;

/** Calls that are wrong, and those that read no model. */
class CallTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --chek                     | unknown option '--chek'; did you mean '--check'?
          --check --deny-warning     | unknown option '--deny-warning'; did you mean '--deny-warnings'?
          --check --verbose          | unknown option '--verbose'; see 'yangpp --help'
          --check --fix=yes          | --fix takes no value
          check .                    | unknown command 'check'; did you mean '--check'?
          a.yang                     | nothing says what to do with 'a.yang'; did you mean '--check a.yang'?
          --check --fmt .            | --check and --fmt cannot be used together
          --check -f                 | --format needs a value; see 'yangpp --help'
          --check -f jsno            | unknown --format 'jsno'; did you mean 'json'?
          --check -f xml             | unknown --format 'xml'; use one of text, concise, json, github, sarif
          --check --data-type rcp    | unknown --data-type 'rcp'; did you mean 'rpc'?
          --check --diff             | --diff does not apply to --check; it goes with --fmt
          -f json                    | --format does not apply to the language server; it goes with --check
          --fmt                      | --fmt needs an argument; usage: yangpp --fmt PATH...
          --fmt data.xml             | 'data.xml' is not a .yang or .yangpp file
          --explain syntax more      | unexpected argument 'more'; usage: yangpp --explain [CODE]
          --explain unused-imports   | unknown code 'unused-imports'; did you mean 'unused-import'?
          --check a.yang ./b.yang    | no such file or folder './b.yang'; did you mean './a.yang'?
          --check nowhere/deep       | no such file or folder 'nowhere/deep'
          --check empty              | no YANG files in 'empty'
          --check notes.txt          | 'notes.txt' is not a .yang, .yangpp, .xml or .json file
          --check -p nowhere         | --path: no such file or folder 'nowhere'
          --check -p a.yang          | --path: 'a.yang' is no folder, zip or jar
          --check --config none.json | --config: no such file or folder 'none.json'
          --check --config empty     | --config: 'empty' is not a readable file
          --check -F alpha           | --features takes MODULE:a,b, or MODULE: for none, not 'alpha'
          --check -F alhpa:ntp       | --features: unknown module 'alhpa'; did you mean 'alpha'?
          --check -F alpha:npt       | --features: module 'alpha' has no feature 'npt'; did you mean 'ntp'?
          --check -F alpha:ntp,radio | --features: module 'alpha' has no feature 'radio'; it has ntp
          """)
  void aBadCallGetsOneLineAndExitsWithTwo(String call, String message) throws IOException {
    Run.write(folder, "a.yang", Run.module("alpha", "feature ntp;"));
    Run.write(folder, "notes.txt", "");
    Run.write(folder, "data.xml", "<a/>");
    Files.createDirectory(folder.resolve("empty"));
    assertThat(Run.in(folder, call.split(" ", -1)))
        .isEqualTo(new Run(2, "", "yangpp: " + message + "\n"));
  }

  @Test
  void anEmptyOperandIsNotTheWorkingDirectory() throws IOException {
    Run.write(folder, "a.yang", Run.module("a", ""));
    assertThat(Run.in(folder, "--check", ""))
        .isEqualTo(new Run(2, "", "yangpp: no such file or folder ''\n"));
  }

  @Test
  void twoDashesEndTheOptions() throws IOException {
    Run.write(folder, "-f.yang", Run.module("a", ""));
    assertThat(Run.in(folder, "--check", "--", "-f.yang").out())
        .isEqualTo("Checked 1 file: no problems.\n");
  }

  @Test
  void helpAndTheManualNameEveryModeAndOption() throws IOException {
    List<String> names = new ArrayList<>();
    Stream.of(ModeTable.values()).forEach(mode -> names.add("--" + mode.word));
    Stream.of(Flag.values()).forEach(flag -> names.add("--" + flag.word));
    Run run = Run.in(folder, "--check", "-h");
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains(names);
    assertThat(Files.readString(Path.of("../docs/command-line.md"))).contains(names);
  }

  @Test
  void versionIsOneLine() {
    assertThat(Run.in(folder, "--version").out()).matches("yangpp \\S+\n");
  }

  @Test
  void explainPrintsOneCodeOrListsThemAll() {
    assertThat(Run.in(folder, "--explain", "missing-key").out())
        .startsWith("missing-key (default: error)\n\nA list of configuration has no key.\n")
        .contains("RFC 7950, section 7.8.2", "Right:\n\n    list user {\n      key name;\n")
        .doesNotContain("```");
    assertThat(Run.in(folder, "--explain", "invalid-settings").out())
        .contains("the settings (docs/settings.md)", "  yangpp.json\n");
    assertThat(Run.in(folder, "--explain").out())
        .hasLineCount(Code.values().length)
        .containsPattern("unused-import +warning +Nothing in");
  }
}
