package org.yangpp.semantics.index;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.yangpp.semantics.files.FileAccess;
import org.yangpp.semantics.model.SourceFile;

/** What has been read of the saved files. Snapshots share it until a file changes on disk. */
final class Disk {
  /** A folder's YANG files by their real paths, and the subfolders worth searching. */
  record FolderEntry(List<Path> modules, List<Path> folders) {}

  private final FileAccess files;
  private final Map<Path, FileEntry> fileEntries = new ConcurrentHashMap<>();
  private final Map<Path, FolderEntry> folderEntries = new ConcurrentHashMap<>();
  private final Map<Object, Map<String, List<Path>>> searchAreas = new ConcurrentHashMap<>();
  private final AtomicBoolean isSummarizing = new AtomicBoolean();

  Disk(FileAccess files) {
    this.files = files;
  }

  /**
   * A copy that has forgotten these YANG files, and the folders too unless they only changed
   * inside.
   */
  Disk without(Collection<Path> changed, boolean keepsFolders) {
    Disk next = new Disk(files);
    next.fileEntries.putAll(fileEntries);
    boolean sameNames = keepsFolders && listed().containsAll(changed);
    for (Path path : changed) {
      FileEntry before = next.fileEntries.remove(path);
      next.file(path).link = before == null ? null : before.link;
      String name = before != null && before.hasHead() ? before.head().name() : "";
      sameNames = sameNames && !name.isEmpty() && name.equals(next.file(path).head().name());
    }
    if (sameNames) {
      next.folderEntries.putAll(folderEntries);
      next.searchAreas.putAll(searchAreas);
    }
    return next;
  }

  FileEntry file(Path path) {
    FileEntry known = fileEntries.get(path);
    return known != null
        ? known
        : fileEntries.computeIfAbsent(path, key -> new FileEntry(files, key, null));
  }

  /** The YANG files in the folders read so far. A new file that was read by its path is not one. */
  Set<Path> listed() {
    Set<Path> listed = new HashSet<>();
    folderEntries.values().forEach(folder -> listed.addAll(folder.modules()));
    return listed;
  }

  /** Whether there are YANG files below a folder, or were when it was read. */
  boolean hasOrHadModules(Path folder) {
    return fileEntries.keySet().stream().anyMatch(file -> file.startsWith(folder))
        || folderEntries.entrySet().stream()
            .anyMatch(
                read -> read.getKey().startsWith(folder) && !read.getValue().modules().isEmpty())
        || !new Disk(files).modulesUnder(folder, any -> false).isEmpty();
  }

  /** Reads summaries in the background, unless that is under way already. */
  void summarizeLater(List<Path> paths) {
    if (isSummarizing.compareAndSet(false, true)) {
      ForkJoinPool.commonPool()
          .execute(
              () -> {
                try {
                  paths.forEach(path -> file(path).summary());
                } finally {
                  isSummarizing.set(false);
                }
              });
    }
  }

  void retainSources(Set<Path> wanted) {
    for (Map.Entry<Path, FileEntry> file : fileEntries.entrySet()) {
      if (!wanted.contains(file.getKey())) {
        file.getValue().dropSource();
      }
    }
  }

  FolderEntry folder(Path path) {
    FolderEntry folder = folderEntries.get(path);
    if (folder == null) {
      FileAccess.Listing listing = files.list(path);
      folder = new FolderEntry(new ArrayList<>(), new ArrayList<>());
      Path realFolder = files.realPath(path);
      for (Path file : listing.files()) {
        if (SourceFile.isYang(file) && !isHidden(file)) {
          Path real =
              files.mayBeLink(file) ? files.realPath(file) : realFolder.resolve(file.getFileName());
          folder.modules().add(real);
          if (!real.equals(file) && file(real).link == null) {
            file(real).link = file;
          }
        }
      }
      for (Path subfolder : listing.folders()) {
        if (!isHidden(subfolder)) {
          folder.folders().add(subfolder);
        }
      }
      folderEntries.put(path, folder);
    }
    return folder;
  }

  static boolean isHidden(Path path) {
    return path.getFileName().toString().startsWith(".") || path.endsWith("node_modules");
  }

  /** The path, through a symlink, under which a real file was first listed. */
  Path spelling(Path real) {
    FileEntry known = fileEntries.get(real);
    return Objects.requireNonNullElse(known == null ? null : known.link, real);
  }

  /**
   * The YANG files at or below {@code root}, each once; a folder that links lead to twice is read
   * once.
   */
  Set<Path> modulesUnder(Path root, Predicate<Path> skips) {
    Set<Path> found = new LinkedHashSet<>();
    if (files.isFile(root)) {
      return SourceFile.isYang(root) ? Set.of(files.realPath(root)) : found;
    }
    Set<Path> visited = new HashSet<>();
    Deque<Path> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      Path path = waiting.remove();
      if (visited.add(files.realPath(path))) {
        FolderEntry folder = folder(path);
        for (Path module : folder.modules()) {
          if (!skips.test(module.startsWith(path) ? module : spelling(module))) {
            found.add(module);
          }
        }
        for (Path subfolder : folder.folders()) {
          if (!skips.test(subfolder)) {
            waiting.add(subfolder);
          }
        }
      }
    }
    return found;
  }

  /** The files of one search area by the names that they declare, remembered under {@code key}. */
  Map<String, List<Path>> byName(Object key, Supplier<Collection<Path>> members) {
    Map<String, List<Path>> byName = searchAreas.get(key);
    if (byName == null) {
      byName = new HashMap<>();
      for (Path path : members.get()) {
        byName.computeIfAbsent(file(path).head().name(), name -> new ArrayList<>(1)).add(path);
      }
      searchAreas.put(key, byName);
    }
    return byName;
  }
}
