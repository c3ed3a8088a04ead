package org.yangpp.semantics.findings;

import static org.yangpp.semantics.findings.Severity.ERROR;
import static org.yangpp.semantics.findings.Severity.HINT;
import static org.yangpp.semantics.findings.Severity.OFF;
import static org.yangpp.semantics.findings.Severity.WARNING;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of finding. Users keep these names in settings and comments, so none may be renamed.
 * Each has an explanation in the resource {@code rules/<id>.md}.
 */
public enum Code {
  // Files and settings
  UNREADABLE_FILE(ERROR),
  FILE_ENCODING(WARNING),
  LIMIT_EXCEEDED(ERROR),
  INTERNAL_ERROR(ERROR),
  INVALID_SETTINGS(ERROR),
  UNKNOWN_SETTING(WARNING),
  STALE_SETTING(WARNING),

  // Statements
  SYNTAX(ERROR),
  INVALID_CHARACTER(ERROR),
  INVALID_ESCAPE(ERROR),
  UNKNOWN_STATEMENT(ERROR),
  MISPLACED_STATEMENT(ERROR),
  MISSING_STATEMENT(ERROR),
  REPEATED_STATEMENT(ERROR),
  STATEMENT_ORDER(ERROR),
  WRONG_YANG_VERSION(ERROR),
  INVALID_ARGUMENT(ERROR),
  EMPTY_STATEMENT(WARNING),

  // Modules
  UNKNOWN_MODULE(ERROR),
  BROKEN_IMPORT(ERROR),
  CIRCULAR_IMPORT(ERROR),
  INVALID_IMPORT(ERROR),
  INVALID_INCLUDE(ERROR),
  DUPLICATE_PREFIX(ERROR),
  DUPLICATE_NAMESPACE(ERROR),

  // Names
  UNKNOWN_PREFIX(ERROR),
  UNKNOWN_TYPE(ERROR),
  UNKNOWN_GROUPING(ERROR),
  UNKNOWN_IDENTITY(ERROR),
  UNKNOWN_FEATURE(ERROR),
  UNKNOWN_EXTENSION(ERROR),
  UNKNOWN_CLASS(ERROR),
  UNKNOWN_NODE(ERROR),
  DUPLICATE_DEFINITION(ERROR),
  CIRCULAR_DEFINITION(ERROR),
  STATUS_REFERENCE(ERROR),
  INVALID_EXTENSION(ERROR),

  // Types
  INCOMPLETE_TYPE(ERROR),
  INVALID_RESTRICTION(ERROR),
  INVALID_RANGE(ERROR),
  INVALID_PATTERN(ERROR),
  INVALID_ENUM(ERROR),
  INVALID_BIT(ERROR),
  INVALID_DEFAULT(ERROR),

  // The schema tree
  DUPLICATE_NODE(ERROR),
  MISSING_KEY(ERROR),
  INVALID_KEY(ERROR),
  INVALID_UNIQUE(ERROR),
  INVALID_CONFIG(ERROR),
  MANDATORY_WITH_DEFAULT(ERROR),
  ELEMENT_COUNTS(ERROR),
  MISPLACED_OPERATION(ERROR),
  INVALID_REFINE(ERROR),
  INVALID_AUGMENT(ERROR),
  MANDATORY_AUGMENT(ERROR),
  INVALID_DEVIATION(ERROR),

  // Paths
  INVALID_LEAFREF(ERROR),
  CIRCULAR_LEAFREF(ERROR),
  LEAFREF_TO_STATE(ERROR),
  INVALID_XPATH(ERROR),
  XPATH_FUNCTION(ERROR),
  XPATH_NO_MATCH(WARNING),
  XPATH_IDENTITY(WARNING),
  XPATH_VALUE(WARNING),
  CIRCULAR_WHEN(ERROR),

