package org.yangpp.server.cli.io;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;

/** Writes a file so that a crash or a full disk leaves the old content or the new, never a part. */
public final class AtomicFile {
  private AtomicFile() {}

  /**
   * Creates or replaces a file in a folder that exists. What a link shares with it does not change.
   */
  static void write(Path path, byte[] content) throws IOException {
    Path temporary = path.resolveSibling(".yangpp-" + Long.toHexString(System.nanoTime()) + ".tmp");
    try {
      if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
        requireReplaceable(path);
        Files.copy(path, temporary, StandardCopyOption.COPY_ATTRIBUTES);
      } else {
        Files.createFile(temporary);
      }
      Files.write(
          temporary,
          content,
          StandardOpenOption.WRITE,
          StandardOpenOption.TRUNCATE_EXISTING,
          StandardOpenOption.DSYNC);
      Files.move(temporary, path, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  static void requireReplaceable(Path path) throws IOException {
    if (Files.isSymbolicLink(path)) {
      throw new IOException("it is a symlink");
    }
    requireWritable(path);
  }

  static void requireWritable(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      throw new IOException("it is not a regular file");
    }
    // Root may write anything, so the mode is asked too.
    PosixFileAttributeView posix = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    if (posix != null
        && !posix.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE)) {
      throw new IOException("it is read-only");
    }
    if (!Files.isWritable(path)) {
      throw new AccessDeniedException(path.toString());
    }
  }

  /** Why reading or writing failed, without the path that Java puts in the message. */
  public static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof CharacterCodingException) {
      return "its encoding cannot hold the text";
    }
    return failure instanceof FileSystemException system && system.getReason() != null
        ? system.getReason()
        : String.valueOf(failure.getMessage());
  }
}
