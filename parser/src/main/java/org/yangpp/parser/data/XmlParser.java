package org.yangpp.parser.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;

/**
 * Builds the tree of an XML text, and carries on past errors.
 *
 * <p>An element that lacks its end tag would swallow its later siblings. So a text that has one is
 * read again, and then such elements end where their text or their indentation suggests.
 */
final class XmlParser {
  /** An element whose end is still to come. One frame serves all the elements of its depth. */
  private static final class Frame {
    final List<XmlElement> children = new ArrayList<>();
    final StringBuilder text = new StringBuilder();
    @Nullable XmlElement element;
    int textStart;
    int textEnd;

    boolean hasText() {
      return textEnd > textStart;
    }
  }

  private final XmlScanner in;
  private final XmlTagReader tags;
  private final List<Frame> frames = new ArrayList<>();
  private final BitSet knownUnclosed;
  private final BitSet unclosed = new BitSet();
  private Frame top = new Frame();
  private int depth;

  private XmlParser(String text, BitSet knownUnclosed) {
    in = new XmlScanner(text);
    tags = new XmlTagReader(in);
    this.knownUnclosed = knownUnclosed;
    frames.add(top);
  }

  static XmlDocument parse(String text) {
    XmlParser parser = new XmlParser(text, new BitSet());
    List<XmlElement> roots = parser.roots();
    if (!parser.unclosed.isEmpty()) {
      roots = new XmlParser(text, parser.unclosed).roots();
    }
    XmlScanner in = parser.in;
    return new XmlDocument(text, roots, List.copyOf(in.comments), in.error());
  }

  private List<XmlElement> roots() {
    in.take('\ufeff');
    while (in.peek() != TextScanner.END) {
      int second = in.charAt(in.position + 1);
      if (in.peek() != '<') {
        characters();
      } else if (second == '/') {
        endTag();
      } else if (second == '?') {
        in.instruction();
      } else if (second != '!') {
        startTag();
      } else if (in.at("<!--")) {
        in.comment();
      } else if (in.at("<![CDATA[")) {
        int start = in.position;
        in.cdata(top.text);
        addText(start, in.position);
      } else {
        in.declaration();
      }
    }
    while (top.element != null) {
      closeWithoutTag(top.element, in.position);
    }
    return List.copyOf(top.children);
  }

  private void characters() {
    int start = in.position;
    in.skipSpace();
    int first = in.position;
    boolean separatesChildren =
        in.peek() == '<'
            && !top.hasText()
            && (!top.children.isEmpty() || XmlScanner.isNameStart(in.charAt(first + 1)));
    if (separatesChildren) {
      return;
    }
    in.position = start;
    in.characters(top.text);
    int last = in.position;
    while (last > first && TextScanner.isSpace(in.charAt(last - 1))) {
      last--;
    }
    if (last > first) {
      addText(first, last);
    }
  }

  private void addText(int start, int end) {
    if (depth == 0) {
      in.fail(start, end, "text cannot stand outside an element");
    }
    if (!top.hasText()) {
      top.textStart = start;
    }
    top.textEnd = end;
  }

  private void startTag() {
    while (top.element != null && knownUnclosed.get(top.element.start()) && endsHere(top.element)) {
      close(top.element, in.position, in.position);
    }
    if (depth == DataError.MAX_NESTING) {
      in.failTooDeep();
      return;
    }
    XmlElement element = tags.startTag(top.element);
    top.children.add(element);
    if (in.text.startsWith("/>", in.position - 2) || element.name().qualified().isEmpty()) {
      return;
    }
    if (++depth == frames.size()) {
      frames.add(new Frame());
    }
    top = frames.get(depth);
    top.element = element;
    top.textStart = 0;
    top.textEnd = 0;
  }

  /** Whether the tag that starts here looks like no child of an element that is never closed. */
  private boolean endsHere(XmlElement element) {
    if (top.children.isEmpty()
        && (top.hasText() || in.charAt(element.startTagRange().end() - 1) != '>')) {
      return true;
    }
    int own = indentation(element.start());
    int next = indentation(in.position);
    // Where nothing is indented, indentation says nothing.
    return own > 0 && next >= 0 && next <= own;
  }

  /** The column of {@code offset} if only white space is before it on its line, else -1. */
  private int indentation(int offset) {
    int at = offset;
    while (at > 0 && (in.charAt(at - 1) == ' ' || in.charAt(at - 1) == '\t')) {
      at--;
    }
    return at == 0 || TextScanner.isSpace(in.charAt(at - 1)) ? offset - at : -1;
  }

  private void endTag() {
    int start = in.position;
    in.position += 2;
    XmlElement current = top.element;
    String expected = current == null ? "" : current.name().qualified();
    if (current != null && in.at(expected) && in.charAt(in.position + expected.length()) == '>') {
      in.position += expected.length() + 1;
      close(current, start, in.position);
      return;
    }
    String name = in.name().qualified();
    int nameEnd = in.position;
    in.skipSpace();
    if (!in.take('>')) {
      in.position = nameEnd;
      in.fail(start, nameEnd, "the tag " + in.quote(start, nameEnd) + " is not closed by '>'");
    }
    XmlElement match = current;
    while (match != null && !match.name().qualified().equals(name)) {
      match = match.parent();
    }
    if (match != null) {
      while (top.element != null && top.element != match) {
        closeWithoutTag(top.element, start);
      }
      close(match, start, in.position);
    } else if (current == null) {
      in.fail(start, in.position, in.quote(start, in.position) + " closes no element");
    } else {
      in.fail(
          start,
          in.position,
          "expected '</" + expected + ">', not " + in.quote(start, in.position));
      if (top.children.isEmpty() || expected.startsWith(name)) {
        close(current, start, in.position);
      }
    }
  }

  private void closeWithoutTag(XmlElement element, int end) {
    TextRange name = element.nameRange();
    in.fail(name.start(), name.end(), "'<" + element.name().qualified() + ">' is never closed");
    unclosed.set(element.start());
    close(element, end, end);
  }

  private void close(XmlElement element, int contentEnd, int end) {
    if (top.hasText()) {
      element.setText(top.text.toString(), top.textStart, top.textEnd);
    } else if (top.children.isEmpty() && !top.text.isEmpty()) {
      element.setText(top.text.toString(), element.startTagRange().end(), contentEnd);
    }
    element.close(top.children.isEmpty() ? List.of() : List.copyOf(top.children), contentEnd, end);
    top.children.clear();
    top.text.setLength(0);
    top = frames.get(--depth);
  }
}
