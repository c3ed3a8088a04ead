package org.yangpp.semantics.library;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.data.JsonArray;
import org.yangpp.parser.data.JsonDocument;
import org.yangpp.parser.data.JsonObject;
import org.yangpp.parser.data.JsonScalar;
import org.yangpp.parser.data.JsonValue;
import org.yangpp.parser.data.XmlDocument;
import org.yangpp.parser.data.XmlElement;
import org.yangpp.parser.text.TextRange;

/**
 * An element or a member of YANG library data, whichever the encoding has.
 *
 * @param qualifier its XML namespace, or the module's name before its JSON name
 * @param range where its text is written
 * @param xml null in JSON
 */
public record LibraryNode(
    @Nullable String qualifier,
    String name,
    String text,
    TextRange range,
    List<LibraryNode> children,
    @Nullable XmlElement xml) {
  static LibraryNode of(XmlElement element) {
    List<LibraryNode> children = element.children().stream().map(LibraryNode::of).toList();
    return new LibraryNode(
        element.namespace(),
        element.name().local(),
        element.text().strip(),
        element.textRange(),
        children,
        element);
  }

  /** An array gives one node for each entry. */
  static List<LibraryNode> of(String member, JsonValue value) {
    List<LibraryNode> inner = new ArrayList<>();
    if (value instanceof JsonArray array) {
      array.items().forEach(entry -> inner.addAll(of(member, entry)));
      return inner;
    }
    if (value instanceof JsonObject object) {
      object.members().forEach(each -> inner.addAll(of(each.name(), each.value())));
    }
    Name name = Name.of(member);
    String text = value instanceof JsonScalar scalar ? scalar.value() : "";
    return List.of(new LibraryNode(name.prefix(), name.local(), text, value.range(), inner, null));
  }

  /** The {@code yang-library} and {@code modules-state} nodes of a file, at any depth. */
  public static List<LibraryNode> librariesIn(String text) {
    Deque<LibraryNode> waiting = new ArrayDeque<>();
    if (text.stripLeading().startsWith("<")) {
      XmlDocument.parse(text).roots().forEach(root -> waiting.add(of(root)));
    } else {
      waiting.addAll(of("", JsonDocument.parse(text).root()));
    }
    List<LibraryNode> libraries = new ArrayList<>();
    while (!waiting.isEmpty()) {
      LibraryNode node = waiting.remove();
      if (LibraryData.isContainer(node.name)) {
        libraries.add(node);
      } else {
        waiting.addAll(node.children);
      }
    }
    return libraries;
  }

  /** The outermost node of a name, in whatever envelope. */
  static @Nullable LibraryNode find(List<LibraryNode> level, String name) {
    List<LibraryNode> below = new ArrayList<>();
    for (LibraryNode node : level) {
      if (node.name.equals(name)) {
        return node;
      }
      below.addAll(node.children);
    }
    return below.isEmpty() ? null : find(below, name);
  }

  public List<LibraryNode> all(String wanted) {
    return children.stream().filter(child -> child.name.equals(wanted)).toList();
  }

  /** Empty if there is no such leaf. */
  public String value(String leaf) {
    List<LibraryNode> found = all(leaf);
    return found.isEmpty() ? "" : found.get(0).text;
  }
}
