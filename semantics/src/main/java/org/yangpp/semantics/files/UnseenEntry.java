package org.yangpp.semantics.files;

import java.nio.file.Path;

/**
 * Something in a folder that a listing could not look at.
 *
 * @param path with {@code %XX} for the bytes of a name that cannot be decoded
 * @param mayBeFolder false if it is known to be a file
 * @param reason fit to show
 */
public record UnseenEntry(Path path, boolean mayBeFolder, String reason) {}
