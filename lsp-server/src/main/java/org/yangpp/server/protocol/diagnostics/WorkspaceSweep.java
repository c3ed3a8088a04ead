package org.yangpp.server.protocol.diagnostics;

import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.yangpp.semantics.workspace.BatchCheck;
import org.yangpp.semantics.workspace.ModuleFindings;
import org.yangpp.semantics.workspace.check.WorkspaceCheck;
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
    Set<Path> open = new HashSet<>();
    for (Document document : state.documents()) {
      open.add(document.path());
    }
    if (!state.settings().enables(EditorFeature.DIAGNOSTICS)) {
      reports.retain(state, open);
      return;
    }
    WorkspaceCheck check = WorkspaceCheck.ofAll(state.snapshot(), isCancelled);
    Set<Path> files = new HashSet<>(open);
    files.addAll(check.modules());
    files.addAll(check.others());
    reports.retain(state, files);

    List<Path> unchecked = new ArrayList<>();
    for (Path file : check.modules()) {
      if (open.contains(file)) {
        continue;
      }
      if (check.moduleFindings().isChecked(file)) {
        reports.update(state, file, isCancelled);
      } else {
        unchecked.add(file);
      }
    }
    check(state, unchecked, check.moduleFindings());
    for (Path file : Sets.difference(check.others(), open)) {
      if (isCancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      reports.put(state, file, check.ofOther(file, null));
    }
  }

  private void check(WorkspaceState state, List<Path> modules, ModuleFindings findings) {
    boolean isShown =
        modules.size() >= FILES_WORTH_PROGRESS && client.supports("window.workDoneProgress");
    try (Progress progress =
        new Progress(connection, isShown, "Checking YANG modules", modules.size())) {
      new BatchCheck(
              findings,
              THREADS,
              (file, found) -> {
                reports.put(state, file, found);
                progress.step();
              })
          .run(modules);
    }
  }
}
