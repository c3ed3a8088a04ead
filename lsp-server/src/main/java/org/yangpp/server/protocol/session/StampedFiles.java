package org.yangpp.server.protocol.session;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.files.DiskAccess;
import org.yangpp.semantics.files.FileAccess;
import org.yangpp.semantics.files.UnseenEntry;
import org.yangpp.semantics.index.Archives;
import org.yangpp.semantics.settings.Settings;

/**
 * The disk, with a note of every answer that it gave. Asking again finds the changes that no client
 * reports: some cannot watch, and none watches outside its workspace.
 */
final class StampedFiles implements FileAccess {
  /** How hard a search for changes looks. */
  enum Depth {
    /** Reads only what its {@link FileStamp} does not vouch for. */
    STAMPS,
    /** Reads everything again. */
    CONTENTS
  }

  /**
   * What differs from the answers that were given.
   *
   * @param paths the files and folders that have changed, come or gone
   * @param movesLinks whether a symlink has come, gone or been pointed elsewhere
   */
  record Changes(Set<Path> paths, boolean movesLinks) {}

  /** The checksum of at most {@code count} bytes at the start of a file. */
  private record Sample(int count, long checksum) {
    static final int WHOLE = Integer.MAX_VALUE;
    static final long UNREADABLE = -1;

    static Sample of(byte @Nullable [] bytes, int count) {
      if (bytes == null) {
        return new Sample(count, UNREADABLE);
      }
      CRC32 checksum = new CRC32();
      checksum.update(bytes, 0, Math.min(count, bytes.length));
      return new Sample(count, checksum.getValue());
    }
  }

  /** What a folder holds, and what of that could not be looked at. */
  private record Listed(Listing listing, List<UnseenEntry> unseen) {
    static Listed of(Path folder) {
      DiskAccess once = new DiskAccess();
      return new Listed(once.list(folder), once.unseen());
    }
  }

  /** All the answers about one path: a snapshot may hold several, if it changed between them. */
  private static final class Answers<T> {
    final Set<T> given = new CopyOnWriteArraySet<>();

    /** Taken before they were last found true. The first scan takes it, to keep the start quick. */
    volatile FileStamp stamp = FileStamp.UNKNOWN;

    void add(T answer) {
      if (given.add(answer)) {
        stamp = FileStamp.UNKNOWN;
      }
    }
  }

  /** Stands for the real path of a link that has had more than one. No real path equals it. */
  private static final Path SEVERAL = Path.of("several");

  private final FileAccess disk = new DiskAccess();
  private final Map<Path, Answers<Sample>> files = new ConcurrentHashMap<>();
  private final Map<Path, Answers<Listed>> folders = new ConcurrentHashMap<>();
  private final Map<Path, Path> realPaths = new ConcurrentHashMap<>();
  private final Set<Path> notLinks = ConcurrentHashMap.newKeySet();
  private final Set<Path> missingFiles = ConcurrentHashMap.newKeySet();

  @Override
  public byte[] read(Path file) throws IOException {
    return readStart(file, Sample.WHOLE);
  }

  @Override
  public byte[] readStart(Path file, int count) throws IOException {
    byte[] bytes = null;
    try {
      bytes = readUnnoted(file, count);
      return bytes;
    } finally {
      files.computeIfAbsent(file, key -> new Answers<>()).add(Sample.of(bytes, count));
    }
  }

  private byte[] readUnnoted(Path file, int count) throws IOException {
    return count == Sample.WHOLE ? disk.read(file) : disk.readStart(file, count);
  }

  @Override
  public boolean isFile(Path path) {
    boolean isFile = disk.isFile(path);
    // Settings are looked for in places that are never listed, such as above the workspace.
    if (!isFile
        && (path.endsWith(Settings.FILE_NAME) || path.endsWith(Settings.FALLBACK_FILE_NAME))) {
      missingFiles.add(path);
    }
    return isFile;
  }

  @Override
  public Listing list(Path folder) {
    Listed listed = Listed.of(folder);
    if (Archives.hasArchiveName(folder) && !disk.isFile(folder)) {
      // A library that is missing is taken for a folder, and may come as an archive.
      missingFiles.add(folder);
    }
    folders.computeIfAbsent(folder, key -> new Answers<>()).add(listed);
    // A link that leads nowhere may come to lead somewhere, with no change in this folder.
    listed.unseen().forEach(entry -> realPaths.putIfAbsent(entry.path(), entry.path()));
    return listed.listing();
  }

  /** What cannot be looked at now, in the folders where a listing has met such a thing. */
  List<UnseenEntry> unseen() {
    List<UnseenEntry> unseen = new ArrayList<>();
    folders.forEach(
        (folder, answers) -> {
          if (answers.given.stream().anyMatch(listed -> !listed.unseen().isEmpty())) {
            unseen.addAll(Listed.of(folder).unseen());
          }
        });
    return unseen;
  }

  @Override
  public boolean mayBeLink(Path path) {
    boolean isLink = disk.mayBeLink(path);
    if (!isLink) {
      notLinks.add(path);
    }
    return isLink;
  }

