package org.yangpp.server.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yangpp.server.protocol.Models.BASE;
import static org.yangpp.server.protocol.Models.BROKEN;
import static org.yangpp.server.protocol.Models.USER;
import static org.yangpp.server.protocol.Models.save;
import static org.yangpp.server.protocol.TestClient.codes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsTest {
  @TempDir Path folder;

  private static TextDocumentContentChangeEvent change(
      int line, int column, int endLine, int endColumn, String text) {
    return new TextDocumentContentChangeEvent(
        new Range(new Position(line, column), new Position(endLine, endColumn)), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void countsUtf16UnitsWithAnyLineEnd(String lineEnd) {
    try (TestClient client = new TestClient(folder, Editor.BARE)) {
      client.open("a.yang", BROKEN.replace("leaf", "/* é😀 */ leaf").replace("\n", lineEnd));
      assertThat(client.diagnostics("a.yang").get(0).getRange())
          .isEqualTo(new Range(new Position(4, 26), new Position(4, 31)));
      client.change("a.yang", List.of(change(4, 31, 4, 31, "g")));
      assertThat(client.diagnostics("a.yang")).isEmpty();
    }
  }

  @Test
  void appliesABatchInOrderAndKeepsRangesWithinTheText() {
    try (TestClient client = new TestClient(folder, Editor.BARE)) {
      client.open("a.yang", "");
      client.change(
          "a.yang",
          List.of(
              new TextDocumentContentChangeEvent("module a {\nprefix a;\n"),
              change(99, 99, 1000, 0, "leaf x {\ntype nothing; } }"),
              change(0, 500, 0, 900, "\nnamespace 'urn:a';"),
              change(4, 12, 4, 5, "missing"),
              change(-1, -1, 0, -7, "\n")));
      assertThat(client.diagnostics("a.yang"))
          .singleElement()
          .satisfies(
              found -> {
                assertThat(found.getMessage().getLeft()).contains("'missing'");
                assertThat(found.getRange().getStart()).isEqualTo(new Position(5, 5));
              });
    }
  }

  @Test
  void ignoresChangesToWhatIsNotOpenAndTakesASecondOpenAsTheNewText() {
    try (TestClient client = new TestClient(folder, Editor.BARE)) {
      client.write("a.yang", BROKEN);
      client.change("a.yang", List.of(new TextDocumentContentChangeEvent(BASE)));
      client.close("a.yang");
      assertThat(codes(client.diagnostics("a.yang"))).containsExactly("unknown-type");
      client.open("a.yang", "");
      client.open("a.yang", BASE);
      assertThat(client.diagnostics("a.yang")).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "untitled:Untitled-1, yang",
    "notes.txt, YANG",
    "no-extension, yang",
    "UPPER.YANG, plaintext",
    "a.yangpp, ''"
  })
  void takesYangByLanguageOrByName(String name, String language) {
    save(folder.resolve("base.yang"), BASE);
    try (TestClient client = new TestClient(folder, Editor.BARE)) {
      client.open(name, language, USER.replace("b:name", "b:nam"));
      assertThat(client.awaitPushed(name, "unknown-type").get(0).getMessage().getLeft())
          .contains("did you mean");
      client.close(name);
      client.awaitPushed(name);
    }
  }

  @Test
  void anOldVersionFromSourceControlHidesNoSavedModule() {
    save(folder.resolve("lib/base.yang"), BASE);
    save(folder.resolve("app/user.yang"), USER);
    try (TestClient client = new TestClient(folder, Editor.BARE)) {
      client.open("git:/lib/base.yang?ref", "yang", Models.module("base", "revision 2030-01-01;"));
      assertThat(client.diagnostics("app/user.yang")).isEmpty();
    }
  }

  @Test
  void answersInTheClientsSpelling() throws IOException {
    Path real = folder.resolve("real");
    save(real.resolve("base.yang"), BASE);
    save(real.resolve("a b#/user.yang"), USER);
    Files.createSymbolicLink(folder.resolve("c: [link]"), real);
    String root = folder.toUri() + "c%3a%20[link]";
    try (TestClient client =
        new TestClient(
            folder,
            Editor.BARE.capabilities(),
            params -> params.getWorkspaceFolders().get(0).setUri(root))) {
      client.open(root + "/b%61se.yang", "yang", BASE.replace("typedef name", "typedef other"));
      client.awaitPushed(root + "/a%20b%23/user.yang", "unknown-type");
      assertThat(client.shown())
          .containsOnlyKeys(root + "/b%61se.yang", root + "/a%20b%23/user.yang");
    }
  }

  @Test
  void twoNamesOfOneFileAreOneModule() throws IOException {
    save(folder.resolve("broken.yang"), BROKEN);
    Files.createSymbolicLink(folder.resolve("link.yang"), folder.resolve("broken.yang"));
    try (TestClient client = new TestClient(folder, Editor.BARE)) {
      client.awaitPushed("broken.yang", "unknown-type");
      client.open("link.yang");
      client.awaitPushed("link.yang", "unknown-type");
      client.awaitPushed("broken.yang");
      client.open("broken.yang");
      client.awaitPushed("broken.yang", "unknown-type");
      client.replace("broken.yang", "strin", "string");
      client.awaitPushed("broken.yang");
      client.close("broken.yang");
      client.awaitPushed("link.yang", "unknown-type");
    }
  }

  @Test
  void staysSilentOnOtherJsonAndXml() {
    try (TestClient client = new TestClient(folder, Editor.BARE)) {
      client.open("package.json", "{\"name\": ");
      client.open("pom.xml", "<project><a></project>");
      assertThat(client.diagnostics("package.json")).isEmpty();
      assertThat(client.diagnostics("pom.xml")).isEmpty();
    }
  }
}
