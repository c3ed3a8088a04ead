package org.yangpp.server.protocol.handlers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yangpp.server.protocol.Models.save;
import static org.yangpp.server.protocol.TestClient.await;
import static org.yangpp.server.protocol.TestClient.failure;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.FileRename;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.RenameFilesParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.services.LanguageClient;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yangpp.server.protocol.Editor;
import org.yangpp.server.protocol.TestClient;

/** Which files a rename reaches, and which it renames. */
class RenameHandlerTest {
  private static final String BASE =
      "module base { namespace urn:base; prefix b; typedef name { type string; } }";
  private static final String USER =
      "module user { namespace urn:user; prefix u; import base { prefix b; } leaf a { type b:name; } }";

  @TempDir Path folder;

  @BeforeEach
  void saveModels() {
    save(folder.resolve("base.yang"), BASE);
    save(folder.resolve("user.yang"), USER);
  }

  private TestClient withoutFolder() {
    return new TestClient(
        folder, Editor.NEOVIM.capabilities(), params -> params.setWorkspaceFolders(null));
  }

  private static CompletableFuture<WorkspaceEdit> rename(
      TestClient client, String file, String at) {
    return client
        .documents()
        .rename(new RenameParams(client.id(file), client.position(file, at), "other"));
  }

  private static List<String> references(TestClient client, String file, String at) {
    ReferenceParams params =
        new ReferenceParams(
            client.id(file), client.position(file, at), new ReferenceContext(false));
    return await(client.documents().references(params)).stream().map(Location::getUri).toList();
  }

  private static List<RenameFile> moves(WorkspaceEdit edit) {
    return edit.getDocumentChanges() == null
        ? List.of()
        : edit.getDocumentChanges().stream()
            .filter(change -> change.isRight())
            .map(change -> (RenameFile) change.getRight())
            .toList();
  }

