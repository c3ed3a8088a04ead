package org.yangpp.server.protocol.session;

import com.google.common.collect.Sets;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.yangpp.semantics.files.DiskAccess;
import org.yangpp.semantics.files.FileAccess;
import org.yangpp.semantics.settings.Settings;

/**
 * The disk, with a note of how each file and folder looked when it was first used. That finds the
 * changes that no client reports: some cannot watch, and none watches outside its workspace.
 */
final class StampedFiles implements FileAccess {
  /** How far the clock that dates files may lag. */
  private static final int CLOCK_TICK_MILLIS = 20;

  private final FileAccess disk = new DiskAccess();
  private final Map<Path, Long> stamps = new ConcurrentHashMap<>();
  private final Map<Path, Listed> folders = new ConcurrentHashMap<>();

  /** When each file had only its start read. These are too many to ask the disk for stamps. */
  private final Map<Path, Long> peeked = new ConcurrentHashMap<>();

  private record Listed(long stamp, Listing listing) {}

  private static long stamp(Path path) {
    File file = path.toFile();
    return file.lastModified() * 1_000_003 + file.length();
  }

  private void note(Path file) {
    if (!stamps.containsKey(file)) {
      stamps.putIfAbsent(file, stamp(file));
    }
  }

  @Override
  public byte[] read(Path file) throws IOException {
    note(file);
    return disk.read(file);
  }

  @Override
  public byte[] readStart(Path file, int count) throws IOException {
    if (!stamps.containsKey(file)) {
      peeked.putIfAbsent(file, System.currentTimeMillis());
    }
    return disk.readStart(file, count);
  }

  @Override
  public boolean isFile(Path path) {
    // Settings are looked for in places that are never listed, such as above the workspace.
    if (path.endsWith(Settings.FILE_NAME) || path.endsWith(Settings.FALLBACK_FILE_NAME)) {
      note(path);
    }
    return disk.isFile(path);
  }

  @Override
  public Listing list(Path folder) {
    Listed listed = new Listed(stamp(folder), disk.list(folder));
    folders.putIfAbsent(folder, listed);
    return listed.listing();
  }

  @Override
  public boolean mayBeLink(Path path) {
    return disk.mayBeLink(path);
  }

  @Override
  public Path realPath(Path path) {
    return disk.realPath(path);
  }

  /** Whether the path is a folder, or was one when it was searched. */
  boolean isOrWasFolder(Path path) {
    return folders.containsKey(path) || path.toFile().isDirectory();
  }

  /** Whether the file has been read, or looked for. */
  boolean isInUse(Path file) {
    return stamps.containsKey(file);
  }

  /** Takes note of a change that is known by other means. */
  void accept(Path file) {
    if (peeked.remove(file) != null || stamps.containsKey(file)) {
      stamps.put(file, stamp(file));
    }
  }

  /** The files and folders that have changed, come or gone since they were used or last named. */
  Set<Path> changes() {
    Set<Path> changed = new HashSet<>();
    for (Map.Entry<Path, Long> entry : Map.copyOf(peeked).entrySet()) {
      Path file = entry.getKey();
      note(file);
      peeked.remove(file);
      if (file.toFile().lastModified() > entry.getValue() - CLOCK_TICK_MILLIS) {
        changed.add(file);
      }
    }
    for (Map.Entry<Path, Long> entry : stamps.entrySet()) {
      long now = stamp(entry.getKey());
      if (now != entry.getValue()) {
        entry.setValue(now);
        changed.add(entry.getKey());
      }
    }
    for (Map.Entry<Path, Listed> entry : folders.entrySet()) {
      Listed before = entry.getValue();
      long now = stamp(entry.getKey());
      if (now != before.stamp()) {
        Listing listing = disk.list(entry.getKey());
        entry.setValue(new Listed(now, listing));
        changed.addAll(inOnlyOne(before.listing().files(), listing.files()));
        changed.addAll(inOnlyOne(before.listing().folders(), listing.folders()));
      }
    }
    return changed;
  }

  private static Set<Path> inOnlyOne(List<Path> before, List<Path> after) {
    return Sets.symmetricDifference(new HashSet<>(before), new HashSet<>(after));
  }
}
