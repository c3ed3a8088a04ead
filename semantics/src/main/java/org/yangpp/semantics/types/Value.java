package org.yangpp.semantics.types;

import org.jspecify.annotations.Nullable;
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
}
