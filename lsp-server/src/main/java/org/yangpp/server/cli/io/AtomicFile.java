package org.yangpp.server.cli.io;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;

/** Writes a file so that a crash or a full disk leaves the old content or the new, never a part. */
public final class AtomicFile {
  private AtomicFile() {}

  /**
   * Creates or replaces a file in a folder that exists. A symlink stays, and its target changes.
   * Permissions stay, and a read-only file is refused.
   */
  public static void write(Path path, byte[] content) throws IOException {
    boolean exists = Files.exists(path);
    Path target = exists ? path.toRealPath() : path;
    if (exists && !Files.isRegularFile(target)) {
      throw new IOException("it is not a regular file");
    }
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    Path temporary =
        target.resolveSibling(".yangpp-" + Long.toHexString(System.nanoTime()) + ".tmp");
    Files.createFile(temporary);
    try {
      if (exists) {
        copyPermissions(target, temporary);
      }
      Files.write(temporary, content, StandardOpenOption.WRITE, StandardOpenOption.DSYNC);
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException notAllowed) {
      // Only root may give a file away; anyone else becomes its owner, as with an editor's save.
    }
    view.setPermissions(old.permissions());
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
