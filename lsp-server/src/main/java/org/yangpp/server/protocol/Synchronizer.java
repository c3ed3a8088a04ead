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
import org.yangpp.semantics.settings.Settings;
import org.yangpp.server.protocol.rpc.Json;
import org.yangpp.server.protocol.rpc.Outbox;
import org.yangpp.server.protocol.rpc.Threads;
import org.yangpp.server.protocol.session.Client;
import org.yangpp.server.protocol.session.Folder;
import org.yangpp.server.protocol.session.Registry;
import org.yangpp.server.protocol.session.State;
import org.yangpp.server.protocol.session.Workspace;

/** Keeps the workspace in step with the editor's documents, folders and settings, and the disk. */
final class Synchronizer {
  private static final int INCREMENTAL = 2;
  private static final int CREATED_OR_DELETED = 1 | 4;

  /** After a pause this long, the user may have been at work outside the editor. */
  private static final long PAUSE_NANOS = TimeUnit.SECONDS.toNanos(3);

  private final Workspace workspace;
  private final Client client;
  private final Outbox outbox;
  private final ExecutorService scanner = Threads.pool("rescan", 1);
  private final AtomicBoolean rescanIsQueued = new AtomicBoolean();
  private long lastEdit = System.nanoTime();
  private boolean hasOpened;

  Synchronizer(Workspace workspace, Registry registry, Outbox outbox) {
    this.workspace = workspace;
    this.client = registry.client();
    this.outbox = outbox;
    registry.capability(
        "textDocumentSync",
        Map.of("openClose", true, "change", INCREMENTAL, "save", Map.of("includeText", false)));
    registry.capability(
        "workspace",
        Map.of("workspaceFolders", Map.of("supported", true, "changeNotifications", true)));
  }

  /** Indexes the top of each workspace folder while the editor is still to send its documents. */
  void readAhead() {
    State state = workspace.state();
    inBackground(
        () -> state.folders().forEach(folder -> state.snapshot().readAhead(folder.path())));
  }

  /** The folders of {@code initialize}, in whichever of its three forms the client gives them. */
  static List<Folder> initialFolders(JsonElement params) {
    List<Folder> folders = folders(Json.list(params, "workspaceFolders"));
    Folder root = Folder.at(Json.text(params, "rootUri"));
    String rootPath = Json.text(params, "rootPath");
    if (root == null && rootPath != null && new File(rootPath).isAbsolute()) {
      root = Folder.at(new File(rootPath).toURI().toString());
    }
    return folders.isEmpty() && root != null ? List.of(root) : folders;
  }

  private static List<Folder> folders(List<JsonElement> listed) {
    List<Folder> folders = new ArrayList<>();
    for (JsonElement entry : listed) {
      Folder folder = Folder.at(Json.text(entry, "uri"));
      if (folder != null) {
        folders.add(folder);
      }
    }
    return folders;
  }

  /** Acts on a notification; one that it does not know is ignored, as the protocol asks. */
  void receive(String method, JsonElement params) {
    State state = workspace.state();
    switch (method) {
      case "initialized" -> watchFiles();
      case "textDocument/didOpen" ->
          Json.accept(params, DidOpenTextDocumentParams.class, this::opened);
      case "textDocument/didChange" ->
          Json.accept(params, DidChangeTextDocumentParams.class, this::edited);
      case "textDocument/didSave" -> rescan();
      case "textDocument/didClose" ->
          workspace.close(Objects.requireNonNullElse(Json.text(params, "textDocument", "uri"), ""));
      case "workspace/didChangeWatchedFiles" -> changedOnDisk(params);
      case "workspace/didChangeWorkspaceFolders" -> foldersChanged(params, state);
      case "workspace/didChangeConfiguration" ->
          workspace.configure(
              state.folders(), state.settings().replacedBy(Json.at(params, "settings")));
      default -> {}
    }
  }

  private void watchFiles() {
    if (client.supports("workspace.didChangeWatchedFiles.dynamicRegistration")) {
      List<Object> watchers =
          List.of(
              Map.of("globPattern", "**/*.{yang,yangpp,YANG,json,xml}"),
              Map.of("globPattern", "**/" + Settings.FALLBACK_FILE_NAME),
              // A folder that is moved or deleted is reported alone, without the files in it.
              Map.of("globPattern", "**/*", "kind", CREATED_OR_DELETED));
      Object registration =
          Map.of(
              "id",
              "files",
              "method",
              "workspace/didChangeWatchedFiles",
              "registerOptions",
              Map.of("watchers", watchers));
      outbox.sendRequest(
          "client/registerCapability", Map.of("registrations", List.of(registration)));
    }
  }

  private void opened(DidOpenTextDocumentParams params) {
    // The first diagnostics must not share the machine with a look at files that were read just
    // now.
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

  private void changedOnDisk(JsonElement params) {
    List<String> uris = new ArrayList<>();
    for (JsonElement change : Json.list(params, "changes")) {
      uris.add(Objects.requireNonNullElse(Json.text(change, "uri"), ""));
    }
    workspace.changedOnDisk(uris);
  }

  private void foldersChanged(JsonElement params, State state) {
    List<Folder> folders = new ArrayList<>(state.folders());
    for (Folder removed : folders(Json.list(params, "event", "removed"))) {
      folders.removeIf(folder -> folder.path().equals(removed.path()));
    }
    folders.addAll(folders(Json.list(params, "event", "added")));
    workspace.configure(folders, state.settings());
  }

  private void rescan() {
    if (!rescanIsQueued.getAndSet(true)) {
      inBackground(
          () -> {
            rescanIsQueued.set(false);
            workspace.rescan();
          });
    }
  }

  private void inBackground(Runnable scan) {
    scanner.execute(
        () -> {
          try {
            scan.run();
          } catch (RuntimeException | Error failure) {
            outbox.logFailure("scanning files", failure);
          }
        });
  }

  void stop() {
    scanner.shutdownNow();
  }
}
