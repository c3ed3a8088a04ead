package org.yangpp.semantics.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.yangpp.parser.data.JsonArray;
import org.yangpp.parser.data.JsonDocument;
import org.yangpp.parser.data.JsonMember;
import org.yangpp.parser.data.JsonObject;
import org.yangpp.parser.data.JsonScalar;
import org.yangpp.parser.data.JsonText;
import org.yangpp.parser.data.JsonValue;
import org.yangpp.parser.data.XmlDocument;
import org.yangpp.parser.data.XmlElement;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;

/** Changes an XML or JSON document at random, so that it stays well formed. */
final class Mutations {
  private static final List<String> VALUES =
      List.of(
          "",
          "0",
          "1",
          "2",
          "+2",
          "02",
          "-1",
          "10",
          "40",
          "255",
          "256",
          "65536",
          "4294967296",
          "1.5",
          "99.51",
          "true",
          "false",
          "True",
          "a",
          "eth0",
          "Eth0",
          "auto",
          "low",
          "jumbo",
          "jumbo jumbo",
          "fibre",
          "colour",
          "medium",
          "AQIDBAU=",
          "192.0.2.1",
          "192.0.2.256",
          "192.0.2.7/24",
          "2001:0db8::1",
          "2001:db8::5/32",
          "/nowhere");

  private final Random random;

  Mutations(long seed) {
    random = new Random(seed);
  }

  String apply(String text) {
    String changed = text;
    // The first change may leave nothing for a second.
    for (int left = random.nextInt(4) == 0 ? 2 : 1;
        left > 0 && changed.length() > text.length() / 4;
        left--) {
      changed = (text.startsWith("<") ? inXml(changed) : inJson(changed)).applyTo(changed);
    }
    return changed;
  }

  private <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private Edit inXml(String text) {
    List<XmlElement> all = new ArrayList<>(XmlDocument.parse(text).roots());
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).children());
    }
    List<XmlElement> leafs =
        all.stream()
            .filter(each -> each.children().isEmpty() && each.endTagRange() != null)
            .toList();
    XmlElement element = any(all.stream().filter(each -> each.parent() != null).toList());
    XmlElement leaf = any(leafs);
    return switch (random.nextInt(8)) {
      case 0, 1 -> new Edit(element.range(), "");
      case 2 -> Edit.insert(element.range().end(), element.range().of(text));
      case 3 ->
          Edit.insert(
              element.range().end(),
              any(all.stream().filter(each -> isCousin(each, element)).toList()).range().of(text));
      case 4 ->
          new Edit(
              leaf.contentRange(),
              any(leafs.stream().filter(each -> each.name().equals(leaf.name())).toList()).text());
      case 5 -> new Edit(leaf.contentRange(), any(leafs).text());
      default -> new Edit(leaf.contentRange(), any(VALUES));
    };
  }

  private static boolean isCousin(XmlElement one, XmlElement other) {
    return one.parent() != null && one.parent().name().equals(other.parent().name());
  }

  private Edit inJson(String text) {
    List<JsonValue> all = new ArrayList<>(List.of(JsonDocument.parse(text).root()));
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i) instanceof JsonObject object) {
        object.members().forEach(member -> all.add(member.value()));
      } else if (all.get(i) instanceof JsonArray array) {
        all.addAll(array.items());
      }
    }
    List<JsonValue> scalars = all.stream().filter(JsonScalar.class::isInstance).toList();
    List<JsonValue> holders = all.stream().filter(each -> !entries(each).isEmpty()).toList();
    JsonValue holder = any(holders);
    List<TextRange> entries = entries(holder);
    int index = random.nextInt(entries.size());
    TextRange entry = entries.get(index);
    String value = any(VALUES);
    return switch (random.nextInt(8)) {
      case 0, 1 ->
          new Edit(
              index > 0
                  ? new TextRange(entries.get(index - 1).end(), entry.end())
                  : new TextRange(
                      entry.start(), entries.size() > 1 ? entries.get(1).start() : entry.end()),
              "");
      case 2 -> Edit.insert(entry.end(), "," + entry.of(text));
      case 3 ->
          Edit.insert(
              entry.end(),
              ","
                  + any(entries(
                          any(
                              holders.stream()
                                  .filter(each -> each.kind() == holder.kind())
                                  .toList())))
                      .of(text));
      case 4, 5 -> new Edit(any(scalars).range(), any(scalars).range().of(text));
      default ->
          new Edit(
              any(scalars).range(),
              random.nextBoolean() && value.matches("-?(0|[1-9]\\d*)(\\.\\d+)?|true|false")
                  ? value
                  : JsonText.quoted(value));
    };
  }

  private static List<TextRange> entries(JsonValue value) {
    return value instanceof JsonObject object
        ? object.members().stream().map(JsonMember::range).toList()
        : value instanceof JsonArray array
            ? array.items().stream().map(JsonValue::range).toList()
            : List.of();
  }
}
