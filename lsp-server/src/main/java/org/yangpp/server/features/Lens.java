package org.yangpp.server.features;

import java.util.ArrayList;
import java.util.List;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.references.Derivations;
import org.yangpp.semantics.references.Resolver;

/** A count above a definition, with the places that it counts. */
public record Lens(TextRange range, String title, List<Place> places) {
  public static List<Lens> in(Resolver resolver, ModuleFile file) {
    List<Lens> lenses = new ArrayList<>();
    file.root()
        .forEach(
            definition -> {
              boolean isClass = definition.is(Keyword.CLASS);
              if (isClass
                  || definition.is(Keyword.IDENTITY)
                  || definition.is(Keyword.GROUPING)
                  || definition.is(Keyword.TYPEDEF)) {
                List<Place> uses = new ArrayList<>();
                List<Place> derived = new ArrayList<>();
                for (Statement use : resolver.uses().of(definition)) {
                  if (Derivations.isLink(use)) {
                    derived.add(Place.of(use.parent()));
                  } else {
                    uses.add(
                        new Place(
                            use.file().path(),
                            use.rangeInValue(
                                Name.of(use.value()).localStart(), use.value().length())));
                  }
                }
                add(lenses, definition, uses, "use", "uses");
                add(
                    lenses,
                    definition,
                    derived,
                    isClass ? "subclass" : "derived identity",
                    isClass ? "subclasses" : "derived identities");
              }
            });
    return lenses;
  }

  private static void add(
      List<Lens> lenses, Statement definition, List<Place> places, String one, String many) {
    if (!places.isEmpty()) {
      lenses.add(
          new Lens(
              definition.valueRange(),
              places.size() + " " + (places.size() == 1 ? one : many),
              places));
    }
  }
}
