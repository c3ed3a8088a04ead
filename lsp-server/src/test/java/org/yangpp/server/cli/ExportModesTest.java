package org.yangpp.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportModesTest {
  private static final String MODEL =
      Run.module(
          "m",
          "feature f; class fan { leaf speed { if-feature f; type uint8; } }\nuses-class fan;");

  @TempDir Path folder;

  @Test
  void treeFollowsTheFeatureOption() throws IOException {
    Run.write(folder, "m.yangpp", MODEL);
    assertThat(Run.in(folder, "--tree", "m.yangpp"))
        .isEqualTo(new Run(0, "module: m\n  +--rw fan\n     +--rw speed?   uint8 {f}?\n", ""));
    assertThat(Run.in(folder, "--tree", "-F", "m:", "m.yangpp").out())
        .isEqualTo("module: m\n  +--rw fan\n");
  }

  @Test
  void errorsTakeThePlaceOfATreeOrADiagram() throws IOException {
    Run.write(folder, "m.yang", Run.module("m", "class a; uses-class b;"));
    for (String mode : List.of("--tree", "--diagram")) {
      Run run = Run.in(folder, mode, "m.yang");
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).contains("unknown-class");
    }
  }

  @Test
  void diagramNeedsAClass() throws IOException {
    Run.write(folder, "a/m.yang", MODEL);
    Run.write(folder, "b/n.yang", Run.module("n", ""));
    assertThat(Run.in(folder, "--diagram", "a").out())
        .startsWith("classDiagram\n  class c1[\"m:fan\"]");
    assertThat(Run.in(folder, "--diagram", "b").status()).isEqualTo(2);
  }

  @Test
  void translateNamesFilesAfterModulesAndCanRunAgain() throws IOException {
    Run.write(folder, "in/model.yangpp", MODEL);
    Run.write(folder, "in/n1.yang", Run.module("n", "revision 2020-01-01;"));
    Run.write(folder, "in/n2.yang", Run.module("n", "revision 2021-01-01;"));
    for (int run = 0; run < 2; run++) {
      assertThat(Run.in(folder, "--translate", "in", "--output", "out/plain").status()).isZero();
    }
    assertThat(folder.resolve("out/plain").toFile().list())
        .containsExactlyInAnyOrder("m.yang", "n.yang", "n@2020-01-01.yang");
    assertThat(folder.resolve("out/plain/m.yang")).content().contains("container fan {");
  }

  @Test
  void translateNeverOverwritesAnInputOrAnImport() throws IOException {
    Run.write(folder, "in/a.yangpp", Run.module("a", "import m { prefix m; } uses-class m:fan;"));
    Path library = Run.write(folder, "lib/m.yang", MODEL);
    Files.createSymbolicLink(folder.resolve("link"), folder.resolve("lib"));
    for (Run run :
        List.of(
            Run.in(folder, "--translate", "lib", "-o", "lib"),
            Run.in(folder, "--translate", "lib", "-o", "link"),
            Run.in(folder, "--translate", "in", "-p", "lib", "-o", "lib"))) {
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains("would overwrite");
    }
    assertThat(library).hasContent(MODEL);
    assertThat(folder.resolve("lib/a.yang")).doesNotExist();
  }

  @Test
  void translateWritesNothingOnErrors() throws IOException {
    Run.write(folder, "in/m.yang", MODEL);
    Map<String, String> faults =
        Map.of(
            "uses-class gone;",
            "unknown-class",
            "class c { key \"\"; } uses-class c;",
            "untranslatable");
    for (Map.Entry<String, String> fault : faults.entrySet()) {
      Run.write(folder, "in/n.yang", Run.module("n", fault.getKey()));
      Run run = Run.in(folder, "--translate", "in", "-o", "out");
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.out()).contains(fault.getValue());
      assertThat(folder.resolve("out")).doesNotExist();
    }
  }

  @Test
  void translateRefusesTwoDifferentModulesOfOneName() throws IOException {
    Run.write(folder, "in/a/m.yang", MODEL);
    Run.write(folder, "in/b/m.yang", Run.module("m", ""));
    assertThat(Run.in(folder, "--translate", "in", "-o", "out").err())
        .contains("different folders");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aLibraryWithAClassMapIsValidDataAndShapesTheTree() throws IOException {
    Run.write(
        folder,
        "m.yang",
        Run.module("m", "class a; class b { parent-class a; container more; } uses-class a;"));
    Run.write(folder, "yangpp.json", "{ \"yangLibrary\": \"library.json\" }");
    Run.write(
        folder,
        "library.json",
"""
{ "ietf-yang-library:yang-library": { "content-id": "1",
  "module-set": [{ "name": "all", "module": [{ "name": "m", "namespace": "urn:m" }] }],
  "yangpp-classmap:yangpp": { "classmap": [{
    "specified-module": "m", "specified-class": "a",
    "implemented-module": "m", "implemented-class": "b" }] } } }
""");
    assertThat(Run.check(folder, ".", "library.json").findings()).isEmpty();
    assertThat(Run.in(folder, "--tree", "m.yang").out()).contains("+--rw more");
  }

  @Test
  void anErrorInAMappedClassStopsTheTranslationOfItsUser() throws IOException {
    Run.write(folder, "m.yang", Run.module("m", "class a; uses-class a;"));
    Run.write(
        folder,
        "acme.yang",
        Run.module("acme", "import m { prefix m; } class b { parent-class m:a; uses gone; }"));
    Run.write(
        folder,
        "yangpp.json",
        "{ \"classMap\": [{ \"specified\": \"m:a\", \"implemented\": \"acme:b\" }] }");
    assertThat(Run.in(folder, "--translate", "m.yang", "-o", "out", "-f", "json").findings())
        .containsExactly("yangpp.json:1:16 broken-import");
    assertThat(Run.check(folder, ".").findings())
        .singleElement()
        .asString()
        .startsWith("acme.yang");
  }

  @Test
  void translateNeedsAnOutputFolder() throws IOException {
    Run.write(folder, "m.yang", MODEL);
    assertThat(Run.in(folder, "--translate", "m.yang").err()).contains("--output");
    assertThat(Run.in(folder, "--translate", "m.yang", "-o", "m.yang").err())
        .contains("not a folder");
  }
}
