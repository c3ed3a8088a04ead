package org.yangpp.semantics.types;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Cardinality;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.Limits;
import org.yangpp.semantics.model.Arguments;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.names.Definitions;
import org.yangpp.semantics.names.Identities;

/** Resolves {@code type} statements through their typedefs. */
public final class Types {
  /** Unwinds a chain that is too long, so that no link of it is remembered wrongly. */
  private static final class TooLong extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooLong() {
      super(null, null, false, false);
    }
  }

  private final List<Statement> open = new ArrayList<>();

  private Types() {}

  public static YangType of(Statement type) {
    if (type.memo() instanceof YangType known) {
      return known;
    }
    try {
      return new Types().resolve(type);
    } catch (TooLong e) {
      YangType cut = YangType.unknown(type);
      cut.depth = Limits.CHAIN_LENGTH + 1;
      cut.add(
          Fault.at(
              Code.LIMIT_EXCEEDED,
              type,
              "this chain of typedefs is longer than the limit of " + Limits.CHAIN_LENGTH));
      return type.remember(cut);
    }
  }

  private YangType resolve(Statement type) {
    if (open.contains(type)) {
      // The cycle is reported where it closes.
      return YangType.unknown(type);
    }
    YangType result = type.memo() instanceof YangType known ? known : null;
    if (open.size() + (result == null ? 0 : result.depth) > Limits.CHAIN_LENGTH) {
      throw new TooLong();
    }
    if (result == null) {
      open.add(type);
      result = named(type);
      if (result.builtin() != BuiltinType.UNKNOWN) {
        restrict(result);
      }
      open.remove(open.size() - 1);
      type.remember(result);
    }
    return result;
  }

  private YangType named(Statement type) {
    BuiltinType builtin = BuiltinType.named(type.value());
    if (builtin != null) {
      return new YangType(type, builtin);
    }
    Statement typedef = Definitions.target(type);
    Statement base = typedef == null ? null : typedef.first(Keyword.TYPE);
    return typedef == null || base == null
        ? YangType.unknown(type)
        : new YangType(type, typedef, resolve(base));
  }

  private void restrict(YangType type) {
    Statement statement = type.statement();
    Keyword needed = type.typedef() == null ? type.builtin().requirement() : null;
    if (needed != null && statement.first(needed) == null) {
      type.add(
          Fault.at(
              Code.INCOMPLETE_TYPE,
              statement,
              "type " + type.builtin() + " needs a '" + needed + "' inside it"));
    }
    if (statement.children().isEmpty()) {
      return;
    }
    List<Statement> given = applicable(type);
    Statement digits = Statement.first(given, Keyword.FRACTION_DIGITS);
    if (digits != null) {
      BigInteger count = Arguments.integer(digits.value());
      boolean valid =
          count != null && count.signum() > 0 && count.compareTo(BigInteger.valueOf(18)) <= 0;
      type.faulty |= !valid;
      type.fractionDigits = count != null && valid ? count.intValue() : 1;
      type.intervals = Intervals.of(BuiltinType.DECIMAL64, type.fractionDigits);
    }
    for (Statement restriction : given) {
      apply(type, restriction);
    }
    if (type.builtin() == BuiltinType.ENUMERATION || type.builtin() == BuiltinType.BITS) {
      Members.assign(type, given);
    } else if (type.builtin() == BuiltinType.UNION && type.typedef() == null) {
      unite(type, given);
    } else if (type.builtin() == BuiltinType.IDENTITYREF && type.typedef() == null) {
      type.bases = Identities.bases(statement);
      type.faulty |= type.bases.size() < given.size();
    }
  }

  private static void apply(YangType type, Statement restriction) {
    switch (restriction.keyword()) {
      case RANGE, LENGTH -> Ranges.narrow(type, restriction);
      case PATH -> type.path = restriction;
      case REQUIRE_INSTANCE -> type.requireInstance = !restriction.value().equals("false");
      case PATTERN -> {
        type.patterns = new ArrayList<>(type.patterns);
        type.patterns.add(
            new YangType.PatternRule(restriction, restriction.first(Keyword.MODIFIER) != null));
      }
      default -> {}
    }
  }

  private static List<Statement> applicable(YangType type) {
    boolean derived = type.typedef() != null;
    BuiltinType builtin = type.builtin();
    List<Statement> given = new ArrayList<>();
    for (Statement child : type.statement().children()) {
      Keyword keyword = child.keyword();
      if (Keyword.TYPE.substatements().cardinality(keyword, true) == Cardinality.OPTIONAL
          && child != type.statement().first(keyword)) {
        // Reported as repeated.
        continue;
      }
      if (builtin.takes(keyword, derived, child.file().isYang11())) {
        given.add(child);
      } else if (builtin.takes(keyword, derived, true)) {
        if (Statement.first(given, keyword) == null) {
          String what =
              derived ? "restricting a derived " + builtin : "'" + keyword + "' in a " + builtin;
          type.add(
              Fault.atKeyword(Code.WRONG_YANG_VERSION, child, what + " needs YANG 1.1")
                  .hint("add 'yang-version 1.1;' to the module"));
        }
        given.add(child);
      } else if (builtin.takes(keyword, false, true)) {
        type.add(
            Fault.atKeyword(
                    Code.INVALID_RESTRICTION,
                    child,
                    "'" + keyword + "' cannot be changed in a type derived from '" + type + "'")
                .hint("remove it, or use the built-in " + builtin));
      } else if (Keyword.TYPE.allows(keyword)) {
        String name = derived ? "'" + type + "', which is a " + builtin : builtin.toString();
        type.add(
            Fault.atKeyword(
                    Code.INVALID_RESTRICTION,
                    child,
                    "'" + keyword + "' does not apply to type " + name)
                .hint(restrictionsOf(builtin, derived)));
      }
    }
    return given;
  }

  private static String restrictionsOf(BuiltinType builtin, boolean derived) {
    StringJoiner taken =
        new StringJoiner("' and '", "it takes '", "'").setEmptyValue("it takes no restriction");
    for (Keyword keyword : Keyword.TYPE.substatements().keywords()) {
      if (builtin.takes(keyword, derived, true)) {
        taken.add(keyword.toString());
      }
    }
    return taken.toString();
  }

  private void unite(YangType union, List<Statement> members) {
    Set<YangType> flat = new LinkedHashSet<>();
    for (Statement member : members) {
      YangType type = resolve(member);
      union.depth = Math.max(union.depth, type.depth + 1);
      flat.addAll(type.alternatives());
      boolean isNew = type.builtin() == BuiltinType.EMPTY || type.builtin() == BuiltinType.LEAFREF;
      if (isNew && !member.file().isYang11()) {
        union.add(
            Fault.at(
                    Code.WRONG_YANG_VERSION,
                    member,
                    "a union with a member of type " + type.builtin() + " needs YANG 1.1")
                .hint("add 'yang-version 1.1;' to the module"));
      }
    }
    union.unionMembers = List.copyOf(flat);
  }
}
