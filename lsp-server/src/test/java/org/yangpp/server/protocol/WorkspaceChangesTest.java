package org.yangpp.server.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.yangpp.server.protocol.Models.BASE;
import static org.yangpp.server.protocol.Models.BROKEN;
import static org.yangpp.server.protocol.Models.USER;
import static org.yangpp.server.protocol.Models.save;
import static org.yangpp.server.protocol.TestClient.codes;
import static org.yangpp.server.protocol.TestClient.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.eclipse.lsp4j.services.LanguageClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkspaceChangesTest {
  @TempDir Path folder;

  @Test
  @SuppressWarnings("FutureReturnValueIgnored") // The call only verifies the mock.
  void asksForWatchersOnlyIfTheClientHasThem() {
    try (TestClient rich = new TestClient(folder, Editor.RICH);
        TestClient bare = new TestClient(folder, Editor.BARE)) {
      rich.diagnostics("a.yang");
      bare.diagnostics("a.yang");
      assertThat(rich.sent(RegistrationParams.class, LanguageClient::registerCapability))
          .flatExtracting(RegistrationParams::getRegistrations)
          .singleElement()
          .asString()
          .contains("workspace/didChangeWatchedFiles", "yangpp");
      verify(bare.received(), never()).registerCapability(any());
    }
  }

  @Test
  void followsFilesAndFoldersThatComeAndGo() throws IOException {
    try (TestClient client = new TestClient(folder, Editor.RICH)) {
      client.write("user.yang", USER);
      client.awaitPushed("user.yang", "unknown-module");
      save(folder.resolve("lib/base.yang"), BASE);
      save(folder.resolve("lib/broken.yang"), BROKEN);
      client.changedOnDisk(List.of("lib"));
      client.awaitPushed("user.yang");
      client.awaitPushed("lib/broken.yang", "unknown-type");
      Files.move(folder.resolve("lib"), folder.resolve(".trash"));
      client.changedOnDisk(List.of("lib", ".trash"));
      client.awaitPushed("user.yang", "unknown-module");
      client.awaitPushed("lib/broken.yang");
      Files.delete(folder.resolve("user.yang"));
      client.changedOnDisk(List.of("user.yang"));
      client.awaitPushed("user.yang");
    }
  }

  @Test
  void noticesUnreportedChangesOnSaveAndOnOpen() throws IOException {
    try (TestClient client = new TestClient(folder, Editor.BARE)) {
      DidSaveTextDocumentParams saved = new DidSaveTextDocumentParams(client.id("user.yang"));
      client.open("user.yang", USER);
      client.awaitPushed("user.yang", "unknown-module");
      save(folder.resolve("lib/base.yang"), BASE);
      client.documents().didSave(saved);
      client.awaitPushed("user.yang");
      save(folder.resolve("lib/base.yang"), BASE.replace("typedef name", "typedef another"));
      client.open("other.yang", BROKEN);
      client.awaitPushed("user.yang", "unknown-type");
      save(folder.resolve("yangpp.json"), "{\"rules\": {\"unknown-type\": \"off\"}}");
      client.documents().didSave(saved);
      client.awaitPushed("user.yang");
      Files.delete(folder.resolve("lib/base.yang"));
      client.documents().didSave(saved);
      client.awaitPushed("user.yang", "unknown-module");
    }
  }

  @Test
  void aNewFileThatIsOpenedBeforeItIsReportedStaysInTheWorkspace() {
    try (TestClient client = new TestClient(folder, Editor.RICH)) {
      client.write("user.yang", USER);
      client.awaitPushed("user.yang", "unknown-module");
      save(folder.resolve("base.yang"), BASE);
      client.open("base.yang");
      client.changedOnDisk(List.of("base.yang"));
      client.close("base.yang");
      assertThat(client.diagnostics("user.yang")).isEmpty();
    }
  }

  @Test
  void reloadsTheSettingsAndReportsTheirMistakes() {
    save(folder.resolve("a.yang"), BROKEN);
    try (TestClient client = new TestClient(folder, Editor.RICH)) {
      client.awaitPushed("a.yang", "unknown-type");
      client.write("yangpp.json", "{\"rule\": {\"unknown-type\": \"warning\"}}");
      var mistake = client.awaitPushed("yangpp.json", "unknown-setting").get(0);
      assertThat(client.textAt("yangpp.json", mistake.getRange())).contains("rule");
      client.open("yangpp.json");
      client.replace("yangpp.json", "rule", "rules");
      client.awaitPushed("yangpp.json");
      eventually(
          () ->
              assertThat(client.awaitPushed("a.yang", "unknown-type").get(0).getSeverity())
                  .isEqualTo(DiagnosticSeverity.Warning));
      client.replace("yangpp.json", "{", "{\"exclude\": [\"a.*\"],");
      client.awaitPushed("a.yang");
    }
  }

  @Test
  void worksWithNoFolderAndWithFoldersThatComeAndGo() {
    save(folder.resolve("one/user.yang"), USER);
    save(folder.resolve("two/base.yang"), BASE);
    save(folder.resolve("two/broken.yang"), BROKEN);
    try (TestClient client =
        new TestClient(
            folder, Editor.BARE.capabilities(), params -> params.setWorkspaceFolders(null))) {
      client.open("one/user.yang");
      client.awaitPushed("one/user.yang", "unknown-module");
      List<WorkspaceFolder> both =
          List.of(
              new WorkspaceFolder(client.uri("one"), "one"),
              new WorkspaceFolder(client.uri("two"), "two"));
      client
          .workspace()
          .didChangeWorkspaceFolders(
              new DidChangeWorkspaceFoldersParams(
                  new WorkspaceFoldersChangeEvent(both, List.of())));
      client.awaitPushed("one/user.yang");
      client.awaitPushed("two/broken.yang", "unknown-type");
      client
          .workspace()
          .didChangeWorkspaceFolders(
              new DidChangeWorkspaceFoldersParams(
                  new WorkspaceFoldersChangeEvent(List.of(), both.subList(1, 2))));
      client.awaitPushed("one/user.yang", "unknown-module");
      client.awaitPushed("two/broken.yang");
    }
  }

  @Test
  void takesLibraryFoldersFromTheEditor() {
    save(folder.resolve("library/base.yang"), BASE);
    Map<String, ?> options = Map.of("yangpp", Map.of("path", List.of("../library")));
    try (TestClient client =
        new TestClient(
            folder.resolve("work"),
            Editor.BARE.capabilities(),
            params -> params.setInitializationOptions(options))) {
      client.open("user.yang", USER);
      client
          .workspace()
          .didChangeConfiguration(new DidChangeConfigurationParams(Map.of("other", 1)));
      assertThat(client.diagnostics("user.yang")).isEmpty();
      client.configure("{\"path\": [\"${YANGPP_TEST_UNSET}\"]}");
      assertThat(codes(client.diagnostics("user.yang"))).containsExactly("unknown-module");
      assertThat(client.sent(MessageParams.class, LanguageClient::showMessage))
          .singleElement()
          .asString()
          .contains("YANGPP_TEST_UNSET", "is not set");
    }
  }
}
