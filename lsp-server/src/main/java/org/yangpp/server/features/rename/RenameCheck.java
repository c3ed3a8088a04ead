package org.yangpp.server.features.rename;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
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
import org.yangpp.server.features.refactor.Refusal;
import org.yangpp.server.features.refactor.Trial;

/** The reasons to refuse a new name. */
final class RenameCheck {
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
    return "the " + other.keyword() + " at " + where(other.file().source(), other.start());
  }

  /** Refuses if a name in a grouping stands for another node at another of its uses. */
  static void requireUnshared(Reference reference, Set<Symbol> renamed) {
    for (Target target : reference.targets()) {
      if (!renamed.contains(target.symbol()) && !renamed.contains(target.source())) {

        String place = where(reference.statement().file().source(), reference.range().start());
        throw new Refusal(
            "'%s' at %s also names %s, so renaming one would break the other."
                .formatted(reference.name(), place, described(target.symbol().statement())));
      }
    }
  }

  /** Lets the rules judge the result: nodes clash through uses, augments and inheritance. */
  static void requireNoNewError(
      Snapshot before, Rename rename, Symbol symbol, ImportGraph graph, Runnable checkCancelled) {
    Set<Path> files = new LinkedHashSet<>(rename.edits().keySet());
    if (Set.of(NameKind.NODE, NameKind.CLASS, NameKind.POINT).contains(symbol.kind())) {
      symbol.statement().module().files().forEach(file -> files.add(file.path()));
      files.addAll(graph.dependents(symbol.statement().module().name()));
    }
    files.removeIf(path -> !SourceFile.isYang(path));
    Trial trial = new Trial(before, rename.edits(), () -> false);
    for (Path path : files) {
      checkCancelled.run();
      Finding added = trial.newFinding(List.of(path), Severity.ERROR);
      if (added != null) {
        String place = where(trial.after().source(path), added.range().start());
        throw new Refusal(
            "The new name would cause an error at " + place + ": " + added.message() + ".");
      }
    }
  }

  private static String where(SourceFile file, int offset) {
    return file.path().getFileName() + ":" + (file.tree().lines().line(offset) + 1);
  }
}
