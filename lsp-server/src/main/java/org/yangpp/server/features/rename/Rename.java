package org.yangpp.server.features.rename;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.ClassPoint;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.syntax.Argument;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.index.Archives;
import org.yangpp.semantics.index.BundledModules;
import org.yangpp.semantics.index.ImportGraph;
import org.yangpp.semantics.index.PackedModules;
import org.yangpp.semantics.index.SearchScope;
import org.yangpp.semantics.index.WorkspaceFiles;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.references.Derivations;
import org.yangpp.semantics.references.NameKind;
import org.yangpp.semantics.references.Occurrences;
import org.yangpp.semantics.references.Reference;
import org.yangpp.semantics.references.Resolver;
import org.yangpp.semantics.references.Symbol;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.server.features.refactor.Refusal;

/**
 * The edits that give a symbol another name.
 *
 * @param move for a module that its file is named after, the file's new place
 */
public record Rename(Map<Path, List<Edit>> edits, @Nullable Move move) {
  /** Renames a file, after the edits. */
  public record Move(Path from, Path to) {}

  /** The name at the cursor, if it can be changed; null if there is no name. */
  public static @Nullable Reference prepare(Snapshot snapshot, ModuleFile file, int offset) {
    if (WorkspaceFiles.isView(file.path())) {
      throw new Refusal("This is only a view of a file. Rename the name in the file itself.");
    }
    Reference reference = new Resolver(snapshot).at(file, offset);
    if (reference == null) {
      return null;
    }
    if (reference.targets().isEmpty()) {
      boolean isFunction = reference.kind() == NameKind.FUNCTION;
      String why =
          isFunction ? "is an XPath function" : "does not resolve, so it cannot be renamed";
      throw new Refusal("'" + reference.name() + "' " + why + ".");
    }
    Symbol source = reference.targets().get(0).source();
    if (!source.isWritten()) {
      throw new Refusal("YANG itself gives '" + source.name() + "' its name.");
    }
    requireOwn(new SearchScope(snapshot.files()), source.path(), source.name());
    return reference;
  }

  private static void requireOwn(SearchScope scope, Path path, String name) {
    if (BundledModules.contains(path)) {
      throw new Refusal(
          "'%s' belongs to the bundled module %s, which cannot be changed."
              .formatted(name, path.getFileName()));
    }
    if (PackedModules.contains(path)) {
      throw new Refusal(
          "'%s' is in an archive, which cannot be changed: %s"
              .formatted(name, Archives.inPlace(path)));
    }
    if (!scope.isOwn(path)) {
      throw new Refusal("'" + name + "' is also in " + path + ", which is outside the workspace.");
    }
  }

  public static Rename of(
      Snapshot snapshot, ModuleFile file, int offset, String typedName, Runnable checkCancelled) {
    Reference start = prepare(snapshot, file, offset);
    if (start == null) {
      throw new Refusal("There is no name here to rename.");
    }
    return of(
        snapshot, start.targets().get(0).source(), file.path(), typedName, true, checkCancelled);
  }

  /** The edits that keep a module named after its file, which the user renames; null for none. */
  public static @Nullable Rename forFile(
      Snapshot snapshot, Path from, Path to, Runnable checkCancelled) {
    Path file = snapshot.files().canonical(from);
    String name = ModuleFileName.moduleOf(to);
    if (!SourceFile.isYang(file) || !SourceFile.isYang(to) || !Name.isIdentifier(name)) {
      return null;
    }
    Statement header = snapshot.file(file).header();
    return header.isRoot() || !header.value().equals(ModuleFileName.moduleOf(from))
        ? null
        : of(snapshot, Symbol.of(header), file, name, false, checkCancelled);
  }

  private static Rename of(
      Snapshot snapshot,
      Symbol source,
      Path origin,
      String typedName,
      boolean movesFile,
      Runnable checkCancelled) {
    String name =
        Name.isPlaceholder(source.statement().value())
            ? Name.withoutBrackets(typedName)
            : typedName;
    if (name.equals(source.name())) {
      return new Rename(Map.of(), null);
    }
    RenameCheck.requireFree(snapshot, source, name);
    Occurrences occurrences = new Occurrences(snapshot, checkCancelled);
    Set<Symbol> symbols = new LinkedHashSet<>(List.of(source));
    for (Symbol concrete : Derivations.realizations(source, occurrences.resolver().uses())) {
      if (concrete.statement().value().equals(source.statement().value())) {
        symbols.add(concrete);
      }
    }
    SearchScope scope = new SearchScope(snapshot.files());
    Map<Path, List<Edit>> edits = new TreeMap<>();
    for (Reference reference : occurrences.of(symbols, origin)) {
      requireOwn(scope, reference.path(), source.name());
      RenameCheck.requireUnshared(reference, symbols);
      edits
          .computeIfAbsent(reference.path(), path -> new ArrayList<>())
          .addAll(editsOf(reference, name));
    }
    ImportGraph graph = occurrences.resolver().uses().graph();
    edits.putAll(SettingsRename.edits(snapshot, graph.files(), symbols, name));
    DataRename data = new DataRename(snapshot, symbols, name, checkCancelled);
    Map<Path, List<Edit>> inData = data.edits(scope, libraries(snapshot, graph.files()));
    inData.keySet().stream()
        .filter(scope::isForeign)
        .forEach(path -> requireOwn(scope, path, source.name()));
    edits.putAll(inData);
    boolean moves = movesFile && source.kind() == NameKind.MODULE;
    Rename rename =
        new Rename(edits, moves ? ModuleFileName.moveOf(snapshot, scope, source, name) : null);
    RenameCheck.requireNoNewError(snapshot, rename, source, graph, checkCancelled);
    data.requireNoNewError(edits);
    return rename;
  }

  /** The YANG libraries that the settings of these modules name. */
  private static Set<Path> libraries(Snapshot snapshot, Set<Path> modules) {
    return modules.stream()
        .map(module -> snapshot.settingsFor(module).yangLibrary())
        .filter(Objects::nonNull)
        .distinct()
        .map(snapshot.files()::canonical)
        .collect(Collectors.toSet());
  }

  private static List<Edit> editsOf(Reference reference, String name) {
    Statement statement = reference.statement();
    boolean takesPoint = statement.is(Keyword.CLASSREF) || statement.is(Keyword.BIND_CLASSREF);
    ClassPoint point =
        takesPoint && reference.kind() != NameKind.PREFIX
            ? ClassPoint.parse(statement.value())
            : null;
    String text = name;
    if (point != null
        && point.bare()
        && (statement.is(Keyword.CLASSREF) || point.className().prefix() != null)) {
      // One word was both the class and the point, and only one of them changes.
      text =
          reference.kind() == NameKind.CLASS
              ? name + "::" + reference.name()
              : reference.name() + "::" + name;
    }
    TextRange range = reference.range();
    TextRange argument = statement.argumentRange();
    if (range.length() == reference.name().length()) {
      return List.of(new Edit(range, text));
    }
    // The first of the concatenated strings takes the whole name, and their quotes stay.
    List<Edit> edits = new ArrayList<>();
    for (TextRange part :
        Argument.parts(statement.file().text(), argument.start(), argument.end())) {
      TextRange inside =
          new TextRange(
              Math.max(part.start() + 1, range.start()), Math.min(part.end() - 1, range.end()));
      if (inside.length() > 0) {
        edits.add(new Edit(inside, edits.isEmpty() ? text : ""));
      }
    }
    return edits;
  }
}
