package org.yangpp.semantics.scope;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.language.ArgumentKind;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;

/** Which prefixes a file's statements use. */
public final class Prefixes {
  private Prefixes() {}

  /** Those of {@code prefixes} that no statement below {@code scope} uses. */
  public static Set<String> unusedIn(Statement scope, Collection<String> prefixes) {
    Set<String> unseen = new HashSet<>(prefixes);
    strikeUsed(scope, unseen);
    return unseen;
  }

  private static void strikeUsed(Statement statement, Set<String> unseen) {
    List<Statement> children = statement.children();
    for (int i = 0; i < children.size() && !unseen.isEmpty(); i++) {
      Statement child = children.get(i);
      if (child.is(Keyword.EXTENSION_USE)) {
        strikePrefixes(child.spelling(), unseen);
      }
      if (!child.keyword().isProse() && child.keyword().argument() != ArgumentKind.NODE_NAME) {
        strikePrefixes(child.value(), unseen);
      }
      strikeUsed(child, unseen);
    }
  }

  /** Takes any word before a colon for a prefix, so that literals and unknown extensions count. */
  private static void strikePrefixes(String text, Set<String> unseen) {
    for (int colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
      int start = colon;
      while (start > 0 && Name.isIdentifierPart(text.charAt(start - 1))) {
        start--;
      }
      // A minus or a number may stand right before a name.
      while (start < colon
          && !Character.isLetter(text.charAt(start))
          && text.charAt(start) != '_') {
        start++;
      }
      unseen.remove(text.substring(start, colon));
    }
  }
}
