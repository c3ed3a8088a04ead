package org.yangpp.semantics.workspace;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.yangpp.parser.syntax.TopLevel;
import org.yangpp.semantics.language.ArgumentKind;
import org.yangpp.semantics.language.Keyword;

/** The names at the top of a file: its prefix, its links and its definitions. */
record Summary(Map<Keyword, Set<String>> byKeyword) {
  static Summary of(String text) {
    Map<Keyword, Set<String>> byKeyword = new HashMap<>();
    TopLevel.scan(
        text,
        (word, name) -> {
          Keyword keyword = Keyword.of(word);
          if (keyword.argument() == ArgumentKind.IDENTIFIER
              || keyword.argument() == ArgumentKind.NODE_NAME) {
            byKeyword.computeIfAbsent(keyword, key -> new HashSet<>()).add(name);
          }
        });
    byKeyword.replaceAll((keyword, names) -> Set.copyOf(names));
    return new Summary(Map.copyOf(byKeyword));
  }

  Set<String> names(Keyword keyword) {
    return byKeyword.getOrDefault(keyword, Set.of());
  }

  /** Empty if there is no such statement. */
  String only(Keyword keyword) {
    return names(keyword).isEmpty() ? "" : Collections.min(names(keyword));
  }
}
