package org.yangpp.server.protocol.diagnostics;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.yangpp.semantics.workspace.BatchCheck;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.server.features.FileFindings;
import org.yangpp.server.protocol.rpc.Connection;
import org.yangpp.server.protocol.session.Client;
import org.yangpp.server.protocol.session.Document;
import org.yangpp.server.protocol.session.EditorFeature;
import org.yangpp.server.protocol.session.WorkspaceState;

/** Brings the reports on the files that are not open up to date. */
final class WorkspaceSweep {
  /** Fewer files than this are done before a progress bar could be read. */
  private static final int FILES_WORTH_PROGRESS = 20;

  /** Leaves a core for the editor and its requests. */
  private static final int THREADS =
      Math.max(1, Math.min(4, Runtime.getRuntime().availableProcessors() - 1));

  private final FileReports reports;
  private final Client client;
  private final Connection connection;

  WorkspaceSweep(FileReports reports, Client client, Connection connection) {
    this.reports = reports;
    this.client = client;
    this.connection = connection;
  }

  void run(WorkspaceState state, BooleanSupplier isCancelled) {
    Snapshot snapshot = state.snapshot();
    Set<Path> open = new HashSet<>();
    for (Document document : state.documents()) {
      open.add(document.path());
    }
    if (!state.settings().enables(EditorFeature.DIAGNOSTICS)) {
      reports.retain(state, open);
      return;
    }
    Set<Path> modules = new LinkedHashSet<>(snapshot.workspaceFiles());
    modules.addAll(snapshot.openModules());
    Set<Path> files = new LinkedHashSet<>(modules);
    files.addAll(FileFindings.companions(snapshot, modules));
    files.addAll(open);
    reports.retain(state, files);
    files.removeAll(open);

    List<Path> unchecked = new ArrayList<>();
    List<Path> others = new ArrayList<>();
    for (Path file : files) {
      if (!modules.contains(file)) {
        others.add(file);
      } else if (snapshot.isChecked(file)) {
        reports.update(state, file, isCancelled);
      } else {
        unchecked.add(file);
      }
    }
    check(state, unchecked, isCancelled);
    for (Path file : others) {
      reports.update(state, file, isCancelled);
    }
  }

  private void check(WorkspaceState state, List<Path> modules, BooleanSupplier isCancelled) {
    Snapshot snapshot = state.snapshot();
    boolean isShown =
        modules.size() >= FILES_WORTH_PROGRESS && client.supports("window.workDoneProgress");
    try (Progress progress =
        new Progress(connection, isShown, "Checking YANG modules", modules.size())) {
      new BatchCheck(
              snapshot,
              THREADS,
              snapshot::isInWorkspace,
              isCancelled,
              (file, findings) -> {
                reports.put(state, file, findings);
                progress.step();
              })
          .run(modules);
    }
  }
}
