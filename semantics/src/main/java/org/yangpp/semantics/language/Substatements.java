package org.yangpp.semantics.language;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a statement may hold. In the notation, {@code ?}, {@code *} and {@code +} after a keyword
 * mean what they do in a regular expression, {@code ?*} means once in YANG 1.0 and freely in 1.1,
 * {@code ^} before it means YANG 1.1 only, and {@code @name} is a shared run of keywords.
 */
public final class Substatements {
  private static final int KEYWORDS = Keyword.values().length;
  private static final @Nullable Substatements[] TABLE = new Substatements[KEYWORDS];
  private static final Map<String, String> RUNS =
      Map.of(
          "@doc", "description? reference?",
          "@status", "status? @doc",
          "@constraint", "error-message? error-app-tag? @doc",
          "@counts", "min-elements? max-elements? ordered-by?",
          "@local", "typedef* grouping*",
          "@data", "container* leaf* leaf-list* list* choice* ^anydata* anyxml* uses* ^uses-class*",
          "@opaque", "when? if-feature* must* config? mandatory? @status",
          "@operation", "if-feature* @status @local input? output?",
          "@module",
              "import* include* organization? contact? @doc revision* extension* feature* identity*"
                  + " @local ^class* @data augment* rpc* notification* deviation*");

  private final Cardinality[] inYang10 = new Cardinality[KEYWORDS];
  private final Cardinality[] inYang11 = new Cardinality[KEYWORDS];
  private final List<Keyword> keywords = new ArrayList<>();
  private final List<Keyword> required = new ArrayList<>();

  Substatements(String notation) {
    Arrays.fill(inYang10, Cardinality.NEVER);
    Arrays.fill(inYang11, Cardinality.NEVER);
    add(notation);
  }

  static Substatements of(Keyword keyword) {
    Substatements known = TABLE[keyword.ordinal()];
    if (known == null) {
      known = new Substatements(keyword.notation);
      TABLE[keyword.ordinal()] = known;
    }
    return known;
  }

  /** What a {@code deviate} of this form may hold. */
  public static Substatements ofDeviate(String form) {
    return switch (form) {
      case "not-supported" -> Deviate.NOT_SUPPORTED;
      case "add" -> Deviate.ADD;
      case "replace" -> Deviate.REPLACE;
      case "delete" -> Deviate.DELETE;
      default -> of(Keyword.DEVIATE);
    };
  }

  private static final class Deviate {
    static final String SETTABLE = " config? mandatory? min-elements? max-elements?";
    static final Substatements NOT_SUPPORTED = new Substatements("");
    static final Substatements ADD = new Substatements("units? must* unique* default?*" + SETTABLE);
    static final Substatements REPLACE = new Substatements("type? units? default?*" + SETTABLE);
    static final Substatements DELETE = new Substatements("units? must* unique* default?*");
  }

  private void add(String notation) {
    for (String item : notation.split(" ", -1)) {
      if (item.startsWith("@")) {
        add(requireNonNull(RUNS.get(item)));
      } else if (!item.isEmpty()) {
        addKeyword(item);
      }
    }
  }

  private void addKeyword(String item) {
    boolean isNew = item.startsWith("^");
    boolean wasSingle = item.endsWith("?*");
    Cardinality cardinality =
        switch (item.charAt(item.length() - 1)) {
          case '?' -> Cardinality.OPTIONAL;
          case '*' -> Cardinality.ANY;
          case '+' -> Cardinality.AT_LEAST_ONE;
          default -> Cardinality.ONE;
        };
    int marks = wasSingle ? 2 : cardinality == Cardinality.ONE ? 0 : 1;
    Keyword keyword = Keyword.of(item.substring(isNew ? 1 : 0, item.length() - marks));
    inYang11[keyword.ordinal()] = cardinality;
    inYang10[keyword.ordinal()] =
        isNew ? Cardinality.NEVER : wasSingle ? Cardinality.OPTIONAL : cardinality;
    keywords.add(keyword);
    if (cardinality.isRequired()) {
      required.add(keyword);
    }
  }

  public Cardinality cardinality(Keyword child, boolean yang11) {
    return (yang11 ? inYang11 : inYang10)[child.ordinal()];
  }

  /** Every keyword that some version allows, in the usual order. */
  public List<Keyword> keywords() {
    return keywords;
  }

  public List<Keyword> required() {
    return required;
  }
}
