package org.yangpp.server.protocol.handlers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.lsp4j.FileRename;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.RenameFilesParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.index.WorkspaceFiles;
import org.yangpp.semantics.references.Reference;
import org.yangpp.server.features.refactor.Refusal;
import org.yangpp.server.features.rename.Rename;
import org.yangpp.server.protocol.rpc.Connection;
import org.yangpp.server.protocol.rpc.ResponseErrors;
import org.yangpp.server.protocol.session.EditorFeature;
import org.yangpp.server.protocol.session.Registry;
import org.yangpp.server.protocol.session.Request;
import org.yangpp.server.protocol.session.Uris;
import org.yangpp.server.protocol.session.WorkspaceEdits;

/** Rename. A refusal is an error whose message the editor shows. */
final class RenameHandler {
  private final Connection connection;

  /** The file's move in the last rename. The editor announces it, though its edits are made. */
  private final AtomicReference<Rename.@Nullable Move> ownMove = new AtomicReference<>();

  private RenameHandler(Connection connection) {
    this.connection = connection;
  }

  static void register(Registry registry) {
    boolean prepares = registry.client().supports("textDocument.rename.prepareSupport");
    Object options = prepares ? Map.of("prepareProvider", true) : true;
    registry.request(
        "textDocument/prepareRename",
        EditorFeature.RENAME,
        PrepareRenameParams.class,
        RenameHandler::prepare);
    RenameHandler handler = new RenameHandler(registry.connection());
    registry.feature(EditorFeature.RENAME, options, RenameParams.class, handler::rename);
    Object modules =
        Map.of(
            "scheme", "file", "pattern", Map.of("glob", "**/*.{yang,yangpp}", "matches", "file"));
    registry.capability(
        "workspace", "fileOperations", Map.of("willRename", Map.of("filters", List.of(modules))));
    registry.request(
        "workspace/willRenameFiles",
        EditorFeature.RENAME,
        RenameFilesParams.class,
        handler::willRenameFiles);
  }

  /** The files are renamed whatever the answer, so a refusal is a message and no error. */
  private @Nullable WorkspaceEdit willRenameFiles(RenameFilesParams params, Request asked) {
    Request request = asked.onDisk();
    WorkspaceFiles files = request.snapshot().files();
    Rename.Move own = ownMove.getAndSet(null);
    Map<Path, List<Edit>> edits = new TreeMap<>();
    try {
      for (FileRename file : params.getFiles()) {
        Path from = Uris.toPath(file.getOldUri());
        Path to = Uris.toPath(file.getNewUri());
        if (from == null
            || to == null
            || from.getParent() == null
            || to.getParent() == null
            || new Rename.Move(files.entryOf(from), files.entryOf(to)).equals(own)) {
          continue;
        }
        Rename rename = Rename.forFile(request.snapshot(), from, to, request::checkCancelled);
        if (rename != null) {
          rename
              .edits()
              .forEach(
                  (path, inFile) ->
                      edits.computeIfAbsent(path, same -> new ArrayList<>()).addAll(inFile));
        }
      }
      return edits.isEmpty() ? null : WorkspaceEdits.of(request, edits);
    } catch (Refusal refusal) {
      String message = "The module keeps its name. " + refusal.getMessage();
      connection.sendNotification(
          "window/showMessage", new MessageParams(MessageType.Warning, message));
      return null;
    }
  }

  private static @Nullable PrepareRenameResult prepare(PrepareRenameParams params, Request asked) {
    Request request = asked.onDiskByStamps();
    PositionRequest target = PositionRequest.at(params, request);
    try {
      Reference name = Rename.prepare(request.snapshot(), target.file(), target.offset());
      return name == null ? null : new PrepareRenameResult(target.range(name.range()), name.name());
    } catch (Refusal refusal) {
      throw ResponseErrors.refused(String.valueOf(refusal.getMessage()));
    }
  }

  private WorkspaceEdit rename(RenameParams params, Request asked) {
    Request request = asked.onDisk();
    PositionRequest target = PositionRequest.at(params, request);
    try {
      String name = params.getNewName();
      Rename rename =
          Rename.of(
              request.snapshot(), target.file(), target.offset(), name, request::checkCancelled);
      Rename.Move move = rename.move();
      ownMove.set(request.client().renamesFiles() ? move : null);
      return WorkspaceEdits.of(
          request, rename.edits(), move == null ? Map.of() : Map.of(move.from(), move.to()));
    } catch (Refusal refusal) {
      throw ResponseErrors.refused(String.valueOf(refusal.getMessage()));
    }
  }
}
