package org.yangpp.semantics.workspace;

import java.io.IOException;
import java.lang.ref.SoftReference;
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
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.yangpp.parser.syntax.FileHeader;
import org.yangpp.parser.syntax.SyntaxTree;
import org.yangpp.parser.text.DecodedText;
import org.yangpp.parser.text.Encoding;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.files.FileAccess;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.model.SourceFile;

/** What has been read of the saved files. Snapshots share it until a file changes on disk. */
final class Disk {
  private static final FileHeader NO_HEADER = new FileHeader("", "");
  private static final int FIRST_READ = 2048;

  /** A folder's YANG files by their real paths, and the subfolders worth searching. */
  record Folder(List<Path> modules, List<Path> folders) {}

  private final FileAccess files;
  private final Map<Path, SoftReference<SourceFile>> sources = new ConcurrentHashMap<>();
  private final Map<Path, FileHeader> headers = new ConcurrentHashMap<>();
  private final Map<Path, Set<String>> links = new ConcurrentHashMap<>();
  private final Map<Path, String> namespaces = new ConcurrentHashMap<>();
  private final Map<Path, Summary> summaries = new ConcurrentHashMap<>();
  private final Map<Path, Map<Digest<?>, Object>> digests = new ConcurrentHashMap<>();
  private final AtomicBoolean isSummarizing = new AtomicBoolean();
  private final Map<Path, Folder> folders = new ConcurrentHashMap<>();
  private final Map<Path, Path> spellings = new ConcurrentHashMap<>();
  private final Map<Object, Map<String, List<Path>>> places = new ConcurrentHashMap<>();

  Disk(FileAccess files) {
    this.files = files;
  }

  FileAccess files() {
    return files;
  }

  /**
   * A copy that has forgotten these YANG files, and the folders too unless they only changed
   * inside.
   */
  Disk without(Collection<Path> changed) {
    Disk next = new Disk(files);
    next.sources.putAll(sources);
    next.headers.putAll(headers);
    next.namespaces.putAll(namespaces);
    next.namespaces.keySet().removeAll(changed);
    next.spellings.putAll(spellings);
    next.links.putAll(links);
    next.summaries.putAll(summaries);
    next.digests.putAll(digests);
    boolean sameNames = listed().containsAll(changed);
    for (Path path : changed) {
      next.sources.remove(path);
      next.links.remove(path);
      next.summaries.remove(path);
      next.digests.remove(path);
      FileHeader before = next.headers.remove(path);
      sameNames =
          sameNames
              && before != null
              && !before.name().isEmpty()
              && files.isFile(path)
              && before.name().equals(next.header(path).name());
    }
    if (sameNames) {
      next.folders.putAll(folders);
      next.places.putAll(places);
    }
    return next;
  }

  /** The YANG files in the folders read so far. A new file that was read by its path is not one. */
  Set<Path> listed() {
    Set<Path> listed = new HashSet<>();
    for (Folder folder : folders.values()) {
      listed.addAll(folder.modules());
    }
    return listed;
  }

  /** The YANG files at or below {@code path} that have been seen. */
  List<Path> knownUnder(Path path) {
    List<Path> known = new ArrayList<>();
    for (Map.Entry<Path, Folder> entry : folders.entrySet()) {
      if (entry.getKey().startsWith(path)) {
        known.addAll(entry.getValue().modules());
      }
    }
    for (Path file : headers.keySet()) {
      if (file.startsWith(path)) {
        known.add(file);
      }
    }
    return known;
  }

  SourceFile source(Path path) {
    SoftReference<SourceFile> kept = sources.get(path);
    SourceFile source = kept == null ? null : kept.get();
    if (source == null) {
      source = read(path);
      sources.put(path, new SoftReference<>(source));
      headers.putIfAbsent(path, headerOf(source.text()));
    }
    return source;
  }

  /** A file's text, which is not parsed or kept for this; empty if it cannot be read. */
  String peek(Path path) {
    SoftReference<SourceFile> kept = sources.get(path);
    SourceFile source = kept == null ? null : kept.get();
    try {
      return source != null
          ? source.text()
          : DecodedText.of(
                  BundledModules.contains(path) ? BundledModules.read(path) : files.read(path))
              .text();
    } catch (IOException unreadable) {
      return "";
    }
  }

  Set<String> links(Path path) {
    return links.computeIfAbsent(path, file -> ImportGraph.linksIn(peek(file)));
  }

  @SuppressWarnings("unchecked") // Each value was made by its key.
  <T> T digest(Path path, Digest<T> digest) {
    return (T)
        digests
            .computeIfAbsent(path, file -> new ConcurrentHashMap<>(2))
            .computeIfAbsent(digest, key -> digest.of(peek(path)));
  }

  boolean hasSummary(Path path) {
    return summaries.containsKey(path);
  }

