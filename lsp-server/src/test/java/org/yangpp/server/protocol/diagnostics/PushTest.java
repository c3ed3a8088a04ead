package org.yangpp.server.protocol.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.clearInvocations;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.yangpp.server.protocol.Models.BASE;
import static org.yangpp.server.protocol.Models.BROKEN;
import static org.yangpp.server.protocol.Models.USER;
import static org.yangpp.server.protocol.Models.module;
import static org.yangpp.server.protocol.Models.save;
import static org.yangpp.server.protocol.TestClient.eventually;
import static org.yangpp.server.protocol.TestClient.soon;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.WorkDoneProgressKind;
import org.eclipse.lsp4j.services.LanguageClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yangpp.server.protocol.Editor;
import org.yangpp.server.protocol.TestClient;
import org.yangpp.server.protocol.rpc.ResponseErrors;

class PushTest {
  private static final String UNUSED_AND_TWICE =
      module(
          "a",
          "import ietf-yang-types { prefix y; }\n leaf x { type string; }\n leaf x { type string; }");

  @TempDir Path folder;

  @Test
  void reportsAFaultUntilItIsFixed() {
    try (TestClient client = new TestClient(folder, Editor.RICH)) {
      client.open("broken.yang", BROKEN);
      Diagnostic found = client.awaitPushed("broken.yang", "unknown-type").get(0);
      assertThat(client.textAt("broken.yang", found.getRange())).isEqualTo("strin");
      assertThat(found.getSeverity()).isEqualTo(DiagnosticSeverity.Error);
      assertThat(found.getSource()).isEqualTo("yangpp");
      assertThat(found.getMessage().getLeft()).endsWith("did you mean 'string'?");
      client.replace("broken.yang", "strin", "string");
      client.awaitPushed("broken.yang");
      assertThat(client.pushes())
          .extracting(PublishDiagnosticsParams::getVersion)
          .containsExactly(1, 2);
    }
  }

  @Test
  void anUnsavedEditReachesOpenImportersThenClosedOnesAndEndsWithItsDocument() {
    save(folder.resolve("base.yang"), BASE);
    save(folder.resolve("open.yang"), USER);
    save(folder.resolve("closed.yang"), USER);
    try (TestClient client = new TestClient(folder, Editor.BARE)) {
      client.open("base.yang");
      client.open("open.yang");
      client.awaitPushed("base.yang");
      client.awaitPushed("open.yang");
      clearInvocations(client.received());
      client.replace("base.yang", "typedef name", "typedef other");
      client.awaitPushed("closed.yang", "unknown-type");
      assertThat(client.pushes())
          .extracting(PublishDiagnosticsParams::getUri)
          .containsExactly(
              client.uri("base.yang"), client.uri("open.yang"), client.uri("closed.yang"));
      client.close("base.yang");
      client.awaitPushed("open.yang");
      client.awaitPushed("closed.yang");
    }
  }

  @Test
  void publishesOnlyWhatChanged() {
    save(folder.resolve("a-broken.yang"), BROKEN);
    save(folder.resolve("base.yang"), BASE);
    try (TestClient client = new TestClient(folder, Editor.BARE)) {
      client.awaitPushed("a-broken.yang", "unknown-type");
      client.write("a-broken.yang", BROKEN + "// saved again\n");
      client.write("z.yang", BROKEN);
      client.awaitPushed("z.yang", "unknown-type");
      client.write("z.yang", BASE);
      client.awaitPushed("z.yang");
      assertThat(client.pushes())
          .extracting(PublishDiagnosticsParams::getUri)
          .containsExactly(client.uri("a-broken.yang"), client.uri("z.yang"), client.uri("z.yang"));
    }
  }

  @Test
  void followsAFindingThatKeepsItsOffsetButMovesToAnotherLine() {
    save(folder.resolve("a.yang"), BROKEN);
    try (TestClient client = new TestClient(folder, Editor.BARE)) {
      client.awaitPushed("a.yang", "unknown-type");
      client.write("a.yang", BROKEN.replace("type strin", "type\nstrin"));
      eventually(
          () ->
              assertThat(client.awaitPushed("a.yang", "unknown-type").get(0).getRange().getStart())
                  .isEqualTo(new Position(5, 0)));
    }
  }

