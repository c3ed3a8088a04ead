package org.yangpp.semantics.rules.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.ClassPoint;
import org.yangpp.parser.argument.FeatureExpression;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.parser.argument.RangeList;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Spelling;
import org.yangpp.semantics.language.ArgumentKind;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.types.Ranges;
import org.yangpp.semantics.types.Types;
import org.yangpp.semantics.types.YangType;

/** Each argument has the form that its statement takes (RFC 7950, 14). */
public final class ArgumentRule extends Rule {
  private static final String URI_MARKS = "-._~:/?#[]@!$&'()*+,;=%";

  public ArgumentRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(Keyword keyword) {
    return keyword.argument() != ArgumentKind.TEXT && keyword.argument() != ArgumentKind.NONE;
  }

  @Override
  protected void statement(Statement statement) {
    String value = statement.value();
    switch (statement.keyword().argument()) {
      case IDENTIFIER -> identifier(statement);
      case NODE_NAME -> nodeName(statement);
      case REFERENCE ->
          require(Name.of(value).isValid(), statement, "a name, with or without a prefix");
      case URI -> require(isUri(value), statement, "a URI, such as 'urn:example:system'");
      case DATE -> require(isDate(value), statement, "a real date, written YYYY-MM-DD");
      case INTEGER ->
          require(
              ParsedArguments.integer(value) != null,
              statement,
              "a whole number, with no '+' or leading zero");
      case COUNT ->
          require(isAtLeast(value, 0), statement, "a whole number from 0 up, with no leading zero");
      case MAX_COUNT ->
          require(
              value.equals("unbounded") || isAtLeast(value, 1),
              statement,
              "'unbounded' or a whole number from 1 up");
      case FRACTION_DIGITS ->
          require(
              isAtLeast(value, 1) && !isAtLeast(value, 19),
              statement,
              "a whole number from 1 to 18");
      case PATTERN -> report.add(PatternFaults.of(statement, value, 0));
      case RANGE -> bounds(statement);
      case FEATURES -> features(statement);
      case SCHEMA_PATH ->
          nodeId(statement, ParsedArguments.nodeId(statement), statement.isTopLevel());
      case KEYS, UNIQUE -> nodeIds(statement);
      case CLASS_POINT ->
          require(ClassPoint.parse(value) != null, statement, "[prefix:]class::point");

      default -> word(statement);
    }
  }

  private void require(boolean holds, Statement statement, String form) {
    if (!holds) {
      report.add(invalid(statement).hint("expected " + form));
    }
  }

  private static Fault invalid(Statement statement) {
    return Fault.at(
        Code.INVALID_ARGUMENT,
        statement,
        "'" + statement.value() + "' is not a valid argument of '" + statement.spelling() + "'");
  }

  private void word(Statement statement) {
    List<String> words = statement.keyword().argument().words();
    if (!words.isEmpty() && !words.contains(statement.value())) {
      report.add(
          invalid(statement)
              .hint("expected '" + String.join("' or '", words) + "'")
              .guess(Spelling.closest(statement.value(), words)));
    }
  }

  private void identifier(Statement statement) {
    String value = statement.value();
    if (!Name.isIdentifier(value)) {
      report.add(
          Fault.at(Code.INVALID_ARGUMENT, statement, "'" + value + "' is not an identifier")
              .hint("use a letter or '_', then letters, digits, '_', '-' and '.'"));
    } else if (!statement.file().isYang11()
        && value.regionMatches(true, 0, "xml", 0, 3)
        && !statement.is(Keyword.IMPORT)) {
      report.add(
          Fault.at(
                  Code.WRONG_YANG_VERSION,
                  statement,
                  "a name that starts with 'xml' needs YANG 1.1")
              .hint(GrammarRule.ADD_VERSION));
    }
  }

  private void nodeName(Statement statement) {
    if (!Name.isPlaceholder(statement.value())) {
      identifier(statement);
    } else if (!statement.is(Keyword.MAP_VIRTUAL) && statement.ancestor(Keyword.VIRTUAL) == null) {
      report.add(
          Fault.at(
                  Code.INVALID_VIRTUAL,
                  statement,
                  "a <placeholder> is allowed only inside 'virtual'")
              .hint("move it there, or remove the brackets"));
    }
  }

  /** Compilers read these bounds as decimal numbers, though the grammar has no such form. */
  private void bounds(Statement statement) {
    String value = statement.value();
    if (statement.is(Keyword.RANGE) && statement.parent().is(Keyword.TYPE)) {
      surplusZeros(statement);
    }
    for (int i = 0; i + 1 < value.length(); i++) {
      char c = value.charAt(i);
      boolean startsBound =
          i == 0
              || value.charAt(i - 1) <= ' '
              || "|-".indexOf(value.charAt(i - 1)) >= 0
              || value.startsWith("..", i - 2);
      if ((c == '+' || c == '0') && startsBound && Character.isDigit(value.charAt(i + 1))) {
        report.add(
            Fault.inValue(
                    Code.BOUND_SPELLING,
                    statement,
                    i,
                    i + 1,
                    "a bound has no '+' and no leading zero")
                .hint("remove it"));
      }
    }
  }

