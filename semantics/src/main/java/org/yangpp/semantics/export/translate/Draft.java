package org.yangpp.semantics.export.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.yangpp.parser.argument.Name;

/** A statement or a comment on its way into a translation. The formatter lays it out later. */
final class Draft {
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
  static Draft of(String keyword, String value) {
    boolean isPlain = Name.of(value).isValid();
    return written(keyword, isPlain ? " " + value : quoted(value));
  }

  /** A statement whose argument, with the white space before it, is this text. */
  static Draft written(String keyword, String argument) {
    return new Draft(keyword, keyword + argument);
  }

  static Draft comment(String text) {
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
    return new Draft("", lines.toString());
  }

  /** An argument with this value, and the white space before it. */
  static String quoted(String value) {
    boolean needsEscapes = value.contains("\"") || value.contains("\\");
    if (needsEscapes && !value.contains("'") && !value.contains("\n")) {
      return " '" + value + "'";
    }
    String escaped = value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\t", "\\t");
    // White space before a real line break would be dropped.
    escaped = escaped.replace(" \n", " \\n");
    return (escaped.contains("\n") ? "\n\"" : " \"") + escaped.replace("\n", "\n ") + "\"";
  }

  String keyword() {
    return keyword;
  }

  List<Draft> children() {
    return children;
  }

  Draft add(Draft child) {
    children.add(child);
    return this;
  }

  /** Puts comments or blank lines, each with its line break, above those that it has. */
  Draft below(String lines) {
    before = lines + before;
    return this;
  }

  Draft followedBy(String comment) {
    after = comment;
    return this;
  }

  /** Asks for one line, which the formatter grants if that is short and simple. */
  Draft compact(boolean wanted) {
    compact = wanted;
    return this;
  }

  static String join(List<Draft> drafts) {
    StringJoiner text = new StringJoiner("\n");
    drafts.forEach(draft -> text.add(draft.toString()));
    return text.toString();
  }

  @Override
  public String toString() {
    if (keyword.isEmpty()) {
      return before + head;
    }
    String body = join(children);
    boolean fitsLine =
        compact && !body.contains("\n") && !head.contains("\n") && body.endsWith(";");
    String gap = fitsLine ? " " : "\n";
    // No blank line opens a block.
    String block =
        children.isEmpty() ? ";" : " {" + gap + body.replaceFirst("^\n+", "") + gap + "}";
    return before + head + block + after;
  }
}
