package org.yangpp.semantics.language;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * The statement table: each keyword, its kind of argument and its substatements, in their usual
 * order and in the notation of {@link Substatements}.
 */
public enum Keyword {
  ACTION(ArgumentKind.NODE_NAME, "@operation"),
  ANYDATA(ArgumentKind.NODE_NAME, "@opaque"),
  ANYXML(ArgumentKind.NODE_NAME, "@opaque"),
  ARGUMENT(ArgumentKind.IDENTIFIER, "yin-element?"),
  AUGMENT(
      ArgumentKind.SCHEMA_PATH, "when? if-feature* @status @data case* ^action* ^notification*"),
  BASE(ArgumentKind.REFERENCE, ""),
  BELONGS_TO(ArgumentKind.IDENTIFIER, "prefix"),
  BIT(ArgumentKind.IDENTIFIER, "^if-feature* position? @status"),
  CASE(ArgumentKind.NODE_NAME, "when? if-feature* @status @data"),
  CHOICE(
      ArgumentKind.NODE_NAME,
      "when? if-feature* default? config? mandatory? @status case* container* leaf* leaf-list* list* ^choice* ^anydata* anyxml*"),
  CONFIG(ArgumentKind.BOOLEAN, ""),
  CONTACT(ArgumentKind.TEXT, ""),
  CONTAINER(
      ArgumentKind.NODE_NAME,
      "when? if-feature* must* presence? config? @status @local @data ^action* ^notification*"),
  DEFAULT(ArgumentKind.TEXT, ""),
  DESCRIPTION(ArgumentKind.TEXT, ""),
  DEVIATE(
      ArgumentKind.DEVIATE,
      "type? units? must* unique* default?* config? mandatory? min-elements? max-elements?"),
  DEVIATION(ArgumentKind.SCHEMA_PATH, "@doc deviate+"),
  ENUM(ArgumentKind.TEXT, "^if-feature* value? @status"),
  ERROR_APP_TAG(ArgumentKind.TEXT, ""),
  ERROR_MESSAGE(ArgumentKind.TEXT, ""),
  EXTENSION(ArgumentKind.IDENTIFIER, "argument? @status"),
  FEATURE(ArgumentKind.IDENTIFIER, "if-feature* @status"),
  FRACTION_DIGITS(ArgumentKind.FRACTION_DIGITS, ""),
  GROUPING(ArgumentKind.IDENTIFIER, "@status @local @data ^action* ^notification*"),
  IDENTITY(ArgumentKind.IDENTIFIER, "^if-feature* base?* @status"),
  IF_FEATURE(ArgumentKind.FEATURES, ""),
  IMPORT(ArgumentKind.IDENTIFIER, "prefix revision-date? ^description? ^reference?"),
  INCLUDE(ArgumentKind.IDENTIFIER, "revision-date? ^description? ^reference?"),
  INPUT(ArgumentKind.NONE, "^must* @local @data"),
  KEY(ArgumentKind.KEYS, ""),
  LEAF(
      ArgumentKind.NODE_NAME,
      "when? if-feature* type units? must* default? config? mandatory? @status"),
  LEAF_LIST(
      ArgumentKind.NODE_NAME,
      "when? if-feature* type units? must* ^default* config? @counts @status"),
  LENGTH(ArgumentKind.RANGE, "@constraint"),
  LIST(
      ArgumentKind.NODE_NAME,
      "when? if-feature* must* key? ^autokey? unique* config? @counts @status @local @data ^action* ^notification*"),
  MANDATORY(ArgumentKind.BOOLEAN, ""),
  MAX_ELEMENTS(ArgumentKind.MAX_COUNT, ""),
  MIN_ELEMENTS(ArgumentKind.COUNT, ""),
  MODIFIER(ArgumentKind.MODIFIER, ""),
  MODULE(ArgumentKind.IDENTIFIER, "yang-version? namespace prefix @module"),
  MUST(ArgumentKind.XPATH, "@constraint"),
  NAMESPACE(ArgumentKind.URI, ""),
  NOTIFICATION(ArgumentKind.NODE_NAME, "if-feature* ^must* @status @local @data"),
  ORDERED_BY(ArgumentKind.ORDER, ""),
  ORGANIZATION(ArgumentKind.TEXT, ""),
  OUTPUT(ArgumentKind.NONE, "^must* @local @data"),
  PATH(ArgumentKind.LEAFREF_PATH, ""),
  PATTERN(ArgumentKind.PATTERN, "^modifier? @constraint"),
  POSITION(ArgumentKind.COUNT, ""),
  PREFIX(ArgumentKind.IDENTIFIER, ""),
  PRESENCE(ArgumentKind.TEXT, ""),
  RANGE(ArgumentKind.RANGE, "@constraint"),
  REFERENCE(ArgumentKind.TEXT, ""),
  REFINE(
      ArgumentKind.SCHEMA_PATH,
      "^if-feature* must* presence? default?* config? mandatory? min-elements? max-elements? @doc"),
  REQUIRE_INSTANCE(ArgumentKind.BOOLEAN, ""),
  REVISION(ArgumentKind.DATE, "@doc"),
  REVISION_DATE(ArgumentKind.DATE, ""),
  RPC(ArgumentKind.NODE_NAME, "@operation"),
  STATUS(ArgumentKind.STATUS, ""),
  SUBMODULE(ArgumentKind.IDENTIFIER, "yang-version? belongs-to @module"),
  TYPE(
      ArgumentKind.REFERENCE,
      "fraction-digits? range? length? pattern* enum* bit* path? require-instance? base?* type*"),
  TYPEDEF(ArgumentKind.IDENTIFIER, "type units? default? @status"),
  UNIQUE(ArgumentKind.UNIQUE, ""),
  UNITS(ArgumentKind.TEXT, ""),
  USES(ArgumentKind.REFERENCE, "when? if-feature* @status refine* augment*"),
  VALUE(ArgumentKind.INTEGER, ""),
  WHEN(ArgumentKind.XPATH, "@doc"),
  YANG_VERSION(ArgumentKind.VERSION, ""),
  YIN_ELEMENT(ArgumentKind.BOOLEAN, ""),

