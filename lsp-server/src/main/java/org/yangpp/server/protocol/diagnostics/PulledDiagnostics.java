package org.yangpp.server.protocol.diagnostics;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DocumentDiagnosticParams;
import org.eclipse.lsp4j.FullDocumentDiagnosticReport;
import org.eclipse.lsp4j.UnchangedDocumentDiagnosticReport;
import org.eclipse.lsp4j.WorkspaceDiagnosticParams;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.server.protocol.rpc.Connection;
import org.yangpp.server.protocol.session.DiagnosticConverter;
import org.yangpp.server.protocol.session.Document;
import org.yangpp.server.protocol.session.Registry;
import org.yangpp.server.protocol.session.Request;
import org.yangpp.server.protocol.session.Workspace;
import org.yangpp.server.protocol.session.WorkspaceState;

/** Answers pulls from the same reports that are pushed, as soon as those are up to date. */
@SuppressWarnings("FutureReturnValueIgnored") // Session awaits a result that is a future.
final class PulledDiagnostics {
  private record DocumentPull(
      String uri,
      int version,
      long serial,
      @Nullable String previousId,
      CompletableFuture<Object> answer) {}

  /** What the client was last told of an open document, and the version that it asked about. */
  private record Pulled(String reportId, int version) {}

  private record WorkspacePull(
      WorkspaceDiagnosticParams params, CompletableFuture<Object> answer) {}

  private final Workspace workspace;
  private final FileReports reports;
  private final PushedDiagnostics pushes;
  private final Connection connection;
  private final List<DocumentPull> documentPulls = new ArrayList<>();
  private final List<WorkspacePull> workspacePulls = new ArrayList<>();

  /** By URI, since a symlink can pass a document from one file to another. */
  private final Map<String, Pulled> pulled = new HashMap<>();

  /** By URI, the ids of the reports with diagnostics in the last answer to a workspace pull. */
  private Map<String, String> told = new HashMap<>();

  private boolean isOffered;
  private boolean pullsWorkspace;
  private boolean owesWorkspaceAnswer = true;
  private boolean mayWait = true;
  private long workspaceCheckedAt;

  PulledDiagnostics(
      Workspace workspace, FileReports reports, PushedDiagnostics pushes, Connection connection) {
    this.workspace = workspace;
    this.reports = reports;
    this.pushes = pushes;
    this.connection = connection;
  }

  synchronized void register(Registry registry) {
    // A client that cannot be told to pull again would miss what an edit does to other files.
    isOffered =
        registry.client().supports("textDocument.diagnostic")
            && registry.client().supports("workspace.diagnostics.refreshSupport");
    if (isOffered) {
      registry.capability(
          "diagnosticProvider",
          Map.of(
              "identifier",
              "yangpp",
              "interFileDependencies",
              true,
              "workspaceDiagnostics",
              registry.client().refreshesDocumentsBesideWorkspace()));
    }
    registry.request("textDocument/diagnostic", DocumentDiagnosticParams.class, this::pullDocument);
    registry.request(
        "workspace/diagnostic",
        WorkspaceDiagnosticParams.class,
        (params, request) -> pullWorkspace(params));
  }

  private Object pullDocument(DocumentDiagnosticParams params, Request request) {
    WorkspaceState state = request.state();
    Path path = state.path(params.getTextDocument().getUri());
    Document open = state.document(params.getTextDocument().getUri());
    if (open == null && path != null) {
      open = Iterables.getFirst(state.documentsAt(path), null);
    }
    if (open != null) {
      String previousId = params.getPreviousResultId();
      return await(
          new DocumentPull(
              open.uri(), open.version(), state.serial(), previousId, new CompletableFuture<>()));
    }
    // Editors pull once more after closing a file, and keep what they get.
    Snapshot snapshot = state.snapshot();
    if (path == null
        || !snapshot.files().access().isFile(path)
        || !snapshot.files().contains(path)) {
      return new FullDocumentDiagnosticReport(List.of());
    }
    List<Finding> findings = FileReports.findings(state, path, request::isCancelled);
    return new FullDocumentDiagnosticReport(DiagnosticConverter.convert(findings, request));
  }

