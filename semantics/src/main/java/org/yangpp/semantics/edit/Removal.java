package org.yangpp.semantics.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.LineIndex;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.check.FindingFilter;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;

/** Takes statements out of a file, with the lines that they leave empty. */
public final class Removal {
  private Removal() {}

  /** The statements are of one file; any that lies in another goes with that. */
  public static List<Edit> of(Collection<Statement> statements) {
    return of(statements, false);
  }

  /** The same, with or without the comments and the blank line directly above them. */
  public static List<Edit> of(Collection<Statement> statements, boolean withComments) {
    List<Statement> ordered = new ArrayList<>(statements);
    ordered.sort(Comparator.comparingInt(Statement::start));
    List<Edit> edits = new ArrayList<>();
    for (int i = 0; i < ordered.size(); ) {
      ModuleFile file = ordered.get(i).file();
      int start = startOf(ordered.get(i), withComments);
      int end = ordered.get(i++).range().end();
      while (i < ordered.size()
          && file.text()
              .substring(end, Math.max(end, startOf(ordered.get(i), withComments)))
              .isBlank()) {
        end = Math.max(end, ordered.get(i++).range().end());
      }
      TextRange range = widened(file, start, end, withComments);
      int floor = edits.isEmpty() ? 0 : edits.get(edits.size() - 1).range().end();
      edits.add(new Layout(file).edit(Math.max(floor, range.start()), range.end(), ""));
    }
    return edits;
  }

  /** An ignore comment always goes, since it would silence the next statement. */
  private static int startOf(Statement statement, boolean withComments) {
    int above = new Layout(statement.file()).withCommentsAbove(statement);
    String comments = statement.file().text().substring(above, statement.start());
    return withComments || comments.contains(FindingFilter.MARKER) ? above : statement.start();
  }

  private static TextRange widened(ModuleFile file, int start, int end, boolean withGap) {
    Layout layout = new Layout(file);
    String text = file.text();
    LineIndex lines = file.source().tree().lines();
    int lineEnd = layout.lineEndAfter(end);
    int first = lines.line(start);
    if (!layout.startsLine(start) || first == 0) {
      return new TextRange(text.substring(0, start).stripTrailing().length(), end);
    }
    if (lineEnd < 0) {
      return new TextRange(start, text.length() - text.substring(end).stripLeading().length());
    }
    int last = lines.line(end);
    String above = layout.line(first - 1);
    String below = last + 1 < lines.lineCount() ? layout.line(last + 1) : "}";
    if (first > 1 && above.isEmpty() && (withGap || below.isEmpty() || below.startsWith("}"))) {
      return new TextRange(lines.lineEnd(first - 2), lineEnd);
    }
    return new TextRange(
        lines.lineEnd(first - 1),
        above.endsWith("{") && below.isEmpty() ? lines.lineEnd(last + 1) : lineEnd);
  }
}