  private void surplusZeros(Statement range) {
    YangType type = Types.of(range.parent());
    if (type.fractionDigits() == 0 || type.isFaulty()) {
      return;
    }
    for (RangeList.Part part : RangeList.parse(range.value()).parts()) {
      for (RangeList.Bound bound : List.of(part.low(), part.high())) {
        BigDecimal number = bound.number();
        if (number != null && Ranges.hasSurplusZeros(number, type)) {
          report.add(
              Fault.inValue(
                      Code.BOUND_SPELLING,
                      range,
                      bound.range().start(),
                      bound.range().end(),
                      "compilers refuse a bound with more fraction digits than the type's "
                          + type.fractionDigits())
                  .guess(number.stripTrailingZeros().toPlainString()));
        }
      }
    }
  }

  private void features(Statement statement) {
    FeatureExpression expression = ParsedArguments.features(statement);
    if (expression.error() != null) {
      report.add(
          Fault.of(
              expression.isTooDeep() ? Code.LIMIT_EXCEEDED : Code.INVALID_ARGUMENT,
              statement,
              expression.error()));
    } else if (!statement.file().isYang11() && !expression.isSingleName()) {
      report.add(
          Fault.at(
                  Code.WRONG_YANG_VERSION,
                  statement,
                  "an expression in 'if-feature' needs YANG 1.1")
              .hint(GrammarRule.ADD_VERSION));
    }
  }

  private void nodeIds(Statement statement) {
    List<NodeId> ids = ParsedArguments.nodeIds(statement);
    if (ids.isEmpty() && !statement.parent().is(Keyword.CLASS)) {
      report.add(
          Fault.at(Code.INVALID_ARGUMENT, statement, "'" + statement.keyword() + "' names no leaf")
              .hint("list the leafs, with spaces between them"));
    }
    for (NodeId id : ids) {
      if (statement.is(Keyword.KEY)
          && id.error() == null
          && (id.absolute() || id.steps().size() > 1)) {
        report.add(
            onAll(
                statement, id, "a key is a direct child of its list, so it is a name, not a path"));
      } else {
        nodeId(statement, id, false);
      }
    }
  }

  private void nodeId(Statement statement, NodeId id, boolean absolute) {
    report.add(nodeIdFault(statement, id, absolute));
  }

  /** What is wrong with the form of a schema node identifier, or with one of its prefixes. */
  static @Nullable Fault nodeIdFault(Statement statement, NodeId id, boolean absolute) {
    if (id.error() != null) {
      return Fault.of(Code.INVALID_ARGUMENT, statement, id.error());
    }
    if (id.absolute() != absolute) {
      return absolute
          ? onAll(
                  statement,
                  id,
                  "a top-level '" + statement.spelling() + "' takes an absolute path")
              .hint("start it with '/'")
          : onAll(statement, id, "'" + statement.keyword() + "' takes a relative path here")
              .hint("remove the first '/'");
    }
    for (Name step : id.steps()) {
      if (!statement.file().declares(step.prefix())) {
        return Definitions.unknownPrefix(statement, step);
      }
    }
    return null;
  }

  private static Fault onAll(Statement statement, NodeId id, String message) {
    int start = id.steps().get(0).start() - (id.absolute() ? 1 : 0);
    return Fault.inValue(
        Code.INVALID_ARGUMENT,
        statement,
        start,
        id.steps().get(id.steps().size() - 1).end(),
        message);
  }

  private static boolean isAtLeast(String value, int least) {
    BigInteger number = value.startsWith("-") ? null : ParsedArguments.integer(value);
    return number != null && number.compareTo(BigInteger.valueOf(least)) >= 0;
  }

  public static boolean isDate(String value) {
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if ((i == 4 || i == 7) ? c != '-' : (c < '0' || c > '9')) {
        return false;
      }
    }
    if (value.length() != 10) {
      return false;
    }
    int year = Integer.parseInt(value, 0, 4, 10);
    int month = Integer.parseInt(value, 5, 7, 10);
    int day = Integer.parseInt(value, 8, 10, 10);
    boolean isLeapYear = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    return month >= 1
        && month <= 12
        && day >= 1
        && day <= java.time.Month.of(month).length(isLeapYear);
  }

  /** RFC 3986: a scheme, a colon, and no character that needs escaping. */
  private static boolean isUri(String value) {
    int colon = value.indexOf(':');
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      boolean isLetter = c < 128 && Character.isLetter(c);
      String marks = i >= colon ? URI_MARKS : "+-.";
      if (!isLetter && (i == 0 || !((c >= '0' && c <= '9') || marks.indexOf(c) >= 0))) {
        return false;
      }
    }
    return colon > 0;
  }
}
