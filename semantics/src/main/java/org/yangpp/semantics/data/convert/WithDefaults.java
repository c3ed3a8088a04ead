package org.yangpp.semantics.data.convert;

/** What a conversion does about default values (RFC 6243). */
public enum WithDefaults {
  /** Writes every default that is in use. */
  ALL,
  /** Leaves out every value that is the default. */
  TRIM
}
