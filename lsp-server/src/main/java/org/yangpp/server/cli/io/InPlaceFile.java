package org.yangpp.server.cli.io;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;

/**
 * Changes the content of a user's file and nothing else. A new file in its place would lose the
 * hard links, and Java can neither read an ACL nor tell whether a copy has kept it.
 */
public final class InPlaceFile {
  /** Held while a file is neither old nor new. */
  private static final Object WRITING = new Object();

  private static boolean isExiting;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(InPlaceFile::finishBeforeExit));
  }

  private InPlaceFile() {}

  private static void finishBeforeExit() {
    synchronized (WRITING) {
      isExiting = true;
    }
  }

  /**
   * Turns {@code before} into {@code after}. If that fails, the file is put back. Until it is over,
   * a backup stands ready for a crash.
   */
  public static void rewrite(Path path, byte[] before, byte[] after) throws IOException {
    AtomicFile.requireWritable(path);
    synchronized (WRITING) {
      if (isExiting) {
        throw new IOException("the run was interrupted");
      }
      if (!Arrays.equals(Files.readAllBytes(path), before)) {
        throw new IOException("it has changed since it was read");
      }
      try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
        Path backup = backUp(path, before);
        try {
          overwrite(file, after);
        } catch (IOException failure) {
          restore(file, before, backup);
          Files.delete(backup);
          throw failure;
        }
        Files.delete(backup);
      }
    }
  }

  private static void overwrite(RandomAccessFile file, byte[] content) throws IOException {
    // The part that needs more room goes first, so a full disk stops it before any text is lost.
    int kept = (int) Math.min(file.length(), content.length);
    file.seek(kept);
    file.write(content, kept, content.length - kept);
    file.seek(0);
    file.write(content, 0, kept);
    file.setLength(content.length);
    file.getFD().sync();
  }

  private static void restore(RandomAccessFile file, byte[] before, Path backup)
      throws IOException {
    try {
      file.setLength(before.length);
      overwrite(file, before);
    } catch (IOException failure) {
      throw new IOException(
          AtomicFile.reason(failure) + "; it may be damaged, and its old text is in " + backup,
          failure);
    }
  }

  /** Beside the file, where its owner will see it, if there is room; only they can read it. */
  private static Path backUp(Path path, byte[] content) throws IOException {
    try {
      return fill(
          Files.createTempFile(path.getParent(), path.getFileName() + ".", ".bak"), content);
    } catch (IOException refused) {
      return fill(Files.createTempFile("yangpp-", ".bak"), content);
    }
  }

  private static Path fill(Path backup, byte[] content) throws IOException {
    try {
      return Files.write(backup, content, StandardOpenOption.WRITE, StandardOpenOption.DSYNC);
    } catch (IOException failure) {
      Files.deleteIfExists(backup);
      throw failure;
    }
  }
}
