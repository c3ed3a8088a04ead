package org.yangpp.semantics.model;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.language.Keyword;

/** The life-cycle state of a definition, from the youngest to the oldest. */
public enum Status {
  CURRENT,
  DEPRECATED,
  OBSOLETE;

  /** What a {@code status} statement says; current if there is none. */
  public static Status statedBy(@Nullable Statement status) {
    String value = status == null ? "" : status.value();
    return value.equals("deprecated") ? DEPRECATED : value.equals("obsolete") ? OBSOLETE : CURRENT;
  }

  /** The status that the definition itself states. */
  public static Status of(Statement definition) {
    return statedBy(definition.first(Keyword.STATUS));
  }

  /** What a statement states, or else the nearest one around it that states any. */
  public static Status around(Statement statement) {
    Statement at = statement;
    while (!at.isRoot() && at.first(Keyword.STATUS) == null) {
      at = at.parent();
    }
    return of(at);
  }

  public Status orOlder(Status other) {
    return other.compareTo(this) > 0 ? other : this;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
