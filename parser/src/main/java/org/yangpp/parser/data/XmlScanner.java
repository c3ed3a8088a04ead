package org.yangpp.parser.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.yangpp.parser.text.TextRange;

/** Reads the small parts of XML: names, character data, references, comments. */
final class XmlScanner extends TextScanner {
  final List<TextRange> comments = new ArrayList<>();

  private final Map<String, XmlName> qualifiedNames = new HashMap<>();

  XmlScanner(String text) {
    super(text);
  }

  boolean at(String markup) {
    return text.startsWith(markup, position);
  }

  static boolean isNameStart(int c) {
    if (c < 0x80) {
      return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
    }
    return Character.isLetter(c) || (c >= 0x3001 && c <= 0xdfff);
  }

  private static boolean isNamePart(int c) {
    return isNameStart(c)
        || (c >= '0' && c <= '9')
        || c == '-'
        || c == '.'
        || c == ':'
        || c == 0xb7
        || (c >= 0x300 && c <= 0x36f);
  }

  void skipName() {
    while (isNamePart(peek())) {
      position++;
    }
  }

  /** The name that starts here; it may be empty. */
  XmlName name() {
    int start = position;
    skipName();
    String qualified = names.of(text, start, position);
    XmlName name = qualifiedNames.get(qualified);
    if (name == null) {
      name = XmlName.of(qualified);
      qualifiedNames.put(qualified, name);
      String local = name.local();
      boolean isLegal =
          !local.isEmpty()
              && isNameStart(qualified.charAt(0))
              && isNameStart(local.charAt(0))
              && local.indexOf(':') < 0;
      if (!isLegal && !qualified.isEmpty()) {
        fail(start, position, quote(start, position) + " is no XML name");
      }
    }
    return name;
  }

  /** Reads character data up to the next markup. */
  void characters(StringBuilder value) {
    int copied = position;
    for (int c = peek(); c != '<' && c != END; c = peek()) {
      if (c == '&' || c == '\r') {
        value.append(text, copied, position);
        character(value);
        copied = position;
      } else {
        if (c == ']' && at("]]>")) {
          fail(position, position + 3, "']]>' cannot stand in text; write ']]&gt;'");
        }
        checkCharacter(c);
        position++;
      }
    }
    value.append(text, copied, position);
  }

  /** Reads an attribute's value up to its closing quote, or to where that seems to be missing. */
  String attributeValue(int quote) {
    int start = position;
    int end = start;
    boolean isPlain = true;
    for (int c = peek(); c != quote && c != '<' && c != END; c = charAt(++end)) {
      isPlain &= c != '&' && c >= ' ' && c < 0xfffe;
    }
    if (charAt(end) != quote) {
      fail(
          start - 1, start, "the attribute's value is never closed; a '<' in it is written '&lt;'");
      end = start;
      while (charAt(end) > ' ' && charAt(end) != '>' && charAt(end) != '<') {
        end++;
      }
    }
    if (isPlain) {
      position = end;
      return names.of(text, start, end);
    }
    StringBuilder value = new StringBuilder();
    while (position < end) {
      boolean isSpace = isSpace(peek());
      character(value);
      if (isSpace) {
        value.setCharAt(value.length() - 1, ' ');
      }
    }
    return value.toString();
  }

  private void character(StringBuilder value) {
    if (peek() == '&') {
      reference(value);
    } else {
      literalCharacter(value);
    }
  }

  private void literalCharacter(StringBuilder value) {
    if (take('\r')) {
      take('\n');
      value.append('\n');
    } else {
      checkCharacter(peek());
      value.append(text.charAt(position++));
    }
  }

  private void checkCharacter(int c) {
    if ((c < ' ' && !isSpace(c)) || c >= 0xfffe) {
      failHere(String.format(Locale.ROOT, "XML does not allow the character U+%04X", c));
    }
  }

  private void reference(StringBuilder value) {
    int start = position++;
    take('#');
    skipName();
    String name = text.substring(start + 1, position);
    if (name.isEmpty() || !take(';')) {
      fail(start, start + 1, "'&' must be written '&amp;'");
      value.append(text, start, position);
      return;
    }
    int codePoint =
        switch (name) {
          case "lt" -> '<';
          case "gt" -> '>';
          case "amp" -> '&';
          case "quot" -> '"';
          case "apos" -> '\'';
          default -> name.startsWith("#") ? numbered(name) : -1;
        };
    if (codePoint >= 0) {
      value.appendCodePoint(codePoint);
      return;
    }
    fail(
        start,
        position,
        name.startsWith("#")
            ? quote(start, position) + " is no character that XML allows"
            : "unknown entity "
                + quote(start, position)
                + "; XML has &lt; &gt; &amp; &quot; and &apos;");
    value.append(text, start, position);
  }

  /** The character of {@code #65} or {@code #x41}, or -1. */
  private static int numbered(String name) {
    int radix = name.startsWith("#x") ? 16 : 10;
    int c = 0;
    for (int i = radix == 16 ? 2 : 1; i < name.length(); i++) {
      int digit = name.charAt(i) < 0x80 ? Character.digit(name.charAt(i), radix) : -1;
      c = c * radix + digit;
      if (digit < 0 || c > Character.MAX_CODE_POINT) {
        return -1;
      }
    }
    boolean isLegal =
        isSpace(c) || (c >= ' ' && c < 0xd800) || (c >= 0xe000 && c != 0xfffe && c != 0xffff);
    return isLegal ? c : -1;
  }

  void cdata(StringBuilder value) {
    int close = find("<![CDATA[", "]]>", "the CDATA section");
    while (position < close) {
      literalCharacter(value);
    }
    position = Math.min(close + "]]>".length(), text.length());
  }

  void comment() {
    int start = position;
    int close = find("<!--", "-->", "the comment");
    int dashes = text.indexOf("--", position);
    if (dashes >= 0 && dashes < close) {
      fail(dashes, dashes + 2, "'--' cannot stand inside a comment");
    }
    position = Math.min(close + "-->".length(), text.length());
    comments.add(new TextRange(start, position));
  }

  void instruction() {
    int start = position;
    int close = find("<?", "?>", "the processing instruction");
    skipName();
    String target = text.substring(start + 2, position);
    if (target.isEmpty()) {
      fail(start, position, "expected a name after '<?'");
    } else if (target.equalsIgnoreCase("xml") && start > (charAt(0) == '\ufeff' ? 1 : 0)) {
      fail(start, position, "the XML declaration must be the very first thing in the file");
    }
    position = Math.min(close + "?>".length(), text.length());
  }

  /** Consumes {@code opener}, and gives the place of {@code closer} or the end of the text. */
  private int find(String opener, String closer, String what) {
    position += opener.length();
    int close = text.indexOf(closer, position);
    if (close < 0) {
      fail(position - opener.length(), position, what + " is never closed");
    }
    return close < 0 ? text.length() : close;
  }

  /** Skips a DOCTYPE, or whatever else starts with {@code <!}, without reading it. */
  void declaration() {
    int start = position;
    position += 2;
    skipName();
    if (!text.startsWith("<!DOCTYPE", start)) {
      fail(start, position, "expected '<!--' or '<![CDATA['");
      return;
    }
    fail(start, position, "YANG data cannot have a DOCTYPE; no DTD or entity is read");
    boolean inSubset = false;
    while (peek() != END && (inSubset || !take('>'))) {
      char c = text.charAt(position++);
      inSubset = c == '[' || (inSubset && c != ']');
    }
  }
}
