package org.yangpp.server.features.navigation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.yangpp.parser.syntax.TopLevel;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.references.NameKind;
import org.yangpp.semantics.workspace.Digest;

/**
 * The names that a file declares, in lower case and each between line breaks, which takes a
 * fraction of the memory of as many strings.
 *
 * @param top the module's name, and those of the statements directly inside it
 */
record DeclaredNames(String top, String nested) {
  static final Digest<DeclaredNames> DIGEST = DeclaredNames::in;

  private static DeclaredNames in(String text) {
    Set<String> top = new HashSet<>();
    Set<String> nested = new HashSet<>();
    TopLevel.scanAllDepths(
        text,
        (depth, word, name) -> {
          NameKind kind = NameKind.of(Keyword.of(word));
          // Whether an extension declares a node is known only once its prefix is resolved.
          if (kind != null ? kind != NameKind.PREFIX : depth == 1 && word.contains(":")) {
            (depth <= 1 ? top : nested).add(name.toLowerCase(Locale.ROOT));
          }
        });
    return new DeclaredNames(lines(top), lines(nested));
  }

  private static String lines(Set<String> names) {
    return "\n" + String.join("\n", names) + "\n";
  }

  /** The top or the nested names that hold a word. */
  List<String> holding(String word, boolean atTop) {
    String lines = atTop ? top : nested;
    List<String> names = new ArrayList<>();
    int at = lines.indexOf(word, 1);
    while (at >= 0 && at < lines.length()) {
      int end = lines.indexOf('\n', at);
      names.add(lines.substring(lines.lastIndexOf('\n', at - 1) + 1, end));
      at = lines.indexOf(word, end + 1);
    }
    return names;
  }
}