  // Classes
  INVALID_CLASS(ERROR),
  ROOT_CLASS_CONTENT(WARNING),
  MIN_REVISION(ERROR),
  MISSING_DEPRECATION(ERROR),
  INCOMPLETE_DEPRECATION(WARNING),
  DEPRECATED_CLASS(WARNING),
  INVALID_VIRTUAL(ERROR),
  INVALID_MAPPING(ERROR),
  VIRTUAL_MISMATCH(ERROR),
  OPEN_VIRTUAL(OFF),
  VIRTUAL_CLASS_USED(ERROR),
  UNKNOWN_CLASSREF(ERROR),
  UNUSED_CLASSREF(WARNING),
  UNBOUND_CLASSREF(ERROR),
  INVALID_BINDING(ERROR),
  INVALID_CLASS_MAP(ERROR),
  UNTRANSLATABLE(ERROR),

  // What the RFCs forbid and compilers accept. The first is only the name of the group.
  RFC_VIOLATION(WARNING),
  CONDITIONAL_DEFAULT(RFC_VIOLATION),
  CONDITIONAL_TARGET(RFC_VIOLATION),
  FEATURE_STAYS_OFF(RFC_VIOLATION),
  STATUS_DEPENDENCY(RFC_VIOLATION),
  DEVIATED_TARGET(RFC_VIOLATION),
  REMOVED_DEFAULT_CASE(RFC_VIOLATION),
  REMOVED_UNIQUE_LEAF(RFC_VIOLATION),
  LEAFREF_INTO_MESSAGE(RFC_VIOLATION),
  AUGMENT_WITHOUT_CASE(RFC_VIOLATION),
  CHOICE_IN_CHOICE(RFC_VIOLATION),
  CIRCULAR_CASE_WHEN(RFC_VIOLATION),
  DEREF_VERSION(RFC_VIOLATION),
  TOO_MANY_DEFAULTS(RFC_VIOLATION),
  BOUND_SPELLING(RFC_VIOLATION),
  DEFAULT_TO_STATE(RFC_VIOLATION),
  MOUNT_POINT_IN_ANYDATA(RFC_VIOLATION),

  // Instance data and templates
  UNKNOWN_DATA(ERROR),
  MISPLACED_DATA(ERROR),
  INVALID_ENCODING(ERROR),
  REDUNDANT_QUALIFIER(WARNING),
  INVALID_VALUE(ERROR),
  INVALID_METADATA(ERROR),
  MISSING_DATA(ERROR),
  REPEATED_DATA(ERROR),
  CASE_CONFLICT(ERROR),
  ENTRY_COUNT(ERROR),
  NOT_UNIQUE(ERROR),
  MISSING_INSTANCE(ERROR),
  MUST_FAILED(ERROR),
  WHEN_FAILED(ERROR),
  TEMPLATE_DEFAULT(WARNING),
  REDUNDANT_OVERRIDE(HINT),

  // Hygiene and style
  UNUSED_IMPORT(WARNING),
  UNUSED_DEFINITION(WARNING),
  MISSING_REVISION(OFF),
  DUPLICATE_REVISION(OFF),
  REVISION_ORDER(OFF),
  MISSING_DESCRIPTION(OFF),
  FILE_NAME(OFF);

  private final Severity defaultSeverity;
  private final @Nullable Code group;
  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

  Code(Severity defaultSeverity) {
    this.defaultSeverity = defaultSeverity;
    group = null;
  }

  Code(Code group) {
    defaultSeverity = group.defaultSeverity;
    this.group = group;
  }

  public static @Nullable Code byId(String id) {
    for (Code code : values()) {
      if (code.id.equals(id)) {
        return code;
      }
    }
    return null;
  }

  /** The name in output, settings and {@code yangpp-ignore} comments. */
  public String id() {
    return id;
  }

  public Severity defaultSeverity() {
    return defaultSeverity;
  }

  /** The code that stands for this one and its like, in settings and comments. */
  public @Nullable Code group() {
    return group;
  }

  /** Whether editors fade the range. */
  public boolean marksUnused() {
    return this == UNUSED_IMPORT || this == UNUSED_DEFINITION || this == UNUSED_CLASSREF;
  }

  /** Whether editors strike the range through. */
  public boolean marksDeprecated() {
    return this == DEPRECATED_CLASS;
  }
}
