package org.yangpp.server.protocol.diagnostics;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.yangpp.server.protocol.rpc.Connection;
import org.yangpp.server.protocol.session.Document;
import org.yangpp.server.protocol.session.Registry;
import org.yangpp.server.protocol.session.Workspace;
import org.yangpp.server.protocol.session.WorkspaceState;

/**
 * Keeps the client's diagnostics up to date: the edited file at once, then the other open ones, and
 * the rest of the workspace when the user pauses. Each change cancels the work under way; the next
 * snapshot keeps what was finished.
 */
public final class Diagnostics {
  private static final int PAUSE_MILLIS = 250;

  private final Workspace workspace;
  private final Connection connection;
  private final FileReports reports;
  private final PulledDiagnostics pulls;
  private final WorkspaceSweep sweep;
  private final Refresher refresher;
  private final Runnable afterSweep;

  // Two threads, so that an edit never waits for the sweep to notice that it is cancelled.
  private final DebouncedTask foreground =
      new DebouncedTask("diagnostics", 0, this::checkOpenDocuments);
  private final DebouncedTask background =
      new DebouncedTask("workspace", PAUSE_MILLIS, this::checkWorkspace);
  private volatile long openDocumentsCheckedAt;
  private volatile boolean stopped;

  public Diagnostics(
      Workspace workspace, Registry registry, Connection connection, Runnable afterSweep) {
    this.afterSweep = afterSweep;
    this.workspace = workspace;
    this.connection = connection;
    PushedDiagnostics pushes = new PushedDiagnostics(registry.client(), connection);
    reports = new FileReports(workspace, registry.client(), pushes);
    pulls = new PulledDiagnostics(workspace, reports, pushes, connection);
    pulls.register(registry);
    refresher = new Refresher(registry.client(), connection);
    sweep = new WorkspaceSweep(workspace, reports, registry.client(), connection);
  }

  public void start() {
    workspace.onChange(pulls::forgetClosedDocuments);
    workspace.onChange(foreground::wake);
    foreground.start();
    background.start();
    foreground.wake();
  }

  /** Answers the workspace pull that waits for a change. */
  public void stopWaiting() {
    pulls.stopWaiting();
  }

  public void stop() {
    stopped = true;
    foreground.stop();
    background.stop();
  }

  private void checkOpenDocuments() {
    WorkspaceState state = workspace.state();
    attempt(
        state,
        isCancelled -> {
          for (Document document : state.documents()) {
            reports.update(state, document.path(), isCancelled);
            pulls.documentChecked();
          }
          pulls.openDocumentsChecked(state);
        });
    openDocumentsCheckedAt = state.serial();
    background.wake();
  }

  private void checkWorkspace() {
    WorkspaceState state = workspace.state();
    if (state.serial() == openDocumentsCheckedAt) {
      attempt(
          state,
          isCancelled -> {
            refresher.paused(state);
            sweep.run(state, isCancelled);
            pulls.workspaceChecked(state);
            afterSweep.run();
          });
    }
  }

  private void attempt(WorkspaceState state, Consumer<BooleanSupplier> work) {
    try {
      work.accept(() -> stopped || !workspace.isCurrent(state));
    } catch (CancellationException outdated) {
      // The change that cancelled it has woken the workers again.
    } catch (RuntimeException | Error failure) {
      connection.logFailure("diagnostics", failure);
    }
  }
}
