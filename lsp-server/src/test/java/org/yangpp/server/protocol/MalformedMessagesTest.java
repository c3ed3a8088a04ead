package org.yangpp.server.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yangpp.server.protocol.RawClient.code;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yangpp.server.protocol.rpc.LspJson;

class MalformedMessagesTest {
  private final RawClient client = new RawClient().initialized();

  @AfterEach
  void stillAnswersAndHasLoggedNoBug() {
    try (client) {
      assertThat(code(client.call("shutdown", "null"))).isZero();
      assertThat(client.received.toString()).doesNotContain("internal error");
    }
  }

  static Stream<String> brokenFrames() {
    return Stream.of(
        "\r\n\r\n",
        "hello\n",
        "\0\u00ff\u00fe",
        "x".repeat(100_000),
        "Content-Type: text/plain\r\n\r\n{}",
        "Content-Length: many\r\n\r\n{}",
        "Content-Length: -5\r\n\r\n{}",
        "Content-Length: 2000000000\r\n\r\n{}",
        "Content-Length: 99999999999999999999\r\n\r\n{}",
        "Content-Length: 0\r\n\r\n",
        "Content-Length: 3\r\n\r\n{\"longer\": \"than it says\"}",
        "Content-Length: 2\r\n\r\n\u00c3(");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("brokenFrames")
  void findsTheNextMessageAfterABrokenFrame(String bytes) {
    client.bytes(bytes);
    assertThat(code(client.call("no/such", "{}"))).isEqualTo(-32601);
  }

  @Test
  void takesHeadersInAnyCaseAndOrderWithBareLineFeeds() {
    client.bytes("content-length:21\nContent-Type: x; charset=utf8\n\n{\"id\":7,\"method\":\"x\"}");
    assertThat(code(client.response("7"))).isEqualTo(-32601);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'id': 1, 'method':                | -32700
      {} {}                              | -32700
      []                                 | -32600
      42                                 | -32600
      {}                                 | -32600
      {'id': {}, 'method': 'shutdown'}   | -32600
      {'id': true, 'method': 'shutdown'} | -32600
      """)
  void answersWhatIsNoRequestWithANullId(String message, int expected) {
    client.message(message);
    assertThat(code(client.response(null))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "1.5", "12345678901234567890", "\"7\"", "\"\""})
  void answersWithTheIdAsItWasSent(String id) {
    client.message("{'id': " + id + ", 'method': 'no/such'}");
    assertThat(LspJson.at(client.response(id.replace("\"", "")), "id")).hasToString(id);
  }

  @Test
  void refusesAnIdWithoutAMethod() {
    client.message("{'id': 7}");
    assertThat(code(client.response("7"))).isEqualTo(-32600);
  }

  @Test
  void refusesEndlessNesting() {
    client.message("[".repeat(200_000));
    assertThat(code(client.response(null))).isEqualTo(-32700);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "null",
        "[]",
        "7",
        "{}",
        "{'textDocument': 3}",
        "{'textDocument': {}}",
        "{'textDocument': {'uri': {}}}",
        "{'textDocument': {'uri': 'file:///a.yang'}, 'range': {'start': {'line': 'x'}}}",
        "{'textDocument': {'uri': 'file:///a.yang'}, 'range': {}}"
      })
  void refusesMalformedParameters(String params) {
    assertThat(code(client.call("textDocument/rangeFormatting", params))).isEqualTo(-32602);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "null",
        "[]",
        "{}",
        "{'textDocument': {'uri': 'file:///a.yang'}, 'changes': [1, {}], 'event': 2, 'id': []}"
      })
  void ignoresMalformedNotifications(String params) {
    for (String method :
        List.of(
            "textDocument/didOpen",
            "textDocument/didChange",
            "textDocument/didSave",
            "textDocument/didClose",
            "workspace/didChangeWatchedFiles",
            "workspace/didChangeWorkspaceFolders",
            "workspace/didChangeConfiguration",
            "$/cancelRequest",
            "$/unknown")) {
      client.notification(method, params);
    }
    client.message("{'id': 99, 'result': 'to a request that was never sent'}");
    client.call("no/such", "{}");
    assertThat(client.responses(null)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "file:",
        "file:///",
        "file:///no/such.yang",
        "file:a.yang",
        "file:///%00.yang",
        "file:///%zz%.yang",
        "untitled:never-opened",
        "other://a/b.yang"
      })
  void hasNothingToSayOnUnknownFiles(String uri) {
    JsonElement response =
        client.call("textDocument/formatting", "{'textDocument': {'uri': '" + uri + "'}}");
    assertThat(code(response)).isZero();
    assertThat(LspJson.list(response, "result")).isEmpty();
  }
}
