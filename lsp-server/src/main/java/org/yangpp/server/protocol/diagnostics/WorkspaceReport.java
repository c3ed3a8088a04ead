package org.yangpp.server.protocol.diagnostics;

import com.google.gson.TypeAdapter;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  private final List<Item> items = new ArrayList<>();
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
    Integer version = open == null ? null : open.version();
    items.add(new Item(isNew ? "full" : "unchanged", uri, version, id, isNew ? diagnostics : null));

    hasNews |= isNew;
  }

  boolean hasNews() {
    return hasNews;
  }

  Object result() {
    return Map.of("items", items);
  }
}
