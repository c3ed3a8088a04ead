package org.yangpp.semantics.export.translate;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.yangpp.parser.syntax.Argument;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;

/** How statements are written: their arguments, and the comments around them. */
public final class SourceTexts {
  private final Map<ModuleFile, NavigableMap<Integer, TextRange>> comments = new HashMap<>();

  /** Gives a draft the comments and the shape of the statement that it stands for. */
  Draft dress(Draft draft, Statement source) {
    String text = source.file().text();
    return draft
        .below(linesAbove(source))
        .followedBy(text.substring(source.range().end(), endOf(source)))
        .compact(!source.range().of(text).contains("\n"));
  }

  /** The comments between a statement and the one before it, after a blank line if it has one. */
  String linesAbove(Statement statement) {
    String text = statement.file().text();
    int from = gapStart(statement);
    StringBuilder lines = new StringBuilder();
    for (TextRange comment : commentsOf(statement).subMap(from, statement.start()).values()) {
      lines.append(hasBlankLine(text, from, comment.start()) ? "\n" : "");
      lines.append(padding(text, comment.start())).append(comment.of(text)).append('\n');
      from = comment.end();
    }
    return lines + (hasBlankLine(text, from, statement.start()) ? "\n" : "");
  }

  /** The comments that stand above a statement with no blank line between. */
  String attachedComments(Statement statement) {
    String text = statement.file().text();
    int start = startOf(statement);
    return start == statement.start()
        ? ""
        : padding(text, start) + text.substring(start, statement.start()).stripTrailing() + "\n";
  }

  /** Where a statement starts, with its {@link #attachedComments}. */
  int startOf(Statement statement) {
    int start = statement.start();
    for (TextRange comment :
        commentsOf(statement)
            .subMap(gapStart(statement), true, start, false)
            .descendingMap()
            .values()) {
      if (hasBlankLine(statement.file().text(), comment.end(), start)) {
        break;
      }
      start = comment.start();
    }
    return start;
  }

  /** Where a statement ends, with a comment that follows it on its line. */
  int endOf(Statement statement) {
    int end = statement.range().end();
    Map.Entry<Integer, TextRange> next = commentsOf(statement).ceilingEntry(end);
    String text = statement.file().text();
    int at = end;
    while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at++;
    }
    return next != null && next.getKey() == at ? next.getValue().end() : end;
  }

  private int gapStart(Statement statement) {
    List<Statement> siblings = statement.parent().children();
    int index =
        Collections.binarySearch(siblings, statement, Comparator.comparingInt(Statement::start));
    return index > 0
        ? endOf(siblings.get(index - 1))
        : statement.parent().start() + statement.parent().syntax().bodyStart();
  }

  private NavigableMap<Integer, TextRange> commentsOf(Statement statement) {
    return comments.computeIfAbsent(
        statement.file(),
        file -> {
          NavigableMap<Integer, TextRange> byStart = new TreeMap<>();
          file.source().tree().comments().forEach(range -> byStart.put(range.start(), range));
          return byStart;
        });
  }

  private static boolean hasBlankLine(String text, int from, int to) {
    return text.substring(from, to).chars().filter(c -> c == '\n').count() > 1;
  }

  /** The argument as written, with the white space before it, so that it keeps its value. */
  static String argumentOf(Statement statement) {
    if (!statement.hasArgument()) {
      return "";
    }
    if (needsRequoting(statement)) {
      return Draft.quoted(statement.value());
    }
    String text = statement.file().text();
    TextRange range = statement.argumentRange();
    boolean spansLines = text.substring(statement.start(), range.end()).contains("\n");
    return (spansLines ? "\n" + padding(text, range.start()) : " ") + range.of(text);
  }

  /** Whether the argument is written in a way that only YANG 1.0 allows. */
  static boolean needsRequoting(Statement statement) {
    if (statement.file().isYang11() || !statement.hasArgument()) {
      return false;
    }
    String text = statement.file().text();
    TextRange range = statement.argumentRange();
    boolean isBare = range.of(text).equals(statement.value());
    return isBare
        ? statement.value().contains("\"") || statement.value().contains("'")
        : !Argument.unknownEscapes(text, range.start(), range.end()).isEmpty();
  }

  /** White space up to the column of {@code offset}, on which a string's value can depend. */
  static String padding(String text, int offset) {
    return text.substring(text.lastIndexOf('\n', offset - 1) + 1, offset).replaceAll("[^\t]", " ");
  }
}
