package org.yangpp.server.features.completion;

import org.jspecify.annotations.Nullable;
import org.yangpp.parser.syntax.Argument;
import org.yangpp.parser.syntax.SyntaxNode;
import org.yangpp.parser.text.LineIndex;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;

/** What is being typed at a position, in text that may be half finished. */
public sealed interface Cursor {
  /** A keyword, of which {@code current} is the statement so far, if there is one. */
  record AtKeyword(Statement parent, @Nullable Statement current) implements Cursor {}

  /** An argument, of whose value {@code typed} stands before the cursor. */
  record InArgument(Statement statement, String typed, boolean isQuoted) implements Cursor {}

  /** Null in a comment, and between an argument and what ends it. */
  static @Nullable Cursor at(ModuleFile file, int offset) {
    for (TextRange comment : file.source().tree().comments()) {
      if (comment.start() < offset
          && offset < comment.end() + (file.text().startsWith("//", comment.start()) ? 1 : 0)) {
        return null;
      }
    }
    Statement statement = stillOpen(file.statementAt(offset), offset);
    SyntaxNode syntax = statement.syntax();
    if (statement.isRoot()
        || (syntax.hasBlock() && offset >= statement.start() + syntax.bodyStart())) {
      return new AtKeyword(statement, null);
    }
    if (offset <= statement.keywordRange().end()) {
      return new AtKeyword(statement.parent(), statement);
    }
    return inArgument(statement, offset);
  }

  /**
   * The statement that lacks its end and that the cursor goes on with, though it is past its text.
   */
  private static Statement stillOpen(Statement around, int offset) {
    Statement last = null;
    for (Statement child : around.children()) {
      last = child.start() < offset ? child : last;
    }
    if (last == null || last.syntax().isTerminated()) {
      return around;
    }
    LineIndex lines = around.file().source().tree().lines();
    boolean goesOn =
        lines.line(last.range().end()) == lines.line(offset)
            || (last.syntax().hasBlock()
                && (around.isRoot() || lines.column(offset) > lines.column(last.start())));
    return goesOn ? stillOpen(last, offset) : around;
  }

  private static @Nullable Cursor inArgument(Statement statement, int offset) {
    TextRange written = statement.argumentRange();
    if (!statement.hasArgument() || offset <= written.start()) {
      return new InArgument(statement, "", false);
    }
    String text = statement.file().text();
    for (TextRange part : Argument.parts(text, written.start(), written.end())) {
      char quote = text.charAt(part.start());
      boolean isQuoted = quote == '"' || quote == '\'';
      boolean isClosed = isQuoted && part.length() > 1 && text.charAt(part.end() - 1) == quote;
      if (part.start() < offset && offset <= part.end() - (isClosed ? 1 : 0)) {
        return new InArgument(
            statement,
            statement.value().substring(0, statement.argument().indexAt(offset)),
            isQuoted);
      }
      if (isQuoted && !isClosed && offset > part.end()) {
        return new InArgument(
            statement, statement.value() + text.substring(part.end(), offset), true);
      }
    }
    return null;
  }
}
