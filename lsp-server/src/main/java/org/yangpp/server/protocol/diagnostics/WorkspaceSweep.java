package org.yangpp.server.protocol.diagnostics;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.index.WorkspaceFiles;
import org.yangpp.semantics.workspace.BatchCheck;
import org.yangpp.semantics.workspace.ModuleFindings;
import org.yangpp.semantics.workspace.check.UnseenFiles;
import org.yangpp.semantics.workspace.check.WorkspaceCheck;
import org.yangpp.server.protocol.rpc.Connection;
import org.yangpp.server.protocol.session.Client;
import org.yangpp.server.protocol.session.Document;
import org.yangpp.server.protocol.session.EditorFeature;
import org.yangpp.server.protocol.session.Workspace;
import org.yangpp.server.protocol.session.WorkspaceState;

/** Brings the reports on the files that are not open up to date. */
final class WorkspaceSweep {
  /** Fewer files than this are done before a progress bar could be read. */
  private static final int FILES_WORTH_PROGRESS = 20;

  /** Leaves a core for the editor and its requests. */
  private static final int THREADS =
      Math.max(1, Math.min(4, Runtime.getRuntime().availableProcessors() - 1));

  private final Workspace workspace;
  private final FileReports reports;
  private final Client client;
  private final Connection connection;
  private Set<Path> lastUnseen = Set.of();

  WorkspaceSweep(Workspace workspace, FileReports reports, Client client, Connection connection) {
    this.workspace = workspace;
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
    reports.retain(state, Sets.union(files, lastUnseen));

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

    // Last, since a library's folders are listed only when an import reaches them.
    Map<Path, Finding> unseen = unseen(state);
    lastUnseen = unseen.keySet();
    reports.retain(state, Sets.union(files, lastUnseen));
    for (Path path : Sets.difference(lastUnseen, files)) {
      reports.put(state, path, List.of(requireNonNull(unseen.get(path))));
    }
  }

  /** The folders and links that cannot be looked into, as {@code --check} reports them. */
  private Map<Path, Finding> unseen(WorkspaceState state) {
    WorkspaceFiles files = state.snapshot().files();
    return Maps.uniqueIndex(
        UnseenFiles.findings(workspace.unseen(), List.of(files)),
        finding -> files.canonical(finding.file()));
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
