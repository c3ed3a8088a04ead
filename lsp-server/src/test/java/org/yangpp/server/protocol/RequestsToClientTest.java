package org.yangpp.server.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yangpp.server.protocol.RawClient.code;

import com.google.gson.JsonElement;
import java.util.Map;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yangpp.server.protocol.rpc.LspJson;
import org.yangpp.server.protocol.session.Registry;

/** A handler asks the client something, and answers with what it made of the reply. */
class RequestsToClientTest {
  private final RawClient client = new RawClient(RequestsToClientTest::register).initialized();

  @SuppressWarnings("FutureReturnValueIgnored") // Session awaits a result that is a future.
  private static void register(Registry registry) {
    registry.request(
        "test/ask",
        JsonElement.class,
        (params, request) ->
            registry
                .connection()
                .ask("test/question", Map.of(), ApplyWorkspaceEditResponse.class)
                .thenApply(reply -> reply == null ? "nothing" : reply.getFailureReason()));
  }

  @AfterEach
  void close() {
    client.close();
  }

  private JsonElement answerAfter(String reply) {
    String asking = client.request("test/ask", "{}");
    TestClient.eventually(() -> assertThat(client.received.toString()).contains("test/question"));
    JsonElement question = client.received.get(client.received.size() - 1);
    client.message("{'id': " + LspJson.at(question, "id") + ", " + reply + "}");
    return client.response(asking);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'result': {'applied': false, 'failureReason': 'read-only'} | read-only
          'result': null                                             | nothing
          """)
  void getsTheReplyAsItsType(String reply, String expected) {
    assertThat(LspJson.text(answerAfter(reply), "result")).isEqualTo(expected);
  }

  @Test
  void getsTheClientsError() {
    JsonElement answer = answerAfter("'error': {'code': -32803, 'message': 'no'}");
    assertThat(code(answer)).isEqualTo(-32803);
    assertThat(LspJson.text(answer, "error", "message")).isEqualTo("no");
  }

  @Test
  void takesAMalformedErrorForAnError() {
    assertThat(code(answerAfter("'error': 7"))).isEqualTo(-32001);
  }
}
