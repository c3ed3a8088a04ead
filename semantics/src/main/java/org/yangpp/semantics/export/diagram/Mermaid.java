package org.yangpp.semantics.export.diagram;

import java.util.HashMap;
import java.util.Map;

/** Writes a class diagram in Mermaid's notation, so that nothing from a model can act as markup. */
final class Mermaid {
  private static final int NOTE_WIDTH = 48;

  private Mermaid() {}

  static String print(ClassDiagram diagram) {
    StringBuilder out = new StringBuilder("classDiagram\n");
    Map<String, String> ids = new HashMap<>();
    for (ClassDiagram.Box box : diagram.classes()) {
      String id = "c" + (ids.size() + 1);
      ids.put(box.id(), id);
      addBox(id, box, out);
    }
    for (ClassDiagram.Relation relation : diagram.relations()) {
      String from = ids.get(relation.from());
      String to = ids.get(relation.to());
      out.append("  ")
          .append(
              switch (relation.kind()) {
                case INHERITS -> to + " <|-- " + from;
                case CONTAINS -> from + " *-- " + to;
                case REFERENCES -> from + " ..> " + to;
              });
      String label = relation.label();
      out.append(label == null || label.isBlank() ? "" : " : " + text(label)).append('\n');
    }
    return out.toString();
  }

  private static void addBox(String id, ClassDiagram.Box box, StringBuilder out) {
    out.append("  class ").append(id).append("[\"");
    out.append(text(box.module())).append(':').append(text(box.name())).append("\"]");
    if (box.virtual() || box.deprecated()) {
      // Mermaid shows one annotation only.
      String deprecated = box.virtual() ? "virtual, deprecated" : "deprecated";
      String marks = box.deprecated() ? deprecated : "virtual";
      out.append(" {\n    <<").append(marks).append(">>\n  }");
    }
    out.append('\n');
    for (ClassDiagram.Member member : box.members()) {
      String detail = member.detail() == null ? "" : " " + member.detail();
      out.append("  ").append(id).append(member.virtual() ? " : virtual " : " : ");
      out.append(text(member.kind() + " " + member.name() + detail)).append('\n');
    }
    String description = box.description();
    if (description != null && !description.isBlank()) {
      out.append("  note for ").append(id).append(" \"").append(note(description)).append("\"\n");
    }
  }

  /** The first paragraph, in short lines, since Mermaid wraps no note. */
  private static String note(String description) {
    StringBuilder note = new StringBuilder();
    int column = 0;
    for (String word : description.strip().split("\\R\\s*\\R", 2)[0].split("\\s+", -1)) {
      if (column > 0) {
        boolean isFull = column + word.length() > NOTE_WIDTH;
        note.append(isFull ? "<br>" : " ");
        column = isFull ? 0 : column;
      }
      note.append(text(word));
      column += word.length() + 1;
    }
    // A note is read as Markdown after its character codes, unless it is a block of HTML.
    boolean mayBeEmphasized = description.contains("*") || description.contains("_");
    return withoutDirective(mayBeEmphasized ? "<div>" + note + "</div>" : note.toString());
  }

  private static String text(String plain) {
    StringBuilder escaped = new StringBuilder();
    // After it reads the codes, Mermaid looks for formulas, icons and its own stand-ins for codes.
    // A word joiner, which has no width, hides them.
    plain
        .replaceAll("(?<=\\$)(?=\\$)|(?<=:)(?=fa-)|(?<=ﬂ)(?=°)|(?<=¶)(?=ß)", "\u2060")
        .codePoints()
        .forEach(
            c -> {
              if (Character.isLetterOrDigit(c) || " -.,".indexOf(c) >= 0) {
                escaped.appendCodePoint(c);
              } else {
                escaped.append('#').append(c).append(';');
              }
            });
    return withoutDirective(escaped.toString());
  }

  /** Mermaid takes "direction LR" for a command anywhere in a line, even between quotes. */
  private static String withoutDirective(String text) {
    return text.replaceAll("direction (?= *(TB|BT|LR|RL))", "direction#32;");
  }
}
