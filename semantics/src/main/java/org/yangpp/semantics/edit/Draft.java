package org.yangpp.semantics.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.model.Statement;

/** A statement or a comment that is yet to be written. {@link Insertion} puts it into a file. */
public final class Draft {
  private final String keyword;
  private final String head;
  private final List<Draft> children = new ArrayList<>();
  private String before = "";
  private String after = "";
  private boolean compact;

  private Draft(String keyword, String head) {
    this.keyword = keyword;
    this.head = head;
  }

  /** A statement whose argument is this value, quoted only if it has to be. */
  public static Draft of(String keyword, String value) {
    boolean isPlain = Name.of(value).isValid();
    return written(keyword, isPlain ? " " + value : quoted(value));
  }

  /** A statement whose argument is this value, in quotes. */
  public static Draft inQuotes(String keyword, String value) {
    return written(keyword, quoted(value));
  }

  /** Whole statements, as they are to stand in the file. */
  public static Draft verbatim(String text) {
    return new Draft("", text);
  }

  /** A statement whose argument, with the white space before it, is this text. */
  public static Draft written(String keyword, String argument) {
    return new Draft(keyword, keyword + argument);
  }

  public static Draft comment(String text) {
    StringBuilder lines = new StringBuilder();
    int column = 0;
    for (String word : text.strip().split("\\s+", -1)) {
      if (column == 0 || column + word.length() > 68) {
        lines.append(column == 0 ? "//" : "\n//");
        column = 0;
      }
      lines.append(' ').append(word);
      column += word.length() + 1;
    }
    return verbatim(lines.toString());
  }

  /** An argument with this value, and the white space before it. */
  public static String quoted(String value) {
    boolean needsEscapes = value.contains("\"") || value.contains("\\");
    if (needsEscapes && !value.contains("'") && !value.contains("\n")) {
      return " '" + value + "'";
    }
    String escaped = value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\t", "\\t");
    // White space before a real line break would be dropped.
    escaped = escaped.replace(" \n", " \\n");
    return (escaped.contains("\n") ? "\n\"" : " \"") + escaped.replace("\n", "\n ") + "\"";
  }

  /** {@code wanted}, with a number if it is taken. */
  public static String freeName(String wanted, Predicate<String> isTaken) {
    return freeName(wanted, "", isTaken);
  }

  public static String freeName(String wanted, String separator, Predicate<String> isTaken) {
    String name = wanted;
    for (int number = 2; isTaken.test(name); number++) {
      name = wanted + separator + number;
    }
    return name;
  }

  String keyword() {
    return keyword;
  }

  public List<Draft> children() {
    return children;
  }

  public Draft add(Draft child) {
    children.add(child);
    return this;
  }

  public Draft addAll(List<Draft> more) {
    children.addAll(more);
    return this;
  }

  /** Takes over the comments and the shape of the statement that it stands for. */
  public Draft like(Statement source) {
    Layout layout = new Layout(source.file());
    after = source.file().text().substring(source.range().end(), layout.withCommentAfter(source));
    return below(layout.linesAbove(source)).compact(layout.isOneLine(source));
  }

  /** Puts comments or blank lines, each with its line break, above those that it has. */
  public Draft below(String lines) {
    before = lines + before;
    return this;
  }

  /** Asks for one line, which it gets if it holds just one simple statement. */
  public Draft compact(boolean wanted) {
    compact = wanted;
    return this;
  }

  /** Without indentation, for text that is formatted afterwards. */
  public static String join(List<Draft> drafts) {
    return join(drafts, "\n", "");
  }

  /** {@code newLine} starts a line at the level of the drafts, and {@code unit} goes one deeper. */
  public static String join(List<Draft> drafts, String newLine, String unit) {
    StringJoiner text = new StringJoiner(newLine);
    drafts.forEach(draft -> text.add(draft.text(newLine, unit)));
    return text.toString();
  }

  private String text(String newLine, String unit) {
    if (children.isEmpty()) {
      return before + head + (keyword.isEmpty() ? "" : ";") + after;
    }
    String body = join(children, newLine + unit, unit);
    boolean fitsLine = compact && !(head + body).contains("\n") && body.endsWith(";");
    // No blank line opens a block.
    String block =
        fitsLine ? " " + body + " " : newLine + unit + body.replaceFirst("^\n+", "") + newLine;
    return before + head + " {" + block + "}" + after;
  }
}
