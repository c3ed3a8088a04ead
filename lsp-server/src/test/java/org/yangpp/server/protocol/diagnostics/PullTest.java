package org.yangpp.server.protocol.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.yangpp.server.protocol.Models.BASE;
import static org.yangpp.server.protocol.Models.BROKEN;
import static org.yangpp.server.protocol.Models.USER;
import static org.yangpp.server.protocol.Models.save;
import static org.yangpp.server.protocol.TestClient.await;
import static org.yangpp.server.protocol.TestClient.codes;
import static org.yangpp.server.protocol.TestClient.soon;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.ClientInfo;
import org.eclipse.lsp4j.DocumentDiagnosticParams;
import org.eclipse.lsp4j.PreviousResultId;
import org.eclipse.lsp4j.WorkspaceDiagnosticParams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yangpp.server.protocol.Editor;
import org.yangpp.server.protocol.TestClient;

class PullTest {
  @TempDir Path folder;

  @Test
  void isOfferedOnlyToAClientThatCanBeToldToPullAgain() {
    JsonObject withoutRefresh = Editor.PULLING.capabilities();
    withoutRefresh.remove("workspace");
    try (TestClient pulling = new TestClient(folder, Editor.PULLING);
        TestClient other = new TestClient(folder, withoutRefresh, params -> {})) {
      assertThat(pulling.capabilities().getDiagnosticProvider().isWorkspaceDiagnostics()).isTrue();
      assertThat(other.capabilities().getDiagnosticProvider()).isNull();
    }
  }

  @Test
  void aPulledDocumentIsPushedNoMoreUntilItIsClosed() {
    save(folder.resolve("a.yang"), BROKEN);
    try (TestClient client = new TestClient(folder, Editor.PULLING)) {
      client.open("a.yang");
      client.awaitPushed("a.yang", "unknown-type");
      assertThat(codes(client.diagnostics("a.yang"))).containsExactly("unknown-type");
      client.replace("a.yang", "strin", "strinn");
      assertThat(client.diagnostics("a.yang").get(0).getMessage().getLeft()).contains("strinn");
      assertThat(client.shown().get(client.uri("a.yang"))).isEmpty();
      client.close("a.yang");
      client.awaitPushed("a.yang", "unknown-type");
    }
  }

  @Test
  void saysUnchangedUntilTheDiagnosticsDiffer() {
    try (TestClient client = new TestClient(folder, Editor.PULLING)) {
      client.open("a.yang", BROKEN);
      DocumentDiagnosticParams params = new DocumentDiagnosticParams(client.id("a.yang"));
      params.setPreviousResultId(
          await(client.documents().diagnostic(params)).getLeft().getResultId());
      client.replace("a.yang", "1.1", "'1.1'");
      assertThat(
              await(client.documents().diagnostic(params))
                  .isRelatedUnchangedDocumentDiagnosticReport())
          .isTrue();
      client.replace("a.yang", "strin", "string");
      assertThat(await(client.documents().diagnostic(params)).getLeft().getItems()).isEmpty();
      verify(client.received(), never()).refreshDiagnostics();
    }
  }

  @Test
  void asksForAnotherPullWhenAnEditBreaksAnImporter() {
    try (TestClient client = new TestClient(folder, Editor.PULLING)) {
      client.open("base.yang", BASE);
      client.open("user.yang", USER);
      assertThat(client.diagnostics("user.yang")).isEmpty();
      client.replace("base.yang", "typedef name", "typedef other");
      verify(client.received(), soon()).refreshDiagnostics();
      assertThat(codes(client.diagnostics("user.yang"))).containsExactly("unknown-type");
    }
  }

  @Test
  void aWorkspacePullTakesOverAndThenWaitsForNews() {
    save(folder.resolve("a.yang"), BROKEN);
    save(folder.resolve("base.yang"), BASE);
    try (TestClient client = new TestClient(folder, Editor.PULLING)) {
      client.awaitPushed("a.yang", "unknown-type");
      var first =
          await(client.workspace().diagnostic(new WorkspaceDiagnosticParams(List.of()))).getItems();
      assertThat(first).hasSize(1);
      assertThat(codes(first.get(0).getLeft().getItems())).containsExactly("unknown-type");
      assertThat(client.shown().get(client.uri("a.yang"))).isEmpty();

      var previous =
          new PreviousResultId(client.uri("a.yang"), first.get(0).getLeft().getResultId());
      var second = client.workspace().diagnostic(new WorkspaceDiagnosticParams(List.of(previous)));
      client.diagnostics("base.yang");
      client.write("a.yang", BASE);
      assertThat(await(second).getItems())
          .singleElement()
          .satisfies(report -> assertThat(report.getLeft().getItems()).isEmpty());
    }
  }

  @Test
  void shutdownAnswersAPullThatWaits() {
    Future<?> waiting;
    try (TestClient client = new TestClient(folder, Editor.PULLING)) {
      await(client.workspace().diagnostic(new WorkspaceDiagnosticParams(List.of())));
      waiting = client.workspace().diagnostic(new WorkspaceDiagnosticParams(List.of()));
    }
    assertThat(waiting).isDone();
  }

  @Test
  void aClientThatDoesNotPollIsToldWhenAClosedFileChanges() {
    save(folder.resolve("a.yang"), BROKEN);
    try (TestClient client = new TestClient(folder, Editor.PULLING)) {
      await(client.workspace().diagnostic(new WorkspaceDiagnosticParams(List.of())));
      client.write("a.yang", BASE);
      verify(client.received(), soon()).refreshDiagnostics();
      // The fixed file is cleared even for a client that quotes no ids.
      assertThat(
              await(client.workspace().diagnostic(new WorkspaceDiagnosticParams(List.of())))
                  .getItems())
          .singleElement()
          .satisfies(report -> assertThat(report.getLeft().getItems()).isEmpty());
    }
  }

  @Test
  void aDocumentThatIsOpenedAgainGetsAFullReport() {
    try (TestClient client = new TestClient(folder, Editor.PULLING)) {
      client.open("a.yang", BROKEN);
      DocumentDiagnosticParams params = new DocumentDiagnosticParams(client.id("a.yang"));
      params.setPreviousResultId(
          await(client.documents().diagnostic(params)).getLeft().getResultId());
      client.close("a.yang");
      client.open("a.yang", BROKEN);
      assertThat(
              await(client.documents().diagnostic(params)).isRelatedFullDocumentDiagnosticReport())
          .isTrue();
    }
  }

  @Test
  void neovimPullsDocumentsAndIsPushedTheRest() {
    try (TestClient client =
        new TestClient(
            folder,
            Editor.PULLING.capabilities(),
            params -> params.setClientInfo(new ClientInfo("Neovim", "0.12.0")))) {
      assertThat(client.capabilities().getDiagnosticProvider().isWorkspaceDiagnostics()).isFalse();
    }
  }
}
