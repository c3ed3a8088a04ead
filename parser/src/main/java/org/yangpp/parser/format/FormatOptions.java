package org.yangpp.parser.format;

/**
 * How the formatter lays text out.
 *
 * @param indent the spaces for each level
 * @param lineWidth the width past which an argument moves to a line of its own
 */
public record FormatOptions(int indent, int lineWidth) {
  public static final int DEFAULT_INDENT = 2;
  public static final int MAX_INDENT = 8;
  public static final int DEFAULT_LINE_WIDTH = 80;
  public static final FormatOptions DEFAULT = new FormatOptions(DEFAULT_INDENT, DEFAULT_LINE_WIDTH);
}
