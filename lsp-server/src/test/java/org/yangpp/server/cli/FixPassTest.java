package org.yangpp.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FixPassTest {
  private static final String IMPORT = "import ietf-inet-types { prefix inet; }";

  @TempDir Path folder;

  @Test
  void fixesUntilNothingSafeIsLeftAndReportsTheRest() throws IOException {
    Path file =
        Run.write(
            folder,
            "a.yang",
            Run.module(
                "a",
                """
        import ietf-inet-types { prefix inet; }
        import ietf-yang-types { prefix yang; }
        container top {
          typedef peer { type inet:host; }
          leaf x {
            type string
            description "x";
          }
          uses nothing;
        }"""));
    Run run = Run.check(folder, "--fix");
    assertThat(file)
        .hasContent(
            Run.module(
                "a",
                """
        container top {
          leaf x {
            type string;
            description "x";
          }
          uses nothing;
        }"""));
    assertThat(run.findings()).containsExactly("a.yang:7:8 unknown-grouping");
    assertThat(run.err()).isEqualToIgnoringNewLines("Fixed 4 problems in 1 file.");
    assertThat(run.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"UTF-16LE, \uFEFF", "UTF-8, \uFEFF", "windows-1252, ''"})
  void keepsTheEncodingAndTheLineEnds(String encoding, String mark) throws IOException {
    String text = mark + Run.module("a", IMPORT + "\ndescription \"café\";").replace("\n", "\r\n");
    Path file = Files.write(folder.resolve("a.yang"), text.getBytes(Charset.forName(encoding)));
    assertThat(Run.check(folder, "--fix").status()).isZero();
    assertThat(file)
        .hasBinaryContent(text.replace(IMPORT + "\r\n", "").getBytes(Charset.forName(encoding)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "leaf x { type strng; }",
        "leaf x { type inet:host; }",
        IMPORT + " leaf x { type inte:host; }",
        IMPORT + " leaf x { type host; }",
        IMPORT + " // Needed soon.",
        "import ietf-inet-types { prefix inet; revision-date 2013-07-15; }",
        IMPORT + " extension annotate { argument module; } a:annotate ietf-inet-types;",
        "container c { typedef percent { type uint8; } leaf x { type precent; } }",
        "class x; class c { classref x; }",
        "container c\n  leaf x { type string; }",
        "leaf x { type string; description two\n words; }",
        "// yangpp-ignore: unused-import\n" + IMPORT + " leaf x { type strng; }"
      })
  void leavesWhatNeedsJudgement(String body) throws IOException {
    Path file = Run.write(folder, "a.yang", Run.module("a", body));
    Run run = Run.check(folder, "--fix");
    assertThat(run.findings()).isNotEmpty();
    assertThat(run.err()).isEqualToIgnoringNewLines("Fixed 0 problems.");
    assertThat(file).hasContent(Run.module("a", body));
  }

  @Test
  void changesOnlyTheFilesThatWereAskedFor() throws IOException {
    Path library = Run.write(folder, "b.yang", Run.module("b", IMPORT + " grouping g;"));
    Run.write(folder, "a.yang", Run.module("a", IMPORT + " import b { prefix b; } uses b:g;"));
    assertThat(Run.check(folder, "--fix", "a.yang").err()).contains("Fixed 1 problem in 1 file.");
    assertThat(library).content().contains(IMPORT);
  }

  @Test
  void changesNothingUnderBrokenSettings() throws IOException {
    Path file = Run.write(folder, "a.yang", Run.module("a", IMPORT));
    Run.write(folder, "yangpp.json", "{\"rules\": 1}");
    Run run = Run.check(folder, "--fix");
    assertThat(run.err()).contains("nothing was fixed");
    assertThat(run.status()).isEqualTo(2);
    assertThat(file).content().contains(IMPORT);
  }
}
