package org.yangpp.parser.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** The statements directly inside a module, found several times quicker than by parsing it. */
public final class TopLevel {
  private TopLevel() {}

  /** Gives {@code visitor} the keyword and the argument of each one that has both. */
  public static void scan(String text, BiConsumer<String, String> visitor) {
    scan(text, 1, 1, (depth, keyword, argument) -> visitor.accept(keyword, argument));
  }

  /** Takes a statement that has an argument. A module is at depth 0. */
  public interface Visitor {
    void accept(int depth, String keyword, String argument);
  }

  /** The same for all statements of the text. */
  public static void scanAllDepths(String text, Visitor visitor) {
    scan(text, 0, Integer.MAX_VALUE, visitor);
  }

  private static void scan(String text, int least, int most, Visitor visitor) {
    List<String> head = new ArrayList<>();
    int depth = 0;
    for (int at = Characters.skipTrivia(text, 0); at < text.length(); ) {
      char c = text.charAt(at);
      int end = at + 1;
      if (Characters.isPunctuation(c)) {
        if (head.size() == 2 || (head.size() > 2 && head.get(2).equals("+"))) {
          visitor.accept(depth, head.get(0), joined(head));
        }
        head.clear();
        depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      } else {
        end = Characters.isQuote(c) ? Characters.stringEnd(text, at) : wordEnd(text, at);
        if (end < 0) {
          return;
        }
        if (depth >= least && depth <= most) {
          head.add(Argument.valueOf(text, at, end));
        }
      }
      at = Characters.skipTrivia(text, end);
    }
  }

  /** After the keyword, strings alternate with plus signs. */
  private static String joined(List<String> head) {
    if (head.size() == 2) {
      return head.get(1);
    }
    StringBuilder value = new StringBuilder();
    for (int i = 1; i < head.size(); i += 2) {
      value.append(head.get(i));
    }
    return value.toString();
  }

  private static int wordEnd(String text, int start) {
    int at = start + 1;
    if (text.charAt(start) == '+' && at < text.length() && Characters.isQuote(text.charAt(at))) {
      return at;
    }
    while (at < text.length()
        && text.charAt(at) > ' '
        && !Characters.isPunctuation(text.charAt(at))) {
      at++;
    }
    return at;
  }
}
