package org.yangpp.parser.format;

import java.util.List;
import org.yangpp.parser.syntax.Characters;
import org.yangpp.parser.text.TextRange;

/** Places comments. Their own text never changes. */
final class CommentLayout {
  private final Rewriter out;
  private final List<TextRange> comments;
  private int next;

  CommentLayout(List<TextRange> comments, Rewriter out) {
    this.comments = comments;
    this.out = out;
  }

  boolean anyBefore(int offset) {
    return next < comments.size() && comments.get(next).start() < offset;
  }

  /** Whether the last thing written is a comment that runs to the end of its line. */
  boolean needsLineBreak() {
    return next > 0
        && comments.get(next - 1).end() == out.position()
        && out.text.startsWith("//", comments.get(next - 1).start());
  }

  /** Writes the comments before {@code offset}; those that start a line go to {@code indent}. */
  void writeBefore(int offset, int indent) {
    int previousOldColumn = -1;
    int previousColumn = -1;
    while (anyBefore(offset)) {
      TextRange comment = comments.get(next++);
      int start = comment.start();
      int oldColumn = out.oldColumnAt(start);
      if (out.position() > 0 && !out.hasLineBreakBefore(start)) {
        out.keepSpaces(start);
      } else if (out.lineEnd(start, comment.end()) < comment.end()) {
        // Its later lines cannot move, so its first must not.
        out.newLine(Characters.blanksStart(out.text, 0, start), 0, true);
        out.copyTo(start);
      } else {
        // One that is aligned under the one before continues it.
        out.newLine(start, oldColumn == previousOldColumn ? previousColumn : indent, true);
      }
      previousOldColumn = oldColumn;
      previousColumn = out.column();
      out.copyTo(comment.end());
    }
  }
}
