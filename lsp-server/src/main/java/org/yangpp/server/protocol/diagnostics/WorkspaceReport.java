package org.yangpp.server.protocol.diagnostics;

import com.google.gson.TypeAdapter;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PreviousResultId;
import org.jspecify.annotations.Nullable;
import org.yangpp.server.protocol.session.Document;
import org.yangpp.server.protocol.session.WorkspaceState;

/** The answer to a workspace pull: every file that has diagnostics, or had them at the last one. */
final class WorkspaceReport {
  /** LSP4J's own item would leave out a null version, which the protocol requires. */
  private record Item(
      String kind,
      String uri,
      @JsonAdapter(value = NullKeeper.class, nullSafe = false) @Nullable Integer version,
      String resultId,
      @Nullable List<Diagnostic> items) {}

  private static final class NullKeeper extends TypeAdapter<@Nullable Integer> {
    @Override
    public void write(JsonWriter out, @Nullable Integer value) throws IOException {
      out.jsonValue(String.valueOf(value));
    }

    @Override
    public Integer read(JsonReader in) throws IOException {
      return in.nextInt();
    }
  }

  /** The id of no report, for a file of which the client may show anything. */
  static final String UNKNOWN = "";

  private final List<Item> items = new ArrayList<>();
  private boolean hasNews;

  /**
   * A report is "unchanged" only if the client quotes its id and was last told the same, since a
   * pull may have been sent before the answer to the one before it arrived.
   *
   * @param told the {@link #ids} of the last answer
   */
  WorkspaceReport(
      WorkspaceState state,
      Map<Path, FileReport> reports,
      Map<String, String> told,
      @Nullable List<PreviousResultId> previous) {
    Map<Object, String> uris = new HashMap<>();
    Map<Object, String> quoted = new HashMap<>();
    Map<Object, String> lastTold = new HashMap<>();
    Map<Object, FileReport> shown = new HashMap<>();
    told.forEach(
        (uri, id) -> {
          uris.put(WorkspaceState.identity(uri), uri);
          lastTold.put(WorkspaceState.identity(uri), id);
        });
    reports.forEach(
        (path, report) -> {
          if (!report.diagnostics().isEmpty()) {
            String uri = state.uri(path);
            uris.put(WorkspaceState.identity(uri), uri);
            shown.put(WorkspaceState.identity(uri), report);
          }
        });
    for (PreviousResultId had : previous == null ? List.<PreviousResultId>of() : previous) {
      uris.put(WorkspaceState.identity(had.getUri()), had.getUri());
      quoted.put(WorkspaceState.identity(had.getUri()), had.getValue());
    }
    uris.forEach(
        (key, uri) -> {
          FileReport report = shown.get(key);
          Document open = state.document(uri);
          if (report == null && open != null) {
            report = reports.get(open.path());
          }
          String id = report == null ? FileReport.CLEAN : report.id();
          // A second view of a file is not among the ids that were told.
          boolean isSecondView = open != null && !state.uri(open.path()).equals(open.uri());
          boolean isNew =
              !id.equals(quoted.get(key))
                  || (!isSecondView && !id.equals(lastTold.getOrDefault(key, FileReport.CLEAN)));
          List<Diagnostic> diagnostics = report == null ? List.of() : report.diagnostics();
          Integer version = open == null ? null : open.version();
          items.add(
              new Item(isNew ? "full" : "unchanged", uri, version, id, isNew ? diagnostics : null));
          hasNews |= isNew;
        });
  }

  /** By URI, the ids of the reports that have diagnostics. */
  static Map<String, String> ids(WorkspaceState state, Map<Path, FileReport> reports) {
    Map<String, String> ids = new HashMap<>();
    reports.forEach(
        (path, report) -> {
          if (!report.diagnostics().isEmpty()) {
            ids.put(state.uri(path), report.id());
          }
        });
    return ids;
  }

  boolean hasNews() {
    return hasNews;
  }

  Object result() {
    return Map.of("items", items);
  }
}
