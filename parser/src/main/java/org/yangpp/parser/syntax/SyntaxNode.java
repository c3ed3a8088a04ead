package org.yangpp.parser.syntax;

import java.util.Arrays;

/**
 * One statement. It holds lengths, not offsets, so trees share it across edits. Its positions count
 * from the start of its keyword; the white space and comments before that are its {@link #leading}.
 */
public final class SyntaxNode {
  static final SyntaxNode[] NO_CHILDREN = {};

  private final String keyword;
  private final int leading;
  private final int argumentStart;
  private final int argumentEnd;
  private final int bodyStart;
  private final int length;
  private final boolean terminated;
  private final SyntaxNode[] children;

  SyntaxNode(
      String keyword,
      int leading,
      int argumentStart,
      int argumentEnd,
      int bodyStart,
      int length,
      boolean terminated,
      SyntaxNode[] children) {
    this.keyword = keyword;
    this.leading = leading;
    this.argumentStart = argumentStart;
    this.argumentEnd = argumentEnd;
    this.bodyStart = bodyStart;
    this.length = length;
    this.terminated = terminated;
    this.children = children;
  }

  /** As written, with its prefix; empty for the root and for a block with nothing before it. */
  public String keyword() {
    return keyword;
  }

  /** The distance from the previous statement's end, or from the start of the parent's body. */
  public int leading() {
    return leading;
  }

  public boolean hasArgument() {
    return argumentStart >= 0;
  }

  /** Where the argument starts, its quote included. */
  public int argumentStart() {
    return argumentStart;
  }

  public int argumentEnd() {
    return argumentEnd;
  }

  public boolean hasBlock() {
    return bodyStart >= 0;
  }

  /** The position just after the opening brace. */
  public int bodyStart() {
    return bodyStart;
  }

  public int length() {
    return length;
  }

  /** Whether its last character is its own semicolon or closing brace. */
  public boolean isTerminated() {
    return terminated;
  }

  public int childCount() {
    return children.length;
  }

  public SyntaxNode child(int index) {
    return children[index];
  }

  /** Where each child's keyword starts, given where this statement does. */
  public int[] childStarts(int start) {
    int[] starts = new int[children.length];
    int at = start + bodyStart;
    for (int i = 0; i < children.length; i++) {
      starts[i] = at + children[i].leading;
      at = starts[i] + children[i].length;
    }
    return starts;
  }

  /** This statement with the children {@code from} up to {@code to} replaced. */
  SyntaxNode splice(int from, int to, SyntaxNode[] replacement, int growth) {
    SyntaxNode[] spliced =
        Arrays.copyOf(children, children.length - (to - from) + replacement.length);
    System.arraycopy(replacement, 0, spliced, from, replacement.length);
    System.arraycopy(children, to, spliced, from + replacement.length, children.length - to);
    return new SyntaxNode(
        keyword,
        leading,
        argumentStart,
        argumentEnd,
        bodyStart,
        length + growth,
        terminated,
        spliced);
  }
}
