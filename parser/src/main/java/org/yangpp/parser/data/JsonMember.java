package org.yangpp.parser.data;

import org.yangpp.parser.text.TextRange;

/** A name in an object, and its value. */
public record JsonMember(String name, int nameStart, int nameEnd, JsonValue value) {
  /** The name with its quotes. */
  public TextRange nameRange() {
    return new TextRange(nameStart, nameEnd);
  }

  public TextRange range() {
    return new TextRange(nameStart, value.range().end());
  }
}
