package org.yangpp.parser.syntax;

import static org.yangpp.parser.syntax.Characters.peek;

/**
 * Guesses where a forgotten quote belongs, so that it does not turn the rest of a file inside out.
 */
final class QuoteRepair {
  private static final int LONGEST_SEARCH = 20_000;

  private QuoteRepair() {}

  /**
   * Whether the quote before {@code end}, which seems to close the string at {@code open}, really
   * opens a later one. Never true of a string that legal text follows.
   */
  static boolean swallowsStatements(String text, int open, int end) {
    int next = Characters.skipTrivia(text, end);
    char follower = peek(text, next);
    if (Characters.isPunctuation(follower) || follower == '+') {
      return false;
    }
    if (next == text.length() || !Characters.hasLineBreak(text, open, end)) {
      return false;
    }
    return !Characters.hasLineBreak(text, end, next) || Characters.isSpace(text.charAt(end - 2));
  }

  /** Where a string that lacks its closing quote ends: by its punctuation or its indentation. */
  static int guessEnd(String text, int keyword, int open, int limit) {
    int indent = Characters.indentAt(text, keyword);
    int end = open + 1;
    for (int line = open; line < limit; ) {
      int lineEnd = Characters.lineEnd(text, line);
      int next = lineEnd;
      while (next < text.length() && Characters.isSpace(text.charAt(next))) {
        next++;
      }
      if (line != open && lineEnd > limit) {
        break;
      }
      end = Math.max(open + 1, Characters.trimEnd(text, line, lineEnd));
      int bare = end;
      while (bare > open + 1 && (text.charAt(bare - 1) == '}' || text.charAt(bare - 1) == ' ')) {
        bare--;
      }
      char last = text.charAt(bare - 1);
      boolean leavesStatement = next == text.length() || Characters.indentAt(text, next) <= indent;
      if ((last == ';' && (leavesStatement || line == open)) || (last == '{' && bare == end)) {
        return Characters.trimEnd(text, open + 1, bare - 1);
      }
      if (leavesStatement || peek(text, next) == '+') {
        break;
      }
      line = next;
    }
    return end;
  }

  /**
   * The end of the text at {@code start} if it is a string that lacks its opening quote, else -1.
   */
  static int endOfUnopened(String text, int start) {
    int limit = Math.min(text.length(), start + LONGEST_SEARCH);
    for (int at = start + 1; at < limit && !Characters.isPunctuation(text.charAt(at)); at++) {
      if (text.charAt(at) == '"') {
        boolean closes =
            !Characters.isSpace(text.charAt(at - 1))
                && (peek(text, at + 1) == ';' || text.startsWith(" {", at + 1));
        return closes ? at + 1 : -1;
      }
    }
    return -1;
  }

  /** The end of the text at {@code start} if it is in a word processor's quotes, else -1. */
  static int endOfCurly(String text, int start) {
    char quote = text.charAt(start);
    int limit = quote == '“' || quote == '‘' ? Math.min(text.length(), start + LONGEST_SEARCH) : 0;
    for (int at = start + 1; at < limit; at++) {
      if (text.charAt(at) == (quote == '“' ? '”' : '’')
          && Characters.isPunctuation(peek(text, Characters.skipTrivia(text, at + 1)))) {
        return at + 1;
      }
    }
    return -1;
  }
}
