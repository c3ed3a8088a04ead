package org.yangpp.parser.data;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;

/**
 * A parsed JSON text. Where there is an error, the tree is a best effort.
 *
 * @param root of kind {@code INVALID} if the text holds no value
 */
public record JsonDocument(
    String text, JsonValue root, List<TextRange> comments, @Nullable DataError error) {

  /** Reads RFC 8259 JSON. Never throws. */
  public static JsonDocument parse(String text) {
    return new JsonParser(text, false).document();
  }

  /** Like {@link #parse}, but comments and trailing commas are no error. */
  public static JsonDocument parseRelaxed(String text) {
    return new JsonParser(text, true).document();
  }
}
