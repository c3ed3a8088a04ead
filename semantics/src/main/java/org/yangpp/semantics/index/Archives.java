package org.yangpp.semantics.index;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.files.FileAccess;
import org.yangpp.semantics.model.SourceFile;

/**
 * Zip and jar files that stand for library folders. A module in one has a path in the user's cache
 * folder: the archive's root in hexadecimal, the rest of the archive's path, and the entry's name.
 */
public final class Archives {
  private static final Path FOLDER = BundledModules.folder().resolveSibling("archives");

  private Archives() {}

  public static boolean isArchive(Path path) {
    return hasArchiveName(path) && path.toFile().isFile();
  }

  public static boolean hasArchiveName(Path path) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".zip") || name.endsWith(".jar");
  }

  static boolean contains(Path module) {
    return module.startsWith(FOLDER);
  }

  /** Why an archive gives no modules; null if it gives some. */
  public static @Nullable String problem(Path archive, FileAccess access) {
    try {
      return list(archive, access).isEmpty() ? "it holds no YANG files" : null;
    } catch (IOException e) {
      return e.getMessage();
    }
  }

  /** Empty if it cannot be read, which is told where it is named. */
  static List<Path> modules(Path archive, FileAccess access) {
    try {
      return list(archive, access);
    } catch (IOException unreadable) {
      return List.of();
    }
  }

  private static List<Path> list(Path archive, FileAccess access) throws IOException {
    // This words a failure, and lets a server note the content to see it change.
    access.readStart(archive, FileAccess.MAX_FILE_BYTES);
    Path folder = folderOf(archive);
    List<Path> modules = new ArrayList<>();
    try (ZipFile zip = open(archive)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        Path module = pathOf(folder, entry.getName());
        if (module != null && SourceFile.isYang(module)) {
          modules.add(module);
        }
      }
    }
    Collections.sort(modules);
    return modules;
  }

  /** Null for a folder, a hidden file, and any name that could lead out of {@code folder}. */
  private static @Nullable Path pathOf(Path folder, String entry) {
    Path path = folder;
    try {
      for (String name : Splitter.on('/').split(withoutLeadingDot(entry))) {
        Path next = path.resolve(name);
        if (name.startsWith(".") || !path.equals(next.getParent())) {
          return null;
        }
        path = next;
      }
    } catch (InvalidPathException unnamed) {
      return null;
    }
    return path;
  }

  private static String withoutLeadingDot(String entry) {
    return entry.startsWith("./") ? entry.substring(2) : entry;
  }

  private static ZipFile open(Path archive) throws IOException {
    try {
      // Names that are not marked as UTF-8 may be in any code page, and this one takes them all.
      return new ZipFile(archive.toFile(), ISO_8859_1);
    } catch (ZipException damaged) {
      throw new IOException("it is damaged, or no zip file", damaged);
    }
  }

  private static Path folderOf(Path archive) {
    Path root = requireNonNull(archive.getRoot());
    return FOLDER
        .resolve(HexFormat.of().formatHex(root.toString().getBytes(UTF_8)))
        .resolve(root.relativize(archive));
  }

  /** The archive that a module lies in; null if there is none. */
  static @Nullable Path holding(Path module) {
    Path at = contains(module) ? inPlace(module) : null;
    while (at != null && !isArchive(at)) {
      at = at.getParent();
    }
    return at;
  }

  /** A module's path as if its archive were a folder, for people to read. Any other path stays. */
  public static Path inPlace(Path module) {
    int first = FOLDER.getNameCount();
    try {
      return !contains(module) || module.getNameCount() < first + 2
          ? module
          : Path.of(new String(HexFormat.of().parseHex(module.getName(first).toString()), UTF_8))
              .resolve(module.subpath(first + 1, module.getNameCount()));
    } catch (IllegalArgumentException notOurs) {
      return module;
    }
  }

  /** At most the first {@code count} bytes of a module. */
  static byte[] read(Path module, int count) throws IOException {
    Path archive = holding(module);
    if (archive == null) {
      throw new IOException("its archive is gone");
    }
    String name = Joiner.on('/').join(archive.relativize(inPlace(module)));
    try (ZipFile zip = open(archive)) {
      ZipEntry entry = zip.getEntry(name) != null ? zip.getEntry(name) : zip.getEntry("./" + name);
      if (entry == null) {
        throw new IOException("it is not in " + archive.getFileName());
      }
      try (InputStream in = zip.getInputStream(entry)) {
        return in.readNBytes(count);
      }
    }
  }
}
