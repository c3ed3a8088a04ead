package org.yangpp.parser.argument;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr.Axis;
import org.yangpp.parser.argument.Expr.Operator;
import org.yangpp.parser.argument.Expr.Step;
import org.yangpp.parser.argument.Expr.Test;
import org.yangpp.parser.syntax.Characters;
import org.yangpp.parser.text.TextRange;

/**
 * Recursive descent over XPath 1.0 with class paths. At an error it closes what is open and stops.
 */
final class XPathParser {

  private static final Operator[] OPERATORS = Operator.values();
  private static final int NEGATION_PRECEDENCE = 7;

  private final String text;
  private int at;
  private int lastEnd;
  private int depth;
  private @Nullable ArgumentError error;

  XPathParser(String text) {
    this.text = text;
  }

  XPath parse() {
    advanceTo(0);
    Expr expr = binary(1);
    if (at < text.length()) {
      fail("an operator");
    }
    return new XPath(expr, error);
  }

  private Expr binary(int weakest) {
    int outerDepth = depth;
    int start = at;
    if (!deepen()) {
      return new Expr.Missing(start, start);
    }
    Expr left;
    if (weakest <= NEGATION_PRECEDENCE && accept("-")) {
      left = new Expr.Negation(binary(NEGATION_PRECEDENCE), start, lastEnd);
    } else {
      left = path();
    }
    for (Operator op = operator();
        op != null && op.precedence >= weakest && deepen();
        op = operator()) {
      advanceTo(at + op.symbol.length());
      left = new Expr.Binary(op, left, binary(op.precedence + 1), start, lastEnd);
    }
    depth = outerDepth;
    return left;
  }

  private boolean deepen() {
    if (++depth > XPath.MAX_DEPTH && error == null) {
      error = ArgumentError.tooDeep(at, Math.min(at + 1, text.length()), XPath.MAX_DEPTH);
      at = text.length();
    }
    return error == null;
  }

  private @Nullable Operator operator() {
    return operatorAt(at);
  }

  private @Nullable Operator operatorAt(int from) {
    if (from == text.length()) {
      return null;
    }
    int wordEnd = Name.identifierEnd(text, from);
    for (Operator op : OPERATORS) {
      if (text.startsWith(op.symbol, from)
          && (wordEnd == from || wordEnd == from + op.symbol.length())) {
        return op;
      }
    }
    return null;
  }

  private Expr path() {
    int start = at;
    List<Step> steps = new ArrayList<>();
    Expr from = classRoot(peek(at) == '/' && peek(at + 1) != ':' ? at + 1 : at);
    if (from != null && standsAlone()) {
      return new Expr.Location(from, steps, start, lastEnd);
    }
    if (from == null && peek(at) == '/') {
      from = new Expr.Root(at, at + 1);
      if (peek(at + 1) != '/') {
        advanceTo(at + 1);
        if (!startsStep()) {
          return new Expr.Location(from, steps, start, lastEnd);
        }
        step(steps);
      }
    } else if (from == null) {
      from = filter();
      if (from != null && peek(at) != '/') {
        return from;
      }
      if (from == null && !startsStep()) {
        fail("an expression");
        return new Expr.Missing(start, start);
      }
      if (from == null) {
        step(steps);
      }
    }
    while (peek(at) == '/') {
      if (peek(at + 1) == '/') {
        steps.add(new Step(Axis.DESCENDANT_OR_SELF, Test.NODE, null, List.of(), true, at, at + 2));
        at++;
      }
      advanceTo(at + 1);
      step(steps);
    }
    return new Expr.Location(from, steps, start, lastEnd);
  }

