package org.yangpp.parser.data;

import org.yangpp.parser.text.TextRange;

/**
 * The first fault in a JSON or XML text.
 *
 * @param overLimit whether the text may be well-formed, but is nested too deeply to be read
 */
public record DataError(TextRange range, String message, boolean overLimit) {
  /** The deepest nesting of JSON objects and arrays, or of XML elements, that is read. */
  public static final int MAX_NESTING = 500;

  static DataError tooDeep(int start, int end) {
    return new DataError(
        new TextRange(start, end),
        "the document is nested deeper than the limit of " + MAX_NESTING + " levels",
        true);
  }
}
