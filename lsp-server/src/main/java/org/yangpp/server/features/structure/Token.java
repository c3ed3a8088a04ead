package org.yangpp.server.features.structure;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.Status;
import org.yangpp.semantics.references.NameKind;
import org.yangpp.semantics.references.Reference;
import org.yangpp.semantics.references.Resolver;
import org.yangpp.semantics.references.Target;
import org.yangpp.semantics.types.BuiltinType;

/**
 * A word to colour.
 *
 * @param kind null for a keyword
 */
public record Token(TextRange range, @Nullable NameKind kind, Set<Trait> traits) {
  /** What else a colour may show. */
  public enum Trait {
    DECLARATION,
    DEPRECATED,
    VIRTUAL,
    BUILT_IN
  }

  /** The tokens of the statements that touch {@code part}, in order and without overlaps. */
  public static List<Token> in(Resolver resolver, ModuleFile file, TextRange part) {
    List<Token> tokens = new ArrayList<>();
    file.root()
        .forEach(
            statement -> {
              if (statement.start() <= part.end()
                  && statement.argumentRange().end() >= part.start()) {
                add(statement, resolver, tokens);
              }
            });
    return tokens;
  }

  private static void add(Statement statement, Resolver resolver, List<Token> tokens) {
    if (!statement.is(Keyword.UNKNOWN) && !statement.is(Keyword.EXTENSION_USE)) {
      tokens.add(new Token(statement.keywordRange(), null, Set.of()));
    }
    String text = statement.file().text();
    if (statement.is(Keyword.TYPE) && BuiltinType.named(statement.valueRange().of(text)) != null) {
      tokens.add(new Token(statement.valueRange(), NameKind.TYPEDEF, Set.of(Trait.BUILT_IN)));
    }
    for (Reference name : resolver.in(statement)) {
      boolean overlaps =
          !tokens.isEmpty() && tokens.get(tokens.size() - 1).range().end() > name.range().start();
      // A name that spans strings or lines keeps the colour of its strings.
      if (!overlaps
          && name.range().of(text).equals(name.name())
          && name.name().lines().count() == 1) {
        tokens.add(new Token(name.range(), name.kind(), traitsOf(name)));
      }
    }
  }

  private static Set<Trait> traitsOf(Reference name) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if (name.isDeclaration()) {
      traits.add(Trait.DECLARATION);
    }
    if (name.kind() == NameKind.FUNCTION) {
      traits.add(Trait.BUILT_IN);
    }
    for (Target target : name.targets()) {
      Statement declaration = target.symbol().statement();
      if (Status.of(declaration) != Status.CURRENT) {
        traits.add(Trait.DEPRECATED);
      }
      if (declaration.ancestor(Keyword.VIRTUAL) != null) {
        traits.add(Trait.VIRTUAL);
      }
    }
    return traits;
  }
}
