package org.yangpp.server.features.data;

import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.data.JsonArray;
import org.yangpp.parser.data.JsonMember;
import org.yangpp.parser.data.JsonObject;
import org.yangpp.parser.data.JsonScalar;
import org.yangpp.parser.data.JsonValue;
import org.yangpp.parser.data.XmlElement;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.data.BoundData;
import org.yangpp.semantics.data.read.DataSyntax;
import org.yangpp.semantics.data.read.JsonData;
import org.yangpp.semantics.data.read.XmlData;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.NodeSource;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.schema.NodeKind;

/** What could be typed at a place in a data file. */
sealed interface DataCursor {
  /** The range that a suggestion replaces. */
  TextRange word();

  /**
   * The name of a child.
   *
   * @param current the node whose name is being typed, if the name is known so far
   * @param isOpened whether its {@code <} or its opening quote is there
   * @param isRenamed whether the rest of the node is there too
   */
  record AtName(
      DataNode parent,
      @Nullable DataNode current,
      TextRange word,
      boolean isOpened,
      boolean isRenamed)
      implements DataCursor {}

  /** The value of a leaf; {@code isQuoted} if the word is between JSON's quotes. */
  record AtValue(DataNode leaf, TextRange word, boolean isQuoted) implements DataCursor {}

  /** Between the entries of a list in JSON. */
  record AtEntry(NodeSpec list, TextRange word) implements DataCursor {}

  static @Nullable DataCursor at(BoundData data, int offset) {
    DataSyntax syntax = data.file().syntax();
    DataCursor cursor =
        syntax instanceof XmlData xml
            ? inXml(data, xml, offset)
            : inObject(data, ((JsonData) syntax).document().root(), offset);
    return cursor != null && cursor.word().touches(offset) ? cursor : null;
  }

  private static @Nullable DataCursor inXml(BoundData data, XmlData xml, int offset) {
    String text = data.file().text();
    if (xml.document().comments().stream()
        .anyMatch(range -> range.start() < offset && offset < range.end())) {
      return null;
    }
    XmlElement element = xml.document().elementAt(offset);
    if (element != null && element.nameRange().touches(offset)) {
      DataNode parent = nodeOf(data, xml, element.parent());
      TextRange name = element.nameRange();
      boolean isRenamed =
          element.endTagRange() != null || text.startsWith("/>", element.range().end() - 2);
      // Editors add the '>' as soon as the '<' is typed.
      int end = !isRenamed && text.startsWith(">", name.end()) ? name.end() + 1 : name.end();
      return parent == null
          ? null
          : new AtName(
              parent,
              nodeOf(data, xml, element),
              new TextRange(name.start(), end),
              true,
              isRenamed);
    }
    DataNode node =
        element != null && !element.contentRange().touches(offset)
            ? null
            : nodeOf(data, xml, element);
    if (node == null || element == null || !node.spec().kind().hasValue()) {
      return node == null ? null : new AtName(node, null, wordAround(text, offset), false, false);
    }
    boolean isWholeValue =
        !element.text().isBlank()
            && element.textRange().touches(offset)
            && !element.text().contains(" ");
    return new AtValue(node, isWholeValue ? element.textRange() : wordAround(text, offset), false);
  }

  private static @Nullable DataNode nodeOf(
      BoundData data, XmlData xml, @Nullable XmlElement element) {
    if (element == null || xml.isEnvelope(element)) {
      return data.root();
    }
    DataNode node = data.nodeAt(element.range().start() + 1);
    return node.written() instanceof NodeSource.Xml written && written.element() == element
        ? node
        : null;
  }

