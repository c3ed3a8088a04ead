package org.yangpp.semantics.files;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The real file system, through {@code java.io}, which a JVM that has just started runs faster. */
public final class DiskAccess implements FileAccess {
  private final Map<Path, UnseenEntry> unseen = new ConcurrentHashMap<>();

  /** What the listings so far could not look at, sorted. */
  public List<UnseenEntry> unseen() {
    return unseen.isEmpty() ? List.of() : List.copyOf(new TreeMap<>(unseen).values());
  }

  private void miss(Path path, boolean mayBeFolder, String reason) {
    unseen.put(path, new UnseenEntry(path, mayBeFolder, reason));
  }

  @Override
  public byte[] read(Path file) throws IOException {
    if (file.toFile().length() > MAX_FILE_BYTES) {
      throw new TooLargeException();
    }
    try (InputStream in = open(file)) {
      return in.readAllBytes();
    }
  }

  @Override
  public byte[] readStart(Path file, int count) throws IOException {
    try (InputStream in = open(file)) {
      return in.readNBytes(count);
    }
  }

  private static InputStream open(Path path) throws IOException {
    File file = path.toFile();
    // Opening a named pipe would wait for ever.
    if (!file.isFile()) {
      throw new IOException(file.exists() ? "it is not a regular file" : "no such file");
    }
    try {
      return new FileInputStream(file);
    } catch (FileNotFoundException refused) {
      throw new IOException(file.exists() ? "permission denied" : "no such file", refused);
    }
  }

  @Override
  public Listing list(Path folder) {
    List<Path> files = new ArrayList<>();
    List<Path> folders = new ArrayList<>();
    File directory = folder.toFile();
    String[] names = directory.list();
    if (names == null) {
      if (directory.isDirectory()) {
        miss(
            folder,
            true,
            "cannot read this folder" + (directory.canRead() ? "" : ": permission denied"));
      }
      return new Listing(files, folders);
    }
    String all = String.join("", names);
    // These two stand for bytes that the locale does not define.
    if (all.indexOf('\uFFFD') >= 0 || all.indexOf('?') >= 0) {
      names = decodableNames(folder);
    }
    Arrays.sort(names);
    for (String name : names) {
      File entry = new File(directory, name);
      Path path = folder.resolve(name);
      if (entry.isDirectory()) {
        folders.add(path);
        continue;
      }
      files.add(path);
      if (!hasFileEnding(name) && !entry.exists()) {
        missUnreachable(path);
      }
    }
    return new Listing(files, folders);
  }

  /**
   * Two to four letters after a dot, as in {@code notes.md}; not {@code v1.2} or {@code conf.d}.
   */
  private static boolean hasFileEnding(String name) {
    int start = name.lastIndexOf('.') + 1;
    for (int i = start; i < name.length(); i++) {
      if (!Character.isLetter(name.charAt(i))) {
        return false;
      }
    }
    return start > 0 && name.length() - start >= 2 && name.length() - start <= 4;
  }

  private void missUnreachable(Path path) {
    try {
      miss(path, true, "cannot follow this symlink to '" + Files.readSymbolicLink(path) + "'");
    } catch (AccessDeniedException refused) {
      miss(path, true, "cannot look at this entry: permission to enter its folder is denied");
    } catch (IOException vanished) {
      // It was deleted after the listing, as a build does with its temporary files.
    }
  }

  /** Unlike {@code java.io}, a directory stream keeps the bytes of each name. */
  private String[] decodableNames(Path folder) {
    List<String> names = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        if (isDecodable(entry)) {
          names.add(entry.getFileName().toString());
        } else {
          miss(
              folder.resolve(new File(entry.toUri().getRawPath()).getName()),
              !Files.isRegularFile(entry),
              "cannot read this name, whose bytes are not valid "
                  + System.getProperty("sun.jnu.encoding")
                  + "; rename it, or run in a locale that has its encoding");
        }
      }
    } catch (IOException | DirectoryIteratorException failure) {
      miss(folder, true, "cannot read this folder");
    }
    return names.toArray(new String[0]);
  }

  private static boolean isDecodable(Path entry) {
    try {
      return entry.equals(entry.resolveSibling(entry.getFileName().toString()));
    } catch (InvalidPathException unspellable) {
      return false;
    }
  }

  @Override
  public boolean isFile(Path path) {
    return path.toFile().isFile();
  }

  @Override
  public boolean mayBeLink(Path path) {
    return Files.isSymbolicLink(path);
  }

  @Override
  public Path realPath(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      return path;
    }
  }
}