  /**
   * Whether no step follows the start of a class path. It may end in a slash, as {@code ::/} does.
   */
  private boolean standsAlone() {
    if (peek(at) == '[' && error == null) {
      int open = at;
      predicates();
      error =
          ArgumentError.at(
              open,
              lastEnd,
              "the start of a class path takes no predicate; to pick one entry, put it in the path of the 'bind-classref'");
      at = text.length();
      return true;
    }
    if (peek(at) != '/' || peek(at + 1) == '/') {
      return false;
    }
    int next = skipSpace(at + 1);
    // After a space, 'and' and '*' are operators, where XPath's own '/' would take them for steps.
    boolean ends = !startsStep(peek(next)) || (next > at + 1 && operatorAt(next) != null);
    if (ends) {
      advanceTo(at + 1);
    }
    return ends;
  }

  /** Reads {@code ::} or {@code [prefix:]class::point} at {@code from}, if it is there. */
  private @Nullable Expr classRoot(int from) {
    int start = at;
    int nameEnd = nameEnd(from);
    if (!text.startsWith("::", nameEnd)) {
      return null;
    }
    if (nameEnd == from) {
      advanceTo(from + 2);
      return new Expr.ClassRoot(null, start, lastEnd);
    }
    Name className = Name.of(text, from, nameEnd);
    if (className.prefix() == null && Axis.named(className.local()) != null) {
      return null;
    }
    Name point = Name.of(text, nameEnd + 2, Name.identifierEnd(text, nameEnd + 2));
    advanceTo(point.end());
    if (point.local().isEmpty()) {
      fail("a reference point's name");
    }
    return new Expr.ClassRoot(new ClassPoint(className, point, false), start, point.end());
  }

  private @Nullable Expr filter() {
    int start = at;
    Expr primary = primary();
    if (primary == null || peek(at) != '[') {
      return primary;
    }
    return new Expr.Filter(primary, predicates(), start, lastEnd);
  }

  private @Nullable Expr primary() {
    int start = at;
    char c = peek(at);
    if (c == '"' || c == '\'') {
      int close = text.indexOf(c, at + 1);
      if (close < 0) {
        error = ArgumentError.at(at, text.length(), "this literal has no closing " + c);
        advanceTo(text.length());
        return new Expr.Literal(text.substring(start + 1), start, lastEnd);
      }
      advanceTo(close + 1);
      return new Expr.Literal(text.substring(start + 1, close), start, lastEnd);
    }
    if (isDigit(c) || (c == '.' && isDigit(peek(at + 1)))) {
      int end = digitsEnd(at);
      advanceTo(peek(end) == '.' ? digitsEnd(end + 1) : end);
      return new Expr.Numeral(Double.parseDouble(text.substring(start, lastEnd)), start, lastEnd);
    }
    if (c == '$') {
      Name name = Name.of(text, at + 1, nameEnd(at + 1));
      advanceTo(name.end());
      return new Expr.Variable(name, start, lastEnd);
    }
    if (accept("(")) {
      Expr inner = binary(1);
      expect(")");
      // Kept apart from a bare path, because a predicate after it counts over all of its nodes.
      return inner instanceof Expr.Location
          ? new Expr.Filter(inner, List.of(), start, lastEnd)
          : inner;
    }
    int nameEnd = nameEnd(at);
    boolean isCall = nameEnd > at && peek(skipSpace(nameEnd)) == '(';
    return isCall && nodeType(text.substring(at, nameEnd)) == null
        ? call(Name.of(text, at, nameEnd))
        : null;
  }

  private Expr call(Name function) {
    advanceTo(function.end());
    expect("(");
    List<Expr> arguments = new ArrayList<>(2);
    if (!accept(")")) {
      do {
        arguments.add(binary(1));
      } while (accept(","));
      expect(")");
    }
    return new Expr.Call(function, arguments, function.start(), lastEnd);
  }

  private boolean startsStep() {
    return startsStep(peek(at));
  }

  private static boolean startsStep(char c) {
    return c == '.' || c == '@' || c == '*' || Name.isIdentifierStart(c);
  }

