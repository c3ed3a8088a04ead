package org.yangpp.server.protocol.diagnostics;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jspecify.annotations.Nullable;
import org.yangpp.server.protocol.rpc.Connection;
import org.yangpp.server.protocol.session.Client;
import org.yangpp.server.protocol.session.Document;
import org.yangpp.server.protocol.session.WorkspaceState;

/**
 * Publishes what the client does not have yet. Editors show pushed and pulled diagnostics side by
 * side, so whatever the client starts to pull is taken back and pushed no more.
 */
final class PushedDiagnostics {
  /** What was last published under a URI; the version is null for a closed file. */
  private record Shown(String reportId, @Nullable Integer version) {}

  private final Connection connection;
  private final boolean takesVersions;
  private final Map<Path, Map<String, Shown>> shown = new HashMap<>();

  /** The file that each URI last showed. A symlink can pass a URI from one file to another. */
  private final Map<String, Path> owners = new HashMap<>();

  private boolean pullsDocuments;
  private boolean pullsWorkspace;

  PushedDiagnostics(Client client, Connection connection) {
    this.connection = connection;
    takesVersions = client.supports("textDocument.publishDiagnostics.versionSupport");
  }

  synchronized void show(WorkspaceState state, Path path, FileReport report) {
    Map<String, Shown> wanted = wanted(state, path, report);
    Map<String, Shown> before = shown.getOrDefault(path, Map.of());
    before.forEach(
        (uri, old) -> {
          if (!wanted.containsKey(uri)) {
            clear(path, uri, old);
          }
        });
    wanted.forEach(
        (uri, now) -> {
          Shown old = path.equals(owners.put(uri, path)) ? before.get(uri) : null;
          // An editor moves its marks as the user types, so each version gets its own.
          if (old == null
              || !old.reportId().equals(now.reportId())
              || (now.version() != null && !now.version().equals(old.version()))) {
            publish(uri, report.diagnostics(), now.version());
          }
        });
    shown.compute(path, (same, old) -> wanted.isEmpty() ? null : wanted);
  }

  private Map<String, Shown> wanted(WorkspaceState state, Path path, FileReport report) {
    Map<String, Shown> wanted = new HashMap<>();
    List<Document> open = state.documentsAt(path);
    if (pullsWorkspace || (pullsDocuments && !open.isEmpty())) {
      return wanted;
    }
    for (Document document : open) {
      wanted.put(document.uri(), new Shown(report.id(), document.version()));
    }
    if (open.isEmpty() && !report.diagnostics().isEmpty()) {
      wanted.put(state.uri(path), new Shown(report.id(), null));
    }
    return wanted;
  }

  /** Clears what is shown for all other files. */
  synchronized void retain(Set<Path> files) {
    for (Path path : List.copyOf(shown.keySet())) {
      if (!files.contains(path)) {
        withdraw(path);
      }
    }
  }

  synchronized void leaveOpenDocumentsToPulls(WorkspaceState state) {
    pullsDocuments = true;
    for (Document document : state.documents()) {
      withdraw(document.path());
    }
  }

  synchronized void leaveAllToPulls() {
    pullsWorkspace = true;
    retain(Set.of());
  }

  private void withdraw(Path path) {
    Map<String, Shown> before = shown.remove(path);
    if (before != null) {
      before.forEach((uri, old) -> clear(path, uri, old));
    }
  }

  private void clear(Path path, String uri, Shown old) {
    if (owners.remove(uri, path) && !old.reportId().equals(FileReport.CLEAN)) {
      publish(uri, List.of(), null);
    }
  }

  private void publish(String uri, List<Diagnostic> diagnostics, @Nullable Integer version) {
    connection.sendNotification(
        "textDocument/publishDiagnostics",
        new PublishDiagnosticsParams(uri, diagnostics, takesVersions ? version : null));
  }
}
