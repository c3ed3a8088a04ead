package org.yangpp.semantics.index;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.syntax.SyntaxTree;
import org.yangpp.parser.text.DecodedText;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.Encoding;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.files.FileAccess;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.model.SourceFile;

/**
 * The files at one moment: the saved ones, the open documents over them, and their settings. Any
 * thread may ask it anything. Paths are {@linkplain #canonical canonical}.
 */
public final class WorkspaceFiles {
  /**
   * Each {@linkplain #isView view} has a made-up path, in its own subfolder of a folder so named.
   */
  public static final String VIEWS = ".yangpp-views";

  private final FileAccess access;
  private final Options options;
  private final List<Path> realRoots = new ArrayList<>();
  private final Disk disk;
  private final SettingsFinder settings;
  private final Map<Path, FileEntry> openModules = new HashMap<>();
  private final Map<Path, FileEntry> views = new HashMap<>();
  private final Map<Path, String> openTexts = new HashMap<>();
  private final Set<Path> openedLinks = new HashSet<>();

  /** Has read nothing yet. */
  public WorkspaceFiles(FileAccess access, Options options) {
    this.access = access;
    this.options = options;
    for (Path root : options.roots()) {
      realRoots.add(access.realPath(root));
    }
    disk = new Disk(access);
    settings = new SettingsFinder(access, options, openTexts);
  }

  private WorkspaceFiles(WorkspaceFiles old, Disk disk) {
    this.disk = disk;
    access = old.access;
    options = old.options;
    settings = old.settings;
    realRoots.addAll(old.realRoots);
    openAs(old);
  }

  private void openAs(WorkspaceFiles old) {
    openModules.putAll(old.openModules);
    views.putAll(old.views);
    openTexts.putAll(old.openTexts);
    openedLinks.addAll(old.openedLinks);
  }

  /** The same open documents under other options, with everything else read anew. */
  public WorkspaceFiles withOptions(Options changed) {
    WorkspaceFiles next = new WorkspaceFiles(access, changed);
    next.openAs(this);
    return next;
  }

  /** Knowing that a document was opened through this symlink, which no folder may list. */
  public WorkspaceFiles withOpenedLink(Path link) {
    WorkspaceFiles next = new WorkspaceFiles(this, disk);
    next.openedLinks.add(link);
    return next;
  }

  Set<Path> openedLinks() {
    return openedLinks;
  }

  /**
   * Whether it is a document that only shows a text, such as an old revision from Git. It sees the
   * workspace, but is no part of it.
   */
  public static boolean isView(Path path) {
    int depth = path.getNameCount();
    return depth > 2 && path.getName(depth - 3).toString().equals(VIEWS);
  }

  /**
   * With a document open, or closed if the text is null. YANG is reparsed only where it differs.
   */
  public WorkspaceFiles withDocument(Path path, @Nullable String text) {
    boolean isYang = SourceFile.isYang(path);
    WorkspaceFiles next =
        !isYang && settings.reads(path) ? withOptions(options) : new WorkspaceFiles(this, disk);
    if (text == null) {
      next.openModules.remove(path);
      next.views.remove(path);
      next.openTexts.remove(path);
    } else if (isYang) {
      SourceFile before = source(path);
      SyntaxTree tree =
          before.text().equals(text)
              ? before.tree()
              : before.tree().edit(Edit.between(before.text(), text));
      SourceFile after = new SourceFile(path, tree, before.encoding(), null);
      (isView(path) ? next.views : next.openModules).put(path, new FileEntry(access, path, after));
    } else {
      next.openTexts.put(path, text);
    }
    return next;
  }

  /** After these files or folders were created, changed or deleted on disk. */
  public WorkspaceFiles withDiskChanges(Collection<Path> paths) {
    boolean keepsFolders = true;
    for (Path path : paths) {
      boolean mayBeFolder = !SourceFile.isYang(path) && !access.isFile(path);
      if (settings.reads(path)
          || Archives.hasArchiveName(path)
          || (mayBeFolder && disk.hasOrHadModules(path))) {
        return withOptions(options);
      }
      keepsFolders &= !mayBeFolder;
    }
    return new WorkspaceFiles(
        this,
        disk.without(paths.stream().filter(SourceFile::isYang).distinct().toList(), keepsFolders));
  }

  /** Whether one came from the other by changes that did not have everything read anew. */
  public boolean sharesSettingsWith(WorkspaceFiles other) {
    return settings == other.settings;
  }

  public Options options() {
    return options;
  }

  public FileAccess access() {
    return access;
  }

  Disk disk() {
    return disk;
  }

  /** The one path by which a file is known: absolute, with symlinks resolved. */
  public Path canonical(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    if (PackedModules.contains(absolute)) {
      return absolute;
    }
    Path real = access.realPath(absolute);
    Path parent = absolute.getParent();
    // A file that does not exist, yet or any more, is still in its folder's real place.
    return !real.equals(absolute) || parent == null
        ? real
        : access.realPath(parent).resolve(absolute.getFileName());
  }

  /** A folder's entry in the folder's real place. If it is a symlink, it stays one. */
  public Path entryOf(Path path) {
    Path parent = path.getParent();
    return parent == null ? path : canonical(parent).resolve(path.getFileName());
  }

