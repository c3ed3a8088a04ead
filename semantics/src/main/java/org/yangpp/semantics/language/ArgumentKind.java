package org.yangpp.semantics.language;

import java.util.List;

/** The form of a statement's argument. */
public enum ArgumentKind {
  NONE,
  TEXT,
  IDENTIFIER,
  /** An identifier or, inside {@code virtual}, a placeholder. */
  NODE_NAME,
  /** An identifier with an optional prefix. */
  REFERENCE,
  URI,
  DATE,
  INTEGER,
  COUNT,
  MAX_COUNT,
  FRACTION_DIGITS,
  RANGE,
  PATTERN,
  KEYS,
  UNIQUE,
  FEATURES,
  SCHEMA_PATH,
  LEAFREF_PATH,
  XPATH,
  CLASS_POINT,
  BOOLEAN,
  STATUS,
  ORDER,
  DEVIATE,
  MODIFIER,
  VERSION,
  BASE_CLASS,
  ANY_KIND;

  /** The words allowed, for a kind that is one of a few words; else empty. */
  public List<String> words() {
    return switch (this) {
      case BOOLEAN -> List.of("true", "false");
      case STATUS -> List.of("current", "deprecated", "obsolete");
      case ORDER -> List.of("system", "user");
      case DEVIATE -> List.of("not-supported", "add", "replace", "delete");
      case MODIFIER -> List.of("invert-match");
      case VERSION -> List.of("1", "1.1");
      case BASE_CLASS -> List.of("root", "object", "message", "structure");
      case ANY_KIND -> List.of("action", "datadef", "notification", "rpc");
      default -> List.of();
    };
  }
}
