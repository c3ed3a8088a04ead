package org.yangpp.parser.data;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A JSON object. Members are in the text's order, and a repeated name is kept. */
public final class JsonObject extends JsonValue {
  private final List<JsonMember> members;

  JsonObject(int start, int end, List<JsonMember> members) {
    super(start, end, Kind.OBJECT);
    this.members = List.copyOf(members);
  }

  /** Some members of another object, of which there is at least one, as an object of their own. */
  public static JsonObject of(List<JsonMember> members) {
    int end = members.get(members.size() - 1).range().end();
    return new JsonObject(members.get(0).nameStart(), end, members);
  }

  public List<JsonMember> members() {
    return members;
  }

  /** The value of the first member of this name. */
  public @Nullable JsonValue get(String name) {
    for (JsonMember member : members) {
      if (member.name().equals(name)) {
        return member.value();
      }
    }
    return null;
  }
}
