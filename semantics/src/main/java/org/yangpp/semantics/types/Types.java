package org.yangpp.semantics.types;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Cardinality;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.Limits;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Memo;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.scope.Identities;

/** Resolves {@code type} statements through their typedefs. */
public final class Types {
  /** A type on the way down, the typedef that it names, and the types that it still waits for. */
  private record Pending(Statement type, @Nullable Statement typedef, Iterator<Statement> needs) {}

  private static final Memo<YangType> RESOLVED = new Memo<>();

  private Types() {}

  /** Resolves what a type needs first, without recursion: a chain may be of any length. */
  public static YangType of(Statement type) {
    YangType known = RESOLVED.get(type);
    if (known != null) {
      return known;
    }
    Pending first = pending(type);
    if (!first.needs().hasNext()) {
      return finish(first);
    }
    Deque<Pending> path = new ArrayDeque<>(List.of(first));
    Set<Statement> entered = new HashSet<>(List.of(type));
    while (!path.isEmpty()) {
      Iterator<Statement> needs = path.getLast().needs();
      Statement next = needs.hasNext() ? needs.next() : null;
      if (next == null) {
        finish(path.removeLast());
      } else if (RESOLVED.get(next) == null && entered.add(next)) {
        path.addLast(pending(next));
      }
    }
    return resolved(type);
  }

  private static Pending pending(Statement type) {
    Statement typedef = BuiltinType.named(type.value()) == null ? Definitions.target(type) : null;
    Statement base = typedef == null ? null : typedef.first(Keyword.TYPE);
    List<Statement> needs = base == null ? type.all(Keyword.TYPE) : List.of(base);
    boolean isReady = base != null && RESOLVED.get(base) != null;
    return new Pending(type, typedef, isReady ? Collections.emptyIterator() : needs.iterator());
  }

  /** A type that is not resolved yet lies on a cycle, which is reported where it closes. */
  private static YangType resolved(Statement type) {
    YangType known = RESOLVED.get(type);
    return known != null ? known : YangType.unknown(type);
  }

  private static YangType finish(Pending pending) {
    Statement statement = pending.type();
    Statement typedef = pending.typedef();
    Statement base = typedef == null ? null : typedef.first(Keyword.TYPE);
    BuiltinType builtin = BuiltinType.named(statement.value());
    YangType type =
        typedef != null && base != null
            ? new YangType(statement, typedef, resolved(base))
            : new YangType(statement, builtin != null ? builtin : BuiltinType.UNKNOWN);
    if (type.builtin() != BuiltinType.UNKNOWN) {
      restrict(type);
    }
    if (type.depth > Limits.CHAIN_LENGTH) {
      type = YangType.unknown(statement);
      type.add(
          Fault.at(
              Code.LIMIT_EXCEEDED,
              statement,
              "this chain of typedefs is longer than the limit of " + Limits.CHAIN_LENGTH));
    }
    return RESOLVED.keep(statement, type);
  }

  private static void restrict(YangType type) {
    Statement statement = type.statement();
    Keyword needed = type.typedef() == null ? type.builtin().requirement() : null;
    if (needed != null
        && statement.first(needed) == null
        && statement.first(Keyword.UNKNOWN) != null) {
      // It may be misspelt, which is reported.
      type.faulty = true;
    } else if (needed != null && statement.first(needed) == null) {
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
      BigInteger count = ParsedArguments.integer(digits.value());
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

  private static void unite(YangType union, List<Statement> members) {
    Set<YangType> flat = new LinkedHashSet<>();
    for (Statement member : members) {
      YangType type = resolved(member);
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
