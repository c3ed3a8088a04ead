package org.yangpp.semantics.edit;

import com.google.common.collect.Lists;
import java.util.List;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.LineIndex;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;

/**
 * How a file is laid out: its indentation, its lines, and the comments that go with a statement.
 */
public final class Layout {
  private final ModuleFile file;
  private final String text;
  private final LineIndex lines;

  public Layout(ModuleFile file) {
    this.file = file;
    text = file.text();
    lines = file.source().tree().lines();
  }

  public String lineBreak() {
    return lines.lineBreak();
  }

  /** One level of indentation, as the first indented statement has it. */
  public String unit() {
    for (Statement top : file.header().children()) {
      String outer = indentAt(top.start());
      for (Statement child : top.children()) {
        String inner = indentAt(child.start());
        if (inner.length() > outer.length() && inner.startsWith(outer)) {
          return inner.substring(outer.length());
        }
      }
      if (startsLine(top.start()) && !outer.isEmpty()) {
        return outer;
      }
    }
    return " ".repeat(file.module().settings().format().indent());
  }

  /** The innermost statement that holds all of a range. */
  public Statement around(TextRange range) {
    Statement around = file.statementAt(range.start());
    while (!around.isRoot() && !around.range().encloses(range)) {
      around = around.parent();
    }
    return around;
  }

  public int lineStart(int offset) {
    return lines.lineStart(lines.line(offset));
  }

  /** The white space that the line of {@code offset} starts with. */
  public String indentAt(int offset) {
    int start = lineStart(offset);
    int end = start;
    while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
      end++;
    }
    return text.substring(start, end);
  }

  public String indentInside(Statement parent) {
    for (Statement child : parent.children()) {
      if (startsLine(child.start())) {
        return indentAt(child.start());
      }
    }
    return indentAt(parent.start()) + unit();
  }

  /** White space up to the column of {@code offset}, on which a string's value can depend. */
  public String padding(int offset) {
    return text.substring(lineStart(offset), offset).replaceAll("[^\t]", " ");
  }

  /** Whether a string of several lines starts in the rest of the line, which must then not move. */
  boolean holdsColumn(int offset) {
    int lineEnd = lines.lineEnd(lines.line(offset));
    TextRange argument = file.statementAt(lineEnd).argumentRange();
    return offset <= argument.start() && argument.start() < lineEnd && lineEnd < argument.end();
  }

  /** An edit in the file's line ends, that neither comments out nor changes what follows it. */
  Edit edit(int start, int end, String written) {
    boolean mayEndInComment = written.indexOf("//", written.lastIndexOf('\n')) >= 0;
    boolean needsBreak = holdsColumn(end) || (mayEndInComment && !restOfLine(end).isBlank());
    String whole = needsBreak ? written + "\n" + padding(end) : written;
    return new Edit(new TextRange(start, end), whole.replaceAll("\r?\n", lineBreak()));
  }

  public boolean startsLine(int offset) {
    return lineStart(offset) + indentAt(offset).length() >= offset;
  }

  boolean isOneLine(Statement statement) {
    return lineStart(statement.range().end()) <= statement.start();
  }

  /** The line of that number, without white space at its ends. */
  String line(int number) {
    return text.substring(lines.lineStart(number), lines.lineEnd(number)).strip();
  }

  private String restOfLine(int offset) {
    return text.substring(offset, Math.max(offset, lines.lineEnd(lines.line(offset))));
  }

  /** The end of the line, if no more than a comment follows {@code offset} on it; else -1. */
  public int lineEndAfter(int offset) {
    String rest = restOfLine(offset).strip();
    boolean isComment =
        rest.startsWith("//")
            || (rest.startsWith("/*") && rest.indexOf("*/", 2) == rest.length() - 2);
    return rest.isEmpty() || isComment ? offset + restOfLine(offset).length() : -1;
  }

  /** Where a statement starts, or the comment lines that stand directly above it. */
  public int withCommentsAbove(Statement statement) {
    int start = statement.start();
    for (TextRange comment : Lists.reverse(commentsBefore(statement))) {
      if (startsLine(comment.start()) && !hasBlankLine(comment.end(), start)) {
        start = comment.start();
      }
    }
    return start;
  }

  /** Where a statement ends, or a comment that follows it on its line. */
  public int withCommentAfter(Statement statement) {
    int end = statement.range().end();
    int next = end + restOfLine(end).length() - restOfLine(end).stripLeading().length();
    List<TextRange> comments =
        file.source().tree().commentsBetween(next, Math.min(next + 1, text.length()));
    return comments.isEmpty() ? end : comments.get(0).end();
  }

  /** The comments and blank lines between a statement and the one before it, as whole lines. */
  String linesAbove(Statement statement) {
    int from = statement.start() - statement.syntax().leading();
    boolean mayTrailSibling = statement.parent().children().get(0) != statement;
    StringBuilder above = new StringBuilder();
    for (TextRange comment : commentsBefore(statement)) {
      if (!mayTrailSibling || lineStart(comment.start()) >= from) {
        above.append(hasBlankLine(from, comment.start()) ? "\n" : "");
        above.append(padding(comment.start())).append(comment.of(text)).append('\n');
      }
      from = comment.end();
      mayTrailSibling = false;
    }
    return above + (hasBlankLine(from, statement.start()) ? "\n" : "");
  }

  private List<TextRange> commentsBefore(Statement statement) {
    int start = statement.start();
    return file.source().tree().commentsBetween(start - statement.syntax().leading(), start);
  }

  private boolean hasBlankLine(int from, int to) {
    return lines.line(to) - lines.line(from) > 1;
  }
}
