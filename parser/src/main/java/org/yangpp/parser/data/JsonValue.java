package org.yangpp.parser.data;

import org.yangpp.parser.text.TextRange;

/** A JSON value and its place in the text. */
public abstract sealed class JsonValue permits JsonObject, JsonArray, JsonScalar {
  /** What a value is. */
  public enum Kind {
    OBJECT("an object"),
    ARRAY("an array"),
    STRING("a string"),
    NUMBER("a number"),
    BOOLEAN("a boolean"),
    NULL("null"),
    /** A word that is no JSON, or an empty place where a value belongs. Only with an error. */
    INVALID("no value");

    private final String phrase;

    Kind(String phrase) {
      this.phrase = phrase;
    }

    /** For messages: "an object". */
    public String phrase() {
      return phrase;
    }
  }

  private final int start;
  private final int end;
  private final Kind kind;

  JsonValue(int start, int end, Kind kind) {
    this.start = start;
    this.end = end;
    this.kind = kind;
  }

  public final Kind kind() {
    return kind;
  }

  /** The whole value, with its quotes or brackets. */
  public final TextRange range() {
    return new TextRange(start, end);
  }
}
