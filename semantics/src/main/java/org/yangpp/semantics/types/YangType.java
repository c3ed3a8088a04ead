package org.yangpp.semantics.types;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Statement;

/**
 * A {@code type} statement with all that it inherits. {@link Types} makes it, then it stays fixed.
 */
public final class YangType {
  /** An enum with its value, or a bit with its position. */
  public record Member(Statement statement, long number) {}

  /** A {@code pattern}, which the value must not match if it is inverted. */
  public record PatternRule(Statement statement, boolean inverted) {}

  private final Statement statement;
  private final BuiltinType builtin;
  private final @Nullable Statement typedef;
  private final @Nullable YangType base;
  int depth;
  int fractionDigits;
  boolean requireInstance = true;
  boolean faulty;
  Intervals intervals;
  List<PatternRule> patterns = List.of();
  Map<String, Member> members = Map.of();
  List<Statement> bases = List.of();
  List<YangType> unionMembers = List.of();
  @Nullable Statement path;
  List<Fault> faults = List.of();

  YangType(Statement statement, BuiltinType builtin) {
    this.statement = statement;
    this.builtin = builtin;
    typedef = null;
    base = null;
    intervals = Intervals.of(builtin, 0);
  }

  YangType(Statement statement, Statement typedef, YangType base) {
    this.statement = statement;
    this.typedef = typedef;
    this.base = base;
    builtin = base.builtin;
    depth = base.depth + 1;
    fractionDigits = base.fractionDigits;
    requireInstance = base.requireInstance;
    faulty = base.faulty;
    intervals = base.intervals;
    patterns = base.patterns;
    members = base.members;
    bases = base.bases;
    unionMembers = base.unionMembers;
    path = base.path;
  }

  /** A type that takes any value, for a {@code type} whose meaning cannot be known. */
  public static YangType unknown(Statement statement) {
    return new YangType(statement, BuiltinType.UNKNOWN);
  }

  void add(Fault fault) {
    faults = faults.isEmpty() ? new ArrayList<>() : faults;
    faults.add(fault);
    faulty = true;
  }

  public Statement statement() {
    return statement;
  }

  public BuiltinType builtin() {
    return builtin;
  }

  /** The typedef that it names; null if it names a built-in type. */
  public @Nullable Statement typedef() {
    return typedef;
  }

  /** The type of that typedef. */
  public @Nullable YangType base() {
    return base;
  }

  /** The values of a number, or the lengths of a string or binary. */
  public Intervals intervals() {
    return intervals;
  }

  public int fractionDigits() {
    return fractionDigits;
  }

  /** Its own patterns and those of its typedefs, all of which hold. */
  public List<PatternRule> patterns() {
    return patterns;
  }

  /** The enums or bits, by name. */
  public Map<String, Member> members() {
    return members;
  }

  /** The identities that a value of an identityref derives from. */
  public List<Statement> bases() {
    return bases;
  }

  /** The {@code path} of a leafref. */
  public @Nullable Statement path() {
    return path;
  }

  public boolean requiresInstance() {
    return requireInstance;
  }

  /** The members of a union, nested unions flattened; else this type alone. */
  public List<YangType> alternatives() {
    return builtin == BuiltinType.UNION ? unionMembers : List.of(this);
  }

  public boolean hasLeafref() {
    for (int i = 0; i < unionMembers.size(); i++) {
      if (unionMembers.get(i).builtin == BuiltinType.LEAFREF) {
        return true;
      }
    }
    return builtin == BuiltinType.LEAFREF;
  }

  /** The {@code default} or {@code units} of the nearest typedef that has one. */
  public @Nullable Statement inherited(Keyword keyword) {
    for (YangType at = this; at != null && at.typedef != null; at = at.base) {
      Statement found = at.typedef.first(keyword);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Whether it, or a typedef behind it, has a fault, so that its values are not known for sure. */
  public boolean isFaulty() {
    return faulty || builtin == BuiltinType.UNKNOWN;
  }

  /** What is wrong with this statement's own restrictions. */
  public List<Fault> faults() {
    return faults;
  }

  /** The name as written. */
  @Override
  public String toString() {
    return statement.value();
  }
}
