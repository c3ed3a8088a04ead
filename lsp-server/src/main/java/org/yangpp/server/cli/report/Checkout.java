package org.yangpp.server.cli.report;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.files.DiskAccess;
import org.yangpp.semantics.files.FileAccess;

/** The folder from which a CI service counts paths. Symlinks may lead to it, and lie in it. */
final class Checkout {
  private final FileAccess disk = new DiskAccess();
  private final Path realRoot;

  Checkout(Path root) {
    realRoot = disk.realPath(root);
  }

  /** The file's path from the root, as the repository has it; null if it lies outside. */
  @Nullable Path pathOf(Path file) {
    // A link that dangles or leads outside is named as it is spelt.
    for (Path start = file; start != null; start = start.getParent()) {
      Path real = disk.realPath(start);
      if (real.startsWith(realRoot)) {
        return realRoot.relativize(real.resolve(start.relativize(file)));
      }
    }
    return null;
  }
}
