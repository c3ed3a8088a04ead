package org.yangpp.semantics.rules.xpath;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Expr.Binary;
import org.yangpp.parser.argument.Expr.Operator;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.edit.Rewording;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Fix;
import org.yangpp.semantics.model.Fixer;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.xpath.XPathFunction;

/** Finds {@code x = 'a' or 'b'}, where a literal stands in the place of a condition. */
final class ConstantOperands {
  private ConstantOperands() {}

  /** One for each chain of {@code or} or of {@code and}; {@code parts} has the outer ones first. */
  static List<Fault> faults(Statement statement, List<Expr> parts) {
    List<Fault> faults = new ArrayList<>(0);
    Set<Expr> inner = Collections.newSetFromMap(new IdentityHashMap<>(2));
    for (Expr part : parts) {
      if (part instanceof Binary chain
          && (chain.operator() == Operator.OR || chain.operator() == Operator.AND)
          && !inner.contains(chain)) {
        List<Expr> operands = new ArrayList<>();
        collect(chain, chain.operator(), operands, inner);
        for (Expr operand : operands) {
          if (isConstant(operand)) {
            faults.add(fault(statement, operand, mend(statement.value(), chain, operands, parts)));
            break;
          }
        }
      }
    }
    return faults;
  }

  private static void collect(Expr expr, Operator operator, List<Expr> operands, Set<Expr> inner) {
    if (expr instanceof Binary binary && binary.operator() == operator) {
      inner.add(binary);
      collect(binary.left(), operator, operands, inner);
      collect(binary.right(), operator, operands, inner);
    } else {
      operands.add(expr);
    }
  }

  private static boolean isConstant(Expr expr) {
    return expr instanceof Expr.Literal || expr instanceof Expr.Numeral;
  }

  private static Fault fault(Statement statement, Expr constant, @Nullable Edit mended) {
    boolean truth =
        constant instanceof Expr.Literal literal
            ? !literal.value().isEmpty()
            : ((Expr.Numeral) constant).value() != 0;
    String message =
        textOf(statement.value(), constant)
            + " stands as a condition of its own, and is always "
            + truth;
    Fault fault =
        Fault.inValue(Code.CONSTANT_OPERAND, statement, constant.start(), constant.end(), message);
    return mended == null
        ? fault.hint("compare a node with it")
        : fault.hint("write " + mended.replacement()).fix(new RepeatComparison(mended));
  }

  /** What the author has meant, as an edit of the expression; null if that is not plain. */
  private static @Nullable Edit mend(
      String text, Binary chain, List<Expr> operands, List<Expr> parts) {
    if (operands.stream().allMatch(ConstantOperands::isConstant)) {
      for (Expr part : parts) {
        Binary test = asEquality(part);
        if (test != null && test.right() == chain) {
          String tests = repeated(text, test, operands);
          return replacing(test, test == parts.get(0) ? tests : "(" + tests + ")");
        }
        if (part instanceof Expr.Call call
            && XPathFunction.takesIdentity(call)
            && call.arguments().indexOf(chain) == 1) {
          StringJoiner calls = new StringJoiner(chain.operator() == Operator.OR ? " or " : " and ");
          String head = call.function() + "(" + textOf(text, call.arguments().get(0)) + ", ";
          operands.forEach(value -> calls.add(head + textOf(text, value) + ")"));
          return replacing(call, call == parts.get(0) ? calls.toString() : "(" + calls + ")");
        }
      }
      return null;
    }
    List<String> conditions = new ArrayList<>();
    for (int i = 0; i < operands.size(); ) {
      Expr operand = operands.get(i++);
      // In "a and x = 1 or 2", the values belong to the last comparison.
      Expr last =
          operand instanceof Binary both && both.operator() == Operator.AND
              ? both.right()
              : operand;
      Binary test = asEquality(last);
      List<Expr> values = new ArrayList<>();
      while (i < operands.size() && isConstant(operands.get(i))) {
        values.add(operands.get(i++));
      }
      if (test != null && !values.isEmpty()) {
        values.add(0, test.right());
        String tests = repeated(text, test, values);
        boolean isAll = last == operand && values.size() == operands.size();
        conditions.add(
            text.substring(operand.start(), last.start())
                + (isAll ? tests : "(" + tests + ")")
                + text.substring(last.end(), operand.end()));
      } else if (isConstant(operand) || !values.isEmpty()) {
        return null;
      } else {
        boolean isLooser = operand instanceof Binary binary && binary.operator() == Operator.OR;
        conditions.add(isLooser ? "(" + textOf(text, operand) + ")" : textOf(text, operand));
      }
    }
    String whole = String.join(chain.operator() == Operator.OR ? " or " : " and ", conditions);
    boolean loosens = chain.operator() == Operator.AND && conditions.size() == 1;
    return replacing(chain, loosens && chain != parts.get(0) ? "(" + whole + ")" : whole);
  }

  private static @Nullable Binary asEquality(Expr expr) {
    return expr instanceof Binary test
            && (test.operator() == Operator.EQUAL || test.operator() == Operator.NOT_EQUAL)
            && !(test.left() instanceof Binary)
            && !isConstant(test.left())
        ? test
        : null;
  }

  /** A node equals one of several values, or differs from all of them. */
  private static String repeated(String text, Binary test, List<Expr> values) {
    boolean isEqual = test.operator() == Operator.EQUAL;
    StringJoiner tests = new StringJoiner(isEqual ? " or " : " and ");
    for (Expr value : values) {
      String shown =
          value instanceof Binary ? "(" + textOf(text, value) + ")" : textOf(text, value);
      tests.add(textOf(text, test.left()) + (isEqual ? " = " : " != ") + shown);
    }
    return tests.toString();
  }

  private static String textOf(String text, Expr expr) {
    return text.substring(expr.start(), expr.end());
  }

  private static Edit replacing(Expr expr, String replacement) {
    return new Edit(new TextRange(expr.start(), expr.end()), replacement);
  }

  private record RepeatComparison(Edit inValue) implements Fixer {
    @Override
    public List<Fix> fixes(Request request) {
      Statement statement = request.statement();
      Edit edit = Rewording.argument(statement, inValue.applyTo(statement.value()));
      return List.of(Fix.of("Repeat the comparison for each value", request.file(), List.of(edit)));
    }
  }
}
