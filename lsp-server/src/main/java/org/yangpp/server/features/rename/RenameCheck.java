package org.yangpp.server.features.rename;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.findings.Severity;
import org.yangpp.semantics.index.ImportGraph;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.references.NameKind;
import org.yangpp.semantics.references.Reference;
import org.yangpp.semantics.references.Symbol;
import org.yangpp.semantics.references.Target;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.server.features.refactor.MeaningCheck;
import org.yangpp.server.features.refactor.Refusal;
import org.yangpp.server.features.refactor.Trial;

/** The reasons to refuse a new name. */
final class RenameCheck {
  /** The names that paths and values can meet in files that do not spell the old name. */
  private static final Set<NameKind> IN_TREES =
      Set.of(NameKind.NODE, NameKind.CLASS, NameKind.POINT, NameKind.MEMBER, NameKind.IDENTITY);

  private RenameCheck() {}

  /** Refuses a malformed name, and a clash that the rules would not see as an error. */
  static void requireFree(Snapshot snapshot, Symbol symbol, String name) {
    Statement statement = symbol.statement();
    if (name.isEmpty()) {
      throw new Refusal("The new name is empty.");
    }
    if (statement.is(Keyword.ENUM) && !name.matches("[\\w.+-]+")) {
      throw new Refusal(
          "Rename can give an enum only a name that needs no quotes: use ASCII letters, digits, '_', '-', '+' and '.'.");
    }
    if (!statement.is(Keyword.ENUM) && !Name.isIdentifier(name)) {
      throw new Refusal(
          "'"
              + name
              + "' is not a valid name: start with a letter or '_', and go on with letters, digits, '_', '-' and '.'.");
    }
    String holder =
        switch (symbol.kind()) {
          case MODULE ->
              snapshot.lookup(symbol.path()).filesNamed(name).isEmpty()
                  ? null
                  : "another module or submodule";
          case PREFIX -> statement.file().declares(name) ? "another prefix of this file" : null;
          case TYPEDEF ->
              BuiltinType.named(name) != null ? "a built-in type" : definition(statement, name);
          case GROUPING, IDENTITY, FEATURE, EXTENSION, CLASS -> definition(statement, name);
          default -> null;
        };
    if (holder != null) {
      throw new Refusal("'" + name + "' is already the name of " + holder + ".");
    }
  }

  private static @Nullable String definition(Statement statement, String name) {
    Statement other = Definitions.find(statement, statement.keyword(), Name.of(name));
    return other == null ? null : described(other);
  }

  private static String described(Statement other) {
    return "the " + other.keyword() + " at " + Trial.where(other.file().source(), other.start());
  }

  /** Refuses if a name in a grouping stands for another node at another of its uses. */
  static void requireUnshared(Reference reference, Set<Symbol> renamed) {
    for (Target target : reference.targets()) {
      if (!renamed.contains(target.symbol()) && !renamed.contains(target.source())) {

        String place =
            Trial.where(reference.statement().file().source(), reference.range().start());
        throw new Refusal(
            "'%s' at %s also names %s, so renaming one would break the other."
                .formatted(reference.name(), place, described(target.symbol().statement())));
      }
    }
  }

  /**
   * Lets the rules judge the result, since nodes clash through uses, augments and inheritance. Then
   * refuses a valid result that means something else.
   */
  static void requireNoNewError(
      Snapshot before, Rename rename, Symbol symbol, ImportGraph graph, Runnable checkCancelled) {
    Set<Path> files = new LinkedHashSet<>(rename.edits().keySet());
    if (IN_TREES.contains(symbol.kind())) {
      files.addAll(MeaningCheck.reach(before, graph, symbol.statement().module()));
    }
    List<Path> settings =
        files.stream()
            .filter(SourceFile::isYang)
            .map(path -> before.settingsFor(path).file())
            .filter(Objects::nonNull)
            .toList();
    files.addAll(settings);
    Trial trial = new Trial(before, rename.edits(), () -> false);
    for (Path path : files) {
      checkCancelled.run();
      // A path in the settings that leads nowhere is only a warning.
      Severity least = SourceFile.isYang(path) ? Severity.ERROR : Severity.WARNING;
      Finding added = trial.newFinding(List.of(path), least);
      if (added != null) {
        String place = Trial.where(trial.after().source(path), added.range().start());
        throw new Refusal(
            "The new name would cause an error at " + place + ": " + added.message() + ".");
      }
    }
    new MeaningCheck(trial, checkCancelled).require(files);
    if (symbol.kind() != NameKind.PREFIX) {
      for (Path path : LibraryUsers.of(before.files(), graph, symbol.statement().file())) {
        checkCancelled.run();
        Finding added = trial.newFinding(List.of(path), Severity.ERROR);
        if (added != null) {
          throw new Refusal(
              "A module outside the workspace needs the old name, and %s would get an error: %s."
                  .formatted(path.getFileName(), added.message()));
        }
      }
    }
  }
}
