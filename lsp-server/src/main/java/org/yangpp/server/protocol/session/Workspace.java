package org.yangpp.server.protocol.session;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.yangpp.semantics.files.UnseenEntry;
import org.yangpp.semantics.index.Archives;
import org.yangpp.semantics.index.Options;
import org.yangpp.semantics.index.WorkspaceFiles;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.workspace.Snapshot;

/**
 * Holds the current {@link WorkspaceState}, and makes the next one from each thing that the client
 * says.
 */
public final class Workspace {
  private static final Set<String> YANG_LANGUAGES = Set.of("yang", "yangpp", "yang++");

  private final StampedFiles files = new StampedFiles();
  private final Options commandLine;
  private final Consumer<String> complain;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Map<Path, Long> textChangedAt = new ConcurrentHashMap<>();

  /**
   * When each saved file was found to differ from what was read. A watcher's late report is no such
   * case.
   */
  private final Map<Path, Long> outdatedAt = new ConcurrentHashMap<>();

  private final Object scanning = new Object();
  private volatile long anyTextChangedAt;
  private volatile WorkspaceState state;
  private int unsavedCount;

  /**
   * Reads nothing yet.
   *
   * @param complain shows the user a mistake in the editor's settings
   */
  public Workspace(
      Options commandLine,
      List<WorkspaceRoot> folders,
      EditorSettings settings,
      Consumer<String> complain) {
    this.commandLine = commandLine;
    this.complain = complain;
    state =
        new WorkspaceState(
            1, Snapshot.of(files, options(folders, settings)), List.of(), folders, settings);
  }

  private Options options(List<WorkspaceRoot> folders, EditorSettings settings) {
    List<Path> roots = new ArrayList<>();
    for (WorkspaceRoot folder : folders) {
      roots.add(folder.path());
    }
    List<Path> libraries = new ArrayList<>(commandLine.path());
    libraries.addAll(settings.libraries(base(folders), complain));
    return new Options(
        roots,
        libraries,
        commandLine.features(),
        commandLine.settingsFile(),
        commandLine.modulePath(),
        commandLine.surroundings());
  }

  private static Path base(List<WorkspaceRoot> folders) {
    return folders.isEmpty() ? Path.of("").toAbsolutePath() : folders.get(0).path();
  }

  public WorkspaceState state() {
    return state;
  }

  public boolean isCurrent(WorkspaceState other) {
    return other.serial() == state.serial();
  }

  /** The listener runs after each change, and must be quick. */
  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  /** Whether a file's text is surely the same as in the state with this serial. */
  public boolean isUnchangedSince(Path path, long serial) {
    return Math.max(anyTextChangedAt, textChangedAt.getOrDefault(path, 0L)) <= serial;
  }

  public synchronized void open(TextDocumentItem item) {
    close(item.getUri());
    Path file = Uris.toPath(item.getUri());
    if (file != null && Files.isSymbolicLink(file)) {
      advance(
          state.snapshot().withOpenedLink(file),
          state.documents(),
          state.folders(),
          state.settings());
    }
    put(
        new Document(
            item.getUri(), pathFor(item), item.getVersion(), requireNonNull(item.getText())));
  }

  private Path pathFor(TextDocumentItem item) {
    String language = Objects.requireNonNullElse(item.getLanguageId(), "").toLowerCase(Locale.ROOT);
    Path path = state.path(item.getUri());
    if (path == null) {
      // A folder of its own in the workspace: the settings apply, and it hides no saved module.
      String name =
          Uris.decode(item.getUri())
              .replaceAll("[?#].*|^[^?#]*[/:]", "")
              .replaceAll("[^\\w.@-]", "_");
      Path root = state.snapshot().files().canonical(base(state.folders()));
      String kind = Uris.isView(item.getUri()) ? WorkspaceFiles.VIEWS : ".unsaved";
      Path folder = root.resolve(kind).resolve("" + ++unsavedCount);
      boolean isData =
          (language.equals("xml") || language.equals("json")) && !name.endsWith("." + language);
      path = folder.resolve((name.isEmpty() ? "untitled" : name) + (isData ? "." + language : ""));
    }
    return YANG_LANGUAGES.contains(language) ? asYang(path) : path;
  }

