package org.yangpp.server.features.completion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.edit.Imports;
import org.yangpp.semantics.index.ModuleCatalog;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.workspace.Snapshot;

/** Completes names from modules that the file does not import yet. */
public final class ImportCompletion {
  private static final int MOST_OFFERED = 100;

  /**
   * A name, and the import that makes it valid.
   *
   * @param text with its prefix
   */
  public record Offer(String text, Keyword kind, String module, List<Edit> edits) {}

  private ImportCompletion() {}

  /**
   * The keyword of the definitions that could be imported for {@code word}, which is being typed in
   * a statement's keyword or argument. Values get none: the identities that a {@code default} or
   * {@code derived-from()} is offered are those that the module can name already.
   */
  public static @Nullable Keyword kindFor(Statement statement, int wordStart, String word) {
    String prefix = Name.of(word).prefix();
    if (statement.file().header().isRoot()
        || word.contains("::")
        || (prefix != null && statement.file().declares(prefix))) {
      return null;
    }
    if (wordStart == statement.start()) {
      return prefix == null ? null : Keyword.EXTENSION;
    }
    return statement.is(Keyword.CLASSREF)
        ? Keyword.CLASS
        : Definitions.kindNamedBy(statement.keyword());
  }

  /** The shortest names that go on from {@code word}; none until something is typed. */
  public static List<Offer> of(
      Snapshot snapshot, ModuleFile file, Keyword kind, String word, BooleanSupplier isCancelled) {
    Name typed = Name.of(word);
    if (word.isEmpty()) {
      return List.of();
    }
    record Match(String module, String name, boolean isByName) {}
    // A prefix asks for another module; a bare word must not keep the names in scope waiting.
    ModuleCatalog catalog =
        typed.prefix() != null
            ? ModuleCatalog.of(snapshot.files(), file.path(), isCancelled)
            : ModuleCatalog.soFar(snapshot.files(), file.path(), isCancelled);
    List<Match> matches = new ArrayList<>();
    for (String module : catalog.modules()) {
      String prefix = catalog.prefix(module);
      if (file.prefixOf(module) == null
          && (typed.prefix() == null || typed.prefix().equals(prefix))) {
        for (String name : catalog.names(module, kind)) {
          boolean isByName = name.regionMatches(true, 0, typed.local(), 0, typed.local().length());
          if (isByName || typed.prefix() != null || prefix.startsWith(word)) {
            matches.add(new Match(module, name, isByName));
          }
        }
      }
    }
    matches.sort(
        Comparator.<Match, Boolean>comparing(match -> !match.isByName())
            .thenComparingInt(match -> match.name().length())
            .thenComparing(Match::name)
            .thenComparing(Match::module));
    Map<String, Boolean> isCircular = new HashMap<>();
    List<Offer> offers = new ArrayList<>();
    for (Match match : matches) {
      String module = match.module();
      if (offers.size() < MOST_OFFERED
          && !isCircular.computeIfAbsent(module, it -> catalog.leadsTo(it, file.module().name()))) {
        Imports imports = new Imports(file);
        String text = imports.name(module, catalog.prefix(module), match.name());
        offers.add(new Offer(text, kind, module, imports.insertions()));
      }
    }
    return offers;
  }
}
