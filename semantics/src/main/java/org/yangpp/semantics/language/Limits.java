package org.yangpp.semantics.language;

/** Bounds on work, far above what real models need, so that no input can hang or exhaust a run. */
public final class Limits {
  /** Links in a chain of typedefs, parent classes, features, groupings or leafrefs. */
  public static final int CHAIN_LENGTH = 500;

  /** Levels of the schema tree after expansion. */
  public static final int TREE_DEPTH = 500;

  /** Nodes and {@code uses} that one module's schema expands to; a class instance counts as ten. */
  public static final int EXPANSION = 1_500_000;

  /** Findings reported for one file. */
  public static final int FINDINGS_PER_FILE = 1000;

  /** Unknown names, and unknown nodes, of one module that get a "did you mean". */
  public static final int GUESSES = 100;

  /** The stack that a thread needs to work within these limits. */
  public static final long STACK_BYTES = 64L << 20;

  private Limits() {}
}
