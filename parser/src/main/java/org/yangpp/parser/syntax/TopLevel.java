package org.yangpp.parser.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** The statements directly inside a module, found several times quicker than by parsing it. */
public final class TopLevel {
  private TopLevel() {}

  /** Gives {@code visitor} the keyword and the argument of each one that has both. */
  public static void scan(String text, BiConsumer<String, String> visitor) {
    List<String> head = new ArrayList<>();
    int depth = 0;
    for (int at = Characters.skipTrivia(text, 0); at < text.length(); ) {
      char c = text.charAt(at);
      int end = at + 1;
      if (Characters.isPunctuation(c)) {
        if (head.size() == 2) {
          visitor.accept(head.get(0), head.get(1));
        }
        head.clear();
        depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      } else {
        end = Characters.isQuote(c) ? Characters.stringEnd(text, at) : wordEnd(text, at);
        if (end < 0) {
          return;
        }
        if (depth == 1) {
          head.add(Argument.valueOf(text, at, end));
        }
      }
      at = Characters.skipTrivia(text, end);
    }
  }

  private static int wordEnd(String text, int start) {
    int at = start + 1;
    while (at < text.length()
        && text.charAt(at) > ' '
        && !Characters.isPunctuation(text.charAt(at))) {
      at++;
    }
    return at;
  }
}
