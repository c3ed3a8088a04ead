package org.yangpp.server.protocol.session;

import java.nio.file.Path;
import java.util.Set;

/**
 * The paths that the server's results rest on.
 *
 * @param listed folders
 * @param read files
 * @param sought those of which it only asked whether they exist, or where they lead
 */
public record PathsInUse(Set<Path> listed, Set<Path> read, Set<Path> sought) {}
