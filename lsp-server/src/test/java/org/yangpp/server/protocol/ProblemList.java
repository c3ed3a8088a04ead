package org.yangpp.server.protocol;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.yangpp.server.protocol.TestClient.await;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DocumentDiagnosticParams;
import org.eclipse.lsp4j.PreviousResultId;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.WorkspaceDiagnosticParams;
import org.eclipse.lsp4j.WorkspaceDiagnosticReport;
import org.eclipse.lsp4j.services.LanguageClient;

/** The diagnostics that an editor shows, which it gets in one of the ways that real editors do. */
public final class ProblemList {
  /** An editor that pulls at all pulls a document when it is edited, and at each refresh. */
  public enum Habit {
    TAKES_PUSHES,
    PULLS_DOCUMENTS,
    PULLS_WORKSPACE_ON_REFRESH,
    POLLS_WORKSPACE
  }

  private final Habit habit;
  private final Map<String, List<Diagnostic>> pushed = new ConcurrentHashMap<>();
  private final AtomicBoolean isRefreshed = new AtomicBoolean(true);
  private final Map<String, List<Diagnostic>> pulled = new HashMap<>();
  private final Map<String, String> ids = new HashMap<>();
  private final Set<String> open = new HashSet<>();
  private final Set<String> edited = new HashSet<>();
  private final List<Future<WorkspaceDiagnosticReport>> workspacePulls = new ArrayList<>();

  public ProblemList(Habit habit) {
    this.habit = habit;
  }

  /** The client that fills this list. */
  @SuppressWarnings("FutureReturnValueIgnored") // The call only stubs the mock.
  public LanguageClient receiver() {
    LanguageClient client = TestClient.agreeableClient();
    doAnswer(
            call -> {
              PublishDiagnosticsParams push = call.getArgument(0);
              return pushed.put(push.getUri(), push.getDiagnostics());
            })
        .when(client)
        .publishDiagnostics(any());
    doAnswer(
            call -> {
              isRefreshed.set(true);
              return completedFuture(null);
            })
        .when(client)
        .refreshDiagnostics();
    return client;
  }

  public void openedOrEdited(String uri) {
    open.add(uri);
    edited.add(uri);
  }

  public void closed(String uri) {
    open.remove(uri);
    edited.remove(uri);
    pulled.remove(uri);
    ids.remove(uri);
  }

  /** Makes the pulls that are due, and gives the pushed and pulled diagnostics side by side. */
  public Map<String, List<Diagnostic>> shown(TestClient client) {
    if (habit != Habit.TAKES_PUSHES) {
      pull(client);
    }
    Map<String, List<Diagnostic>> shown = new TreeMap<>();
    for (Map<String, List<Diagnostic>> source : List.of(pushed, pulled)) {
      source.forEach(
          (uri, all) -> shown.computeIfAbsent(uri, key -> new ArrayList<>()).addAll(all));
    }
    return shown;
  }

  private void pull(TestClient client) {
    boolean isTold = isRefreshed.getAndSet(false);
    for (String uri : isTold ? open : edited) {
      DocumentDiagnosticParams params = new DocumentDiagnosticParams(client.id(uri));
      params.setPreviousResultId(ids.get(uri));
      var report = await(client.documents().diagnostic(params));
      if (report.isLeft()) {
        pulled.put(uri, report.getLeft().getItems());
        ids.put(uri, report.getLeft().getResultId());
      }
    }
    edited.clear();
    // Answers come in the order of the requests.
    while (!workspacePulls.isEmpty() && workspacePulls.get(0).isDone()) {
      for (var report : await(workspacePulls.remove(0)).getItems()) {
        if (report.isLeft() && !open.contains(report.getLeft().getUri())) {
          pulled.put(report.getLeft().getUri(), report.getLeft().getItems());
          ids.put(report.getLeft().getUri(), report.getLeft().getResultId());
        }
      }
    }
    if ((habit == Habit.PULLS_WORKSPACE_ON_REFRESH && isTold)
        || (habit == Habit.POLLS_WORKSPACE && workspacePulls.isEmpty())) {
      List<PreviousResultId> previous = new ArrayList<>();
      ids.forEach((uri, id) -> previous.add(new PreviousResultId(uri, id)));
      workspacePulls.add(client.workspace().diagnostic(new WorkspaceDiagnosticParams(previous)));
    }
  }
}
