package org.yangpp.semantics.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Read-only access to files. Paths are absolute and normalised. */
public interface FileAccess {
  /** The size above which a file is not read. */
  int MAX_FILE_BYTES = 128 << 20;

  /** A file is larger than {@link #MAX_FILE_BYTES}. */
  final class TooLargeException extends IOException {
    private static final long serialVersionUID = 1;

    public TooLargeException() {
      super("the file is larger than the limit of " + (MAX_FILE_BYTES >> 20) + " MB");
    }
  }

  /** What a folder holds, each list sorted. */
  record Listing(List<Path> files, List<Path> folders) {}

  /** The whole file. The message of a failure is fit to show: "permission denied". */
  byte[] read(Path file) throws IOException;

  /** At most the first {@code count} bytes. */
  byte[] readStart(Path file, int count) throws IOException;

  /** The entries of a folder, symlinks followed; empty if it cannot be read. */
  Listing list(Path folder);

  boolean isFile(Path path);

  /** Whether the path is a symlink that leads to no file. */
  default boolean isBrokenLink(Path path) {
    return Files.isSymbolicLink(path) && !isFile(path);
  }

  /** False only if the last name of the path is no symlink; cheaper than {@link #realPath}. */
  default boolean mayBeLink(Path path) {
    return true;
  }

  /** The path with symlinks resolved, or the path itself if there is no such file. */
  Path realPath(Path path);
}
