package org.yangpp.server.protocol.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.yangpp.parser.text.Edit;

/** Puts edits to several files in the richest form that the client takes. */
public final class WorkspaceEdits {
  private WorkspaceEdits() {}

  public static WorkspaceEdit of(Request request, Map<Path, List<Edit>> edits) {
    return of(request, edits, Map.of());
  }

  /**
   * Edits, and then renames files.
   *
   * @param renames new paths by old ones; left out unless {@link Client#renamesFiles}
   */
  public static WorkspaceEdit of(
      Request request, Map<Path, List<Edit>> edits, Map<Path, Path> renames) {
    if (!request.client().supports("workspace.workspaceEdit.documentChanges")) {
      Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
      edits.forEach((path, inFile) -> changes.put(request.uri(path), request.edits(path, inFile)));
      return new WorkspaceEdit(changes);
    }
    List<Either<TextDocumentEdit, ResourceOperation>> changes = new ArrayList<>();
    edits.forEach((path, inFile) -> changes.add(Either.forLeft(versioned(request, path, inFile))));
    if (request.client().renamesFiles()) {
      renames.forEach(
          (from, to) -> {
            // A document that was never saved has no file to rename.
            if (request.snapshot().files().access().isFile(from)) {
              changes.add(Either.forRight(new RenameFile(request.uri(from), request.uri(to))));
            }
          });
    }
    return new WorkspaceEdit(changes);
  }

  /** With the version, the editor refuses an edit that the user's typing has outdated. */
  private static TextDocumentEdit versioned(Request request, Path path, List<Edit> edits) {
    String uri = request.uri(path);
    Document open = request.state().document(uri);
    List<Either<TextEdit, SnippetTextEdit>> converted =
        request.edits(path, edits).stream()
            .map(Either::<TextEdit, SnippetTextEdit>forLeft)
            .toList();
    return new TextDocumentEdit(
        new VersionedTextDocumentIdentifier(uri, open == null ? null : open.version()), converted);
  }
}
