package org.yangpp.server.features.actions;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.LineIndex;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;

/**
 * Writes statements into a file in its own indentation and line ends. In a snippet, a line feed
 * ends a line and a tab is one level of indentation.
 */
final class Layout {
  private final ModuleFile file;
  private final String text;
  private final LineIndex lines;

  Layout(ModuleFile file) {
    this.file = file;
    text = file.text();
    lines = file.source().tree().lines();
  }

  /** A snippet of one statement; {@code body} holds snippets too. */
  static String block(String head, List<String> body) {
    return body.isEmpty()
        ? head + ";"
        : head + " {\n\t" + String.join("\n", body).replace("\n", "\n\t") + "\n}";
  }

  static String oneLine(String snippet) {
    return snippet.replaceAll("\n\\s*", " ");
  }

  String lineBreak() {
    return lines.lineBreak();
  }

  /** One level of indentation, as the first indented statement has it. */
  String unit() {
    for (Statement top : file.header().children()) {
      if (startsLine(top.start()) && !indentAt(top.start()).isEmpty()) {
        String step = stepInside(top);
        return step != null ? step : indentAt(top.start());
      }
      String step = stepInside(top);
      if (step != null) {
        return step;
      }
    }
    return " ".repeat(file.module().settings().format().indent());
  }

  private @Nullable String stepInside(Statement parent) {
    String outer = indentAt(parent.start());
    for (Statement child : parent.children()) {
      String inner = indentAt(child.start());
      if (inner.length() > outer.length() && inner.startsWith(outer)) {
        return inner.substring(outer.length());
      }
    }
    return null;
  }

  int lineStart(int offset) {
    return lines.lineStart(lines.line(offset));
  }

  /** The white space that the line of {@code offset} starts with. */
  String indentAt(int offset) {
    int start = lineStart(offset);
    int end = start;
    while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
      end++;
    }
    return text.substring(start, end);
  }

  String indentInside(Statement parent) {
    for (Statement child : parent.children()) {
      if (startsLine(child.start())) {
        return indentAt(child.start());
      }
    }
    return indentAt(parent.start()) + unit();
  }

  boolean startsLine(int offset) {
    return lineStart(offset) + indentAt(offset).length() >= offset;
  }

  boolean isOneLine(Statement statement) {
    return lines.line(statement.start()) == lines.line(statement.range().end());
  }

  /** The end of the line, if no more than a comment follows {@code offset} on it; else -1. */
  int lineEndAfter(int offset) {
    int end = lines.lineEnd(lines.line(offset));
    String rest = text.substring(offset, Math.max(offset, end)).strip();
    boolean isComment =
        rest.startsWith("//")
            || (rest.startsWith("/*") && rest.indexOf("*/", 2) == rest.length() - 2);
    return rest.isEmpty() || isComment ? Math.max(offset, end) : -1;
  }

  /** The snippet with its later lines indented; the first goes wherever it is put. */
  String render(String snippet, String indent) {
    return snippet.replace("\t", unit()).replace("\n", lineBreak() + indent);
  }

  /** Adds statements to {@code parent}, where their keyword usually stands. */
  Edit add(Statement parent, Keyword keyword, String snippet) {
    List<Keyword> order = parent.keyword().substatements().keywords();
    Statement anchor = null;
    for (Statement child : parent.children()) {
      int rank = order.indexOf(child.keyword());
      if (rank >= 0 && rank <= order.indexOf(keyword) && child.syntax().isTerminated()) {
        anchor = child;
      }
    }
    return anchor == null ? prepend(parent, snippet) : after(anchor, snippet);
  }

  /** Adds statements at the end of {@code parent}, but before one that is still being typed. */
  Edit append(Statement parent, String snippet) {
    Statement last = null;
    for (Statement child : parent.children()) {
      last = child.syntax().isTerminated() ? child : last;
    }
    return last == null ? prepend(parent, snippet) : after(last, snippet);
  }

  Edit after(Statement sibling, String snippet) {
    int lineEnd = lineEndAfter(sibling.range().end());
    if (lineEnd < 0) {
      return Edit.insert(sibling.range().end(), " " + oneLine(snippet));
    }
    String indent = indentInside(sibling.parent());
    return Edit.insert(
        lineEnd,
        lineBreak().repeat(wantsGap(sibling, snippet) ? 2 : 1) + indent + render(snippet, indent));
  }

  /** In a module, a blank line parts statements unless those of one keyword go without. */
  private boolean wantsGap(Statement sibling, String snippet) {
    if (!sibling.isTopLevel()) {
      return false;
    }
    List<Statement> peers = sibling.parent().all(sibling.keyword());
    int index = peers.indexOf(sibling);
    if (!snippet.startsWith(sibling.spelling() + " ")) {
      return true;
    }
    if (index < 1) {
      return !sibling.is(Keyword.IMPORT);
    }
    int line = lines.line(sibling.start());
    return line > 0 && text.substring(lines.lineStart(line - 1), lines.lineStart(line)).isBlank();
  }

  /** Adds statements at the start of {@code parent}, which gets a block if it has none. */
  Edit prepend(Statement parent, String snippet) {
    String indent = indentInside(parent);
    String content = lineBreak() + indent + render(snippet, indent);
    int end = parent.range().end();
    int bodyStart = parent.start() + parent.syntax().bodyStart();
    boolean isEnded = parent.syntax().isTerminated();
    if (parent.syntax().hasBlock() && lineEndAfter(bodyStart) >= 0) {
      return Edit.insert(lineEndAfter(bodyStart), content);
    }
    String body =
        startsLine(parent.start())
            ? content + lineBreak() + indentAt(parent.start())
            : " " + oneLine(snippet) + " ";
    if (!parent.syntax().hasBlock()) {
      return new Edit(new TextRange(isEnded ? end - 1 : end, end), " {" + body + "}");
    }
    return isEnded && text.substring(bodyStart, end - 1).isBlank()
        ? new Edit(new TextRange(bodyStart, end - 1), body)
        : Edit.insert(bodyStart, " " + oneLine(snippet));
  }

  /**
   * Adds text that is {@linkplain #render rendered} already before a statement, and before the
   * comments directly above it.
   */
  Edit before(Statement sibling, String rendered, boolean gap) {
    int start = withCommentsAbove(sibling);
    String indent = indentInside(sibling.parent());
    return Edit.insert(
        start,
        (startsLine(start) ? "" : lineBreak() + indent)
            + rendered
            + lineBreak().repeat(gap ? 2 : 1)
            + indent);
  }

  /** Where a statement starts, or the comment lines that stand directly above it. */
  int withCommentsAbove(Statement statement) {
    int start = statement.start();
    int floor = start - statement.syntax().leading();
    if (text.substring(floor, start).isBlank()) {
      return start;
    }
    List<TextRange> comments = file.source().tree().comments();
    for (int i = comments.size() - 1; i >= 0 && comments.get(i).start() >= floor; i--) {
      TextRange comment = comments.get(i);
      if (comment.end() <= start
          && startsLine(comment.start())
          && lines.line(comment.end()) >= lines.line(start) - 1) {
        start = comment.start();
      }
    }
    return start;
  }
}
