package org.yangpp.server.features.navigation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.references.Derivations;
import org.yangpp.semantics.references.Resolver;

/**
 * A count above a definition.
 *
 * @param places what it counts; null while that is put off, because many files would be linked
 */
public record Lens(Statement definition, Kind kind, @Nullable List<FileRange> places) {
  /** A definition that more files may name is counted only when the editor shows its lens. */
  private static final int MOST_IMPORTERS_AT_ONCE = 5;

  /** What a lens counts. */
  public enum Kind {
    USES,
    DERIVED
  }

  /** Of those that are counted at once, the ones that count nothing are left out. */
  public static List<Lens> in(Resolver resolver, ModuleFile file) {
    List<Lens> lenses = new ArrayList<>();
    file.root()
        .forEach(
            definition -> {
              List<Kind> kinds = kindsOf(definition);
              boolean isCostly =
                  !kinds.isEmpty()
                      && resolver.uses().mayBeInMoreImporters(definition, MOST_IMPORTERS_AT_ONCE);
              for (Kind kind : kinds) {
                List<FileRange> places = isCostly ? null : count(resolver, definition, kind);
                if (places == null || !places.isEmpty()) {
                  lenses.add(new Lens(definition, kind, places));
                }
              }
            });
    return lenses;
  }

  /** Counts for the definition whose name is at {@code offset}; null if it is there no longer. */
  public static @Nullable Lens at(Resolver resolver, ModuleFile file, int offset, Kind kind) {
    Statement definition = file.statementAt(offset);
    return kindsOf(definition).contains(kind) && definition.valueRange().start() == offset
        ? new Lens(definition, kind, count(resolver, definition, kind))
        : null;
  }

  private static List<Kind> kindsOf(Statement definition) {
    return switch (definition.keyword()) {
      case CLASS, IDENTITY -> List.of(Kind.USES, Kind.DERIVED);
      case GROUPING, TYPEDEF -> List.of(Kind.USES);
      default -> List.of();
    };
  }

  private static List<FileRange> count(Resolver resolver, Statement definition, Kind kind) {
    return resolver.uses().of(definition).stream()
        .filter(use -> Derivations.isLink(use) == (kind == Kind.DERIVED))
        .map(use -> kind == Kind.DERIVED ? FileRange.of(use.parent()) : nameIn(use))
        .toList();
  }

  private static FileRange nameIn(Statement use) {
    return new FileRange(
        use.file().path(),
        use.rangeInValue(Name.of(use.value()).localStart(), use.value().length()));
  }

  /** Empty while the count is put off. */
  public String title() {
    if (places == null) {
      return "";
    }
    boolean isOne = places.size() == 1;
    String noun;
    if (kind == Kind.USES) {
      noun = isOne ? "use" : "uses";
    } else if (definition.is(Keyword.CLASS)) {
      noun = isOne ? "subclass" : "subclasses";
    } else {
      noun = isOne ? "derived identity" : "derived identities";
    }
    return places.size() + " " + noun;
  }
}