  @Test
  void addsTagsPlacesAndExplanationsForAClientThatShowsThem() {
    try (TestClient client = new TestClient(folder, Editor.RICH)) {
      client.open("a.yang", UNUSED_AND_TWICE);
      List<Diagnostic> found = client.diagnostics("a.yang");
      assertThat(found.get(0).getTags()).containsExactly(DiagnosticTag.Unnecessary);
      assertThat(Path.of(URI.create(found.get(0).getCodeDescription().getHref())))
          .hasFileName("unused-import.md")
          .isNotEmptyFile();
      assertThat(found.get(1).getRelatedInformation().get(0).getLocation().getRange().getStart())
          .isEqualTo(client.position("a.yang", "leaf |x"));
    }
  }

  @Test
  void leavesThemOutForAnyOther() {
    try (TestClient client = new TestClient(folder, Editor.BARE)) {
      client.open("a.yang", UNUSED_AND_TWICE);
      assertThat(client.diagnostics("a.yang"))
          .hasSize(2)
          .allMatch(
              found ->
                  found.getTags() == null
                      && found.getRelatedInformation() == null
                      && found.getCodeDescription() == null);
    }
  }

  @Test
  void showsProgressForALargeWorkspace() {
    for (int i = 0; i < 40; i++) {
      save(folder.resolve("m" + i + ".yang"), module("m" + i, ""));
    }
    try (TestClient client = new TestClient(folder, Editor.RICH)) {
      eventually(
          () ->
              assertThat(client.sent(ProgressParams.class, LanguageClient::notifyProgress))
                  .extracting(progress -> progress.getValue().getLeft().getKind())
                  .startsWith(WorkDoneProgressKind.begin)
                  .endsWith(WorkDoneProgressKind.end));
      verify(client.received(), never()).publishDiagnostics(any());
    }
  }

  @Test
  void showsNoProgressToAClientThatRefusesIt() {
    for (int i = 0; i < 40; i++) {
      save(folder.resolve("m" + i + ".yang"), module("m" + i, ""));
    }
    LanguageClient refusing = TestClient.agreeableClient();
    doReturn(CompletableFuture.failedFuture(ResponseErrors.refused("no")))
        .when(refusing)
        .createProgress(any());
    try (TestClient client =
        new TestClient(folder, Editor.RICH.capabilities(), params -> {}, refusing)) {
      verify(refusing, soon()).createProgress(any());
      client.write("z.yang", BROKEN);
      client.awaitPushed("z.yang", "unknown-type");
    }
    verify(refusing, never()).notifyProgress(any());
  }

  @Test
  void canBeSwitchedOffAndOn() {
    save(folder.resolve("closed.yang"), BROKEN);
    try (TestClient client = new TestClient(folder, Editor.BARE)) {
      client.open("open.yang", BROKEN);
      client.awaitPushed("closed.yang", "unknown-type");
      client.configure("{\"enable\": {\"diagnostics\": false}}");
      client.awaitPushed("open.yang");
      client.awaitPushed("closed.yang");
      client.configure("{}");
      client.awaitPushed("open.yang", "unknown-type");
      client.awaitPushed("closed.yang", "unknown-type");
    }
  }

  @Test
  void hasTheEditorRedrawADocumentWhenAnotherFileChanges() {
    try (TestClient client = new TestClient(folder, Editor.RICH)) {
      client.open("user.yang", USER);
      client.write("broken.yang", BROKEN);
      client.awaitPushed("broken.yang", "unknown-type");
      clearInvocations(client.received());
      client.write("base.yang", BASE);
      verify(client.received(), soon().atLeastOnce()).refreshSemanticTokens();
      verify(client.received(), soon().atLeastOnce()).refreshInlayHints();
      verify(client.received(), soon().atLeastOnce()).refreshCodeLenses();
    }
  }
}
