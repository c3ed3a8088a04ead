package org.yangpp.semantics.types;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Spelling;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.types.YangType.Member;

/** Numbers the enums of an enumeration or the bits of a bits type (RFC 7950, 9.6.4 and 9.7.4). */
final class Members {
  private final YangType type;
  private final Code code;
  private final Keyword numberKeyword;
  private final long min;
  private final long max;
  private final Map<String, Member> byName = new LinkedHashMap<>();
  private final Map<Long, Statement> byNumber = new HashMap<>();
  private long highest = Long.MIN_VALUE;

  private Members(YangType type) {
    this.type = type;
    boolean isEnum = type.builtin() == BuiltinType.ENUMERATION;
    code = isEnum ? Code.INVALID_ENUM : Code.INVALID_BIT;
    numberKeyword = isEnum ? Keyword.VALUE : Keyword.POSITION;
    min = isEnum ? Integer.MIN_VALUE : 0;
    max = isEnum ? Integer.MAX_VALUE : 0xFFFF_FFFFL;
  }

  static void assign(YangType type, List<Statement> statements) {
    if (!statements.isEmpty()) {
      Members members = new Members(type);
      for (Statement statement : statements) {
        members.add(statement);
      }
      type.members = members.byName;
    }
  }

  private void add(Statement statement) {
    String name = statement.value();
    Member twin = byName.get(name);
    if (twin != null) {
      type.add(
          Fault.at(code, statement, statement + " is already in this type")
              .hint("remove or rename one")
              .see(twin.statement(), "the first one"));
      return;
    }
    if (statement.hasArgument()
        && statement.is(Keyword.ENUM)
        && (name.isEmpty()
            || isWhiteSpace(name.charAt(0))
            || isWhiteSpace(name.charAt(name.length() - 1)))) {
      type.add(
          Fault.at(
              code, statement, "an enum's name cannot be empty, or start or end with white space"));
    }
    Statement given = statement.first(numberKeyword);
    BigInteger number = given == null ? null : ParsedArguments.integer(given.value());
    long assigned =
        type.base() == null ? fresh(statement, given, number) : inherited(statement, given, number);
    byName.put(name, new Member(statement, assigned));
  }

  /** Unicode's White_Space property, which unlike Java's has the no-break spaces. */
  private static boolean isWhiteSpace(char c) {
    return Character.isSpaceChar(c) || (c >= '\t' && c <= '\r') || c == 0x85;
  }

  private long fresh(Statement statement, @Nullable Statement given, @Nullable BigInteger written) {
    long next = highest == Long.MIN_VALUE ? 0 : highest + 1;
    if (given != null && (written == null || (written.signum() < 0 && min == 0))) {
      // Its form is reported with the argument.
      return next;
    }
    long number =
        written == null ? next : written.bitLength() < 63 ? written.longValue() : Long.MAX_VALUE;
    Statement place = given != null ? given : statement;
    if (number < min || number > max) {
      String what = given != null ? "this " + numberKeyword : "the next free " + numberKeyword;
      type.add(
          Fault.at(code, place, what + " is outside " + min + ".." + max)
              .hint("give one in that range"));
      return number;
    }
    Statement holder = byNumber.putIfAbsent(number, statement);
    if (holder != null) {
      type.add(
          Fault.at(code, place, numberKeyword + " " + number + " already belongs to " + holder)
              .hint("give each its own")
              .see(holder, "has that " + numberKeyword));
    }
    highest = Math.max(highest, number);
    return number;
  }

  private long inherited(
      Statement statement, @Nullable Statement given, @Nullable BigInteger written) {
    Member original = type.members.get(statement.value());
    if (original == null) {
      type.add(
          Fault.at(code, statement, "type '" + type + "' has no " + statement)
              .hint("a derived type can only leave some out")
              .guess(Spelling.closest(statement.value(), type.members.keySet())));
      return 0;
    }
    if (given != null
        && written != null
        && !written.equals(BigInteger.valueOf(original.number()))) {
      type.add(
          Fault.at(
                  code,
                  given,
                  statement
                      + " has "
                      + numberKeyword
                      + " "
                      + original.number()
                      + " in type '"
                      + type
                      + "'")
              .hint("a derived type cannot change it")
              .see(original.statement(), "the original"));
    }
    return original.number();
  }
}
