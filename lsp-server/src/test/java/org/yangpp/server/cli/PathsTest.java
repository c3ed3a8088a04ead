package org.yangpp.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yangpp.semantics.export.paths.DataWalk;
import org.yangpp.semantics.files.DiskAccess;
import org.yangpp.semantics.index.Options;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.workspace.Snapshot;

class PathsTest {
  @TempDir Path folder;

  @BeforeEach
  void writeModules() throws IOException {
    write(
        "base",
        """
        feature fast;
        container ports { list port {
          key name;
          leaf name { type string; }
          leaf mtu { type uint16; }
          leaf boost { if-feature fast; type boolean; }
          choice medium { leaf pairs { config false; type uint8; } }
        } }
        rpc reset { input { leaf port { type leafref { path /ports/port/name; } } } }
        """);
    write(
        "extra",
        """
        import base { prefix b; }
        augment /b:ports/b:port { container timers { leaf hold-time { type uint8; } } }
        deviation /b:ports/b:port/b:mtu { deviate not-supported; }
        """);
  }

  private void write(String name, String body) throws IOException {
    Run.write(folder, name + ".yang", Run.module(name, body));
  }

  private List<String> paths(String... arguments) {
    Run run =
        Run.in(
            folder,
            Stream.concat(Stream.of("--paths"), Stream.of(arguments)).toArray(String[]::new));
    assertThat(run.status()).as(run.err()).isZero();
    return run.out().lines().map(line -> line.split("\t", -1)[0]).toList();
  }

  @Test
  void printsOneLineForEachNodeOfTheWholeSet() {
    assertThat(Run.in(folder, "--paths", ".", "-F", "base:").out())
        .isEqualTo(
            """
            /base:ports\tcontainer\trw
            /base:ports/port\tlist\trw\t[name]
            /base:ports/port/name\tleaf\trw\tstring
            /base:ports/port/pairs\tleaf\tro\tuint8
            /base:ports/port/extra:timers\tcontainer\trw
            /base:ports/port/extra:timers/hold-time\tleaf\trw\tuint8
            /base:reset\trpc\t-
            /base:reset/input\tinput\t-
            /base:reset/input/port\tleaf\t-\tleafref
            """);
  }

  @Test
  void givesTheDetailsInJson() {
    assertThat(Run.in(folder, "--paths", ".", "-f", "json").out())
        .contains(
            """
            {"path": "/base:ports/port", "kind": "list", "config": true, "module": "base", \
            "keys": ["name"], "augmentedBy": ["extra"], "file": "base.yang", "line": 3}\
            """,
            """
            {"path": "/base:reset/input/port", "kind": "leaf", "module": "base", \
            "type": "leafref", "targetType": "string", "file": "base.yang", "line": 10}\
            """);
    Run none = Run.in(folder, "--paths", ".", "-f", "json", "--match", "nothing");
    assertThat(none.out()).isEqualTo("{\"paths\": []}\n");
    assertThat(none.err()).contains("no path holds all the words");
  }

  @Test
  void anAugmentedModuleIsOfTheSetAndAMereImportIsNot() throws IOException {
    assertThat(paths("base.yang")).contains("/base:ports/port/mtu");
    assertThat(paths("extra.yang")).isEqualTo(paths("."));
    write("user", "import extra { prefix e; } leaf own { type string; }");
    assertThat(paths("user.yang")).containsExactly("/user:own");
    assertThat(paths("user.yang", "base.yang")).noneMatch(path -> path.contains("extra:"));
  }

