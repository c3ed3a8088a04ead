package org.yangpp.server.protocol.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.workspace.Snapshot;

/**
 * All that the client has told the server, at one moment.
 *
 * @param serial larger in each later state
 * @param documents the open ones, the last edited first
 */
public record WorkspaceState(
    long serial,
    Snapshot snapshot,
    List<Document> documents,
    List<WorkspaceRoot> folders,
    EditorSettings settings) {

  /** The open document with this URI, however it is escaped. */
  public @Nullable Document document(String uri) {
    for (Document document : documents) {
      if (document.uri().equals(uri)) {
        return document;
      }
    }
    Path file = Uris.toPath(uri);
    for (Document document : documents) {
      if (file != null && file.equals(Uris.toPath(document.uri()))) {
        return document;
      }
    }
    return null;
  }

  /** Equal for two URIs that differ only in their escapes. Symlinks are not resolved. */
  public static Object identity(String uri) {
    Path file = Uris.toPath(uri);
    return file == null ? uri : file;
  }

  /** The open documents of a file, the last edited first. Symlinks can make it more than one. */
  public List<Document> documentsAt(Path path) {
    List<Document> found = new ArrayList<>();
    for (Document document : documents) {
      if (document.path().equals(path)) {
        found.add(document);
      }
    }
    return found;
  }

  /** The path by which the snapshot knows a URI; null if it is neither open nor a file's. */
  public @Nullable Path path(String uri) {
    Document open = document(uri);
    if (open != null) {
      return open.path();
    }
    Path file = Uris.toPath(uri);
    return file == null || file.getParent() == null ? null : snapshot.files().canonical(file);
  }

  /** A file's URI as the client spells it, or would. */
  public String uri(Path path) {
    List<Document> open = documentsAt(path);
    if (!open.isEmpty()) {
      return open.get(0).uri();
    }
    Path spelt = snapshot.files().spelling(path);
    for (WorkspaceRoot folder : folders) {
      if (spelt.startsWith(folder.path()) && !spelt.equals(folder.path())) {
        return Uris.below(folder, spelt);
      }
    }
    return spelt.toUri().toString();
  }
}
