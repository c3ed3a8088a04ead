package org.yangpp.parser.data;

import java.util.ArrayList;
import java.util.List;
import org.yangpp.parser.data.JsonValue.Kind;

/** Builds the tree of a JSON text, and carries on past errors. */
final class JsonParser {
  private static final int NO_COMMA = -1;

  private final JsonScanner in;
  private final boolean allowsTrailingCommas;
  private int openObjects;
  private int openArrays;

  JsonParser(String text, boolean relaxed) {
    in = new JsonScanner(text, relaxed);
    allowsTrailingCommas = relaxed;
  }

  JsonDocument document() {
    in.take('\ufeff');
    JsonValue root = value(false);
    if (in.nextToken() != TextScanner.END) {
      in.failHere("there is more text after the end of the JSON value");
    }
    return new JsonDocument(in.text, root, List.copyOf(in.comments), in.error());
  }

  private JsonValue value(boolean ofMember) {
    int gapStart = in.position;
    int c = in.nextToken();
    int start = in.position;
    if (c == '{' || c == '[') {
      if (openObjects + openArrays == DataError.MAX_NESTING) {
        in.failTooDeep();
        return new JsonScalar(start, in.position, Kind.INVALID, "");
      }
      return c == '{' ? object() : array();
    }
    if (c == TextScanner.END || isPunctuation(c) || (ofMember && in.atMemberName())) {
      in.fail(Math.max(gapStart - 1, 0), gapStart, "a value is missing");
      return new JsonScalar(gapStart, start, Kind.INVALID, "");
    }
    if (c == '"') {
      String content = in.string(false);
      return new JsonScalar(start, in.position, Kind.STRING, content);
    }
    return in.literal();
  }

  private static boolean isPunctuation(int c) {
    return c == ',' || c == ':' || c == '}' || c == ']';
  }

  private JsonObject object() {
    int start = in.position++;
    openObjects++;
    List<JsonMember> members = new ArrayList<>();
    while (hasEntry(start, '}', members.isEmpty())) {
      members.add(member());
    }
    openObjects--;
    return new JsonObject(start, in.position, members);
  }

  private JsonArray array() {
    int start = in.position++;
    openArrays++;
    List<JsonValue> items = new ArrayList<>();
    while (hasEntry(start, ']', items.isEmpty())) {
      if (openObjects > 0 && in.atMemberName()) {
        in.failHere("a member cannot stand in an array; a '{' or a ']' is missing before it");
        break;
      }
      items.add(value(false));
    }
    openArrays--;
    return new JsonArray(start, in.position, items);
  }

  /** Moves to the next entry of the object or array at {@code start}, or else past its end. */
  private boolean hasEntry(int start, char closer, boolean isFirst) {
    int previousEnd = in.position;
    int comma = NO_COMMA;
    while (true) {
      int c = in.nextToken();
      if (c == closer) {
        if (comma != NO_COMMA && !allowsTrailingCommas) {
          in.fail(comma, comma + 1, "JSON allows no ',' before '" + closer + "'");
        }
        in.position++;
        return false;
      } else if (c == TextScanner.END) {
        in.fail(start, start + 1, "'" + in.text.charAt(start) + "' is never closed");
        return false;
      } else if (c == ',' && comma == NO_COMMA && !isFirst) {
        comma = in.position++;
      } else if (c == '}' || c == ']') {
        in.failHere("expected '" + closer + "', not '" + (char) c + "'");
        if ((c == '}' ? openObjects : openArrays) > 0) {
          return false;
        }
        in.position++;
      } else if (isPunctuation(c)) {
        in.failHere("unexpected '" + (char) c + "'");
        in.position++;
      } else {
        if (comma == NO_COMMA && !isFirst) {
          in.fail(
              previousEnd - 1, previousEnd, "expected ',' or '" + closer + "' after this value");
        }
        return true;
      }
    }
  }

  private JsonMember member() {
    int start = in.position;
    String name;
    if (in.peek() == '"') {
      name = in.string(true);
    } else {
      name = in.word();
      in.fail(start, Math.max(in.position, start + 1), "expected a member's name in double quotes");
    }
    int end = in.position;
    int c = in.nextToken();
    if (!in.take(':')) {
      in.fail(start, end, "expected ':' after the name");
      if (c == TextScanner.END || isPunctuation(c) || in.atMemberName()) {
        return new JsonMember(name, start, end, new JsonScalar(end, end, Kind.INVALID, ""));
      }
    }
    return new JsonMember(name, start, end, value(true));
  }
}