  private static WorkspaceEdit willRename(TestClient client, String from, String to) {
    return await(
        client
            .workspace()
            .willRenameFiles(
                new RenameFilesParams(List.of(new FileRename(client.uri(from), client.uri(to))))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"base", "'ba' + 'se'", "'ba' /* a */ + /* b */ 'se'", "'ba' // a\n + '' + 'se'"})
  void withNoFolderAnImporterBesideTheFileCounts(String imported) {
    save(folder.resolve("user.yang"), USER.replace("import base", "import " + imported));
    try (TestClient client = withoutFolder()) {
      client.open("base.yang");
      assertThat(references(client, "base.yang", "typedef |name"))
          .containsExactly(client.uri("user.yang"));
      assertThat(references(client, "base.yang", "module |base"))
          .containsExactly(client.uri("user.yang"));
      assertThat(await(rename(client, "base.yang", "typedef |name")).getChanges())
          .containsOnlyKeys(client.uri("base.yang"), client.uri("user.yang"));
    }
  }

  @Test
  void withNoFolderTheProjectOfTheSettingsCounts() {
    save(folder.resolve("yangpp.json"), "{}");
    save(folder.resolve("more/far.yang"), USER.replace("user", "far"));
    try (TestClient client = withoutFolder()) {
      client.open("user.yang");
      assertThat(await(rename(client, "user.yang", "b:|name")).getChanges())
          .containsOnlyKeys(
              client.uri("base.yang"), client.uri("user.yang"), client.uri("more/far.yang"));
    }
  }

  @Test
  void aClosedImporterOutsideTheWorkspaceIsNotLeftBroken() {
    try (TestClient client = new TestClient(folder.resolve("work"), Editor.RICH)) {
      String base = folder.resolve("base.yang").toUri().toString();
      client.open(base);
      assertThat(failure(rename(client, base, "typedef |name")).getMessage())
          .endsWith("user.yang, which is outside the workspace.");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"git:/work/%s?%%7B%%22ref%%22%%7D", "fugitive:///work/.git//0/%s"})
  void aViewHasFeaturesButIsNoPartOfTheWorkspace(String form) {
    String view = form.formatted("user.yang");
    try (TestClient client = new TestClient(folder, Editor.NEOVIM)) {
      client.open("base.yang");
      client.open(view, "yang", USER.replace("leaf a", "leaf b { type strin; } leaf a"));
      client.open(form.formatted("gone.yang"), "yang", BASE.replace("base", "gone"));
      client.open(form.formatted("a.json"), "json", "{\"user:a\": \"\"}");
      client.open(
          "late.yang", "module late { namespace urn:l; prefix l; import gone { prefix g; } }");

      assertThat(TestClient.codes(client.diagnostics("late.yang"))).contains("unknown-module");
      assertThat(references(client, "base.yang", "typedef |name"))
          .containsExactly(client.uri("user.yang"));
      assertThat(await(rename(client, "base.yang", "typedef |name")).getChanges())
          .containsOnlyKeys(client.uri("base.yang"), client.uri("user.yang"));
      assertThat(await(rename(client, "user.yang", "leaf |a")).getChanges())
          .containsOnlyKeys(client.uri("user.yang"));

      DefinitionParams onType =
          new DefinitionParams(client.id(view), client.position(view, "b:|name"));
      assertThat(await(client.documents().definition(onType)).getLeft())
          .extracting(Location::getUri)
          .containsExactly(client.uri("base.yang"));
      assertThat(failure(rename(client, view, "b:|name")).getMessage()).contains("only a view");
      Position typo = client.position(view, "strin;");
      CodeActionParams onTypo =
          new CodeActionParams(
              client.id(view), new Range(typo, typo), new CodeActionContext(List.of()));
      assertThat(await(client.documents().codeAction(onTypo))).isEmpty();
    }
  }

  @Test
  void resourceOperationsAreEnoughToRenameTheFile() {
    try (TestClient client = new TestClient(folder, Editor.NEOVIM)) {
      assertThat(moves(await(rename(client, "base.yang", "module |base"))))
          .containsExactly(new RenameFile(client.uri("base.yang"), client.uri("other.yang")));
      assertThat(willRename(client, "base.yang", "other.yang")).isNull();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFileThatALinkLeadsToStaysAndTheLinkIsRenamed(boolean hasFolder) throws IOException {
    save(folder.resolve("work/near.yang"), USER.replace("user", "near"));
    Files.createSymbolicLink(folder.resolve("work/base.yang"), Path.of("../base.yang"));
    try (TestClient client = hasFolder ? new TestClient(folder, Editor.RICH) : withoutFolder()) {
      client.open("work/base.yang");
      WorkspaceEdit edit = await(rename(client, "work/base.yang", "module |base"));
      assertThat(moves(edit))
          .containsExactly(
              new RenameFile(client.uri("work/base.yang"), client.uri("work/other.yang")));
      assertThat(edit.getDocumentChanges()).hasSize(4);

      Files.createSymbolicLink(folder.resolve("work/alias.yang"), Path.of("base.yang"));
      assertThat(moves(await(rename(client, "work/base.yang", "module |base")))).isEmpty();
    }
  }

  @Test
  void aLinkThatIsNotOpenIsNotLeftDanglingEither() throws IOException {
    Files.createSymbolicLink(folder.resolve("base@2020-01-01.yang"), Path.of("base.yang"));
    try (TestClient client = new TestClient(folder, Editor.RICH)) {
      client.open("base.yang");
      assertThat(moves(await(rename(client, "base.yang", "module |base"))))
          .extracting(RenameFile::getOldUri)
          .containsExactly(client.uri("base@2020-01-01.yang"));
    }
  }

  @Test
  void renamingAFileRenamesItsModule() {
    try (TestClient client = new TestClient(folder, Editor.NEOVIM)) {
      assertThat(client.capabilities().getWorkspace().getFileOperations().getWillRename())
          .isNotNull();
      assertThat(client.capabilities().getWorkspace().getWorkspaceFolders()).isNotNull();
      var changes = willRename(client, "base.yang", "core@2020-01-01.yang").getChanges();
      assertThat(client.applied("base.yang", changes.get(client.uri("base.yang"))))
          .isEqualTo(BASE.replace("module base", "module core"));
      assertThat(client.applied("user.yang", changes.get(client.uri("user.yang"))))
          .isEqualTo(USER.replace("import base", "import core"));

      for (String name : List.of("lib/base.yang", "base.yangpp", "core.txt", "base copy.yang")) {
        assertThat(willRename(client, "base.yang", name)).as(name).isNull();
      }
      assertThat(willRename(client, "base.yang", "lib/user.yang")).isNull();
      assertThat(client.sent(MessageParams.class, LanguageClient::showMessage))
          .singleElement()
          .asString()
          .contains("The module keeps its name. 'user' is already the name");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"top.yang", "data.json"})
  void isRefusedIfItBreaksALibraryThatTheWorkspaceUses(String victim, @TempDir Path library) {
    save(library.resolve("lib.yang"), USER.replace("user", "lib"));
    save(
        folder.resolve("yangpp.json"),
        new Gson().toJson(Map.of("path", List.of(library.toString()))));
    try (TestClient client = new TestClient(folder, Editor.RICH)) {
      assertThat(await(rename(client, "base.yang", "module |base")).getDocumentChanges())
          .isNotEmpty();
      client.write(
          victim,
          victim.endsWith(".yang")
              ? "module top { namespace urn:top; prefix t; import lib { prefix l; } }"
              : "{\"lib:a\": \"x\"}");
      for (String name : List.of("module |base", "typedef |name")) {
        assertThat(TestClient.failure(rename(client, "base.yang", name)).getMessage())
            .contains("outside the workspace", victim);
      }
    }
  }

  @Test
  void isRefusedIfDataWouldPassToAnotherCopyOfTheModule() {
    save(folder.resolve("base.yang"), BASE.replace("typedef", "leaf a { type int8; } typedef"));
    save(
        folder.resolve("base-old.yang"),
        BASE.replace("typedef", "leaf a { type string; } typedef"));
    save(folder.resolve("data.xml"), "<a xmlns='urn:base'>1</a>");
    try (TestClient client = new TestClient(folder, Editor.RICH)) {
      assertThat(TestClient.failure(rename(client, "base.yang", "module |base")).getMessage())
          .contains("data.xml", "same namespace");
    }
  }
}
