package org.yangpp.parser.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.yangpp.parser.text.TextRange;

/**
 * The value of a statement's argument (RFC 7950, 6.1.3), and where each of its characters stands in
 * the text, through quotes, escapes, indentation and concatenation.
 */
public final class Argument {

  private final String text;
  private final StringBuilder value = new StringBuilder();
  private final boolean mapped;
  private int[] starts = {};
  private int[] ends = {};
  private int contentEnd;

  private Argument(String text, int start, int end, boolean mapped) {
    this.text = text;
    this.mapped = mapped;
    if (mapped) {
      // A tab in the indentation can leave up to seven spaces.
      starts = new int[end - start + Characters.TAB_WIDTH];
      ends = new int[starts.length];
    }
    for (TextRange part : parts(text, start, end)) {
      appendPart(part.start(), part.end());
    }
  }

  /** The argument that is written from {@code start} to {@code end}, with its positions. */
  public static Argument of(String text, int start, int end) {
    return new Argument(text, start, end, true);
  }

  /** Its value alone, which is quicker. */
  public static String valueOf(String text, int start, int end) {
    char quote = text.charAt(start);
    if (!Characters.isQuote(quote)) {
      return text.substring(start, end);
    }
    if (end - start >= 2 && text.charAt(end - 1) == quote) {
      String content = text.substring(start + 1, end - 1);
      if (content.indexOf(quote) < 0
          && (quote == '\'' || (content.indexOf('\\') < 0 && content.indexOf('\n') < 0))
          && content.indexOf('\r') < 0) {
        return content;
      }
    }
    return new Argument(text, start, end, false).value();
  }

  /** The word, or the quoted strings that '+' joins, each with its quotes. */
  public static List<TextRange> parts(String text, int start, int end) {
    List<TextRange> parts = new ArrayList<>(1);
    int at = start;
    while (at < end) {
      int close = Characters.isQuote(text.charAt(at)) ? Characters.stringEnd(text, at) : -1;
      int partEnd = close < 0 ? end : Math.min(close, end);
      parts.add(new TextRange(at, partEnd));
      at =
          partEnd == end
              ? end
              : Characters.skipTrivia(text, Characters.skipTrivia(text, partEnd) + 1);
    }
    return parts;
  }

  /** The escapes in double-quoted parts that only YANG 1.0 tolerates. */
  public static List<TextRange> unknownEscapes(String text, int start, int end) {
    List<TextRange> escapes = new ArrayList<>();
    for (TextRange part : parts(text, start, end)) {
      if (text.charAt(part.start()) != '"') {
        continue;
      }
      for (int at = part.start() + 1; at < part.end() - 1; at++) {
        if (text.charAt(at) == '\\' && unescape(text.charAt(++at)) == 0) {
          escapes.add(new TextRange(at - 1, at + 1));
        }
      }
    }
    return escapes;
  }

  public String value() {
    return value.toString();
  }

  /** Where the value's characters {@code from} up to {@code to} are written. */
  public TextRange rangeOf(int from, int to) {
    int start = from < value.length() ? starts[from] : contentEnd;
    return new TextRange(
        start, to > from && from < value.length() ? ends[Math.min(to, value.length()) - 1] : start);
  }

  /** How many of the value's characters stand before a cursor at {@code offset} of the text. */
  public int indexAt(int offset) {
    int index = 0;
    while (index < value.length() && ends[index] <= offset) {
      index++;
    }
    return index;
  }

  private void appendPart(int start, int end) {
    char quote = text.charAt(start);
    boolean quoted = Characters.isQuote(quote);
    int from = quoted ? start + 1 : start;
    contentEnd = quoted && Characters.stringEnd(text, start) == end ? end - 1 : end;
    int keep = value.length();
    int indent = -1;
    for (int at = from; at < contentEnd; ) {
      char c = text.charAt(at);
      if (quoted && Characters.isLineBreak(c)) {
        int next = text.startsWith("\r\n", at) && at + 1 < contentEnd ? at + 2 : at + 1;
        if (quote == '"') {
          value.setLength(keep);
        }
        append('\n', at, next);
        keep = value.length();
        if (quote == '"') {
          if (indent < 0) {
            indent = Characters.columnAfter(0, text, Characters.lineStart(text, start), start + 1);
          }
          next = skipIndent(next, indent);
        }
        at = next;
      } else if (c == '\\'
          && quote == '"'
          && at + 1 < contentEnd
          && unescape(text.charAt(at + 1)) != 0) {
        append(unescape(text.charAt(at + 1)), at, at + 2);
        keep = value.length();
        at += 2;
      } else {
        append(c, at, ++at);
        keep = c == ' ' || c == '\t' ? keep : value.length();
      }
    }
  }

  private int skipIndent(int from, int indent) {
    int at = from;
    int width = 0;
    while (width < indent && at < contentEnd && Characters.isBlank(text.charAt(at))) {
      width += text.charAt(at++) == '\t' ? Characters.TAB_WIDTH : 1;
    }
    for (; width > indent; width--) {
      append(' ', at - 1, at);
    }
    return at;
  }

  private void append(char c, int start, int end) {
    if (mapped) {
      if (value.length() == starts.length) {
        starts = Arrays.copyOf(starts, starts.length * 2);
        ends = Arrays.copyOf(ends, ends.length * 2);
      }
      starts[value.length()] = start;
      ends[value.length()] = end;
    }
    value.append(c);
  }

  private static char unescape(char c) {
    return switch (c) {
      case 'n' -> '\n';
      case 't' -> '\t';
      case '"', '\\' -> c;
      default -> 0;
    };
  }
}
