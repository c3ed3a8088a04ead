package org.yangpp.server.features.rename;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.LineIndex;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.data.DataFile;
import org.yangpp.semantics.data.tree.DataName;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.findings.Severity;
import org.yangpp.semantics.index.SearchScope;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.references.NameKind;
import org.yangpp.semantics.references.Symbol;
import org.yangpp.semantics.references.Target;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.server.features.refactor.Refusal;
import org.yangpp.server.features.refactor.Trial;

/** Follows a new name into the workspace's instance data, YANG libraries included. */
final class DataRename {
  private static final Set<NameKind> NEVER_IN_DATA =
      EnumSet.of(NameKind.PREFIX, NameKind.TYPEDEF, NameKind.GROUPING, NameKind.EXTENSION);

  private final Snapshot snapshot;
  private final Set<Symbol> symbols;
  private final Symbol source;
  private final String name;
  private final BooleanSupplier isCancelled;
  private final Map<Path, List<Edit>> edits = new TreeMap<>();

  /** The documents that hold the old name, whether or not it is the symbol's there. */
  private final List<Path> suspects = new ArrayList<>();

  DataRename(Snapshot snapshot, Set<Symbol> symbols, String name, Runnable checkCancelled) {
    this.snapshot = snapshot;
    this.symbols = symbols;
    this.name = name;
    source = symbols.iterator().next();
    isCancelled =
        () -> {
          checkCancelled.run();
          return false;
        };
  }

  /** The edits to the documents of {@code scope}, and to the {@code libraries} of the settings. */
  Map<Path, List<Edit>> edits(SearchScope scope, Set<Path> libraries) {
    if (!NEVER_IN_DATA.contains(source.kind())) {
      Set<Path> files = scope.otherFiles();
      files.removeIf(file -> !DataFile.hasDataName(file));
      files.removeIf(snapshot.files().settings()::isSettingsFile);
      files.addAll(libraries);
      for (Path file : files) {
        if (!isCancelled.getAsBoolean()) {
          follow(file, libraries.contains(file));
        }
      }
    }
    return edits;
  }

  private void follow(Path path, boolean isLibrary) {
    DataFile file;
    try {
      if (!mayHoldName(snapshot.files().text(path).text())) {
        return;
      }
      file = DataFile.read(snapshot, path);
    } catch (IOException e) {
      if (snapshot.settingsFor(path).dataTypeOf(path) != null) {
        throw new Refusal("Cannot read " + path + ": " + e.getMessage() + ".");
      }
      return;
    }
    Set<Edit> found = new LinkedHashSet<>();
    boolean isData = file.isYangData();
    if (isData) {
      suspects.add(path);
      for (DataName written : file.bind(null, isCancelled).names()) {
        if (isRenamed(written)) {
          found.add(new Edit(rangeOf(written, file), name));
        }
      }
    }
    if (isData || isLibrary) {
      found.addAll(SettingsRename.inLibrary(snapshot, path, symbols, name));
    }
    if (!found.isEmpty()) {
      edits.put(path, List.copyOf(found));
    }
  }

  /** An escape may stand for any character of the name. */
  private boolean mayHoldName(String text) {
    return text.contains(source.name())
        || text.contains("\\u00")
        || text.contains("&#")
        || !Name.isIdentifier(source.name());
  }

  private boolean isRenamed(DataName written) {
    if (!written.name().equals(source.name())) {
      return false;
    }
    Target target =
        written.node() != null
            ? Target.of(written.node())
            : Target.of(requireNonNull(written.declaration()));
    return symbols.contains(target.symbol()) || symbols.contains(target.source());
  }

  private TextRange rangeOf(DataName written, DataFile file) {
    TextRange range = written.rangeIn(file.text());
    if (range == null) {
      String place = where(file.path(), file.text(), written.holder().written());
      throw new Refusal(
          "'%s' at %s is written with an escape or a comment inside. Write it plainly first."
              .formatted(source.name(), place));
    }
    return range;
  }

  /** Lets the check of data judge the result of {@code all} the edits. */
  void requireNoNewError(Map<Path, List<Edit>> all) {
    if (suspects.isEmpty()) {
      return;
    }
    Trial trial = new Trial(snapshot, all, isCancelled);
    if (source.kind() == NameKind.MODULE) {
      suspects.forEach(data -> requireSameModule(trial.after(), data));
    }
    Finding added = trial.newFinding(suspects, Severity.ERROR);
    if (added != null) {
      String place = where(added.file(), Trial.textOf(trial.after(), added.file()), added.range());
      throw new Refusal(
          "The new name would cause an error at " + place + ": " + added.message() + ".");
    }
  }

  /** XML names a module by its namespace, which another copy of the module keeps too. */
  private void requireSameModule(Snapshot after, Path data) {
    String namespace = source.statement().module().namespace();
    YangModule old = snapshot.lookup(data).moduleWithNamespace(namespace);
    YangModule now = after.lookup(data).moduleWithNamespace(namespace);
    if (old != null
        && now != null
        && !old.main().path().equals(now.main().path())
        && Trial.textOf(snapshot, data).contains(namespace)) {
      throw new Refusal(
          "%s would be read against %s, which has the same namespace."
              .formatted(data.getFileName(), now.main().path()));
    }
  }

  private static String where(Path file, String text, TextRange range) {
    return file.getFileName() + ":" + (new LineIndex(text).line(range.start()) + 1);
  }
}
