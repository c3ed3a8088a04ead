package org.yangpp.server.protocol;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.services.LanguageClient;

/** Accepts and keeps what the server sends. */
public final class RecordingClient implements LanguageClient {
  public final List<PublishDiagnosticsParams> pushes = new CopyOnWriteArrayList<>();
  public final List<MessageParams> logged = new CopyOnWriteArrayList<>();
  public final List<MessageParams> messages = new CopyOnWriteArrayList<>();
  public final List<Registration> registrations = new CopyOnWriteArrayList<>();
  public final List<WorkDoneProgressNotification> progress = new CopyOnWriteArrayList<>();
  public final List<String> refreshes = new CopyOnWriteArrayList<>();

  public final List<WorkspaceEdit> applied = new CopyOnWriteArrayList<>();

  @Override
  public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
    applied.add(params.getEdit());
    return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
  }

  /** The last push for each URI. */
  public Map<String, List<Diagnostic>> shown() {
    Map<String, List<Diagnostic>> shown = new TreeMap<>();
    pushes.forEach(push -> shown.put(push.getUri(), push.getDiagnostics()));
    return shown;
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    pushes.add(params);
  }

  @Override
  public void logMessage(MessageParams params) {
    logged.add(params);
  }

  @Override
  public void showMessage(MessageParams params) {
    messages.add(params);
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
    messages.add(params);
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void telemetryEvent(Object event) {
    throw new AssertionError("the server sends no telemetry");
  }

  @Override
  public CompletableFuture<Void> registerCapability(RegistrationParams params) {
    registrations.addAll(params.getRegistrations());
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public CompletableFuture<Void> createProgress(WorkDoneProgressCreateParams params) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void notifyProgress(ProgressParams params) {
    progress.add(params.getValue().getLeft());
  }

  @Override
  public CompletableFuture<Void> refreshDiagnostics() {
    return refresh("diagnostics");
  }

  @Override
  public CompletableFuture<Void> refreshSemanticTokens() {
    return refresh("semanticTokens");
  }

  @Override
  public CompletableFuture<Void> refreshInlayHints() {
    return refresh("inlayHint");
  }

  @Override
  public CompletableFuture<Void> refreshCodeLenses() {
    return refresh("codeLens");
  }

  private CompletableFuture<Void> refresh(String what) {
    refreshes.add(what);
    return CompletableFuture.completedFuture(null);
  }
}
