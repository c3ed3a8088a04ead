package org.yangpp.server.protocol.session;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A workspace folder, as the client spells it. Its path may lead through a symlink. */
public record WorkspaceRoot(String uri, Path path) {
  /** The folder at a URI, or null if it is not on this machine. */
  public static @Nullable WorkspaceRoot at(@Nullable String uri) {
    Path path = uri == null ? null : Uris.toPath(uri);
    return uri == null || path == null ? null : new WorkspaceRoot(uri, path);
  }
}