  private synchronized CompletableFuture<Object> await(DocumentPull pull) {
    if (isOffered) {
      pushes.leaveOpenDocumentsToPulls(workspace.state());
    }
    documentPulls.add(pull);
    documentChecked();
    return pull.answer();
  }

  /** Answers the pulls whose reports have come in. */
  synchronized void documentChecked() {
    documentPulls.removeIf(pull -> pull.answer().isDone() || tryToAnswer(pull));
  }

  private boolean tryToAnswer(DocumentPull pull) {
    Document open = workspace.state().document(pull.uri());
    if (open == null) {
      return pull.answer().complete(new FullDocumentDiagnosticReport(List.of()));
    }
    FileReport report = reports.all().get(open.path());
    if (report == null || report.serial() < pull.serial()) {
      return false;
    }
    Pulled last = pulled.put(pull.uri(), new Pulled(report.id(), pull.version()));
    boolean isKnown =
        last != null
            && last.reportId().equals(report.id())
            && report.id().equals(pull.previousId());
    FullDocumentDiagnosticReport full = new FullDocumentDiagnosticReport(report.diagnostics());
    full.setResultId(report.id());
    pull.answer().complete(isKnown ? new UnchangedDocumentDiagnosticReport(report.id()) : full);
    return true;
  }

  /** An editor may drop the diagnostics of a document that it closes, and still quote their id. */
  synchronized void forgetClosedDocuments() {
    WorkspaceState state = workspace.state();
    for (String uri : List.copyOf(pulled.keySet())) {
      if (state.document(uri) == null) {
        pulled.remove(uri);
        told.put(uri, WorkspaceReport.UNKNOWN);
      }
    }
  }

  /** Has the client pull again if a document that was not edited has something new to show. */
  synchronized void openDocumentsChecked(WorkspaceState state) {
    documentChecked();
    boolean isOutdated = false;
    for (Document document : state.documents()) {
      Pulled last = pulled.get(document.uri());
      FileReport report = reports.all().get(document.path());
      isOutdated |=
          last != null
              && report != null
              && last.version() == document.version()
              && !last.reportId().equals(report.id());
    }
    if (isOutdated) {
      refresh();
    }
  }

  private void refresh() {
    if (isOffered) {
      owesWorkspaceAnswer = true;
      connection.sendRequest("workspace/diagnostic/refresh", null);
    }
  }

  private synchronized CompletableFuture<Object> pullWorkspace(WorkspaceDiagnosticParams params) {
    if (isOffered) {
      pushes.leaveAllToPulls();
    }
    pullsWorkspace = true;
    WorkspacePull pull = new WorkspacePull(params, new CompletableFuture<>());
    workspacePulls.add(pull);
    answerWorkspacePulls();
    return pull.answer();
  }

  synchronized void workspaceChecked(WorkspaceState state) {
    workspaceCheckedAt = state.serial();
    answerWorkspacePulls();
    // Some clients keep a pull waiting at all times; the others pull only when they are told to.
    if (pullsWorkspace
        && workspace.isCurrent(state)
        && !WorkspaceReport.ids(state, reports.all()).equals(told)) {
      refresh();
    }
  }

  synchronized void stopWaiting() {
    mayWait = false;
    answerWorkspacePulls();
  }

  /** Clients ask again as soon as they have an answer, so one with no news is held back. */
  private void answerWorkspacePulls() {
    WorkspaceState state = workspace.state();
    for (WorkspacePull pull : workspacePulls) {
      if (state.serial() == workspaceCheckedAt || !mayWait) {
        Map<Path, FileReport> current = Map.copyOf(reports.all());
        WorkspaceReport report =
            new WorkspaceReport(state, current, told, pull.params().getPreviousResultIds());
        if ((report.hasNews() || owesWorkspaceAnswer || !mayWait)
            && pull.answer().complete(report.result())) {
          owesWorkspaceAnswer = false;
          told = WorkspaceReport.ids(state, current);
        }
      }
    }
    workspacePulls.removeIf(pull -> pull.answer().isDone());
  }
}
