package org.yangpp.semantics.index;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.syntax.StatementScanner;

/**
 * What a file imports, includes or belongs to. A search needs that of every file, so the scanner
 * stops after the last word that could start such a statement, which is mostly near the top.
 */
final class FileLinks {
  private static final List<String> KEYWORDS = List.of("import", "include", "belongs-to");

  private FileLinks() {}

  static List<String> of(String text) {
    int last = -1;
    for (String keyword : KEYWORDS) {
      for (int at = text.indexOf(keyword); at >= 0; at = text.indexOf(keyword, at + 1)) {
        last = mayBeKeyword(text, at, at + keyword.length()) ? Math.max(last, at) : last;
      }
    }
    return upTo(text, last);
  }

  /** A link counts at any depth, since a missing brace before it does not stop the parser. */
  static List<String> upTo(String text, int last) {
    Set<String> names = new LinkedHashSet<>();
    for (StatementScanner in = new StatementScanner(text); in.next() && in.start() <= last; ) {
      if (KEYWORDS.contains(in.keyword())) {
        names.add(in.argument());
      }
    }
    names.remove("");
    return List.copyOf(names);
  }

  /** False within a longer word, and in the midst of a sentence. */
  private static boolean mayBeKeyword(String text, int start, int end) {
    if (end < text.length() && Name.isIdentifierPart(text.charAt(end))) {
      return false;
    }
    int before = start - 1;
    while (before >= 0 && text.charAt(before) == ' ') {
      before--;
    }
    if (before < 0 || !Character.isLetter(text.charAt(before))) {
      return true;
    }
    // The lexer may supply a semicolon before it, if the line goes on like a statement.
    for (int at = end; at < text.length() && text.charAt(at) != '\n'; at++) {
      if (text.charAt(at) == '{' || text.charAt(at) == ';') {
        boolean endsProse = text.charAt(at - 1) == '"' && text.lastIndexOf('"', at - 2) < end;
        return !endsProse;
      }
    }
    return false;
  }
}
