package org.yangpp.semantics.data.tree;

import org.yangpp.parser.data.JsonMember;
import org.yangpp.parser.data.JsonObject;
import org.yangpp.parser.data.JsonValue;
import org.yangpp.parser.data.XmlElement;
import org.yangpp.parser.text.TextRange;

/** Where and how a node is written. */
public sealed interface NodeSource {
  /** The name with its qualifier, as the encoding has it. */
  String spelling();

  /** What a finding about the node stands on: its name, or the start of an array's entry. */
  TextRange head();

  /** What a finding about its value stands on. */
  TextRange valueRange();

  /** The element, or the JSON value without its name. */
  TextRange range();

  /** Whether the character at {@code offset} is a part of the node or of its name. */
  default boolean isAround(int offset) {
    return (range().start() <= offset && offset < range().end())
        || (this instanceof Json json && json.member.nameRange().touches(offset))
        || (this instanceof Xml && head().touches(offset));
  }

  /** An XML element. */
  record Xml(XmlElement element) implements NodeSource {
    @Override
    public String spelling() {
      return "{" + element.namespace() + "}" + element.name().local();
    }

    @Override
    public TextRange head() {
      return element.nameRange();
    }

    @Override
    public TextRange valueRange() {
      return element.textRange().length() > 0 ? element.textRange() : head();
    }

    @Override
    public TextRange range() {
      return element.range();
    }
  }

  /** A JSON member's value, or one entry of it if the member is a list or a leaf-list. */
  record Json(JsonMember member, JsonValue value) implements NodeSource {
    @Override
    public String spelling() {
      return member.name();
    }

    @Override
    public TextRange head() {
      if (value == member.value()) {
        return member.nameRange();
      }
      int start = value.range().start();
      return value instanceof JsonObject ? new TextRange(start, start + 1) : value.range();
    }

    @Override
    public TextRange valueRange() {
      return value.range();
    }

    @Override
    public TextRange range() {
      return value.range();
    }
  }
}
