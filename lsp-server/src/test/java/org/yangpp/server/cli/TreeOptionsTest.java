package org.yangpp.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeOptionsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeBase() throws IOException {
    write(
        "base",
        """
        container ports {
          list port {
            key name;
            leaf name { type string; }
            choice medium { container copper { status deprecated; leaf pairs { type uint8; } } }
            notification down { leaf why { type string; } }
          }
        }
        rpc reset { input { container scope; } output { container result; } }
        """);
  }

  private void write(String name, String body) throws IOException {
    Run.write(folder, name + ".yang", Run.module(name, body));
  }

  private String tree(String arguments) {
    Run run = Run.in(folder, ("--tree " + arguments).split(" ", -1));
    assertThat(run.err()).isEmpty();
    return run.out();
  }

  @Test
  void depthMarksWhatItCuts() {
    assertThat(tree("--depth 1 base.yang"))
        .isEqualTo(
            """
            module: base
              +--rw ports
                    ...

              rpcs:
                +---x reset
                      ...
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "/base:ports/port/copper",
    "/base:ports/port[name='a/b']/base:copper",
    "/base:ports/port/medium"
  })
  void atKeepsASubtreeAndTheWayToIt(String path) {
    assertThat(tree("base.yang --at " + path))
        .isEqualTo(
            """
            module: base
              +--rw ports
                 +--rw port* [name]
                    +--rw (medium)?
                       x--:(copper)
                          x--rw copper
                             +--rw pairs?   uint8
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --at    | /ports                  | needs its module's name; did you mean 'base:ports'?
          --at    | /base:ports/prot        | container 'ports' has no node 'prot'; did you mean 'port'?
          --at    | /base:nothing           | module 'base' has no node 'base:nothing'
          --at    | /x:y                    | 'x' is none of these modules
          --at    | /base:ports/port[3]     | give name, or none
          --at    | base:ports              | is no data path
          --at    | /                       | is no data path
          --at    | /base:ports/..          | is no data path
          --depth | 0                       | --depth takes a whole number from 1 up, not '0'
          --width | wide                    | --width takes a whole number from 1 up, not 'wide'
          """)
  void aWrongValueIsABadCall(String option, String value, String message) {
    Run run = Run.in(folder, "--tree", option, value, "base.yang");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void widthBreaksPathsKeysTypesAndFeatures() throws IOException {
    write(
        "m",
        """
        import base { prefix b; }
        feature rather-long-feature;
        augment /b:ports/b:port/b:medium/b:copper/b:copper {
          list measurements {
            key "taken-at-second";
            leaf taken-at-second { type instance-identifier; }
            leaf on { if-feature rather-long-feature; type uint8; }
            leaf peer { type leafref { path "/b:ports/b:port/b:copper/b:pairs"; } }
          }
        }
        """);
    assertThat(tree("--width 40 m.yang"))
        .isEqualTo(
            """
            module: m

              augment /b:ports/b:port/b:medium
                        /b:copper/b:copper:
                +--rw measurements*
                        [taken-at-second]
                   +--rw taken-at-second
                   |       instance-identifier
                   +--rw on?                uint8
                   |       {rather-long-feature}?
                   +--rw peer?              leafref
            """);
  }

  @Test
  void augmentedParametersHaveTheirFlags() throws IOException {
    write(
        "m",
        """
        import base { prefix b; }
        augment /b:reset/b:input/b:scope { leaf in { type string; } }
        augment /b:reset/b:output/b:result { leaf out { type string; } }
        augment /b:ports/b:port/b:down { container detail; }
        """);
    assertThat(tree("m.yang")).contains("+---w in?", "+-- out?", "+--ro detail");
    assertThat(tree("--extensions m.yang base.yang")).contains("+--ro m:out?", "+--ro why?");
    assertThat(tree("--at /base:reset/input m.yang"))
        .contains("in?")
        .doesNotContain("out", "detail");
  }

  @Test
  void groupingsShowClassesFlattened() throws IOException {
    write(
        "m",
        """
        grouping counters { leaf drops { config false; type uint8; } }
        class job { key id; virtual { leaf <id>; action run; } uses counters; }
        class backup { parent-class job { map-virtual id { map-path disk; } } leaf disk { type string; } }
        """);
    assertThat(Run.in(folder, "--tree", "m.yang"))
        .isEqualTo(
            new Run(
                0,
                "",
                "yangpp: module 'm' has no nodes to print; --groupings shows its classes\n"));
    assertThat(tree("--groupings m.yang"))
        .isEqualTo(
            """
            module: m

              grouping counters:
                +--ro drops?   uint8

              class job:
                +-- job* [<id>]
                   +-- <id> // virtual
                   +---x run // virtual
                   +--ro drops?   uint8
              class backup:
                +-- backup* [disk]
                   +---x run // virtual
                   +--ro drops?   uint8
                   +-- disk     string
            """);
  }

  @Test
  void aSubmoduleLeavesOutWhatItsSiblingsAdd() throws IOException {
    write("m", "include one; include two;");
    String header = " { yang-version 1.1; belongs-to m { prefix m; } ";
    Run.write(folder, "one.yang", "submodule one" + header + "container top; }");
    Run.write(folder, "two.yang", "submodule two" + header + "augment /top { container more; } }");
    assertThat(tree("one.yang")).doesNotContain("more");
    assertThat(tree("one.yang two.yang --at /m:top")).contains("more");
  }
}