  @Test
  void aModuleBringsTheNodesAndAugmentsOfItsSubmodules() throws IOException {
    write("whole", "include part;");
    Run.write(
        folder,
        "part.yang",
        """
        submodule part { yang-version 1.1; belongs-to whole { prefix w; } import base { prefix b; }
          container top; augment /b:ports { leaf count { type uint8; } } }
        """);
    assertThat(paths("whole.yang")).contains("/whole:top", "/base:ports/whole:count");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          HOLD port | hold-time
          extra | extra:timers hold-time
          port/timers | extra:timers hold-time
          /ports/port/na | name
          /port/name |
          ports/name |
          /base:ports/base:port[name='a b/c']/extra:timers/hold-time | hold-time
          /restconf/data/base:ports/port={name}/boost | boost
          /ports/port/base:timers |
          medium |
          """)
  void matchesWordsAndPiecesOfPaths(String words, @Nullable String lastSteps) {
    assertThat(paths(".", "--match", words).stream().map(path -> path.replaceFirst(".*/", "")))
        .containsExactly(lastSteps == null ? new String[0] : lastSteps.split(" ", -1));
  }

  @Test
  void listsOneSubtree() {
    assertThat(paths(".", "--at", "/base:ports/port[name='a']/extra:timers"))
        .containsExactly(
            "/base:ports/port/extra:timers", "/base:ports/port/extra:timers/hold-time");
    Run wrong = Run.in(folder, "--paths", ".", "--at", "/ports");
    assertThat(wrong.status()).isEqualTo(2);
    assertThat(wrong.err()).contains("did you mean 'base:ports'?");
  }

  @Test
  void saysWhichCopyItLeavesOut() throws IOException {
    Run.write(folder, "old/base.yang", Run.module("base", "container gone;"));
    Run run = Run.in(folder, "--paths", ".");
    assertThat(run.out()).doesNotContain("gone");
    assertThat(run.err()).contains("'old/base.yang' is left out for 'base.yang'");
  }

  @Test
  void namesDeviationsThatOnlyClashTogether() throws IOException {
    for (String name : List.of("one", "two")) {
      write(
          name,
          "import base { prefix b; } deviation /b:ports/b:port/b:boost { deviate add { units %s; } }"
              .formatted(name));
    }
    assertThat(Run.in(folder, "--paths", ".").err()).contains(".yang:2: in this set, ", "units");
  }

  @Test
  void printsNothingForModulesWithErrors() throws IOException {
    write("broken", "uses missing;");
    Run run = Run.in(folder, "--paths", ".");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(Run.in(folder, "--paths", ".", "-f", "sarif").status()).isEqualTo(2);
  }

  /** The summaries choose the modules of each tree, so they must miss none. */
  @Test
  void agreesWithOneSchemaOfAllTheModules(@TempDir Path scratch) throws IOException {
    for (int seed = 0; seed < Integer.getInteger("yangpp.seeds", 12); seed++) {
      folder = scratch.resolve("set" + seed);
      writeRandomSet(new Random(seed));
      Snapshot snapshot =
          Snapshot.of(
              new DiskAccess(),
              new Options(List.of(folder), List.of(), Map.of(), null, List.of(), null));
      Schema whole =
          new Schema(
              snapshot.files().modules().stream()
                  .map(file -> snapshot.file(file).module())
                  .toList());
      List<String> expected = new ArrayList<>();
      DataWalk walk =
          new DataWalk(any -> true, (node, depth) -> expected.add(Nodes.path(node, false)));
      whole.implemented().forEach(module -> walk.below(whole.top(module)));
      assertThat(paths(".")).as("seed " + seed).containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  private void writeRandomSet(Random random) throws IOException {
    List<String> targets = new ArrayList<>();
    for (int number = 0; number < 7; number++) {
      StringBuilder body = new StringBuilder();
      // A prefix stands for another module in each file.
      for (int other = 0; other < number; other++) {
        body.append("import m%d { prefix p%d; }\n".formatted(other, number - other));
      }
      List<String> added = new ArrayList<>(List.of("/" + number + ":top"));
      body.append("container top { leaf spare { type string; } }\n");
      for (int i = 0; i < 2 && number > 0; i++) {
        String target = targets.get(random.nextInt(targets.size()));
        int own = number;
        String written =
            Pattern.compile("(\\d):")
                .matcher(i == 0 ? target : target + target.replaceFirst(".*(/\\d:).*", "$1spare"))
                .replaceAll(step -> "p" + (own - Integer.parseInt(step.group(1))) + ":");
        if (i == 0) {
          body.append(
              "augment " + written + " { container more { leaf spare { type string; } } }\n");
          added.add(target + "/" + number + ":more");
        } else if (random.nextBoolean()) {
          body.append("deviation '' + '" + written + "' { deviate not-supported; }\n");
        }
      }
      targets.addAll(added);
      write("m" + number, body.toString());
    }
  }
}