  // YANG++
  ANY(ArgumentKind.ANY_KIND, "if-feature* mandatory? min-elements? max-elements? @status"),
  AUTOKEY(ArgumentKind.NONE, ""),
  BASE_CLASS(ArgumentKind.BASE_CLASS, ""),
  BIND_CLASSREF(ArgumentKind.CLASS_POINT, "path @doc"),
  CLASS(
      ArgumentKind.IDENTIFIER,
      "base-class? parent-class? deprecated? presence? key? autokey? classref* when? if-feature* must* @counts @status virtual* @local @data any* action* notification* augment*"),
  CLASSREF(ArgumentKind.CLASS_POINT, "if-feature* @doc"),
  DEPRECATED(ArgumentKind.NONE, "replaced-by* error-message? error-app-tag? @doc"),
  MAP_PATH(ArgumentKind.SCHEMA_PATH, ""),
  MAP_VIRTUAL(ArgumentKind.NODE_NAME, "map-path"),
  MIN_REVISION(ArgumentKind.DATE, ""),
  PARENT_CLASS(ArgumentKind.REFERENCE, "min-revision? map-virtual* refine* deviation* @doc"),
  REPLACED_BY(ArgumentKind.REFERENCE, ""),
  ROOT_NAME(ArgumentKind.IDENTIFIER, ""),
  USES_CLASS(
      ArgumentKind.REFERENCE,
      "root-name? bind-classref* when? if-feature* @status refine* deviation* augment*"),
  VIRTUAL(
      ArgumentKind.NONE,
      "container* leaf* leaf-list* list* choice* action* notification* augment*"),

  /** A {@code prefix:name} statement. */
  EXTENSION_USE(ArgumentKind.TEXT, ""),
  /** A word that is no keyword, and the nameless root of a file. */
  UNKNOWN(ArgumentKind.TEXT, "");

  private static final Map<String, Keyword> BY_SPELLING = new HashMap<>();

  static {
    for (Keyword keyword : values()) {
      if (keyword != EXTENSION_USE && keyword != UNKNOWN) {
        BY_SPELLING.put(keyword.spelling, keyword);
      }
    }
  }

  private final String spelling = name().toLowerCase(Locale.ROOT).replace('_', '-');
  private final ArgumentKind argument;
  final String notation;

  Keyword(ArgumentKind argument, String notation) {
    this.argument = argument;
    this.notation = notation;
  }

  public static Keyword of(String word) {
    Keyword keyword = BY_SPELLING.get(word);
    return keyword != null ? keyword : word.indexOf(':') >= 0 ? EXTENSION_USE : UNKNOWN;
  }

  public ArgumentKind argument() {
    return argument;
  }

  public Substatements substatements() {
    return Substatements.of(this);
  }

  /** Whether it may stand in a statement of this keyword in any version. */
  public boolean allows(Keyword child) {
    return substatements().cardinality(child, true) != Cardinality.NEVER;
  }

  /** Whether only YANG++ has it. */
  public boolean isYangpp() {
    return compareTo(ANY) >= 0 && compareTo(VIRTUAL) <= 0;
  }

  /** Whether its argument is prose, which no other statement depends on. */
  public boolean isProse() {
    return this == DESCRIPTION || this == REFERENCE || this == CONTACT || this == ORGANIZATION;
  }

  /** Whether it is a {@code data-def-stmt} of RFC 7950, or {@code uses-class}. */
  public boolean definesData() {
    return switch (this) {
      case CONTAINER, LEAF, LEAF_LIST, LIST, CHOICE, ANYDATA, ANYXML, USES, USES_CLASS -> true;
      default -> false;
    };
  }

  /** The part of a module that it belongs to: header, linkage, meta, revisions or body, from 0. */
  public int moduleSection() {
    return switch (this) {
      case YANG_VERSION, NAMESPACE, PREFIX, BELONGS_TO -> 0;
      case IMPORT, INCLUDE -> 1;
      case ORGANIZATION, CONTACT, DESCRIPTION, REFERENCE -> 2;
      case REVISION -> 3;
      default -> 4;
    };
  }

  /** The keyword as it is written. */
  @Override
  public String toString() {
    return spelling;
  }
}
