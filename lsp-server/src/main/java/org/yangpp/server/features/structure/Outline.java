package org.yangpp.server.features.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.references.NameKind;
import org.yangpp.semantics.schema.Overlays;

/** A statement that is worth listing, with those inside it. */
public record Outline(Statement statement, List<Outline> children) {
  public static List<Outline> of(Statement parent) {
    List<Outline> entries = new ArrayList<>();
    for (Statement child : parent.children()) {
      List<Outline> inside = of(child);
      if (isListed(child)) {
        entries.add(new Outline(child, inside));
      } else {
        entries.addAll(inside);
      }
    }
    return entries;
  }

  /** Its statement, then all below it. */
  public Stream<Statement> flatten() {
    return Stream.concat(Stream.of(statement), children.stream().flatMap(Outline::flatten));
  }

  private static boolean isListed(Statement statement) {
    return switch (statement.keyword()) {
      case PREFIX, ROOT_NAME -> false;
      case AUGMENT, DEVIATION, USES, USES_CLASS, VIRTUAL -> true;
      default -> NameKind.declaredBy(statement) != null || Overlays.isOverlay(statement);
    };
  }

  /** Never blank. */
  public static String nameOf(Statement statement) {
    String rootName = statement.valueOf(Keyword.ROOT_NAME);
    String name = rootName != null ? rootName : statement.value();
    return name.isBlank() ? statement.spelling() : name;
  }

  /** Its keyword, and its type, keys, parent or class. */
  public static String detailOf(Statement statement) {
    String more =
        switch (statement.keyword()) {
          case LEAF, LEAF_LIST, TYPEDEF -> statement.valueOf(Keyword.TYPE);
          case LIST ->
              statement.first(Keyword.KEY) == null
                  ? null
                  : "[" + statement.valueOf(Keyword.KEY) + "]";
          case CLASS ->
              statement.first(Keyword.PARENT_CLASS) == null
                  ? null
                  : ": " + statement.valueOf(Keyword.PARENT_CLASS);
          case USES_CLASS -> statement.first(Keyword.ROOT_NAME) == null ? null : statement.value();
          default -> null;
        };
    return statement.spelling() + (more == null ? "" : " " + more);
  }
}
