package org.yangpp.parser.data;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;

/**
 * A parsed XML text, with any number of top-level elements. Where there is an error, the tree is a
 * best effort.
 */
public record XmlDocument(
    String text, List<XmlElement> roots, List<TextRange> comments, @Nullable DataError error) {

  /** Never throws, and never reads a DTD or an entity. */
  public static XmlDocument parse(String text) {
    return XmlParser.parse(text);
  }

  /** The innermost element that a cursor at {@code offset} is inside, its tags included. */
  public @Nullable XmlElement elementAt(int offset) {
    XmlElement innermost = null;
    XmlElement next = lastBefore(roots, offset);
    while (next != null && (offset < next.end() || (offset == next.end() && isOpenEnded(next)))) {
      innermost = next;
      next = lastBefore(next.children(), offset);
    }
    return innermost;
  }

  private boolean isOpenEnded(XmlElement element) {
    int end = element.end();
    return element.endTagRange() != null
        ? text.charAt(end - 1) != '>'
        : element.startTagRange().end() != end || !text.startsWith("/>", end - 2);
  }

  private static @Nullable XmlElement lastBefore(List<XmlElement> elements, int offset) {
    int low = 0;
    int high = elements.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (elements.get(middle).start() < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == 0 ? null : elements.get(low - 1);
  }
}
