package org.yangpp.parser.data;

import java.util.List;

/** A JSON array. */
public final class JsonArray extends JsonValue {
  private final List<JsonValue> items;

  JsonArray(int start, int end, List<JsonValue> items) {
    super(start, end);
    this.items = List.copyOf(items);
  }

  @Override
  public Kind kind() {
    return Kind.ARRAY;
  }

  public List<JsonValue> items() {
    return items;
  }
}
