package org.yangpp.server.protocol;

import com.google.gson.JsonElement;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.settings.Settings;
import org.yangpp.server.protocol.rpc.Connection;
import org.yangpp.server.protocol.rpc.DaemonThreads;
import org.yangpp.server.protocol.rpc.LspJson;
import org.yangpp.server.protocol.session.Client;
import org.yangpp.server.protocol.session.Registry;
import org.yangpp.server.protocol.session.Workspace;
import org.yangpp.server.protocol.session.WorkspaceRoot;
import org.yangpp.server.protocol.session.WorkspaceState;

/** Keeps the workspace in step with the editor's documents, folders and settings, and the disk. */
final class Synchronizer {
  private static final int INCREMENTAL = 2;
  private static final int CREATED_OR_DELETED = 1 | 4;

  /** After a pause this long, the user may have been at work outside the editor. */
  private static final long PAUSE_NANOS = TimeUnit.SECONDS.toNanos(3);

  private final Workspace workspace;
  private final Client client;
  private final Connection connection;
  private final Configuration configuration;
  private final @Nullable FolderWatcher watcher;
  private final ExecutorService scanner = DaemonThreads.pool("rescan", 1);
  private final AtomicBoolean rescanIsQueued = new AtomicBoolean();
  private long lastEdit = System.nanoTime();
  private boolean hasOpened;

  Synchronizer(Workspace workspace, Registry registry, Connection connection, boolean watches) {
    this.workspace = workspace;
    this.client = registry.client();
    this.connection = connection;
    watcher =
        watches && FolderWatcher.IS_AVAILABLE
            ? new FolderWatcher(workspace::matters, this::rescan)
            : null;
    configuration = new Configuration(workspace, client, connection);
    registry.capability(
        "textDocumentSync",
        Map.of("openClose", true, "change", INCREMENTAL, "save", Map.of("includeText", false)));
    registry.capability(
        "workspace",
        Map.of("workspaceFolders", Map.of("supported", true, "changeNotifications", true)));
  }

  /** Indexes the top of each workspace folder while the editor is still to send its documents. */
  void readAhead() {
    WorkspaceState state = workspace.state();
    inBackground(
        () -> state.folders().forEach(folder -> state.snapshot().files().readAhead(folder.path())));
  }

  /** The folders of {@code initialize}, in whichever of its three forms the client gives them. */
  static List<WorkspaceRoot> initialFolders(@Nullable JsonElement params) {
    List<WorkspaceRoot> folders = folders(LspJson.list(params, "workspaceFolders"));
    WorkspaceRoot root = WorkspaceRoot.at(LspJson.text(params, "rootUri"));
    String rootPath = LspJson.text(params, "rootPath");
    if (root == null && rootPath != null && new File(rootPath).isAbsolute()) {
      root = WorkspaceRoot.at(new File(rootPath).toURI().toString());
    }
    return folders.isEmpty() && root != null ? List.of(root) : folders;
  }

  private static List<WorkspaceRoot> folders(List<JsonElement> listed) {
    List<WorkspaceRoot> folders = new ArrayList<>();
    for (JsonElement entry : listed) {
      WorkspaceRoot folder = WorkspaceRoot.at(LspJson.text(entry, "uri"));
      if (folder != null) {
        folders.add(folder);
      }
    }
    return folders;
  }

  /** Acts on a notification; one that it does not know is ignored, as the protocol asks. */
  void receive(String method, @Nullable JsonElement params) {
    WorkspaceState state = workspace.state();
    switch (method) {
      case "initialized" -> {
        watchFiles();
        configuration.start();
      }
      case "textDocument/didOpen" ->
          LspJson.accept(params, DidOpenTextDocumentParams.class, this::opened);
      case "textDocument/didChange" ->
          LspJson.accept(params, DidChangeTextDocumentParams.class, this::edited);
      case "textDocument/didSave" -> rescan();
      case "textDocument/didClose" -> workspace.close(uri(LspJson.at(params, "textDocument")));
      case "workspace/didChangeWatchedFiles" -> changedOnDisk(params);
      case "workspace/didChangeWorkspaceFolders" -> foldersChanged(params, state);
      case "workspace/didChangeConfiguration" ->
          configuration.changed(LspJson.at(params, "settings"));
      default -> {}
    }
  }

  private void watchFiles() {
    if (client.supports("workspace.didChangeWatchedFiles.dynamicRegistration")) {
      List<Object> watchers =
          List.of(
              Map.of("globPattern", "**/*.{yang,yangpp,YANG,json,xml,zip,jar}"),
              Map.of("globPattern", "**/" + Settings.FALLBACK_FILE_NAME),
              // A folder that is moved or deleted is reported alone, without the files in it.
              Map.of("globPattern", "**/*", "kind", CREATED_OR_DELETED));
      connection.register("files", "workspace/didChangeWatchedFiles", Map.of("watchers", watchers));
    }
  }

  private void opened(DidOpenTextDocumentParams params) {
    // Just after the start a rescan would find nothing, and would delay the first diagnostics.
    if (hasOpened || System.nanoTime() - lastEdit > PAUSE_NANOS) {
      rescan();
    }
    hasOpened = true;
    workspace.open(params.getTextDocument());
  }

  private void edited(DidChangeTextDocumentParams params) {
    workspace.edit(
        params.getTextDocument().getUri(),
        Objects.requireNonNullElse(params.getTextDocument().getVersion(), 0),
        params.getContentChanges());
    long now = System.nanoTime();
    if (now - lastEdit > PAUSE_NANOS) {
      rescan();
    }
    lastEdit = now;
  }

  private void changedOnDisk(@Nullable JsonElement params) {
    workspace.changedOnDisk(
        LspJson.list(params, "changes").stream().map(Synchronizer::uri).toList());
  }

  private static String uri(@Nullable JsonElement json) {
    return Objects.requireNonNullElse(LspJson.text(json, "uri"), "");
  }

  private void foldersChanged(@Nullable JsonElement params, WorkspaceState state) {
    List<WorkspaceRoot> folders = new ArrayList<>(state.folders());
    for (WorkspaceRoot removed : folders(LspJson.list(params, "event", "removed"))) {
      folders.removeIf(folder -> folder.path().equals(removed.path()));
    }
    folders.addAll(folders(LspJson.list(params, "event", "added")));
    workspace.configure(folders, state.settings());
  }

  private void rescan() {
    if (!rescanIsQueued.getAndSet(true)) {
      inBackground(
          () -> {
            rescanIsQueued.set(false);
            followPathsInUse();
            workspace.rescan();
          });
    }
  }

  /** Watches what a check of the workspace has used, and catches up on what it has missed. */
  void workspaceChecked() {
    if (followPathsInUse()) {
      rescan();
    }
  }

  private boolean followPathsInUse() {
    return watcher != null && watcher.follow(workspace.pathsInUse());
  }

  private void inBackground(Runnable scan) {
    scanner.execute(
        () -> {
          try {
            scan.run();
          } catch (RuntimeException | Error failure) {
            connection.logFailure("scanning files", failure);
          }
        });
  }

  void stop() {
    if (watcher != null) {
      watcher.stop();
    }
    scanner.shutdownNow();
  }
}
