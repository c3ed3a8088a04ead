package org.yangpp.semantics.edit;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.yangpp.parser.syntax.Argument;
import org.yangpp.parser.text.LineIndex;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;

/** Moves statements to another indentation, and keeps the value of every string in them. */
public final class Reindent {
  private static final int TAB_WIDTH = 8;

  private Reindent() {}

  /**
   * The text of {@code range}, which holds whole statements, for a place right after {@code
   * indent}.
   */
  public static String of(ModuleFile file, TextRange range, String indent) {
    String text = file.text();
    LineIndex lines = file.source().tree().lines();
    Layout layout = new Layout(file);
    NavigableMap<Integer, TextRange> strings = stringsIn(file, range);
    int first = lines.line(range.start());
    String oldIndent = layout.indentAt(range.start());
    int[] shifts = new int[lines.line(range.end()) - first + 1];
    shifts[0] = width(indent) - width(text.substring(lines.lineStart(first), range.start()));
    StringBuilder moved = new StringBuilder();
    int copied = range.start();
    for (int i = 1; i < shifts.length; i++) {
      int start = lines.lineStart(first + i);
      String lead = layout.indentAt(start);
      Map.Entry<Integer, TextRange> before = strings.lowerEntry(start);
      TextRange string =
          before != null && before.getValue().end() > start ? before.getValue() : null;
      if (string == null) {
        shifts[i] = width(indent) - Math.min(width(oldIndent), width(lead));
      } else if (text.charAt(string.start()) == '"') {
        // RFC 7950, 6.1.3: a line of a double-quoted string counts from the column of the quote.
        shifts[i] = shifts[lines.line(string.start()) - first];
      }
      if (shifts[i] != 0
          && start + lead.length() < Math.min(lines.lineEnd(first + i), range.end())) {
        boolean isNested =
            lead.startsWith(oldIndent) && shifts[i] == width(indent) - width(oldIndent);
        moved
            .append(text, copied, start)
            .append(
                isNested
                    ? indent + lead.substring(oldIndent.length())
                    : " ".repeat(Math.max(0, width(lead) + shifts[i])));
        copied = start + lead.length();
      }
    }
    return moved.append(text, copied, range.end()).toString();
  }

  private static NavigableMap<Integer, TextRange> stringsIn(ModuleFile file, TextRange range) {
    Statement scope = new Layout(file).around(range);
    NavigableMap<Integer, TextRange> strings = new TreeMap<>();
    scope.forEach(
        statement -> {
          TextRange argument = statement.argumentRange();
          if (statement.hasArgument() && range.encloses(argument)) {
            Argument.parts(file.text(), argument.start(), argument.end())
                .forEach(part -> strings.put(part.start(), part));
          }
        });
    return strings;
  }

  private static int width(String text) {
    return text.codePoints().map(c -> c == '\t' ? TAB_WIDTH : 1).sum();
  }
}
