package org.yangpp.semantics.edit;

import java.util.List;
import java.util.function.Predicate;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;

/** Writes statements into a file, in its own indentation and line ends. */
public final class Insertion {
  private Insertion() {}

  /** Adds statements to {@code parent}, where the keyword of the first usually stands. */
  public static Edit into(Statement parent, List<Draft> drafts) {
    List<Keyword> order = parent.keyword().substatements().keywords();
    List<Keyword> earlier =
        order.subList(0, order.indexOf(Keyword.of(drafts.get(0).keyword())) + 1);
    return afterLast(parent, child -> earlier.contains(child.keyword()), drafts);
  }

  /** Adds them after the last child that passes the test and is not still being typed. */
  public static Edit afterLast(Statement parent, Predicate<Statement> test, List<Draft> drafts) {
    Statement last = null;
    for (Statement child : parent.children()) {
      last = child.syntax().isTerminated() && test.test(child) ? child : last;
    }
    return last == null ? first(parent, drafts) : after(last, drafts);
  }

  public static Edit last(Statement parent, List<Draft> drafts) {
    return afterLast(parent, child -> true, drafts);
  }

  public static Edit after(Statement sibling, List<Draft> drafts) {
    Layout layout = new Layout(sibling.file());
    int end = sibling.range().end();
    int lineEnd = layout.lineEndAfter(end);
    if (lineEnd < 0) {
      return layout.edit(end, end, inLine(drafts));
    }
    String gap = wantsGap(layout, sibling, drafts.get(0)) ? "\n" : "";
    return layout.edit(lineEnd, lineEnd, gap + onLines(layout, sibling.parent(), drafts));
  }

  /** In a module, a blank line parts statements unless those of one keyword go without. */
  private static boolean wantsGap(Layout layout, Statement sibling, Draft draft) {
    if (!sibling.isTopLevel() || !draft.keyword().equals(sibling.spelling())) {
      return sibling.isTopLevel();
    }
    if (sibling.parent().first(sibling.keyword()) == sibling) {
      return !sibling.is(Keyword.IMPORT);
    }
    int line = sibling.file().source().tree().lines().line(sibling.start());
    return line > 0 && layout.line(line - 1).isEmpty();
  }

  /** Adds statements at the start of {@code parent}, which gets a block if it has none. */
  public static Edit first(Statement parent, List<Draft> drafts) {
    Layout layout = new Layout(parent.file());
    int end = parent.range().end();
    int bodyStart = parent.start() + parent.syntax().bodyStart();
    boolean isEnded = parent.syntax().isTerminated();
    int lineEnd = parent.syntax().hasBlock() ? layout.lineEndAfter(bodyStart) : -1;
    if (lineEnd >= 0) {
      return layout.edit(lineEnd, lineEnd, onLines(layout, parent, drafts));
    }
    String body =
        layout.startsLine(parent.start())
            ? onLines(layout, parent, drafts) + "\n" + layout.indentAt(parent.start())
            : inLine(drafts) + " ";
    if (!parent.syntax().hasBlock()) {
      return layout.edit(isEnded ? end - 1 : end, end, " {" + body + "}");
    }
    return isEnded && parent.file().text().substring(bodyStart, end - 1).isBlank()
        ? layout.edit(bodyStart, end - 1, body)
        : layout.edit(bodyStart, bodyStart, inLine(drafts));
  }

  /** Adds a statement before another, and before the comments directly above that. */
  public static Edit before(Statement sibling, Draft draft, boolean withGap) {
    Layout layout = new Layout(sibling.file());
    int start = layout.withCommentsAbove(sibling);
    String indent = layout.indentInside(sibling.parent());
    String written = onLines(layout, sibling.parent(), List.of(draft));
    return layout.edit(
        start,
        start,
        (layout.startsLine(start) ? written.stripLeading() : written)
            + (withGap ? "\n" : "")
            + (layout.holdsColumn(start) ? "" : "\n" + indent));
  }

  /** Puts statements in the place of another, without indentation. */
  public static Edit insteadOf(Statement old, List<Draft> drafts) {
    Layout layout = new Layout(old.file());
    String written = Draft.join(drafts).strip();
    // A leading comment would read as one on whatever stands before it.
    boolean needsLine = written.startsWith("/") && !layout.startsLine(old.start());
    return layout.edit(old.start(), old.range().end(), needsLine ? "\n" + written : written);
  }

  private static String onLines(Layout layout, Statement parent, List<Draft> drafts) {
    String newLine = "\n" + layout.indentInside(parent);
    return newLine + Draft.join(drafts, newLine, layout.unit());
  }

  /** For a line that holds other statements, unless a comment or a string needs its own lines. */
  private static String inLine(List<Draft> drafts) {
    String line = Draft.join(drafts, " ", "");
    return line.contains("\n") || line.contains("//") ? "\n" + Draft.join(drafts) : " " + line;
  }
}
