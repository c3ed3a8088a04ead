package org.yangpp.parser.data;

import java.util.ArrayList;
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

  /** The values that a cursor at {@code offset} touches, from the root inwards. */
  public List<JsonValue> valuesAt(int offset) {
    List<JsonValue> chain = new ArrayList<>();
    JsonValue value = root.range().touches(offset) ? root : null;
    while (value != null) {
      chain.add(value);
      value = childAt(value, offset);
    }
    return chain;
  }

  private static @Nullable JsonValue childAt(JsonValue parent, int offset) {
    if (parent instanceof JsonObject object) {
      for (JsonMember member : object.members()) {
        if (member.value().range().touches(offset)) {
          return member.value();
        }
      }
    } else if (parent instanceof JsonArray array) {
      for (JsonValue item : array.items()) {
        if (item.range().touches(offset)) {
          return item;
        }
      }
    }
    return null;
  }
}