  /** The path under which a file was found in the roots, which may lead through a symlink. */
  public Path spelling(Path canonical) {
    for (int i = 0; i < realRoots.size(); i++) {
      if (canonical.startsWith(realRoots.get(i))) {
        return options.roots().get(i).resolve(realRoots.get(i).relativize(canonical));
      }
    }
    return disk.spelling(canonical);
  }

  /** The YANG files in the roots that the settings do not skip, and any root that is one. */
  public Set<Path> modules() {
    return modulesUnder(options.roots());
  }

  /** The roots and the folders in them that the settings do not skip, as they are spelt. */
  public List<Path> folders() {
    return foldersUnder(options.roots());
  }

  List<Path> foldersUnder(List<Path> roots) {
    List<Path> folders = new ArrayList<>(roots);
    Set<Path> visited = new HashSet<>();
    for (int i = 0; i < folders.size(); i++) {
      Path folder = folders.get(i);
      for (Path subfolder :
          visited.add(access.realPath(folder)) ? disk.folder(folder).folders() : List.<Path>of()) {
        if (!settings.excludes(subfolder)) {
          folders.add(subfolder);
        }
      }
    }
    return folders;
  }

  Set<Path> modulesUnder(List<Path> roots) {
    Set<Path> found = new LinkedHashSet<>();
    for (Path root : roots) {
      found.addAll(disk.modulesUnder(root, settings::excludes));
    }
    return found;
  }

  /** Whether the search of a folder passes over this entry of it. */
  public boolean skips(Path entry) {
    return Disk.isHidden(entry) || settings.excludes(entry);
  }

  /** Whether the path lies in a root and the settings do not skip it. */
  public boolean contains(Path path) {
    return (isUnderRoot(path) || isLinkedFromRoot(path)) && !settings.excludes(spelling(path));
  }

  /** A symlink in a library, or around the workspace, does not bring its file in. */
  private boolean isLinkedFromRoot(Path path) {
    Path link = disk.spelling(path);
    return !link.equals(path)
        && (isUnderRoot(link) || options.roots().stream().anyMatch(link::startsWith));
  }

  /** Whether it is among the {@link #modules}, told without listing them. */
  public boolean isListed(Path path) {
    Path at = spelling(path);
    while (at.getParent() != null && !options.roots().contains(at) && !Disk.isHidden(at)) {
      at = at.getParent();
    }
    return options.roots().contains(at) && contains(path);
  }

  boolean isUnderRoot(Path path) {
    for (Path root : realRoots) {
      if (path.startsWith(root)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Reads the names that a folder's files declare, ahead of the first import that needs them. It
   * goes backwards, so that it shares the work with a search that starts meanwhile.
   */
  public void readAhead(Path folder) {
    List<Path> modules = disk.folder(canonical(folder)).modules();
    for (int i = modules.size() - 1; i >= 0; i--) {
      disk.file(modules.get(i)).head();
    }
  }

  /** The open documents that are neither YANG nor views. */
  Set<Path> openOthers() {
    return Sets.filter(openTexts.keySet(), path -> !isView(path));
  }

  /** The open YANG documents that are no views. */
  public Set<Path> openModules() {
    return openModules.keySet();
  }

  /** The {@link #modules} and the open ones, sorted. */
  public Set<Path> modulesAndOpen() {
    Set<Path> all = new TreeSet<>(modules());
    all.addAll(openModules());
    return all;
  }

  /** The open modules that a folder listed, which imports find whether or not they are open. */
  public Set<Path> openAndSaved() {
    Set<Path> listed = disk.listed();
    listed.retainAll(openModules());
    return listed;
  }

  private FileEntry entry(Path path) {
    FileEntry open = openModules.getOrDefault(path, views.get(path));
    return open != null ? open : disk.file(path);
  }

  /** A YANG file, open or saved. One that cannot be read has an empty text and a problem. */
  public SourceFile source(Path path) {
    return entry(path).source();
  }

  /** The text of a file of any kind, open or saved. */
  public DecodedText text(Path path) throws IOException {
    if (SourceFile.isYang(path)) {
      return new DecodedText(source(path).text(), source(path).encoding());
    }
    String open = openTexts.get(path);
    return open != null ? new DecodedText(open, Encoding.UTF_8) : DecodedText.of(access.read(path));
  }

  /** The finding that stands for a file that could not be read. */
  public static Finding unreadable(Path path, IOException cause) {
    Code code =
        cause instanceof FileAccess.TooLargeException ? Code.LIMIT_EXCEEDED : Code.UNREADABLE_FILE;
    return Finding.of(
        code, path, TextRange.FILE_START, "cannot read this file: " + cause.getMessage());
  }

  /** The text of a YANG file without the cost of parsing it, for a search. */
  public String peek(Path path) {
    return entry(path).peek();
  }

  public FileSummary summary(Path path) {
    return entry(path).summary();
  }

  /** The names of what a YANG file imports, includes or belongs to; cheaper than its summary. */
  public List<String> links(Path path) {
    return entry(path).links();
  }

  /** Reads as little of the file as will do. */
  public FileSummary.Head head(Path path) {
    return entry(path).head();
  }

  /** Frees the trees of all other saved files. */
  public void retainSources(Set<Path> wanted) {
    disk.retainSources(wanted);
  }

  public SettingsFinder settings() {
    return settings;
  }
}