  /** Reads summaries on a thread of its own, unless one is at it already. */
  void summarizeLater(List<Path> paths) {
    if (isSummarizing.compareAndSet(false, true)) {
      Thread reader =
          new Thread(
              () -> {
                try {
                  paths.forEach(this::summary);
                } finally {
                  isSummarizing.set(false);
                }
              },
              "yangpp-summaries");
      reader.setDaemon(true);
      reader.start();
    }
  }

  Summary summary(Path path) {
    return summaries.computeIfAbsent(path, file -> Summary.of(peek(file)));
  }

  private SourceFile read(Path path) {
    try {
      DecodedText decoded =
          DecodedText.of(
              BundledModules.contains(path) ? BundledModules.read(path) : files.read(path));
      return new SourceFile(path, SyntaxTree.parse(decoded.text()), decoded.encoding(), null);
    } catch (IOException e) {
      Code code =
          e instanceof FileAccess.TooLargeException ? Code.LIMIT_EXCEEDED : Code.UNREADABLE_FILE;
      return unread(path, code, "cannot read this file: " + e.getMessage());
    } catch (OutOfMemoryError e) {
      return unread(
          path,
          Code.LIMIT_EXCEEDED,
          "this file does not fit in the memory limit; raise it with YANGPP_JAVA_OPTS=-Xmx4g");
    }
  }

  private static SourceFile unread(Path path, Code code, String message) {
    return new SourceFile(
        path,
        SyntaxTree.parse(""),
        Encoding.UTF_8,
        Finding.of(code, path, TextRange.FILE_START, message));
  }

  void retainSources(Set<Path> wanted) {
    sources.keySet().retainAll(wanted);
  }

  static FileHeader headerOf(String text) {
    FileHeader header = FileHeader.of(text);
    return header == null ? NO_HEADER : header;
  }

  /** The name that a file declares, from as little of it as will do. */
  FileHeader header(Path path) {
    FileHeader header = headers.get(path);
    try {
      for (int count = FIRST_READ; header == null; count *= 8) {
        byte[] start = files.readStart(path, count);
        header = FileHeader.of(DecodedText.of(start).text());
        header =
            header == null && (start.length < count || count > FileAccess.MAX_FILE_BYTES / 64)
                ? NO_HEADER
                : header;
      }
    } catch (IOException unreadable) {
      // Going by the file's name lets the import say that the file cannot be read.
      String name = path.getFileName().toString();
      header =
          files.isFile(path)
              ? new FileHeader(
                  "",
                  name.substring(
                      0,
                      name.contains("@") ? name.indexOf('@') : Math.max(0, name.lastIndexOf('.'))))
              : NO_HEADER;
    }
    headers.putIfAbsent(path, header);
    return header;
  }

  /** The namespace that a file declares, from as little of it as will do; empty if it has none. */
  String namespace(Path path) {
    String namespace = namespaces.get(path);
    try {
      for (int count = FIRST_READ; namespace == null; count *= 8) {
        byte[] start = files.readStart(path, count);
        namespace = FileHeader.namespaceOf(DecodedText.of(start).text());
        boolean isAll = start.length < count || count > FileAccess.MAX_FILE_BYTES / 64;
        namespace = namespace == null && isAll ? "" : namespace;
      }
    } catch (IOException unreadable) {
      namespace = "";
    }
    namespaces.put(path, namespace);
    return namespace;
  }

  Folder folder(Path path) {
    Folder folder = folders.get(path);
    if (folder == null) {
      FileAccess.Listing listing = files.list(path);
      folder = new Folder(new ArrayList<>(), new ArrayList<>());
      Path realFolder = files.realPath(path);
      for (Path file : listing.files()) {
        if (SourceFile.isYang(file) && !isHidden(file)) {
          Path real =
              files.mayBeLink(file) ? files.realPath(file) : realFolder.resolve(file.getFileName());
          folder.modules().add(real);
          if (!real.equals(file)) {
            spellings.putIfAbsent(real, file);
          }
        }
      }
      for (Path subfolder : listing.folders()) {
        if (!isHidden(subfolder) && !subfolder.endsWith("node_modules")) {
          folder.folders().add(subfolder);
        }
      }
      folders.put(path, folder);
    }
    return folder;
  }

  private static boolean isHidden(Path path) {
    return path.getFileName().toString().startsWith(".");
  }

  /** The path, through a symlink, under which a real file was first listed. */
  Path spelling(Path real) {
    return spellings.getOrDefault(real, real);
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
        Folder folder = folder(path);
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

  /** The files of one place by the names that they declare, remembered under {@code key}. */
  Map<String, List<Path>> place(Object key, Supplier<Collection<Path>> members) {
    Map<String, List<Path>> byName = places.get(key);
    if (byName == null) {
      byName = new HashMap<>();
      for (Path file : members.get()) {
        byName.computeIfAbsent(header(file).name(), name -> new ArrayList<>(1)).add(file);
      }
      places.put(key, byName);
    }
    return byName;
  }
}