  @Override
  public Path realPath(Path path) {
    Path real = disk.realPath(path);
    // A link that was pointed elsewhere and back may have been followed in between.
    realPaths.merge(path, real, (before, now) -> before.equals(now) ? now : SEVERAL);
    return real;
  }

  PathsInUse pathsInUse() {
    return new PathsInUse(
        Set.copyOf(folders.keySet()),
        Set.copyOf(files.keySet()),
        Set.copyOf(Sets.union(missingFiles, realPaths.keySet())));
  }

  /** Whether the path is a folder, or was one when it was searched. */
  boolean isOrWasFolder(Path path) {
    return folders.containsKey(path) || path.toFile().isDirectory();
  }

  /** Whether the path has been read, listed or resolved. */
  boolean isInUse(Path path) {
    return files.containsKey(path) || folders.containsKey(path) || realPaths.containsKey(path);
  }

  boolean isListed(Path folder) {
    return folders.containsKey(folder);
  }

  /** Drops the outdated answers about a file, as the next snapshot does; true if there were any. */
  boolean accept(Path file) {
    missingFiles.remove(file);
    return differs(file) && files.replace(file, new Answers<>()) != null;
  }

  /** Drops all answers, as the next snapshot reads everything anew. */
  void acceptAll() {
    files.clear();
    folders.clear();
    realPaths.clear();
    notLinks.clear();
    missingFiles.clear();
  }

  /** The changes that a watcher has reported. */
  Changes reported(Collection<Path> paths) {
    return new Changes(Set.copyOf(paths), paths.stream().anyMatch(this::isRelinked));
  }

  /** Asks the disk again. One thread at a time may do so, and must take in what it finds. */
  Changes changes(Depth depth) {
    Set<Path> changed = new HashSet<>();
    files.forEach(
        (file, answers) -> {
          if (differs(file, answers, depth)) {
            changed.add(file);
          }
        });
    missingFiles.stream().filter(disk::isFile).forEach(changed::add);
    boolean movesLinks = realPaths.keySet().stream().anyMatch(this::isRelinked);
    for (Map.Entry<Path, Answers<Listed>> folder : folders.entrySet()) {
      movesLinks |= relist(folder.getKey(), folder.getValue(), depth, changed);
    }
    return new Changes(changed, movesLinks);
  }

  /** Whether a file holds something else than when it was read. */
  boolean differs(Path file) {
    Answers<Sample> answers = files.get(file);
    return answers != null && differs(file, answers, Depth.CONTENTS);
  }

  private boolean differs(Path file, Answers<Sample> answers, Depth depth) {
    FileStamp stamp = FileStamp.of(file);
    List<Sample> samples = List.copyOf(answers.given);
    if (samples.isEmpty() || (depth == Depth.STAMPS && answers.stamp.vouchesFor(stamp))) {
      return false;
    }
    int count = samples.stream().mapToInt(Sample::count).max().orElseThrow();
    byte[] bytes = readOrNull(file, count);
    for (Sample sample : samples) {
      // The start of a file can be read even if the whole is too large.
      byte[] start =
          bytes == null && sample.count() < count ? readOrNull(file, sample.count()) : bytes;
      if (!sample.equals(Sample.of(start, sample.count()))) {
        return true;
      }
    }
    answers.stamp = stamp;
    return false;
  }

  private byte @Nullable [] readOrNull(Path file, int count) {
    try {
      return readUnnoted(file, count);
    } catch (IOException unreadable) {
      return null;
    }
  }

  /** Adds what came and went to {@code changed}; true if a symlink is among what came. */
  private boolean relist(Path folder, Answers<Listed> answers, Depth depth, Set<Path> changed) {
    FileStamp stamp = FileStamp.of(folder);
    if (depth == Depth.STAMPS && answers.stamp.vouchesFor(stamp)) {
      return false;
    }
    List<Listed> given = List.copyOf(answers.given);
    Listed listed = Listed.of(folder);
    Listing now = listed.listing();
    Set<Path> cameOrWent = new HashSet<>();
    for (Listed before : given) {
      cameOrWent.addAll(inOnlyOne(before.listing().files(), now.files()));
      cameOrWent.addAll(inOnlyOne(before.listing().folders(), now.folders()));
      inOnlyOne(before.unseen(), listed.unseen()).forEach(entry -> cameOrWent.add(entry.path()));
    }
    answers.given.removeAll(given);
    answers.given.add(listed);
    answers.stamp = stamp;
    changed.addAll(cameOrWent);
    return cameOrWent.stream().anyMatch(this::isRelinked)
        || now.files().stream().filter(notLinks::contains).anyMatch(disk::mayBeLink);
  }

  private boolean isRelinked(Path path) {
    Path before = realPaths.get(path);
    if (before != null) {
      return !before.equals(disk.realPath(path));
    }
    // An editor's lock files, such as .#a.yang, are links that lead nowhere.
    return disk.mayBeLink(path) && path.toFile().exists();
  }

  private static <T> Set<T> inOnlyOne(List<T> before, List<T> after) {
    return Sets.symmetricDifference(new HashSet<>(before), new HashSet<>(after));
  }
}
