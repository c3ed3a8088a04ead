package org.yangpp.server.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.yangpp.server.protocol.rpc.DaemonThreads;
import org.yangpp.server.protocol.rpc.Frames;
import org.yangpp.server.protocol.rpc.LspJson;
import org.yangpp.server.protocol.session.Registry;

/** A client that sends whatever bytes a test gives it. Single quotes stand for double ones. */
final class RawClient implements AutoCloseable {
  final RunningServer server;
  final List<JsonElement> received = new CopyOnWriteArrayList<>();
  private int lastId = 1_000_000;

  RawClient() {
    this(registry -> {});
  }

  RawClient(Consumer<Registry> moreHandlers) {
    server = new RunningServer(moreHandlers);
    DaemonThreads.create("raw-client", this::listen).start();
  }

  private void listen() {
    Frames frames = new Frames(server.output);
    try {
      for (String message = frames.next(); message != null; message = frames.next()) {
        received.add(JsonParser.parseString(message));
      }
    } catch (IOException closedByTest) {
      // Nothing more can come.
    }
  }

  RawClient initialized() {
    assertThat(LspJson.at(call("initialize", "{'capabilities': {}}"), "result")).isNotNull();
    return this;
  }

  void bytes(String text) {
    try {
      server.input.write(text.getBytes(StandardCharsets.ISO_8859_1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void message(String json) {
    bytes("Content-Length: " + json.length() + "\r\n\r\n" + json.replace('\'', '"'));
  }

  void notification(String method, String params) {
    message("{'jsonrpc': '2.0', 'method': '" + method + "', 'params': " + params + "}");
  }

  /** Sends a request and gives its id. */
  String request(String method, String params) {
    message(
        "{'jsonrpc': '2.0', 'id': "
            + ++lastId
            + ", 'method': '"
            + method
            + "', 'params': "
            + params
            + "}");
    return Integer.toString(lastId);
  }

  JsonElement call(String method, String params) {
    return response(request(method, params));
  }

  /** Waits for the one response with this id, which may be null. */
  JsonElement response(String id) {
    TestClient.eventually(() -> assertThat(responses(id)).hasSize(1));
    return responses(id).get(0);
  }

  List<JsonElement> responses(String id) {
    return received.stream()
        .filter(
            message ->
                LspJson.at(message, "method") == null
                    && Objects.equals(LspJson.text(message, "id"), id))
        .toList();
  }

  /** The error code of a response; 0 if it has a result. */
  static int code(JsonElement response) {
    return response.getAsJsonObject().has("result")
        ? 0
        : LspJson.at(response, "error", "code").getAsInt();
  }

  @Override
  public void close() {
    server.close();
  }
}
