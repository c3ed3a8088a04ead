package org.yangpp.server.protocol.diagnostics;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PreviousResultId;
import org.jspecify.annotations.Nullable;
import org.yangpp.server.protocol.rpc.LspJson;
import org.yangpp.server.protocol.session.Document;
import org.yangpp.server.protocol.session.WorkspaceState;

/** The answer to a workspace pull: every file that has diagnostics, or had them at the last one. */
final class WorkspaceReport {
  private final JsonArray items = new JsonArray();
  private boolean hasNews;

  WorkspaceReport(
      WorkspaceState state,
      Map<Path, FileReport> reports,
      @Nullable List<PreviousResultId> previous) {
    Set<Path> known = new HashSet<>();
    for (PreviousResultId had : previous == null ? List.<PreviousResultId>of() : previous) {
      Path path = state.path(had.getUri());
      FileReport report = path == null ? null : reports.get(path);
      known.add(path);
      if (report == null) {
        add(state, had.getUri(), FileReport.CLEAN, List.of(), had.getValue());
      } else {
        add(state, had.getUri(), report.id(), report.diagnostics(), had.getValue());
      }
    }
    reports.forEach(
        (path, report) -> {
          if (!report.diagnostics().isEmpty() && !known.contains(path)) {
            add(state, state.uri(path), report.id(), report.diagnostics(), "");
          }
        });
  }

  private void add(
      WorkspaceState state,
      String uri,
      String id,
      List<Diagnostic> diagnostics,
      String previousId) {
    Document open = state.document(uri);
    boolean isNew = !id.equals(previousId);
    JsonObject item = new JsonObject();
    item.addProperty("kind", isNew ? "full" : "unchanged");
    item.addProperty("uri", uri);
    item.add("version", open == null ? null : new JsonPrimitive(open.version()));
    item.addProperty("resultId", id);
    if (isNew) {
      item.add("items", LspJson.GSON.toJsonTree(diagnostics));
    }
    items.add(item);

    hasNews |= isNew;
  }

  boolean hasNews() {
    return hasNews;
  }

  /** As plain JSON, because the protocol wants the null versions that LSP4J leaves out. */
  JsonObject result() {
    JsonObject result = new JsonObject();
    result.add("items", items);
    return result;
  }
}
