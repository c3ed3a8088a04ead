package org.yangpp.server.protocol.diagnostics;

import java.util.List;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.server.protocol.rpc.Connection;
import org.yangpp.server.protocol.session.Client;
import org.yangpp.server.protocol.session.Document;
import org.yangpp.server.protocol.session.EditorSettings;
import org.yangpp.server.protocol.session.WorkspaceState;

/** Has the editor ask again for what it shows in a document, when the cause lies outside it. */
final class Refresher {
  private static final List<String> KINDS = List.of("semanticTokens", "inlayHint", "codeLens");

  private final Client client;
  private final Connection connection;
  private List<Document> lastDocuments = List.of();
  private EditorSettings lastSettings = EditorSettings.DEFAULT;

  Refresher(Client client, Connection connection) {
    this.client = client;
    this.connection = connection;
  }

  /** Called once for each state that the user pauses in. */
  void paused(WorkspaceState state) {
    boolean isOutdated = !state.settings().equals(lastSettings) && !lastDocuments.isEmpty();
    for (Document document : state.documents()) {
      // The editor asks by itself about a document that was opened or edited.
      isOutdated |= SourceFile.isYang(document.path()) && lastDocuments.contains(document);
    }
    lastDocuments = state.documents();
    lastSettings = state.settings();
    for (String kind : KINDS) {
      if (isOutdated && client.supports("workspace." + kind + ".refreshSupport")) {
        connection.sendRequest("workspace/" + kind + "/refresh", null);
      }
    }
  }
}
