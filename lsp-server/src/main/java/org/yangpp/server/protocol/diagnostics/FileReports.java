package org.yangpp.server.protocol.diagnostics;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.Diagnostic;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.workspace.check.FileFindings;
import org.yangpp.server.protocol.session.Client;
import org.yangpp.server.protocol.session.DiagnosticConverter;
import org.yangpp.server.protocol.session.EditorFeature;
import org.yangpp.server.protocol.session.Request;
import org.yangpp.server.protocol.session.Workspace;
import org.yangpp.server.protocol.session.WorkspaceState;

/** The latest report on each file. Only the current state can change them. */
final class FileReports {
  private final Workspace workspace;
  private final Client client;
  private final PushedDiagnostics pushes;
  private final Map<Path, FileReport> byFile = new ConcurrentHashMap<>();
  private long lastId;

  FileReports(Workspace workspace, Client client, PushedDiagnostics pushes) {
    this.workspace = workspace;
    this.client = client;
    this.pushes = pushes;
  }

  Map<Path, FileReport> all() {
    return Collections.unmodifiableMap(byFile);
  }

  static List<Finding> findings(WorkspaceState state, Path path, BooleanSupplier isCancelled) {
    return state.settings().enables(EditorFeature.DIAGNOSTICS)
        ? FileFindings.of(state.snapshot(), path, isCancelled)
        : List.of();
  }

  /** Checks a file, unless the snapshot knows its findings, and tells the client what is new. */
  void update(WorkspaceState state, Path path, BooleanSupplier isCancelled) {
    if (isCancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    put(state, path, findings(state, path, isCancelled));
  }

  void put(WorkspaceState state, Path path, List<Finding> findings) {
    FileReport last = byFile.get(path);
    // Lines and columns need the text, which for a closed file may mean reading it again.
    List<Diagnostic> diagnostics =
        last != null && last.findings().equals(findings) && textsAreUnchanged(last)
            ? last.diagnostics()
            : DiagnosticConverter.convert(
                findings, new Request(workspace, state, client, () -> false));
    store(state, path, findings, diagnostics);
  }

  private boolean textsAreUnchanged(FileReport report) {
    for (Finding finding : report.findings()) {
      if (!workspace.isUnchangedSince(finding.file(), report.serial())) {
        return false;
      }
      for (Finding.Related related : finding.related()) {
        if (!workspace.isUnchangedSince(related.file(), report.serial())) {
          return false;
        }
      }
    }
    return true;
  }

  private synchronized void store(
      WorkspaceState state, Path path, List<Finding> findings, List<Diagnostic> diagnostics) {
    requireCurrent(state);
    String id = idOf(diagnostics, byFile.get(path));
    FileReport report = new FileReport(state.serial(), findings, diagnostics, id);
    byFile.put(path, report);
    pushes.show(state, path, report);
  }

  private String idOf(List<Diagnostic> diagnostics, @Nullable FileReport last) {
    if (diagnostics.isEmpty()) {
      return FileReport.CLEAN;
    }
    return last != null && last.diagnostics().equals(diagnostics)
        ? last.id()
        : Long.toString(++lastId);
  }

  /** Clears the reports on all other files. */
  synchronized void retain(WorkspaceState state, Set<Path> files) {
    requireCurrent(state);
    byFile.keySet().retainAll(files);
    pushes.retain(files);
  }

  private void requireCurrent(WorkspaceState state) {
    if (!workspace.isCurrent(state)) {
      throw new CancellationException();
    }
  }
}
