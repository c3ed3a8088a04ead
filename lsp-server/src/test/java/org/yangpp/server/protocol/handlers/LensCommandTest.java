package org.yangpp.server.protocol.handlers;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.yangpp.server.protocol.Models.BASE;
import static org.yangpp.server.protocol.Models.USER;
import static org.yangpp.server.protocol.Models.module;
import static org.yangpp.server.protocol.TestClient.await;
import static org.yangpp.server.protocol.TestClient.eventually;
import static org.yangpp.server.protocol.TestClient.failure;

import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yangpp.server.protocol.Editor;
import org.yangpp.server.protocol.TestClient;

class LensCommandTest {
  private static final String OTHER =
      module("x", "import base { prefix b; }\n  leaf y { type b:name; }");

  @TempDir Path folder;

  private static void click(TestClient client) {
    Command lens =
        await(client.documents().codeLens(new CodeLensParams(client.id("base.yang"))))
            .get(0)
            .getCommand();
    assertThat(client.capabilities().getExecuteCommandProvider().getCommands())
        .contains(lens.getCommand());
    await(
        client
            .workspace()
            .executeCommand(new ExecuteCommandParams(lens.getCommand(), lens.getArguments())));
  }

  @Test
  void listsThePlacesForAClientThatCannotBeSentToOne() {
    try (TestClient client = new TestClient(folder, Editor.BARE)) {
      client.write("base.yang", BASE);
      client.write("user.yang", USER);
      client.write("z/x.yang", OTHER);
      click(client);
      assertThat(client.sent(MessageParams.class, LanguageClient::showMessage))
          .extracting(MessageParams::getMessage)
          .containsExactly("Found at: user.yang:6:19, " + Path.of("z", "x.yang") + ":6:19");
    }
  }

  @Test
  @SuppressWarnings("FutureReturnValueIgnored") // The call only stubs the mock.
  void goesToTheOnlyPlaceOrTheChosenOne() {
    LanguageClient editor = TestClient.agreeableClient();
    doAnswer(
            call ->
                completedFuture(call.<ShowMessageRequestParams>getArgument(0).getActions().get(1)))
        .when(editor)
        .showMessageRequest(any());
    var capabilities =
        JsonParser.parseString("{window: {showDocument: {support: true}}}").getAsJsonObject();
    try (TestClient client = new TestClient(folder, capabilities, params -> {}, editor)) {
      client.write("base.yang", BASE);
      client.write("user.yang", USER);
      click(client);
      client.write("x.yang", OTHER);
      click(client);
      eventually(
          () ->
              assertThat(client.sent(ShowDocumentParams.class, LanguageClient::showDocument))
                  .allMatch(
                      shown -> client.textAt(shown.getUri(), shown.getSelection()).equals("name"))
                  .extracting(ShowDocumentParams::getUri)
                  .containsExactly(client.uri("user.yang"), client.uri("x.yang")));
    }
  }

  @Test
  void refusesMalformedArguments() {
    try (TestClient client = new TestClient(folder, Editor.BARE)) {
      for (Object places :
          List.of(1, List.of(1), List.of(Map.of("uri", "a", "range", Map.of("start", "x"))))) {
        var call = new ExecuteCommandParams(LensCommand.NAME, List.of("a", 1, places));
        assertThat(failure(client.workspace().executeCommand(call)).getMessage())
            .contains("list of locations");
      }
    }
  }
}
