package org.yangpp.server.cli.report;

import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.algorithm.Change;
import com.github.difflib.patch.DeltaType;
import com.github.difflib.patch.Patch;
import java.util.ArrayList;
import java.util.List;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.LineIndex;
import org.yangpp.server.cli.io.Output;
import org.yangpp.server.cli.io.Palette;
import org.yangpp.server.cli.io.Printable;

/**
 * Prints edits as a diff that {@code patch -p0} applies. The changed lines come from the edits,
 * since searching for them takes quadratic time in a file that is indented anew.
 */
public final class UnifiedDiff {
  private static final int CONTEXT_LINES = 3;

  private UnifiedDiff() {}

  /** The edits are in order and do not overlap. */
  public static void print(
      String name, String text, List<Edit> edits, Output out, Palette palette) {
    String changed = Edit.applyAll(text, edits);
    LineIndex oldIndex = new LineIndex(text);
    LineIndex newIndex = new LineIndex(changed);
    List<String> before = lines(text, oldIndex);
    List<String> after = lines(changed, newIndex);
    List<Change> changes = new ArrayList<>();
    for (Change change : touchedLines(text, edits, oldIndex, newIndex)) {
      addTrimmed(change, before, after, changes);
    }
    // The tab tells patch where a name with spaces ends.
    String header = Printable.of(name) + (name.contains(" ") ? "\t" : "");
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(
            header, header, before, Patch.generate(before, after, changes), CONTEXT_LINES);
    for (int i = 0; i < diff.size(); i++) {
      String line = diff.get(i);
      if (i < 2 || line.startsWith("@@")) {
        out.println(i < 2 ? palette.bold(line) : palette.frame(line));
      } else {
        printLine(line, out, palette);
      }
    }
  }

  private static void printLine(String line, Output out, Palette palette) {
    String content = line.endsWith("\n") ? line.substring(0, line.length() - 1) : line;
    if (out.isTerminal()) {
      content =
          Printable.ofLines(
              content.endsWith("\r") ? content.substring(0, content.length() - 1) : content);
    }
    if (line.startsWith("+")) {
      content = palette.added(content);
    } else if (line.startsWith("-")) {
      content = palette.removed(content);
    }
    out.println(content);
    if (!line.endsWith("\n") && !line.endsWith("\r")) {
      out.println("\\ No newline at end of file");
    }
  }

  /** Each with its line break. */
  private static List<String> lines(String text, LineIndex index) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < index.lineCount() && index.lineStart(i) < text.length(); i++) {
      lines.add(
          text.substring(
              index.lineStart(i),
              i + 1 < index.lineCount() ? index.lineStart(i + 1) : text.length()));
    }
    return lines;
  }

  private static List<Change> touchedLines(
      String text, List<Edit> edits, LineIndex oldIndex, LineIndex newIndex) {
    List<Change> touched = new ArrayList<>();
    int growth = 0;
    for (Edit edit : edits) {
      Edit core = Edit.between(edit.range().of(text), edit.replacement());
      int start = edit.range().start() + core.range().start();
      int oldFirst = oldIndex.line(start);
      int newFirst = newIndex.line(start + growth);
      int last = touched.size() - 1;
      if (last >= 0 && oldFirst < touched.get(last).endOriginal) {
        Change overlapped = touched.remove(last);
        oldFirst = overlapped.startOriginal;
        newFirst = overlapped.startRevised;
      }
      int end = start + core.range().length();
      growth += edit.growth();
      touched.add(
          new Change(
              DeltaType.CHANGE,
              oldFirst,
              oldIndex.line(end) + 1,
              newFirst,
              newIndex.line(end + growth) + 1));
    }
    return touched;
  }

  /** Adds the change without its unchanged first and last lines; joins changes that touch. */
  private static void addTrimmed(
      Change change, List<String> before, List<String> after, List<Change> changes) {
    int oldStart = change.startOriginal;
    int newStart = change.startRevised;
    int oldEnd = Math.min(change.endOriginal, before.size());
    int newEnd = Math.min(change.endRevised, after.size());
    while (oldStart < oldEnd
        && newStart < newEnd
        && before.get(oldStart).equals(after.get(newStart))) {
      oldStart++;
      newStart++;
    }
    while (oldStart < oldEnd
        && newStart < newEnd
        && before.get(oldEnd - 1).equals(after.get(newEnd - 1))) {
      oldEnd--;
      newEnd--;
    }
    if (oldStart == oldEnd && newStart == newEnd) {
      return;
    }
    int last = changes.size() - 1;
    if (last >= 0 && changes.get(last).endOriginal == oldStart) {
      Change neighbour = changes.remove(last);
      oldStart = neighbour.startOriginal;
      newStart = neighbour.startRevised;
    }
    changes.add(new Change(DeltaType.CHANGE, oldStart, oldEnd, newStart, newEnd));
  }
}
