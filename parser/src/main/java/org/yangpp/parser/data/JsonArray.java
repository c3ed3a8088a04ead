package org.yangpp.parser.data;

import java.util.List;

/** A JSON array. */
public final class JsonArray extends JsonValue {
  private final List<JsonValue> items;

  JsonArray(int start, int end, List<JsonValue> items) {
    super(start, end, Kind.ARRAY);
    this.items = List.copyOf(items);
  }

  public List<JsonValue> items() {
    return items;
  }
}
