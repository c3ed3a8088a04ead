package org.yangpp.server.protocol.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.LineIndex;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.index.PackedModules;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.workspace.Snapshot;

/**
 * What one piece of work sees: the state when it was asked for, and conversions between the
 * protocol's URIs and positions and that state's paths and offsets. It is for one thread.
 */
public final class Request {
  /** Ends a request about a document that the feature does not apply to; its answer is null. */
  public static final class NotApplicable extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NotApplicable(String uri) {
      super(uri, null, false, false);
    }
  }

  private final Workspace workspace;
  private final WorkspaceState state;
  private final Client client;
  private final BooleanSupplier isCancelled;
  private final Map<Path, LineIndex> lines = new HashMap<>();
  private final Map<Path, String> uris = new HashMap<>();

  public Request(
      Workspace workspace, WorkspaceState state, Client client, BooleanSupplier isCancelled) {
    this.workspace = workspace;
    this.state = state;
    this.client = client;
    this.isCancelled = isCancelled;
  }

  /**
   * The same request, seeing the closed files as they are now. Work that edits them starts here.
   */
  public Request onDisk() {
    return new Request(
        workspace, workspace.onDisk(state, StampedFiles.Depth.CONTENTS), client, isCancelled);
  }

  /** The same, trusting time stamps, for work that is frequent or only prepares an edit. */
  public Request onDiskByStamps() {
    return new Request(
        workspace, workspace.onDisk(state, StampedFiles.Depth.STAMPS), client, isCancelled);
  }

  /** Whether a closed file still holds the text that this request sees. */
  boolean isAsRead(Path file) {
    return workspace.isAsRead(file, state);
  }

  public WorkspaceState state() {
    return state;
  }

  public Snapshot snapshot() {
    return state.snapshot();
  }

  public Client client() {
    return client;
  }

  /** Long work polls this, and gives up with a {@link CancellationException}. */
  public boolean isCancelled() {
    return isCancelled.getAsBoolean();
  }

  public void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }

  /** The path of a document of any kind. If the URI has none, the request ends with no answer. */
  public Path path(String uri) {
    Path path = state.path(uri);
    if (path == null) {
      throw new NotApplicable(uri);
    }
    uris.put(path, uri);
    return path;
  }

  public Path path(TextDocumentIdentifier document) {
    return path(document.getUri());
  }

  /** The path of a YANG document. For any other kind, the request ends with no answer. */
  public Path module(TextDocumentIdentifier document) {
    Path path = path(document);
    if (!SourceFile.isYang(path)) {
      throw new NotApplicable(document.getUri());
    }
    return path;
  }

  /** A URI that the editor can open: a packed module is put on disk for it. */
  public String uri(Path path) {
    return uris.computeIfAbsent(path, this::openableUri);
  }

  private String openableUri(Path path) {
    try {
      if (PackedModules.contains(path)) {
        PackedModules.materialize(path);
      }
    } catch (IOException readOnlyCache) {
      // Only this link is dead, and the editor says so if the user follows it.
    }
    return state.uri(path);
  }

  /** The lines of a file of any kind; one that cannot be read is empty. */
  public LineIndex lines(Path path) {
    return lines.computeIfAbsent(path, this::index);
  }

  private LineIndex index(Path path) {
    try {
      return SourceFile.isYang(path)
          ? snapshot().source(path).tree().lines()
          : new LineIndex(snapshot().files().text(path).text());
    } catch (IOException | OutOfMemoryError unreadable) {
      // The finding about an unreadable file is at offset 0, which an empty text has too.
      return new LineIndex("");
    }
  }

  /** A position past the end of its line, or of the text, means that end. */
  public int offset(Path path, Position position) {
    return Document.offset(lines(path), position);
  }

  public TextRange offsets(Path path, Range range) {
    return Document.offsets(lines(path), range);
  }

  public Position position(Path path, int offset) {
    LineIndex index = lines(path);
    return new Position(index.line(offset), index.column(offset));
  }

  public Range range(Path path, TextRange range) {
    return new Range(position(path, range.start()), position(path, range.end()));
  }

  public Location location(Path path, TextRange range) {
    return new Location(uri(path), range(path, range));
  }

  public List<TextEdit> edits(Path path, List<Edit> edits) {
    return edits.stream()
        .map(edit -> new TextEdit(range(path, edit.range()), edit.replacement()))
        .toList();
  }
}
