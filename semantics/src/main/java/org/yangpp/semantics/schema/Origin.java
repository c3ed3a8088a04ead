package org.yangpp.semantics.schema;

import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.model.Statement;

/** One link of the chain that brought a node to its place, from the innermost outwards. */
public final class Origin {
  private final Statement statement;
  private final @Nullable Statement source;
  private final @Nullable Origin outer;
  private final @Nullable ClassInstance instance;
  private final int length;

  Origin(Statement statement, @Nullable Statement source, @Nullable Origin outer) {
    this(statement, source, outer, outer == null ? null : outer.instance);
  }

  Origin(
      Statement statement,
      @Nullable Statement source,
      @Nullable Origin outer,
      @Nullable ClassInstance instance) {
    this.statement = statement;
    this.source = source;
    this.outer = outer;
    this.instance = instance;
    length = outer == null ? 1 : outer.length + 1;
  }

  /**
   * A {@code uses}, {@code uses-class}, {@code parent-class} or {@code augment}; at the end of a
   * standalone node's chain, the grouping or class itself.
   */
  public Statement statement() {
    return statement;
  }

  /** The grouping or class that it copies from; null for an {@code augment}. */
  public @Nullable Statement source() {
    return source;
  }

  public @Nullable Origin outer() {
    return outer;
  }

  /** The instance of the class whose body this link leads into or lies in. */
  public @Nullable ClassInstance instance() {
    return instance;
  }

  int length() {
    return length;
  }

  static boolean copies(@Nullable Origin chain, Statement definition) {
    for (Origin link = chain; link != null; link = link.outer) {
      if (link.source == definition) {
        return true;
      }
    }
    return false;
  }
}