  private static Path asYang(Path path) {
    return SourceFile.isYang(path) ? path : path.resolveSibling(path.getFileName() + ".yang");
  }

  /** Changes to a document that is not open are ignored. */
  public synchronized void edit(
      String uri, int version, List<TextDocumentContentChangeEvent> changes) {
    Document document = state.document(uri);
    if (document != null) {
      put(document.edited(version, changes));
    }
  }

  private void put(Document document) {
    List<Document> documents = documentsWithout(document.uri());
    documents.add(0, document);
    textChangedAt.put(document.path(), state.serial() + 1);
    Snapshot snapshot = state.snapshot();
    try {
      snapshot = snapshot.withDocument(document.path(), document.text());
    } finally {
      // Whatever went wrong, the next edit must apply to the text that the editor has.
      advance(snapshot, documents, state.folders(), state.settings());
    }
  }

  public synchronized void close(String uri) {
    Document closed = state.document(uri);
    if (closed == null) {
      return;
    }
    Path path = closed.path();
    List<Document> sameFile = state.documentsAt(path);
    sameFile.remove(closed);
    textChangedAt.put(path, state.serial() + 1);
    Snapshot snapshot = state.snapshot();
    if (sameFile.isEmpty()) {
      // The file may have been saved or deleted without the client saying so.
      List<Path> changed = SourceFile.isYang(path) ? List.of(path) : List.of();
      snapshot = snapshot.withDiskChanges(changed).withDocument(path, null);
    } else {
      snapshot = snapshot.withDocument(path, sameFile.get(0).text());
    }
    advance(snapshot, documentsWithout(closed.uri()), state.folders(), state.settings());
  }

  private List<Document> documentsWithout(String uri) {
    List<Document> documents = new ArrayList<>(state.documents());
    documents.removeIf(document -> document.uri().equals(uri));
    return documents;
  }

  /** Takes in files or folders that the client saw being created, changed or deleted. */
  public void changedOnDisk(List<String> uris) {
    takeIn(
        files.reported(
            uris.stream()
                .map(Uris::toPath)
                .filter(Objects::nonNull)
                .filter(this::matters)
                .toList()));
  }

  /** Looks for changes on disk that nobody has reported. It costs a look at every file in use. */
  public void rescan() {
    rescan(StampedFiles.Depth.STAMPS);
  }

  private void rescan(StampedFiles.Depth depth) {
    // A scan must not end while another has found a change and is yet to take it in.
    synchronized (scanning) {
      takeIn(files.changes(depth));
    }
  }

  /** The documents of an earlier state over what the disk holds now. It trusts no watcher. */
  WorkspaceState onDisk(WorkspaceState asked, StampedFiles.Depth depth) {
    rescan(depth);
    WorkspaceState now = state;
    List<Document> documents = relocated(asked.documents(), now.snapshot());
    Snapshot snapshot = withDocuments(now.snapshot(), now.documents(), documents);
    return new WorkspaceState(now.serial(), snapshot, documents, now.folders(), now.settings());
  }

  /** Whether a saved file is still what a state has read, or would have read. */
  boolean isAsRead(Path file, WorkspaceState reader) {
    return !files.differs(file) && outdatedAt.getOrDefault(file, 0L) <= reader.serial();
  }

  private synchronized void takeIn(StampedFiles.Changes changes) {
    if (!changes.movesLinks()) {
      reread(changes.paths());
      return;
    }
    // Any path may now stand for another file.
    files.acceptAll();
    anyTextChangedAt = state.serial() + 1;
    Snapshot snapshot = state.snapshot().withOptions(state.snapshot().files().options());
    List<Document> documents = relocated(state.documents(), snapshot);
    snapshot = withDocuments(snapshot, state.documents(), documents);
    advance(snapshot, documents, state.folders(), state.settings());
  }