  private static @Nullable DataCursor inObject(BoundData data, JsonValue value, int offset) {
    String text = data.file().text();
    if (!(value instanceof JsonObject object) || !isInside(text, value, offset)) {
      return null;
    }
    boolean isEnvelope = ((JsonData) data.file().syntax()).isEnvelope(object);
    DataNode parent = isEnvelope ? data.root() : data.nodeAt(object.range().start());
    boolean isKnown =
        isEnvelope
            || (parent.written() instanceof NodeSource.Json json
                ? json.value() == object
                : parent.spec().isMessage());
    for (JsonMember member : object.members()) {
      if (member.nameStart() < offset && offset <= member.nameEnd()) {
        return isKnown ? inName(data, parent, member) : null;
      }
      JsonValue content = member.value();
      boolean isBefore = member.nameEnd() < offset && offset <= content.range().start();
      if (content instanceof JsonScalar
          ? (isBefore || content.range().touches(offset))
          : isInside(text, content, offset)) {
        return content instanceof JsonObject
            ? inObject(data, content, offset)
            : isKnown ? inValue(data, parent, member, offset) : null;
      }
    }
    return isKnown ? new AtName(parent, null, new TextRange(offset, offset), false, false) : null;
  }

  private static DataCursor inName(BoundData data, DataNode parent, JsonMember member) {
    String text = data.file().text();
    boolean isOpened = text.startsWith("\"", member.nameStart());
    boolean isRenamed = isOpened && member.value().range().start() > member.nameEnd();
    int start = member.nameStart() + (isOpened ? 1 : 0);
    int end = wordAround(text, start).end();
    end += !isRenamed && isOpened && text.startsWith("\"", end) ? 1 : 0;
    DataNode current = data.nodeAt(start);
    return new AtName(
        parent, current == parent ? null : current, new TextRange(start, end), isOpened, isRenamed);
  }

  private static @Nullable DataCursor inValue(
      BoundData data, DataNode parent, JsonMember member, int offset) {
    String text = data.file().text();
    JsonValue value = member.value();
    if (value instanceof JsonArray array) {
      for (JsonValue item : array.items()) {
        if (item instanceof JsonObject && isInside(text, item, offset)) {
          return inObject(data, item, offset);
        }
        value = item instanceof JsonScalar && item.range().touches(offset) ? item : value;
      }
    }
    Name name = Name.of(member.name());
    DataNode mounted = parent.mounted();
    DataNode holder =
        mounted != null && parent.spec().childrenNamed(name.local()).isEmpty() ? mounted : parent;
    for (NodeSpec spec : holder.spec().childrenNamed(name.local())) {
      if (spec.kind() == NodeKind.LIST && value instanceof JsonArray) {
        return new AtEntry(spec, new TextRange(offset, offset));
      }
      if (spec.kind().hasValue()
          && (name.prefix() == null || name.prefix().equals(spec.module().name()))) {
        TextRange range = value.range();
        boolean isQuoted = value.kind() == JsonValue.Kind.STRING && range.start() < offset;
        boolean isClosed = range.length() > 1 && text.charAt(range.end() - 1) == '"';
        TextRange word =
            isQuoted && isClosed
                ? new TextRange(range.start() + 1, range.end() - 1)
                : wordAround(text, offset);
        return new AtValue(new DataNode(spec, holder, null), word, isQuoted);
      }
    }
    return null;
  }

  /** Whether a cursor is between the brackets of a value, whose closing one may be missing. */
  private static boolean isInside(String text, JsonValue value, int offset) {
    TextRange range = value.range();
    return range.start() < offset
        && (offset < range.end()
            || (offset == range.end()
                && text.charAt(offset - 1) != (value instanceof JsonObject ? '}' : ']')));
  }

  private static TextRange wordAround(String text, int offset) {
    int start = offset;
    while (start > 0 && isWordPart(text.charAt(start - 1))) {
      start--;
    }
    start = start < offset && text.charAt(start) == ':' ? start + 1 : start;
    int end = offset;
    while (end < text.length() && isWordPart(text.charAt(end))) {
      end++;
    }
    return new TextRange(start, end);
  }

  private static boolean isWordPart(char c) {
    return Name.isIdentifierPart(c) || c == ':';
  }
}
