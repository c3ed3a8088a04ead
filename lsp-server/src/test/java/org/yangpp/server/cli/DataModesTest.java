package org.yangpp.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataModesTest {
  private static final String MODEL =
      """
      feature fast; feature slow;
      list user {
        key name; leaf name { type string; }
        leaf id { type uint8 { range 1..9 { error-message "Ids have one digit."; } } }
        leaf seen { type string; config false; }
      }""";
  private static final Path SAMPLES = Path.of("../samples").toAbsolutePath().normalize();

  @TempDir Path folder;

  @BeforeEach
  void writeModel() throws IOException {
    Run.write(folder, "m.yang", Run.module("m", MODEL));
  }

  @Test
  void aFindingHasTheModelsMessageAndTheDataPath() throws IOException {
    Run.write(folder, "d.xml", "<user xmlns='urn:m'><id>10</id><name>a</name></user>");

    Run run = Run.check(folder, "d.xml");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.diagnostics().get(0).get("message").getAsString())
        .isEqualTo("'10' is outside the range 1..9: Ids have one digit. (at /m:user[name='a']/id)");
  }

  @Test
  void aFolderHasTheDataThatItsGlobsMatchAndTheOptionOverridesTheirType() throws IOException {
    String state = "<user xmlns='urn:m'><name>a</name><seen/></user>";
    Run.write(
        folder,
        "yangpp.json",
        "{\"data\": {\"state/*\": \"data\", \"configs\": \"config\"}, \"exclude\": [\"old.xml\"]}");
    for (String name :
        List.of("state/a.xml", "configs/deep/a.xml", "configs/old.xml", "unmatched.xml")) {
      Run.write(folder, name, state);
    }

    assertThat(Run.check(folder).findings())
        .containsExactly("configs/deep/a.xml:1:36 misplaced-data");
    assertThat(Run.check(folder, "--data-type", "data").findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, false",
    "UTF-16LE, true, true",
    "UTF-16BE, true, true",
    "windows-1252, false, true"
  })
  void filesAreReadAsPeopleSaveThem(String charset, boolean hasMark, boolean warns)
      throws IOException {
    Map<String, String> texts =
        Map.of(
            "dé #1.XML",
                "<?xml version='1.0'?>\r\n<user xmlns='urn:m'><name>é</name>\t<id>0</id></user>",
            "dé #2.json", "{\"m:user\": [\r\n{\"name\": \"é\",                    \"id\": 0}]}");
    for (Map.Entry<String, String> text : texts.entrySet()) {
      String name =
          Charset.forName(System.getProperty("sun.jnu.encoding")).newEncoder().canEncode('é')
              ? text.getKey()
              : text.getKey().replace('é', 'e');
      Files.writeString(
          folder.resolve(name),
          (hasMark ? "\uFEFF" : "") + text.getValue(),
          Charset.forName(charset));
      List<String> expected =
          new ArrayList<>(warns ? List.of(name + ":1:1 file-encoding") : List.of());
      expected.add(name + ":2:40 invalid-value");

      assertThat(Run.check(folder, name).findings()).isEqualTo(expected);
    }
  }

  @Test
  void theSamplesAreValidAndExpandOnceAndForAll() throws IOException {
    Run expanded = Run.in(SAMPLES, "--expand", "templates/lines.xml");
    Run.write(folder, "again.xml", expanded.out());

    assertThat(Run.check(SAMPLES, "templates", "mounts").findings()).isEmpty();
    assertThat(expanded.status()).isZero();
    assertThat(expanded.out().split("<enabled>true</enabled>", -1)).hasSize(3);
    assertThat(
            Run.in(folder, "--expand", "again.xml", "-p", SAMPLES.resolve("templates").toString()))
        .isEqualTo(expanded);
  }

  @Test
  void expandPrintsErrorsOnStderrAndNothingOfAMalformedFile() throws IOException {
    Run.write(folder, "wrong.json", "{\"m:user\": [{}]}");
    Run.write(folder, "cut.json", "{\"m:user\": [");

    Run wrong = Run.in(folder, "--expand", "wrong.json");
    Run cut = Run.in(folder, "--expand", "cut.json");

    assertThat(List.of(wrong.status(), cut.status(), Run.in(folder, "--expand", "m.yang").status()))
        .containsExactly(1, 1, 2);
    assertThat(wrong.out()).isEqualTo("{\"m:user\": [{}]}");
    assertThat(wrong.err()).contains("lacks its key 'name'");
    assertThat(cut.out()).isEmpty();
  }

  @Test
  void theLibraryIsValidDataAndReadsBackAsTheSameServer() throws IOException {
    Run.write(
        folder,
        "dev.yang",
        Run.module(
            "dev",
            "import m { prefix m; } import ietf-yang-types { prefix y; } deviation /m:user/m:id { deviate replace { type y:uuid; } }"));
    Run.write(folder, "d.xml", "<user xmlns='urn:m'><name>a</name><id>1</id></user>");
    String library = Run.in(folder, "--library", "dev.yang", "-F", "m:fast").out();
    Run.write(folder, "library.xml", library);

    assertThat(library)
        .contains(
            "<feature>fast</feature>",
            "<deviation>dev</deviation>",
            "<import-only-module>",
            "<datastore>")
        .doesNotContain("slow");
    assertThat(Run.check(folder, "--data-type", "data", "library.xml").findings()).isEmpty();
    assertThat(Run.check(folder, "d.xml").findings()).isEmpty();

    Run.write(folder, "yangpp.json", "{\"yangLibrary\": \"library.xml\"}");
    assertThat(Run.check(folder, "d.xml").findings()).containsExactly("d.xml:1:39 invalid-value");

    Files.delete(folder.resolve("dev.yang"));
    assertThat(Run.check(folder, "d.xml").findings())
        .containsExactly("library.xml:5:13 unknown-module");
  }

  @Test
  void theLibraryHoldsTheClassMapAndReadsBackWithIt() throws IOException {
    Run.write(
        folder,
        "base.yang",
        Run.module(
            "base",
            "class limits { leaf max { type uint8; } } class job { virtual { leaf size { type uint8; } } }"
                + " uses-class limits; uses-class job; uses-class job { root-name spare; }"));
    Run.write(
        folder,
        "acme.yang",
        Run.module(
            "acme",
            "import base { prefix b; } class copy { parent-class b:job; classref b:limits::caps;"
                + " leaf size { must '. <= b:limits::caps/max'; } }"));
    String entry =
        "{'specified': 'base:job', 'implemented': 'acme:copy', 'bind': {'caps': '/base:limits'}";
    Run.write(
        folder,
        "yangpp.json",
        ("{'classMap': [" + entry + "}, " + entry + ", 'at': '/base:spare'}]}").replace('\'', '"'));
    Run.write(folder, "d.json", "{\"base:limits\": {\"max\": 1}, \"base:job\": {\"size\": 2}}");
    Run run = Run.in(folder, "--library", "base.yang");
    Run.write(folder, "library.xml", run.out());

    assertThat(run.out()).contains("<name>acme</name>").containsOnlyOnce("<classmap>");
    assertThat(run.err()).contains("/base:spare is left out");
    assertThat(Run.check(folder, "--data-type", "data", "library.xml").findings()).isEmpty();

    Run.write(folder, "yangpp.json", "{\"yangLibrary\": \"library.xml\"}");
    assertThat(Run.check(folder, "base.yang", "d.json").findings())
        .containsExactly("d.json:1:50 must-failed");
  }

  @Test
  void clixonsLibraryHasOnlyTheModules() throws IOException {
    Run.write(folder, "yangpp.json", "{\"profile\": \"clixon\"}");

    assertThat(Run.in(folder, "--library", "m.yang").out())
        .contains("<namespace>urn:m</namespace>", "<feature>slow</feature>", "<content-id>")
        .doesNotContain("<schema>", "<datastore>", "<modules-state");
  }
}
