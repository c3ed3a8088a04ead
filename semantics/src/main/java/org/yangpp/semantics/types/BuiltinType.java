package org.yangpp.semantics.types;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.language.Keyword;

/** The types that YANG itself defines (RFC 7950, 4.2.4). */
public enum BuiltinType {
  BINARY,
  BITS,
  BOOLEAN,
  DECIMAL64,
  EMPTY,
  ENUMERATION,
  IDENTITYREF,
  INSTANCE_IDENTIFIER,
  INT8,
  INT16,
  INT32,
  INT64,
  UINT8,
  UINT16,
  UINT32,
  UINT64,
  LEAFREF,
  STRING,
  UNION,
  /** A type that did not resolve. It takes any value, so that one fault gives one finding. */
  UNKNOWN;

  private static final Map<String, BuiltinType> BY_NAME = new LinkedHashMap<>();

  static {
    for (BuiltinType type : values()) {
      if (type != UNKNOWN) {
        BY_NAME.put(type.spelling, type);
      }
    }
  }

  private final String spelling = name().toLowerCase(Locale.ROOT).replace('_', '-');

  public static @Nullable BuiltinType named(String name) {
    return BY_NAME.get(name);
  }

  public static List<String> names() {
    return List.copyOf(BY_NAME.keySet());
  }

  public boolean isInteger() {
    return compareTo(INT8) >= 0 && compareTo(UINT64) <= 0;
  }

  /** The size of an integer type; 64 for the others. */
  int bits() {
    return switch (this) {
      case INT8, UINT8 -> 8;
      case INT16, UINT16 -> 16;
      case INT32, UINT32 -> 32;
      default -> 64;
    };
  }

  boolean isSigned() {
    return this == DECIMAL64 || (compareTo(INT8) >= 0 && compareTo(INT64) <= 0);
  }

  /** The substatement that the built-in type cannot do without, if there is one. */
  public @Nullable Keyword requirement() {
    return switch (this) {
      case BITS -> Keyword.BIT;
      case DECIMAL64 -> Keyword.FRACTION_DIGITS;
      case ENUMERATION -> Keyword.ENUM;
      case IDENTITYREF -> Keyword.BASE;
      case LEAFREF -> Keyword.PATH;
      case UNION -> Keyword.TYPE;
      default -> null;
    };
  }

  /** Whether a type statement may hold {@code restriction}, directly or through a typedef. */
  public boolean takes(Keyword restriction, boolean derived, boolean yang11) {
    return switch (restriction) {
      case RANGE -> isInteger() || this == DECIMAL64;
      case LENGTH -> this == STRING || this == BINARY;
      case PATTERN -> this == STRING;
      case REQUIRE_INSTANCE -> this == INSTANCE_IDENTIFIER || (this == LEAFREF && yang11);
      case ENUM, BIT -> restriction == requirement() && (!derived || yang11);
      default -> restriction == requirement() && !derived;
    };
  }

  @Override
  public String toString() {
    return spelling;
  }
}
