package org.yangpp.semantics.data.example;

/**
 * Nodes that an example was to show and does not.
 *
 * @param what a node's data path, or some cases of a choice
 * @param count how many wanted nodes that is, with all below
 */
public record LeftOutNodes(String what, int count, Cause cause, String reason) {
  /** Why nodes are left out. */
  public enum Cause {
    /** A choice has one case at a time. */
    OTHER_CASE,
    OBSOLETE,
    /** No way was found to meet a constraint, together with the rest. */
    CONSTRAINT
  }

  public String message() {
    return "left out " + what + (count > 1 ? " (" + count + " nodes): " : ": ") + reason;
  }
}
