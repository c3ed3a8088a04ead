package org.yangpp.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.yangpp.server.protocol.TestClient.await;
import static org.yangpp.server.protocol.TestClient.failure;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yangpp.server.protocol.Editor;
import org.yangpp.server.protocol.TestClient;

/** Modules in places that nobody named, in several copies, and in archives. */
class FindingModulesTest {
  private static final String IMPORT = "import t { prefix t; } ";
  private static final String USER = IMPORT + "leaf x { type t:speed; }";
  private static final String SPEED = "typedef speed { type string; }";
  private static final String OLD = "revision 2020-01-01; ";
  private static final String NEW = "revision 2024-01-01; ";

  @TempDir Path temp;

  private void write(String file, String body) throws IOException {
    Run.write(temp, file, Run.module(file.replaceAll(".*/|\\.yang", ""), body));
  }

  private void repository(String folder) throws IOException {
    Files.createDirectories(temp.resolve(folder).resolve(".git"));
  }

  private void zip(String file, Map<String, String> entries) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(temp.resolve(file)))) {
      for (Map.Entry<String, String> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue().getBytes(UTF_8));
      }
    }
  }

  private List<String> messages(String folder, String... args) {
    return Run.check(temp.resolve(folder), args).diagnostics().stream()
        .map(finding -> finding.get("message").getAsString())
        .toList();
  }

  private int statusWith(Map<String, String> environment, String folder, String file) {
    return Run.of(temp.resolve(folder), environment, false, "--check", file).status();
  }

  @Test
  void aSubfolderFindsItsSiblingsOnlyInARepositoryOrTheWorkingFolder() throws IOException {
    write("r/apps/m.yang", USER);
    write("r/common/deep/t.yang", SPEED);
    assertThat(messages("r", "apps")).isEmpty();
    assertThat(messages("r/apps")).singleElement().asString().contains("cannot find module 't'");
    repository("r");
    assertThat(messages("r/apps")).isEmpty();
    Run.write(temp, "r/yangpp.json", "{ \"exclude\": [\"deep\"] }");
    assertThat(messages("r/apps")).singleElement().asString().contains("cannot find module 't'");
  }

  @Test
  void theSearchLeavesAGitSubmoduleButNoRepository() throws IOException {
    write("outer/inner/m.yang", USER);
    write("outer/t.yang", SPEED);
    repository("outer");
    Path mark = Run.write(temp, "outer/inner/.git", "gitdir: ../.git/modules/inner");
    assertThat(messages("outer/inner")).isEmpty();
    Files.delete(mark);
    repository("outer/inner");
    assertThat(messages("outer/inner")).hasSize(1);
  }

  @Test
  void aHomeFolderIsNotSearchedButForWhatPyangInstalled() throws IOException {
    Map<String, String> home = Map.of("HOME", temp.resolve("home").toString());
    repository("home");
    write("home/apps/m.yang", USER);
    write("home/Downloads/t.yang", SPEED);
    assertThat(statusWith(Map.of(), "home", "apps")).isZero();
    assertThat(statusWith(home, "home", "apps")).isOne();
    assertThat(statusWith(home, ".", "home/apps")).isOne();
    Files.createSymbolicLink(temp.resolve("home/apps/up"), temp.resolve("home"));
    assertThat(statusWith(home, "home/apps", "m.yang")).isOne();
    write("home/.local/share/yang/modules/ietf/t.yang", SPEED);
    assertThat(statusWith(home, "home", "apps/m.yang")).isZero();
  }

  @Test
  void dataFindsItsModuleInASiblingFolder() throws IOException {
    write("models/t.yang", "leaf a { type int8; }");
    Run.write(temp, "data/a.xml", "<a xmlns='urn:t'>1</a>");
    Run.write(temp, "data/a.json", "{ \"t:a\": 1 }");
    assertThat(messages(".", "data/a.xml", "data/a.json")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          | typedef a { type string; } | leaf x { type t:a; }
          | grouping a { leaf b { type string; } } | uses t:a;
          | feature a; | container x { if-feature t:a; }
          | extension a; | t:a;
          | identity a; | identity x { base t:a; }
          identity b; | identity b; identity a { base b; } | leaf x { type identityref { base t:b; } default t:a; }
          container a; container b; | container a { container b; } | augment /t:a/t:b { container x; }
          container a; | container a { container b; } | deviation /t:a/t:b { deviate not-supported; }
          container a; | container a { leaf b { type string; } } | leaf x { type leafref { path /t:a/t:b; } }
          container a; | container a { leaf b { type string; } } | augment /t:a { leaf x { type leafref { path ../t:b; } } }
          grouping g { container a; } | grouping g { container a { container b; } } | uses t:g { refine a/b { presence p; } }
          """)
  void aGuessGivesWayToANewerCopyButAChosenOneIsNamed(String old, String fresh, String use)
      throws IOException {
    write("team/app/m.yang", IMPORT + use);
    write("team/legacy/t.yang", OLD + (old == null ? "" : old));
    write("library/t.yang", NEW + fresh);
    assertThat(messages(".")).isEmpty();
    assertThat(messages(".", "team")).isEmpty();
    assertThat(messages(".", "team/app/m.yang")).isEmpty();
    assertThat(messages(".", "team/app", "-p", "team/legacy"))
        .singleElement()
        .asString()
        .contains(
            "'t' was taken from ../legacy/t.yang, revision 2020-01-01",
            "it is in ../../library/t.yang, revision 2024-01-01");
  }

  @Test
  void aGuessStaysIfItServesOrTheOtherCopyIsNoNewer() throws IOException {
    write("team/app/m.yang", IMPORT + "leaf x { type t:speed; default fast; }");
    write("team/legacy/t.yang", OLD + SPEED);
    write("library/t.yang", NEW + "typedef speed { type int8; }");
    assertThat(messages(".")).isEmpty();
    write("team/legacy/t.yang", OLD);
    write("library/t.yang", OLD + SPEED);
    assertThat(messages("."))
        .singleElement()
        .asString()
        .contains("no type 'speed'", "../../library/t.yang");
  }

  @Test
  void aTypoIsTheOnlyErrorWhenANewerCopyHasTheRest() throws IOException {
    write("team/app/m.yang", USER + "leaf y { type t:sped; }");
    write("team/legacy/t.yang", OLD);
    write("library/t.yang", NEW + SPEED);
    assertThat(messages("."))
        .containsExactly(
            "module 't' has no type 'sped' ('t' was taken from ../../library/t.yang, revision 2024-01-01); did you mean 't:speed'?");
  }

  @Test
  void whatBuildsOnAModuleThatGaveWayIsRightToo() throws IOException {
    write("team/legacy/t.yang", OLD + "container a;");
    write("library/t.yang", NEW + "container a { container b; }");
    write(
        "team/app/m.yang",
        IMPORT + "augment /t:a/t:b { container c; } augment /t:a { container d; }");
    write("team/app/n.yang", IMPORT + "import m { prefix m; } augment /t:a/m:d { container e; }");
    write(
        "team/app/o.yang", IMPORT + "import m { prefix m; } augment /t:a/t:b/m:c { container e; }");
    assertThat(messages(".")).isEmpty();
  }

  @Test
  void aBundledCopyGivesWayAndIsGivenWayTo() throws IOException {
    write("app/m.yang", "import ietf-inet-types { prefix i; } leaf x { type i:speed; }");
    assertThat(messages(".", "app")).singleElement().asString().contains("the bundled copy");
    write("ietf/ietf-inet-types.yang", NEW + SPEED);
    assertThat(messages(".", "app")).isEmpty();
    write("ietf/ietf-inet-types.yang", "revision 2001-01-01;");
    write("app/m.yang", "import ietf-inet-types { prefix i; } leaf x { type i:host; }");
    assertThat(messages(".")).isEmpty();
  }

  @Test
  void theEditorChoosesAnewWhenAnyCopyChanges() throws IOException {
    write("team/legacy/t.yang", OLD);
    write("library/t.yang", NEW);
    write("team/app/m.yang", USER);
    try (TestClient client = new TestClient(temp, Editor.RICH)) {
      client.open("team/app/m.yang");
      client.awaitPushed("team/app/m.yang", "unknown-type");
      client.open("library/t.yang");
      client.replace("library/t.yang", NEW, NEW + SPEED);
      client.awaitPushed("team/app/m.yang");
      client.replace("library/t.yang", NEW, OLD);
      assertThat(client.awaitPushed("team/app/m.yang", "unknown-type").toString())
          .contains("it is in ../../library/t.yang");
      client.replace("library/t.yang", "speed", "pace");
      assertThat(client.diagnostics("team/app/m.yang").toString()).doesNotContain("it is in");
    }
  }

  @Test
  void theEditorFindsTheSiblingsOfItsFolder() throws IOException {
    repository(".");
    write("apps/m.yang", USER);
    write(".store/t.yang", SPEED);
    Files.createSymbolicLink(temp.resolve("t.yang"), temp.resolve(".store/t.yang"));
    try (TestClient client = new TestClient(temp.resolve("apps"), Editor.RICH)) {
      client.open("m.yang");
      assertThat(client.diagnostics("m.yang")).isEmpty();
      RenameParams rename =
          new RenameParams(client.id("m.yang"), client.position("m.yang", "speed"), "pace");
      assertThat(failure(client.documents().rename(rename)).getMessage())
          .contains("outside the workspace");
    }
  }

  @Test
  void anArchiveIsALibrary() throws IOException {
    write("m.yang", USER);
    zip(
        "lib.jar",
        Map.of(
            "./a/any.yang",
            Run.module("t", "import u { prefix u; } typedef speed { type u:a; }"),
            "b/u.yang",
            Run.module("u", "typedef a { type string; }"),
            "../t.yang",
            Run.module("t", NEW)));
    assertThat(messages(".")).hasSize(1);
    assertThat(messages(".", "-p", "lib.jar")).isEmpty();
    Path old = Run.write(temp, "yang.settings", "{ \"yangPath\": \"lib.jar\" }");
    assertThat(messages(".")).isEmpty();
    Files.delete(old);
    Run.write(temp, "yangpp.json", "{ \"path\": [\"lib.jar\"] }");
    assertThat(messages(".")).isEmpty();
    zip("lib.jar", Map.of("a/t.yang", Run.module("t", OLD)));
    assertThat(messages(".")).singleElement().asString().contains("taken from lib.jar/a/t.yang");
    zip("lib.jar", Map.of("t.yang", Run.module("t", "typedef speed { type strng; }")));
    assertThat(messages(".")).singleElement().asString().contains("has an error: unknown type");
  }

  @Test
  void aDamagedArchiveIsNamed() throws IOException {
    write("m.yang", "");
    Run.write(temp, "lib.zip", "no zip");
    assertThat(Run.check(temp, "-p", "lib.zip").err())
        .contains("cannot use 'lib.zip': it is damaged, or no zip file");
    Run.write(temp, "yangpp.json", "{ \"path\": [\"lib.zip\"] }");
    assertThat(messages(".")).singleElement().asString().contains("lib.zip: it is damaged");
  }

  @Test
  void theEditorOpensAnArchivedModuleButNeverEditsIt() throws IOException {
    String library = Run.module("t", SPEED);
    write("m.yang", USER);
    zip("lib.zip", Map.of("a/t.yang", library));
    Run.write(temp, "yangpp.json", "{ \"path\": [\"lib.zip\"] }");
    try (TestClient client = new TestClient(temp, Editor.BARE)) {
      client.open("m.yang");
      Position use = client.position("m.yang", "speed");
      String uri =
          await(client.documents().definition(new DefinitionParams(client.id("m.yang"), use)))
              .getLeft()
              .get(0)
              .getUri();
      Path copy = Path.of(URI.create(uri));
      assertThat(copy).hasContent(library);
      client
          .documents()
          .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "yang", 1, library)));
      RenameParams rename = new RenameParams(client.id("m.yang"), use, "pace");
      assertThat(failure(client.documents().rename(rename)).getMessage()).contains("in an archive");
      DocumentFormattingParams format =
          new DocumentFormattingParams(
              new TextDocumentIdentifier(uri), new FormattingOptions(2, true));
      assertThat(await(client.documents().formatting(format))).isNullOrEmpty();
      Files.delete(copy);

      zip("lib.zip", Map.of("a/other-name.yang", Run.module("t", OLD)));
      client.documents().didSave(new DidSaveTextDocumentParams(client.id("m.yang")));
      client.awaitPushed("m.yang", "unknown-type");
    }
  }
}
