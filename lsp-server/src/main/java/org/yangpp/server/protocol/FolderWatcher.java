package org.yangpp.server.protocol;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yangpp.server.protocol.rpc.DaemonThreads;
import org.yangpp.server.protocol.session.PathsInUse;

/**
 * Has the operating system say when something that the server has used may have changed. It only
 * gives the cue for a rescan, which finds out what did. While nothing happens it uses no CPU.
 */
final class FolderWatcher {
  /** On macOS Java would poll, and on Windows a watch keeps the folders above from being moved. */
  static final boolean IS_AVAILABLE = "Linux".equals(System.getProperty("os.name"));

  /** All of a user's programs share the watches, of which there may be as few as 8,192. */
  private static final int MOST_FOLDERS = 4096;

  /** As many links in a row as Linux follows. */
  private static final int MOST_LINKS = 40;

  /** Changes come in bursts, as when a branch is checked out. */
  private static final int BURST_MILLIS = 100;

  private final Predicate<Path> mattersInListedFolder;
  private final Runnable onChange;
  private @Nullable WatchService service;
  private @Nullable PathsInUse followed;
  private boolean isStopped;

  /** The paths in use, the folders above them, and the same for where their links lead. */
  private Set<Path> named = Set.of();

  /** Links can give one folder several paths. */
  private Map<WatchKey, List<Path>> folders = Map.of();

  FolderWatcher(Predicate<Path> mattersInListedFolder, Runnable onChange) {
    this.mattersInListedFolder = mattersInListedFolder;
    this.onChange = onChange;
  }

  /** Watches these paths from here on. True if a change before this may have been missed. */
  synchronized boolean follow(PathsInUse paths) {
    WatchService watching = paths.equals(followed) ? null : service();
    if (watching == null) {
      return false;
    }
    followed = paths;
    Set<Path> current = namedBy(paths);
    do {
      named = current;
      watch(watching, paths);
      // A link that was pointed elsewhere before its folder was watched gave no event.
      current = namedBy(paths);
    } while (!current.equals(named));
    return true;
  }

  private void watch(WatchService watching, PathsInUse paths) {
    Set<Path> withContents = new HashSet<>(paths.listed());
    paths.read().forEach(file -> withContents.add(file.getParent()));
    Set<Path> above = new HashSet<>();
    named.forEach(path -> above.add(path.getParent()));
    above.removeAll(withContents);

    Map<WatchKey, List<Path>> before = folders;
    folders = new HashMap<>();
    // A folder such as the user's home is busy with writes that are no business of ours. If a link
    // puts a folder in both sets, the later registration holds.
    register(watching, above, ENTRY_CREATE, ENTRY_DELETE);
    register(watching, withContents, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY);
    before.keySet().stream().filter(key -> !folders.containsKey(key)).forEach(WatchKey::cancel);
  }

  private static Set<Path> namedBy(PathsInUse paths) {
    Set<Path> named = new HashSet<>();
    Iterables.concat(paths.listed(), paths.read(), paths.sought())
        .forEach(path -> name(path, 0, named));
    return named;
  }

  private static void name(Path path, int links, Set<Path> named) {
    for (Path at = path; at != null && named.add(at); at = at.getParent()) {
      try {
        if (links < MOST_LINKS && Files.isSymbolicLink(at)) {
          name(at.resolveSibling(Files.readSymbolicLink(at)), links + 1, named);
        }
      } catch (IOException gone) {
        // The rescan that follows finds that.
      }
    }
  }

  private void register(WatchService watching, Set<Path> wanted, WatchEvent.Kind<?>... kinds) {
    List<Path> highestFirst = new ArrayList<>(wanted);
    highestFirst.remove(null);
    highestFirst.sort(Comparator.comparingInt(Path::getNameCount));
    for (Path folder : highestFirst) {
      try {
        if (folders.size() < MOST_FOLDERS) {
          folders
              .computeIfAbsent(folder.register(watching, kinds), key -> new ArrayList<>())
              .add(folder);
        }
      } catch (IOException missingOrOverTheLimit) {
        // A folder that appears is seen from the one above; for the rest there are other rescans.
      }
    }
  }

  private @Nullable WatchService service() {
    if (service == null && !isStopped) {
      try {
        WatchService opened = FileSystems.getDefault().newWatchService();
        service = opened;
        DaemonThreads.create("watcher", () -> listen(opened)).start();
      } catch (IOException overTheLimit) {
        // The next call tries again.
      }
    }
    return service;
  }

  private void listen(WatchService watching) {
    try {
      while (true) {
        if (isNews(watching.take())) {
          Thread.sleep(BURST_MILLIS);
          for (WatchKey key = watching.poll(); key != null; key = watching.poll()) {
            key.pollEvents();
            key.reset();
          }
          followAnew();
          onChange.run();
        }
      }
    } catch (InterruptedException | ClosedWatchServiceException stopped) {
      // The server is shutting down.
    }
  }

  /** The same paths may stand for other folders after a change. */
  private synchronized void followAnew() {
    followed = null;
  }

  private synchronized boolean isNews(WatchKey key) {
    List<WatchEvent<?>> events = key.pollEvents();
    key.reset();
    for (Path folder : folders.getOrDefault(key, List.of())) {
      boolean isListed = followed == null || followed.listed().contains(folder);
      for (WatchEvent<?> event : events) {
        // An event without a name stands for others that were lost.
        if (!(event.context() instanceof Path name)
            || named.contains(folder.resolve(name))
            || (isListed && mattersInListedFolder.test(folder.resolve(name)))) {
          return true;
        }
      }
    }
    return false;
  }

  synchronized void stop() {
    isStopped = true;
    try {
      if (service != null) {
        service.close();
      }
    } catch (IOException alreadyBroken) {
      // There is nothing left to release.
    }
    service = null;
  }
}
