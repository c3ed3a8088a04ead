package org.yangpp.server.features.hover;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells text and code so that CommonMark and GitHub's Markdown show them as they are. */
final class Markdown {
  /** A web address, without the punctuation of the sentence around it. */
  private static final String ADDRESS =
      "(?i:https?|ftp)://\\p{Alnum}[\\p{Graph}&&[^<>\"`|\\\\]]*"
          + "(?<=[^.,;:!?')\\]]|\\(\\w{1,40}\\))";

  /** Some editors show the backslashes, so a character that is harmless in its place gets none. */
  private static final Pattern SPECIAL =
      Pattern.compile(
          String.join(
              "|",
              "(" + ADDRESS + ")",
              "[\\\\`*\\[\\]<|~]",
              "(?<!\\p{Alnum})_|_(?!\\p{Alnum})",
              "&(?=#?\\w+;)",
              "(?<=^|\\n)[-+=#>:]",
              "(?<=(?:^|\\n)\\d{1,9})[.)](?!\\w)",
              // Renderers make a link of what starts so, and would take backslashes into it.
              "(?<=(?i:www))\\.",
              ":(?=//)"));

  private Markdown() {}

  /** The lines of {@code text} must not be indented. */
  static String text(String text) {
    return SPECIAL.matcher(text).replaceAll(found -> Matcher.quoteReplacement(escape(found)));
  }

  private static String escape(MatchResult found) {
    return found.group(1) != null ? "<" + found.group() + ">" : "\\" + found.group();
  }

  /** {@code line} is not empty. */
  static String codeSpan(String line) {
    String fence = fence(line, 1);
    // A renderer takes one space off both ends, unless there is nothing else.
    boolean losesSpaces =
        line.startsWith(" ") && line.endsWith(" ") && line.chars().anyMatch(c -> c != ' ');
    String padding = losesSpaces || line.contains("`") ? " " : "";
    return fence + padding + line + padding + fence;
  }

  static String codeBlock(String language, String code) {
    String fence = fence(code, 3);
    return fence + language + "\n" + code + "\n" + fence;
  }

  /** More backticks than any run of them in the code. */
  private static String fence(String code, int least) {
    int length = least;
    int run = 0;
    for (int i = 0; i < code.length(); i++) {
      run = code.charAt(i) == '`' ? run + 1 : 0;
      length = Math.max(length, run + 1);
    }
    return "`".repeat(length);
  }
}
