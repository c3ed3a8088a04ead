package org.yangpp.semantics.export.diagram;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;

/** Classes and their relations, as plain data. No string in it is markup. */
public record ClassDiagram(List<Box> classes, List<Relation> relations) {
  /**
   * One class.
   *
   * @param id unique in the diagram
   * @param virtual whether it has open virtual objects, its own or inherited
   * @param members the top-level nodes that the class itself defines
   */
  public record Box(
      String id,
      String name,
      String module,
      @Nullable String description,
      boolean virtual,
      boolean deprecated,
      Statement statement,
      List<Member> members) {}

  /**
   * One node of a class.
   *
   * @param kind its keyword
   * @param detail a leaf's type, or a list's keys as {@code [name]}
   */
  public record Member(
      String name, String kind, @Nullable String detail, boolean virtual, Statement statement) {}

  /**
   * A statement of the class {@code from} that names the class {@code to}.
   *
   * @param label the nested class's root name, or the reference point
   */
  public record Relation(Kind kind, String from, String to, @Nullable String label) {}

  /** {@code parent-class}, nested {@code uses-class} or {@code classref}. */
  public enum Kind {
    INHERITS,
    CONTAINS,
    REFERENCES;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The classes of these modules, and all that they, their uses or the class map lead to. */
  public static ClassDiagram of(Collection<YangModule> modules) {
    return new DiagramBuilder().build(modules);
  }

  /** The diagram as a Mermaid {@code classDiagram}. */
  public String toMermaid() {
    return Mermaid.print(this);
  }
}
