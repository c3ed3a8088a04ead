package org.yangpp.semantics.types;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;

/**
 * A text read as a value of a type.
 *
 * @param canonical its canonical form, an identity as {@code module:name}; the text if it is wrong
 * @param problem why it does not fit, worded to follow the quoted text: "is not a boolean"
 * @param source the enum or identity that it names; if it does not fit, the restriction it breaks
 */
public record Value(
    YangType type, String canonical, @Nullable String problem, @Nullable Statement source) {
  public boolean isValid() {
    return problem == null;
  }

  /** The identity that it names, or its enum or bits in each type that restricts them. */
  public List<Statement> definitions() {
    BuiltinType builtin = type.builtin();
    if (builtin != BuiltinType.BITS && builtin != BuiltinType.ENUMERATION) {
      return source != null && source.is(Keyword.IDENTITY) ? List.of(source) : List.of();
    }
    List<Statement> found = new ArrayList<>(1);
    for (String name :
        builtin == BuiltinType.BITS ? List.of(canonical.split(" ", -1)) : List.of(canonical)) {
      for (YangType at = type; at != null; at = at.base()) {
        YangType.Member member = at.members().get(name);
        if (member != null) {
          found.add(member.statement());
        }
      }
    }
    return found;
  }
}
