package org.yangpp.server.features.structure;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.yangpp.parser.text.LineIndex;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;

/** Lines that can be folded away below {@code firstLine}. A closing brace stays in sight. */
public record Folding(int firstLine, int lastLine, Kind kind) {
  /** What a fold holds. */
  public enum Kind {
    STATEMENT,
    COMMENT,
    IMPORTS
  }

  public static List<Folding> of(ModuleFile file) {
    LineIndex lines = file.source().tree().lines();
    // Editors keep one fold for each line, so the outermost wins.
    Map<Integer, Folding> byLine = new TreeMap<>();
    List<Statement> links =
        file.header().children().stream()
            .filter(each -> each.is(Keyword.IMPORT) || each.is(Keyword.INCLUDE))
            .toList();
    if (links.size() > 1) {
      add(
          byLine,
          lines.line(links.get(0).start()),
          lines.line(links.get(links.size() - 1).range().end()),
          Kind.IMPORTS);
    }
    file.root()
        .forEach(
            statement -> {
              int last = lines.line(statement.range().end());
              boolean endsInBrace =
                  statement.syntax().hasBlock() && statement.syntax().isTerminated();
              if (!statement.isRoot()) {
                add(
                    byLine,
                    lines.line(statement.start()),
                    endsInBrace ? last - 1 : last,
                    Kind.STATEMENT);
              }
            });
    int first = 0;
    int last = -2;
    for (TextRange comment : file.source().tree().comments()) {
      int line = lines.line(comment.start());
      if (file.text().substring(lines.lineStart(line), comment.start()).isBlank()) {
        if (line > last + 1) {
          add(byLine, first, last, Kind.COMMENT);
          first = line;
        }
        last = lines.line(comment.end());
      }
    }
    add(byLine, first, last, Kind.COMMENT);
    return List.copyOf(byLine.values());
  }

  private static void add(Map<Integer, Folding> byLine, int first, int last, Kind kind) {
    if (last > first) {
      byLine.putIfAbsent(first, new Folding(first, last, kind));
    }
  }
}
