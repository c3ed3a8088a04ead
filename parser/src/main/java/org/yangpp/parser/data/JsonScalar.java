package org.yangpp.parser.data;

/** A JSON value that is no object or array. */
public final class JsonScalar extends JsonValue {
  private final Kind kind;
  private final String value;

  JsonScalar(int start, int end, Kind kind, String value) {
    super(start, end);
    this.kind = kind;
    this.value = value;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  /** A string's content with its escapes resolved; anything else as it is written. */
  public String value() {
    return value;
  }
}
