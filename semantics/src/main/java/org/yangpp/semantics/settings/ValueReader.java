package org.yangpp.semantics.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.data.JsonArray;
import org.yangpp.parser.data.JsonMember;
import org.yangpp.parser.data.JsonObject;
import org.yangpp.parser.data.JsonScalar;
import org.yangpp.parser.data.JsonValue;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.findings.Spelling;

/** Takes JSON values as the types that settings have. A value that does not fit is reported. */
final class ValueReader {
  private final Path file;
  private final List<Finding> findings = new ArrayList<>();

  ValueReader(Path file) {
    this.file = file;
  }

  List<Finding> findings() {
    findings.sort(Finding.IN_FILE_ORDER);
    return List.copyOf(findings);
  }

  void invalid(TextRange range, String message) {
    findings.add(Finding.of(Code.INVALID_SETTINGS, file, range, message));
  }

  void unknown(JsonMember member, String what, List<String> known) {
    findings.add(
        Finding.of(
                Code.UNKNOWN_SETTING,
                file,
                insideQuotes(member.nameRange()),
                "unknown " + what + " '" + member.name() + "'")
            .withGuess(Spelling.closest(member.name(), known)));
  }

  /** So that a replacement leaves the quotes in place. */
  static TextRange insideQuotes(TextRange range) {
    return range.length() > 2 ? new TextRange(range.start() + 1, range.end() - 1) : range;
  }

  private void wrongKind(JsonValue value, String what, String expected) {
    invalid(value.range(), what + " must be " + expected + ", not " + value.kind().phrase());
  }

  /** An object's members, of which no two have one name. */
  List<JsonMember> members(JsonValue value, String what) {
    if (!(value instanceof JsonObject object)) {
      wrongKind(value, what, "an object");
      return List.of();
    }
    Set<String> seen = new HashSet<>();
    List<JsonMember> members = new ArrayList<>();
    for (JsonMember member : object.members()) {
      if (seen.add(member.name())) {
        members.add(member);
      } else {
        invalid(insideQuotes(member.nameRange()), "'" + member.name() + "' is set twice");
      }
    }
    return members;
  }

  /** The values of an object with fixed keys, of which the first {@code required} must be there. */
  Map<String, JsonValue> fields(JsonValue value, String what, List<String> keys, int required) {
    Map<String, JsonValue> fields = new LinkedHashMap<>();
    Set<String> misspelt = new HashSet<>();
    for (JsonMember member : members(value, what)) {
      if (keys.contains(member.name())) {
        fields.put(member.name(), member.value());
      } else {
        unknown(member, "setting", keys);
        misspelt.add(String.valueOf(Spelling.closest(member.name(), keys)));
      }
    }
    for (String key : keys.subList(0, value instanceof JsonObject ? required : 0)) {
      if (!fields.containsKey(key) && !misspelt.contains(key)) {
        invalid(value.range(), what + " needs '" + key + "'");
      }
    }
    return fields;
  }

  List<JsonValue> items(JsonValue value, String what) {
    if (value instanceof JsonArray array) {
      return array.items();
    }
    wrongKind(value, what, "an array");
    return List.of();
  }

  /** A string that is not empty; null for an absent or wrong value. */
  @Nullable Located<String> string(@Nullable JsonValue value, String what) {
    if (value == null) {
      return null;
    }
    if (!(value instanceof JsonScalar scalar) || scalar.kind() != JsonValue.Kind.STRING) {
      wrongKind(value, what, "a string");
      return null;
    }
    if (scalar.value().isEmpty()) {
      invalid(value.range(), what + " must not be empty");
      return null;
    }
    return new Located<>(scalar.value(), insideQuotes(value.range()));
  }

  List<Located<String>> strings(JsonValue value, String what) {
    List<Located<String>> strings = new ArrayList<>();
    for (JsonValue item : items(value, what)) {
      Located<String> string = string(item, "an entry of " + what);
      if (string != null) {
        strings.add(string);
      }
    }
    return List.copyOf(strings);
  }

  /** The index of the value among {@code choices}, or -1. */
  int choice(JsonValue value, String what, List<String> choices) {
    Located<String> string = string(value, what);
    int index = string == null ? -1 : choices.indexOf(string.value());
    if (string != null && index < 0) {
      String message =
          what + " cannot be '" + string.value() + "': it is one of " + String.join(", ", choices);
      findings.add(
          Finding.of(Code.INVALID_SETTINGS, file, string.range(), message)
              .withGuess(Spelling.closest(string.value(), choices)));
    }
    return index;
  }

  int integer(@Nullable JsonValue value, String what, int min, int max, int otherwise) {
    if (value == null) {
      return otherwise;
    }
    if (value instanceof JsonScalar scalar && scalar.kind() == JsonValue.Kind.NUMBER) {
      double number = Double.parseDouble(scalar.value());
      if (number >= min && number <= max && number == Math.rint(number)) {
        return (int) number;
      }
    }
    invalid(value.range(), what + " must be a whole number from " + min + " to " + max);
    return otherwise;
  }
}
