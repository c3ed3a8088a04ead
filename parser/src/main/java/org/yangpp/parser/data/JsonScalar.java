package org.yangpp.parser.data;

/** A JSON value that is no object or array. */
public final class JsonScalar extends JsonValue {

  private final String value;

  JsonScalar(int start, int end, Kind kind, String value) {
    super(start, end, kind);
    this.value = value;
  }

  /** A string's content with its escapes resolved; anything else as it is written. */
  public String value() {
    return value;
  }
}
