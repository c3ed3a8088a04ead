package org.yangpp.semantics.index;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import org.yangpp.semantics.files.FileAccess;

/** The modules that are no files of their own, and so cannot be changed: bundled or in archives. */
public final class PackedModules {
  private PackedModules() {}

  public static boolean contains(Path path) {
    return BundledModules.contains(path) || Archives.contains(path);
  }

  static byte[] read(Path path) throws IOException {
    byte[] content = readStart(path, FileAccess.MAX_FILE_BYTES + 1);
    if (content.length > FileAccess.MAX_FILE_BYTES) {
      throw new FileAccess.TooLargeException();
    }
    return content;
  }

  /** At least the first {@code count} bytes, if there are so many. */
  static byte[] readStart(Path path, int count) throws IOException {
    return BundledModules.contains(path) ? BundledModules.read(path) : Archives.read(path, count);
  }

  /** Makes sure that such a module's path is a real, read-only file with its text. */
  public static synchronized void materialize(Path path) throws IOException {
    byte[] content = read(path);
    if (!Files.isRegularFile(path) || !Arrays.equals(Files.readAllBytes(path), content)) {
      Path folder = Files.createDirectories(requireNonNull(path.getParent()));
      Path draft = Files.createTempFile(folder, "module", ".tmp");
      Files.write(draft, content);
      draft.toFile().setReadOnly();
      path.toFile().setWritable(true);
      Files.move(draft, path, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.ATOMIC_MOVE);
    }
  }
}
