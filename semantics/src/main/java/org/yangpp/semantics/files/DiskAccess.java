package org.yangpp.semantics.files;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** The real file system, through {@code java.io}, which a JVM that has just started runs faster. */
public final class DiskAccess implements FileAccess {
  private final Set<Path> unlisted = ConcurrentHashMap.newKeySet();

  /** The folders that were taken for empty because they could not be read, sorted. */
  public Set<Path> unreadableFolders() {
    return new TreeSet<>(unlisted);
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
    if (names != null) {
      Arrays.sort(names);
      for (String name : names) {
        try {
          (new File(directory, name).isDirectory() ? folders : files).add(folder.resolve(name));
        } catch (InvalidPathException unnamed) {
          // The locale cannot spell this name, so nothing can open it.
        }
      }
    } else if (directory.isDirectory()) {
      unlisted.add(folder);
    }
    return new Listing(files, folders);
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
