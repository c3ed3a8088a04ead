package org.yangpp.semantics.references;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.syntax.Argument;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.scope.Definitions;

/** Collects the references of one statement, merging what its several places give. */
final class Names {
  private final Statement statement;
  private final List<Reference> found = new ArrayList<>();
  private final Map<List<Object>, Reference> byPlace = new HashMap<>();
  private @Nullable Argument argument;

  Names(Statement statement) {
    this.statement = statement;
  }

  Statement statement() {
    return statement;
  }

  void declare(Target target) {
    Symbol symbol = target.symbol();
    found.add(
        new Reference(
            symbol.kind(), statement, symbol.range(), symbol.name(), true, List.of(target)));
  }

  /** Adds a name of the argument, and its prefix. */
  void add(NameKind kind, Name name, @Nullable Target target) {
    addPrefix(name);
    Name bare = kind == NameKind.NODE ? Symbol.bare(name, statement) : name;
    add(kind, rangeOf(bare.localStart(), bare.end()), bare.local(), target);
  }

  /** Adds the name of a typedef, grouping, identity, feature or class. */
  void addDefined(Keyword kind, Name name) {
    Statement definition = Definitions.find(statement, kind, name);
    add(requireNonNull(NameKind.of(kind)), name, definition == null ? null : Target.of(definition));
  }

  void addPrefix(Name name) {
    if (name.prefix() != null) {
      addPrefix(name.prefix(), rangeOf(name.start(), name.start() + name.prefix().length()));
    }
  }

  void addPrefix(String prefix, TextRange range) {
    ModuleFile file = statement.file();
    ModuleFile.Import link = prefix.equals(file.prefix()) ? null : file.importOf(prefix);
    Statement holder =
        link != null
            ? link.statement()
            : file.isSubmodule() ? file.header().first(Keyword.BELONGS_TO) : file.header();
    Statement declaration =
        holder == null || !file.declares(prefix) ? null : holder.first(Keyword.PREFIX);
    add(NameKind.PREFIX, range, prefix, declaration == null ? null : Target.of(declaration));
  }

  void add(NameKind kind, TextRange range, String name, @Nullable Target target) {
    if (name.isEmpty()) {
      return;
    }
    Reference reference = byPlace.get(List.of(kind, range));
    if (reference == null) {
      reference = new Reference(kind, statement, range, name, false, new ArrayList<>(1));
      byPlace.put(List.of(kind, range), reference);
      found.add(reference);
    }
    if (target != null
        && reference.targets().stream()
            .noneMatch(known -> known.symbol().equals(target.symbol()))) {
      reference.targets().add(target);
    }
  }

  private TextRange rangeOf(int from, int to) {
    if (argument == null) {
      argument = statement.argument();
    }
    return argument.rangeOf(from, to);
  }

  /** In text order. */
  List<Reference> toList() {
    found.sort(Comparator.comparingInt(reference -> reference.range().start()));
    return found;
  }
}
