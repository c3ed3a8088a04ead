package org.yangpp.server.protocol;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.server.protocol.rpc.Connection;
import org.yangpp.server.protocol.rpc.LspJson;
import org.yangpp.server.protocol.session.Client;
import org.yangpp.server.protocol.session.EditorSettings;
import org.yangpp.server.protocol.session.Workspace;

/** Gets the editor's settings, whether the client sends them or waits to be asked. */
final class Configuration {
  private final Workspace workspace;
  private final Client client;
  private final Connection connection;

  /** What the client last sent unasked. It holds while the client answers that it has nothing. */
  private EditorSettings sent;

  private int changes;

  Configuration(Workspace workspace, Client client, Connection connection) {
    this.workspace = workspace;
    this.client = client;
    this.connection = connection;
    sent = workspace.state().settings();
  }

  void start() {
    if (client.supports("workspace.didChangeConfiguration.dynamicRegistration")) {
      connection.register(
          "settings",
          "workspace/didChangeConfiguration",
          Map.of("section", EditorSettings.SECTION));
    }
    ask();
  }

  void changed(@Nullable JsonElement settings) {
    changes++;
    if (LspJson.at(settings, EditorSettings.SECTION) == null) {
      ask();
    } else {
      sent = sent.replacedBy(settings);
      apply(sent);
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A client that refuses keeps the settings it sent.
  private void ask() {
    if (client.supports("workspace.configuration")) {
      int askedAt = changes;
      Object items = Map.of("items", List.of(Map.of("section", EditorSettings.SECTION)));
      connection
          .ask("workspace/configuration", items, JsonElement.class)
          .thenAccept(
              reply -> {
                if (askedAt == changes) {
                  apply(settingsIn(LspJson.list(reply)));
                }
              });
    }
  }

  private EditorSettings settingsIn(List<JsonElement> reply) {
    return !reply.isEmpty() && reply.get(0) instanceof JsonObject section && !section.isEmpty()
        ? EditorSettings.of(section)
        : sent;
  }

  private void apply(EditorSettings settings) {
    workspace.configure(workspace.state().folders(), settings);
  }
}