  private void step(List<Step> steps) {
    int start = at;
    if (accept("..") || accept(".")) {
      Axis axis = lastEnd - start == 2 ? Axis.PARENT : Axis.SELF;
      steps.add(new Step(axis, Test.NODE, null, List.of(), true, start, lastEnd));
      return;
    }
    Axis axis = accept("@") ? Axis.ATTRIBUTE : Axis.CHILD;
    int wordEnd = Name.identifierEnd(text, at);
    Axis written =
        text.startsWith("::", skipSpace(wordEnd)) ? Axis.named(text.substring(at, wordEnd)) : null;
    if (written != null) {
      axis = written;
      advanceTo(skipSpace(wordEnd) + 2);
      wordEnd = Name.identifierEnd(text, at);
    }
    Test test = Test.ANY_NAME;
    int end;
    if (peek(at) == '*') {
      end = at + 1;
    } else if (wordEnd > at && text.startsWith(":*", wordEnd)) {
      end = wordEnd + 2;
    } else {
      test = Test.NAME;
      end = nameEnd(at);
    }
    if (end == at) {
      fail("a node's name");
      return;
    }
    Name name = Name.of(text, at, end);
    advanceTo(end);
    Test type = peek(at) == '(' ? nodeType(name.toString()) : null;
    if (type != null) {
      test = type;
      expect("(");
      if (name.local().startsWith("processing") && Characters.isQuote(peek(at))) {
        primary();
      }
      expect(")");
    }

    steps.add(
        new Step(
            axis, test, type == null ? name : null, predicates(), written == null, start, lastEnd));
  }

  private static @Nullable Test nodeType(String name) {
    return switch (name) {
      case "node" -> Test.NODE;
      case "text" -> Test.TEXT;
      case "comment", "processing-instruction" -> Test.OTHER;
      default -> null;
    };
  }

  private List<Expr> predicates() {
    if (peek(at) != '[') {
      return List.of();
    }
    List<Expr> predicates = new ArrayList<>(1);
    while (accept("[")) {
      predicates.add(binary(1));
      expect("]");
    }
    return predicates;
  }

  private int nameEnd(int from) {
    int end = Name.identifierEnd(text, from);
    if (end > from && peek(end) == ':' && Name.isIdentifierStart(peek(end + 1))) {
      return Name.identifierEnd(text, end + 1);
    }
    return end;
  }

  private int digitsEnd(int from) {
    int end = from;
    while (isDigit(peek(end))) {
      end++;
    }
    return end;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private char peek(int offset) {
    return Characters.peek(text, offset);
  }

  private int skipSpace(int from) {
    int end = from;
    while (Characters.isSpace(peek(end))) {
      end++;
    }
    return end;
  }

  private void advanceTo(int end) {
    lastEnd = end;
    at = skipSpace(end);
  }

  private boolean accept(String symbol) {
    boolean found = text.startsWith(symbol, at);
    if (found) {
      advanceTo(at + symbol.length());
    }
    return found;
  }

  private void expect(String symbol) {
    if (!accept(symbol)) {
      fail("'" + symbol + "'");
    }
  }

  private void fail(String expected) {
    if (error == null && at == text.length()) {
      TextRange last = new TextRange(Math.max(0, lastEnd - 1), lastEnd);
      String message = "expected " + expected + " at the end";
      error = new ArgumentError(last, message, ArgumentError.Kind.ENDS_EARLY);
    } else if (error == null) {
      int end = Math.max(nameEnd(at), text.offsetByCodePoints(at, 1));
      error =
          ArgumentError.at(
              at,
              end,
              "expected " + expected + ", not '" + text.substring(at, end) + "'" + advice());
    }
    at = text.length();
  }

  /** For the operators that programmers bring from other languages. */
  private String advice() {
    if (text.startsWith("&&", at)) {
      return "; XPath writes '&&' as 'and'";
    }
    if (text.startsWith("||", at - 1)) {
      return "; XPath writes '||' as 'or'";
    }
    if (text.startsWith("==", at - 1)) {
      return "; XPath writes '==' as '='";
    }
    return peek(at) == '!' && peek(at + 1) != '=' ? "; XPath writes '!x' as 'not(x)'" : "";
  }
}
