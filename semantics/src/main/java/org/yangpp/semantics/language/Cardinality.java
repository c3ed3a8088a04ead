package org.yangpp.semantics.language;

/** How often a substatement may stand in its parent. */
public enum Cardinality {
  NEVER,
  OPTIONAL,
  ONE,
  ANY,
  AT_LEAST_ONE;

  public boolean isRequired() {
    return this == ONE || this == AT_LEAST_ONE;
  }

  public boolean isRepeatable() {
    return this == ANY || this == AT_LEAST_ONE;
  }
}
