package org.yangpp.generated.modules;

import java.util.ArrayList;
import java.util.List;

/** A statement that is being written. */
final class Text {
  private final String head;
  private final List<Text> body = new ArrayList<>();

  Text(String keyword, String argument) {
    head = argument == null ? keyword : keyword + " \"" + argument + "\"";
  }

  /** Returns the new substatement. */
  Text add(String keyword, String argument) {
    Text child = new Text(keyword, argument);
    body.add(child);
    return child;
  }

  @Override
  public String toString() {
    if (body.isEmpty()) {
      return head + ";\n";
    }
    return head
        + " {\n"
        + String.join("", body.stream().map(Text::toString).toList()).indent(2)
        + "}\n";
  }
}
