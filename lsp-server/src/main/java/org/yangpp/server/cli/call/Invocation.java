package org.yangpp.server.cli.call;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.data.DataFile;
import org.yangpp.semantics.files.DiskAccess;
import org.yangpp.semantics.files.UnseenEntry;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.findings.Spelling;
import org.yangpp.semantics.index.Archives;
import org.yangpp.semantics.index.Options;
import org.yangpp.semantics.index.Surroundings;
import org.yangpp.semantics.index.WorkspaceFiles;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.settings.Settings;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.semantics.workspace.check.UnseenFiles;
import org.yangpp.semantics.workspace.check.WorkspaceCheck;
import org.yangpp.server.cli.io.Terminal;

/** What every mode starts from: the arguments, the streams, and the files that were asked for. */
public final class Invocation {
  private final Arguments arguments;
  private final Terminal terminal;
  private final DiskAccess disk = new DiskAccess();
  private final List<Options> asked = new ArrayList<>();
  private final Set<Path> takenUnseen = new HashSet<>();
  private @Nullable Snapshot snapshot;

  public Invocation(Arguments arguments, Terminal terminal) {
    this.arguments = arguments;
    this.terminal = terminal;
  }

  public Arguments arguments() {
    return arguments;
  }

  public Terminal terminal() {
    return terminal;
  }

  /** The workspace of the operands (default: the working directory) and the options. */
  public Snapshot snapshot() {
    if (snapshot == null) {
      snapshot = Snapshot.of(disk, options());
      if (arguments.has(Flag.FEATURES)) {
        List<Path> files = moduleFiles();
        files.addAll(dataFiles());
        FeatureOption.verify(snapshot, files);
      }
    }
    return snapshot;
  }

  /**
   * A finding for each folder, link or name that would otherwise pass for clean, unseen. Each is
   * given once, and the caller must report it.
   */
  public List<Finding> takeUnseen() {
    List<UnseenEntry> entries = new ArrayList<>(disk.unseen());
    entries.removeIf(entry -> !takenUnseen.add(entry.path()));
    return entries.isEmpty()
        ? List.of()
        : UnseenFiles.findings(
            entries,
            asked.stream().map(options -> new WorkspaceFiles(new DiskAccess(), options)).toList());
  }

  /** Names on stderr what no mode has {@linkplain #takeUnseen taken}. True if any is an error. */
  public boolean tellUnseen() {
    List<Finding> unseen = takeUnseen();
    boolean hasError = false;
    for (Finding finding : unseen) {
      hasError |= finding.isError();
      terminal.tell(relative(finding.file()) + ": " + finding.fullMessage());
    }
    return hasError;
  }

  /** Forgets what has been read, after files were rewritten. */
  public void reload() {
    snapshot = null;
  }

  /** The YANG files that were asked for, canonical, in the operands' order; may be empty. */
  public List<Path> moduleFiles() {
    return new ArrayList<>(snapshot().files().modules());
  }

  /** The same, for a mode that reads nothing but modules and needs at least one. */
  public List<Path> requireModuleFiles() {
    for (Path root : snapshot().files().options().roots()) {
      if (!SourceFile.isYang(root) && !root.toFile().isDirectory()) {
        throw new BadCall("'" + relative(root) + "' is not a .yang or .yangpp file");
      }
    }
    List<Path> files = moduleFiles();
    if (files.isEmpty()) {
      throw nothingFound();
    }
    return files;
  }

  /** The modules that these files are, or belong to. */
  public Set<YangModule> modulesOf(List<Path> files) {
    Set<YangModule> modules = new LinkedHashSet<>();
    files.forEach(file -> modules.add(snapshot().file(file).module()));
    return modules;
  }

  public BadCall nothingFound() {
    tellUnseen();
    return new BadCall("no YANG files in '" + String.join("', '", operands()) + "'");
  }

  /** The operands that are XML or JSON files, settings files aside; canonical. */
  public List<Path> dataFiles() {
    return WorkspaceCheck.dataAmongRoots(snapshot().files());
  }

