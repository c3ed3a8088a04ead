package org.yangpp.parser.syntax;

/**
 * The statements to parse: from {@code start}, inside {@code depth} blocks, up to the first that
 * ends at or after {@code stop}, or else to the end of their block.
 */
record Region(int start, int stop, int depth) {
  static final Region WHOLE_TEXT = new Region(0, Integer.MAX_VALUE, 0);
}