  /** Each at the path that its URI leads to now. */
  private static List<Document> relocated(List<Document> documents, Snapshot snapshot) {
    List<Document> relocated = new ArrayList<>();
    for (Document document : documents) {
      Path file = Uris.toPath(document.uri());
      Path path =
          file == null || file.getParent() == null
              ? document.path()
              : snapshot.files().canonical(file);
      path = SourceFile.isYang(document.path()) ? asYang(path) : path;
      relocated.add(new Document(document.uri(), path, document.version(), document.text()));
    }
    return relocated;
  }

  private static Snapshot withDocuments(
      Snapshot snapshot, List<Document> before, List<Document> after) {
    Snapshot next = snapshot;
    if (!before.equals(after)) {
      for (Document document : before) {
        if (after.stream().noneMatch(kept -> kept.path().equals(document.path()))) {
          next = next.withDocument(document.path(), null);
        }
      }
      for (Document document : Lists.reverse(after)) {
        next = next.withDocument(document.path(), document.text());
      }
    }
    return next;
  }

  private void reread(Collection<Path> paths) {
    Set<Path> changed = new HashSet<>();
    for (Path path : paths) {
      if (matters(path)) {
        changed.add(state.snapshot().files().canonical(path));
        if (!files.isFile(path) || !SourceFile.isYang(path)) {
          // Folders and settings are known by the path that led to them, which may hold a symlink.
          changed.add(path);
        }
      }
    }
    for (Path path : changed) {
      if (files.accept(path)) {
        outdatedAt.put(path, state.serial() + 1);
      }
      if (files.isOrWasFolder(path) || Archives.hasArchiveName(path)) {
        anyTextChangedAt = state.serial() + 1;
      } else {
        textChangedAt.put(path, state.serial() + 1);
      }
    }
    if (!changed.isEmpty()) {
      Snapshot snapshot = state.snapshot().withDiskChanges(changed);
      advance(snapshot, state.documents(), state.folders(), state.settings());
    }
  }

  /** What the listings of folders could not look at. */
  public List<UnseenEntry> unseen() {
    return files.unseen();
  }

  public PathsInUse pathsInUse() {
    return files.pathsInUse();
  }

  /** A build or a commit in the workspace must not keep cancelling the checks. */
  public boolean matters(Path path) {
    if (path.getParent() == null) {
      return false;
    }
    if (SourceFile.isYang(path)
        || state.snapshot().files().settings().isSettingsFile(path)
        || files.isInUse(path)) {
      return true;
    }
    String name = path.getFileName().toString().toLowerCase(Locale.ROOT);
    return !isHidden(path)
        && (name.endsWith(".json")
            || name.endsWith(".xml")
            || files.isOrWasFolder(path)
            || files.isBrokenLink(path));
  }

  /** Whether a path is in a part of the workspace that is never searched, such as {@code .git}. */
  private boolean isHidden(Path path) {
    Path below = path.getFileName();
    for (WorkspaceRoot folder : state.folders()) {
      if (path.startsWith(folder.path())) {
        below = folder.path().relativize(path);
      }
    }
    // A library may be in such a part, and is searched all the same.
    Path parent = path.getParent();
    for (Path name : parent != null && files.isListed(parent) ? path.getFileName() : below) {
      if (name.toString().startsWith(".") || name.toString().equals("node_modules")) {
        return true;
      }
    }
    return false;
  }

  public synchronized void configure(List<WorkspaceRoot> folders, EditorSettings settings) {
    Snapshot snapshot = state.snapshot();
    if (!folders.equals(state.folders()) || !settings.path().equals(state.settings().path())) {
      anyTextChangedAt = state.serial() + 1;
      snapshot = snapshot.withOptions(options(folders, settings));
    } else if (settings.disabled().equals(state.settings().disabled())) {
      return;
    }
    advance(snapshot, state.documents(), folders, settings);
  }

  private void advance(
      Snapshot snapshot,
      List<Document> documents,
      List<WorkspaceRoot> folders,
      EditorSettings settings) {
    state =
        new WorkspaceState(
            state.serial() + 1, snapshot, List.copyOf(documents), List.copyOf(folders), settings);
    for (Runnable listener : listeners) {
      listener.run();
    }
  }
}
