package org.yangpp.semantics.export.tree;

import com.google.common.base.Splitter;
import java.util.List;

/** One entry of a tree, broken between its fields where it is too long (RFC 8340, 3.1). */
final class WrappedLine {
  private static final String LEAFREF = "leafref";
  private static final int TYPE_GAP = 3;

  private final StringBuilder text;
  private final String margin;
  private final int width;

  /** {@code margin} starts each further line. */
  WrappedLine(String start, String margin, int width) {
    text = new StringBuilder(start);
    this.margin = margin;
    this.width = width;
  }

  /** The heading of an augment, whose path is broken between steps. */
  static String heading(String title, String path, int width) {
    String start = "  " + title + " ";
    if (start.length() + path.length() < width) {
      return start + path + ":\n";
    }
    List<String> steps = Splitter.on('/').omitEmptyStrings().splitToList(path + ":");
    WrappedLine line =
        new WrappedLine(start + "/" + steps.get(0), " ".repeat(start.length() + 2), width);
    steps.subList(1, steps.size()).forEach(step -> line.add("/" + step));
    return line + "\n";
  }

  /** Adds a field, on a new line if this one has no room. */
  void add(String field) {
    if (!field.isEmpty() && length() + field.length() > width) {
      breakLine();
    }
    text.append(field);
  }

  /**
   * Adds a type, {@code padding} further right than the name needs. A leafref's path that fits on
   * no line gives way to the word {@code leafref}.
   */
  void addType(String type, int padding) {
    boolean fits = length() + padding + TYPE_GAP + type.length() <= width;
    boolean isLongPath =
        type.startsWith(TreeLabels.ARROW) && margin.length() + type.length() > width;
    String shown = !fits && isLongPath ? LEAFREF : type;
    if (length() + padding + TYPE_GAP + shown.length() <= width) {
      text.append(" ".repeat(padding + TYPE_GAP)).append(shown);
    } else {
      breakLine();
      text.append(' ').append(shown);
    }
  }

  private int length() {
    return text.length() - text.lastIndexOf("\n") - 1;
  }

  private void breakLine() {
    text.append('\n').append(margin);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
