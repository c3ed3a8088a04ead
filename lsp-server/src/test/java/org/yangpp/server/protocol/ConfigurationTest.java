package org.yangpp.server.protocol;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.yangpp.server.protocol.Models.BASE;
import static org.yangpp.server.protocol.Models.USER;
import static org.yangpp.server.protocol.Models.save;

import com.google.gson.JsonNull;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SuppressWarnings("FutureReturnValueIgnored") // The calls only stub or verify the mock.
class ConfigurationTest {
  private static final Map<String, ?> LIBRARY = Map.of("path", List.of("../library"));

  @TempDir Path folder;
  private volatile CompletableFuture<List<Object>> answer = completedFuture(List.of(LIBRARY));

  @BeforeEach
  void saveLibrary() {
    save(folder.resolve("library/base.yang"), BASE);
  }

  private TestClient start(Map<String, ?> initializationOptions) {
    LanguageClient editor = TestClient.agreeableClient();
    doAnswer(call -> answer).when(editor).configuration(any());
    String capabilities =
        "{workspace: {configuration: true, didChangeConfiguration: {dynamicRegistration: true}}}";
    TestClient client =
        new TestClient(
            folder.resolve("work"),
            JsonParser.parseString(capabilities).getAsJsonObject(),
            params -> params.setInitializationOptions(initializationOptions),
            editor);
    client.open("user.yang", USER);
    return client;
  }

  private void announce(TestClient client, Object section) {
    answer = completedFuture(List.of(section));
    client.workspace().didChangeConfiguration(new DidChangeConfigurationParams(JsonNull.INSTANCE));
  }

  @Test
  void asksAtTheStartAndAfterEachChange() {
    try (TestClient client = start(Map.of())) {
      client.awaitPushed("user.yang");
      assertThat(client.sent(ConfigurationParams.class, LanguageClient::configuration))
          .flatExtracting(ConfigurationParams::getItems)
          .extracting("section")
          .containsExactly("yangpp");
      assertThat(client.sent(RegistrationParams.class, LanguageClient::registerCapability))
          .asString()
          .contains("workspace/didChangeConfiguration");
      announce(client, JsonNull.INSTANCE);
      client.awaitPushed("user.yang", "unknown-module");
    }
  }

  @Test
  void anEmptyAnswerLeavesTheInitializationOptions() {
    answer = completedFuture(List.of(Map.of("path", List.of())));
    try (TestClient client = start(Map.of("yangpp", LIBRARY))) {
      client.awaitPushed("user.yang", "unknown-module");
      announce(client, Map.of());
      client.awaitPushed("user.yang");
    }
  }

  @Test
  void aLateAnswerDoesNotUndoNewerSettings() {
    answer = new CompletableFuture<>();
    try (TestClient client = start(Map.of())) {
      client.awaitPushed("user.yang", "unknown-module");
      client.configure("{path: ['../library']}");
      client.awaitPushed("user.yang");
      answer.complete(List.of(Map.of("path", List.of())));
      assertThat(client.diagnostics("user.yang")).isEmpty();
    }
  }

  @Test
  void doesNotAskAClientThatCannotAnswer() {
    try (TestClient client = new TestClient(folder, Editor.BARE)) {
      announce(client, Map.of());
      client.diagnostics("user.yang");
      verify(client.received(), never()).configuration(any());
    }
  }
}