  /**
   * A canonical path as the user spelled it: relative where it lies below the working directory.
   */
  public String display(Path canonical) {
    return relative(Archives.inPlace(snapshot().files().spelling(canonical)));
  }

  private String relative(Path path) {
    Path here = terminal.workingDirectory();
    return path.equals(here)
        ? "."
        : (path.startsWith(here) ? here.relativize(path) : path).toString();
  }

  /** A path of the command line, absolute. It need not exist. */
  public Path resolve(String typed) {
    try {
      Path path = terminal.workingDirectory().resolve(typed);
      Path plain = path.normalize();
      // After a symlink, ".." does not undo the step before it.
      Path real = plain.equals(path) ? plain : disk.realPath(path).normalize();
      return real.equals(plain) || real.equals(disk.realPath(plain)) ? plain : real;
    } catch (InvalidPathException invalid) {
      throw new BadCall("'" + typed + "' is not a valid path: " + invalid.getReason());
    }
  }

  private List<String> operands() {
    return arguments.operands().isEmpty() ? List.of(".") : arguments.operands();
  }

  private Options options() {
    Set<Path> roots = new LinkedHashSet<>();
    for (String operand : operands()) {
      roots.add(root(operand));
    }
    return options(roots);
  }

  public Options options(Set<Path> roots) {
    List<Path> libraries = new ArrayList<>();
    for (String value : arguments.values(Flag.PATH)) {
      // pyang takes several folders in one option.
      for (String folder :
          resolve(value).toFile().exists()
              ? new String[] {value}
              : value.split(File.pathSeparator, -1)) {
        libraries.add(existing(folder, "--path: "));
        if (Archives.isArchive(resolve(folder))) {
          String problem = Archives.problem(resolve(folder), disk);
          if (problem != null) {
            throw new BadCall("--path: cannot use '" + folder + "': " + problem);
          }
        } else if (!resolve(folder).toFile().isDirectory()) {
          throw new BadCall("--path: '" + folder + "' is no folder, zip or jar");
        }
      }
    }
    String config = arguments.value(Flag.CONFIG);
    Path settings = config == null ? null : existing(config, "--config: ");
    if (settings != null && !(settings.toFile().isFile() && settings.toFile().canRead())) {
      throw new BadCall("--config: '" + config + "' is not a readable file");
    }
    Options options =
        new Options(
            List.copyOf(roots),
            libraries,
            arguments.features(),
            settings,
            Options.modulePath(terminal.environment(), terminal.workingDirectory()),
            new Surroundings(terminal.workingDirectory(), terminal.environment()));
    asked.add(options);
    return options;
  }

  private Path root(String operand) {
    Path root = existing(operand, "");
    File file = root.toFile();
    if (file.isDirectory()) {
      if (!file.canRead()) {
        throw new BadCall("cannot read the folder '" + operand + "': permission denied");
      }
    } else if (!file.isFile()) {
      throw new BadCall("'" + operand + "' is not a regular file");
    } else if (!SourceFile.isYang(root)
        && !DataFile.hasDataName(root)
        && !root.endsWith(Settings.FALLBACK_FILE_NAME)) {
      throw new BadCall("'" + operand + "' is not a .yang, .yangpp, .xml or .json file");
    }
    return root;
  }

  private Path existing(String typed, String context) {
    Path path = resolve(typed);
    if (!typed.isEmpty() && path.toFile().exists()) {
      return path;
    }
    String[] siblings = path.getParent() == null ? null : path.getParent().toFile().list();
    String name = String.valueOf(path.getFileName());
    String guess =
        siblings == null || !typed.endsWith(name)
            ? null
            : Spelling.closest(name, Arrays.asList(siblings));
    String hint =
        guess == null
            ? ""
            : "; did you mean '"
                + typed.substring(0, typed.length() - name.length())
                + guess
                + "'?";
    throw new BadCall(context + "no such file or folder '" + typed + "'" + hint);
  }
}
