package org.yangpp.server.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yangpp.server.protocol.RawClient.code;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yangpp.server.protocol.rpc.LspJson;
import org.yangpp.server.protocol.session.Registry;

class LifecycleTest {
  private static final String FORMAT = "{'textDocument': {'uri': 'untitled:a'}, 'options': {}}";
  private static final String OPEN =
      "{'textDocument': {'uri': 'untitled:a', 'languageId': 'yang', 'version': 1, 'text': 'module  a {}'}}";

  @Test
  void takesRequestsOnlyBetweenInitializeAndShutdown() {
    try (RawClient client = new RawClient()) {
      client.notification("textDocument/didOpen", OPEN);
      assertThat(code(client.call("textDocument/formatting", FORMAT))).isEqualTo(-32002);
      assertThat(LspJson.text(client.call("initialize", "{}"), "result", "serverInfo", "name"))
          .isEqualTo("yangpp");
      assertThat(code(client.call("initialize", "{}"))).isEqualTo(-32600);
      assertThat(client.call("textDocument/formatting", FORMAT).toString())
          .contains("\"result\":null");
      assertThat(code(client.call("no/such", "{}"))).isEqualTo(-32601);
      assertThat(code(client.call("shutdown", "null"))).isZero();
      assertThat(code(client.call("textDocument/formatting", FORMAT))).isEqualTo(-32600);
      client.notification("exit", "null");
      assertThat(client.server.exitCode()).isZero();
    }
  }

  @Test
  void answersEverythingThatAScriptSendsWithoutWaiting() {
    try (RawClient client = new RawClient()) {
      client.request("initialize", "{}");
      client.notification("textDocument/didOpen", OPEN);
      String format = client.request("textDocument/formatting", FORMAT);
      String shutdown = client.request("shutdown", "null");
      client.notification("exit", "null");
      assertThat(client.server.exitCode()).isZero();
      assertThat(LspJson.list(client.response(format), "result")).isNotEmpty();
      assertThat(code(client.response(shutdown))).isZero();
    }
  }

  @Test
  void exitWithoutShutdownIsAFailure() {
    try (RawClient client = new RawClient().initialized()) {
      client.notification("exit", "null");
      assertThat(client.server.exitCode()).isOne();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Content-Le", "Content-Length: 50\r\n\r\n{"})
  void exitsWhenItsInputCloses(String lastBytes) {
    RawClient client = new RawClient().initialized();
    client.bytes(lastBytes);
    client.close();
    assertThat(client.server.exitCode()).isOne();
  }

  @Test
  void exitsWhenNobodyReadsItsOutput() throws IOException {
    try (RawClient client = new RawClient().initialized()) {
      client.server.output.close();
      client.request("no/such", "{}");
      assertThat(client.server.exitCode()).isOne();
    }
  }

  @Test
  void exitsWhenTheClientsProcessEnds() throws IOException {
    Process editor = new ProcessBuilder("sort").start();
    try (RawClient client = new RawClient()) {
      client.call("initialize", "{'processId': " + editor.pid() + "}");
      assertThat(code(client.call("textDocument/formatting", FORMAT))).isZero();
      editor.destroy();
      assertThat(client.server.exitCode()).isOne();
    } finally {
      editor.destroy();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "null",
        "[]",
        "{'capabilities': null, 'rootUri': null, 'workspaceFolders': null, 'processId': null}",
        "{'capabilities': {'textDocument': [], 'workspace': {'workspaceEdit': 3}}, 'initializationOptions': []}",
        "{'rootUri': 'remote://x/y', 'processId': 2147483647, 'initializationOptions': {'yangpp': {'path': 7, 'enable': []}}}"
      })
  void servesClientsThatDeclareLittleOrNonsense(String params) {
    try (RawClient client = new RawClient()) {
      assertThat(code(client.call("initialize", params))).isZero();
      client.notification("textDocument/didOpen", OPEN);
      assertThat(LspJson.list(client.call("textDocument/formatting", FORMAT), "result"))
          .isNotEmpty();
    }
  }

  @Test
  void aBugFailsOneRequestAndIsLogged() {
    List<Error> bugs =
        List.of(
            new StackOverflowError(),
            new OutOfMemoryError(),
            new AssertionError(),
            new NoClassDefFoundError(),
            new InternalError());
    Consumer<Registry> buggy =
        registry ->
            registry.request(
                "test/bug",
                JsonObject.class,
                (params, request) -> {
                  throw bugs.get(params.get("n").getAsInt());
                });
    try (RawClient client = new RawClient(buggy).initialized()) {
      for (int n = 0; n < bugs.size(); n++) {
        assertThat(code(client.call("test/bug", "{'n': " + n + "}"))).isEqualTo(-32603);
      }
      assertThat(code(client.call("textDocument/formatting", FORMAT))).isZero();
      assertThat(client.received.toString())
          .contains("internal error in test/bug: java.lang.StackOverflowError");
    }
  }

  @Test
  void aResultThatCannotBeWrittenFailsItsRequest() {
    Consumer<Registry> buggy =
        registry ->
            registry.request("test/bug", JsonObject.class, (params, request) -> new Thread());
    try (RawClient client = new RawClient(buggy).initialized()) {
      JsonElement response = client.call("test/bug", "{}");
      assertThat(code(response)).isEqualTo(-32603);
      assertThat(LspJson.at(response, "error", "data")).isNull();
    }
  }

  @Test
  void aWorkspacePullSpellsOutTheNullVersionOfAClosedFile() {
    try (RawClient client = new RawClient().initialized()) {
      String previous = "{'previousResultIds': [{'uri': 'file:///gone.yang', 'value': '1'}]}";
      assertThat(client.call("workspace/diagnostic", previous).toString())
          .contains("\"version\":null");
    }
  }

  @Test
  void aSlowRequestHoldsNoOtherUpAndSeesItsCancellation() {
    CompletableFuture<Boolean> started = new CompletableFuture<>();
    CompletableFuture<Boolean> noticed = new CompletableFuture<>();
    Registry.Answer<JsonElement> slow =
        (params, request) -> {
          started.complete(true);
          TestClient.eventually(() -> assertThat(request.isCancelled()).isTrue());
          return noticed.complete(true);
        };
    try (RawClient client =
        new RawClient(registry -> registry.request("test/slow", JsonElement.class, slow))
            .initialized()) {
      client.message("{'id': 'slow', 'method': 'test/slow'}");
      TestClient.await(started);
      assertThat(code(client.call("textDocument/formatting", FORMAT))).isZero();
      client.notification("$/cancelRequest", "{'id': 'slow'}");
      TestClient.await(noticed);
      client.call("shutdown", "null");
      assertThat(code(client.response("slow"))).isEqualTo(-32800);
    }
  }
}
