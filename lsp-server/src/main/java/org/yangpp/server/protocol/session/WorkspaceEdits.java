package org.yangpp.server.protocol.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.yangpp.parser.text.DecodedText;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.Encoding;
import org.yangpp.server.features.refactor.Refusal;

/** Puts edits to several files in the richest form that the client takes. */
public final class WorkspaceEdits {
  private static final Pattern LONE_RETURN = Pattern.compile("\r(?!\n)");

  private WorkspaceEdits() {}

  public static WorkspaceEdit of(Request request, Map<Path, List<Edit>> edits) {
    return of(request, edits, Map.of());
  }

  /**
   * Edits, and then renames files. It throws a {@link Refusal} rather than risk a closed file.
   *
   * @param renames new paths by old ones; left out unless {@link Client#renamesFiles}
   */
  public static WorkspaceEdit of(
      Request request, Map<Path, List<Edit>> edits, Map<Path, Path> renames) {
    edits.forEach((path, inFile) -> requireEditable(request, path, inFile));
    // Neovim takes file operations, which only documentChanges can hold, but declares only them.
    if (!request.client().supports("workspace.workspaceEdit.documentChanges")
        && (renames.isEmpty() || !request.client().renamesFiles())) {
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
              String uri = entryUri(request, from);
              changes.add(Either.forRight(new RenameFile(uri, Uris.sibling(uri, to))));
            }
          });
    }
    return new WorkspaceEdit(changes);
  }

  /** The URI of a file or of a symlink itself, as the editor has it open if it does. */
  private static String entryUri(Request request, Path entry) {
    for (Document document : request.state().documents()) {
      Path file = Uris.toPath(document.uri());
      if (file != null && request.snapshot().files().entryOf(file).equals(entry)) {
        return document.uri();
      }
    }
    return request.uri(entry);
  }

  /** Refuses to edit a closed file in which the editor may see another text than the server. */
  private static void requireEditable(Request request, Path path, List<Edit> edits) {
    if (!request.state().documentsAt(path).isEmpty()) {
      return;
    }
    byte[] bytes;
    try {
      bytes = request.snapshot().files().access().read(path);
    } catch (IOException e) {
      throw new Refusal("Cannot read " + path + ": " + e.getMessage() + ".");
    }
    if (!request.isAsRead(path)) {
      throw new Refusal(path.getFileName() + " has just changed on disk. Try again.");
    }
    DecodedText saved = DecodedText.of(bytes);
    Encoding encoding = saved.encoding();
    if (!(encoding.isUtf8() || encoding.byteOrderMark()) || !saved.isExactly(bytes)) {
      throw new Refusal(
          path.getFileName()
              + " is not valid UTF-8, so the editor could damage it. Convert it, or open it in the right encoding.");
    }
    int end = edits.stream().mapToInt(edit -> edit.range().end()).max().orElse(0);
    Matcher loneReturn = LONE_RETURN.matcher(saved.text());
    if (loneReturn.find() && loneReturn.start() < end) {
      throw new Refusal(
          "Line %d of %s ends in a carriage return alone, which not all editors count as a line break. Change it to LF or CRLF."
              .formatted(request.lines(path).line(loneReturn.start()) + 1, path.getFileName()));
    }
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
