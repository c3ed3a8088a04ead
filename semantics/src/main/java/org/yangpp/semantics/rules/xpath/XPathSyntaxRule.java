package org.yangpp.semantics.rules.xpath;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.XPath;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Spelling;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.pattern.XsdPattern;
import org.yangpp.semantics.rules.syntax.GrammarRule;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.xpath.XPathFunction;

/**
 * What can be wrong with an expression wherever it is used: syntax, prefixes and function calls.
 */
public final class XPathSyntaxRule extends Rule {
  public XPathSyntaxRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(Keyword keyword) {
    return keyword == Keyword.MUST || keyword == Keyword.WHEN || keyword == Keyword.PATH;
  }

  @Override
  protected void statement(Statement statement) {
    XPath parsed = ParsedArguments.xpath(statement);
    if (parsed.error() != null) {
      Code code = statement.is(Keyword.PATH) ? Code.INVALID_LEAFREF : Code.INVALID_XPATH;
      report.add(
          Fault.of(parsed.isTooDeep() ? Code.LIMIT_EXCEEDED : code, statement, parsed.error()));
    } else {
      parsed.expr().flatten().forEach(expr -> check(statement, expr));
    }
  }

  private void check(Statement statement, Expr expr) {
    if (expr instanceof Expr.Location path) {
      requireNodes(statement, path.from(), "a path goes on from nodes");
      for (Expr.Step step : path.steps()) {
        if (step.name() != null && !statement.file().declares(step.name().prefix())) {
          report.add(Definitions.unknownPrefix(statement, step.name()));
        }
      }
    } else if (expr instanceof Expr.Call call) {
      checkCall(statement, call);
    } else if (expr instanceof Expr.Variable) {
      report.add(at(Code.INVALID_XPATH, statement, expr, "YANG has no XPath variables"));
    } else if (expr instanceof Expr.Filter filter) {
      requireNodes(statement, filter.primary(), "a predicate filters nodes");
    } else if (expr instanceof Expr.Binary binary && binary.operator() == Expr.Operator.UNION) {
      requireNodes(statement, binary.left(), "'|' joins sets of nodes");
      requireNodes(statement, binary.right(), "'|' joins sets of nodes");
    }
  }

  private void checkCall(Statement statement, Expr.Call call) {
    Name name = call.function();
    XPathFunction function = XPathFunction.named(name.toString());
    if (function == null) {
      List<String> known = XPathFunction.all().stream().map(XPathFunction::name).toList();
      report.add(
          onName(Code.XPATH_FUNCTION, statement, name, "unknown function '" + name + "'")
              .guess(Spelling.closest(name.toString(), known)));
    } else if (function.since() != XPathFunction.Since.YANG_1_0 && !statement.file().isYang11()) {
      // Compilers had deref() before YANG 1.1 took it up.
      Code code = function.name().equals("deref") ? Code.DEREF_VERSION : Code.WRONG_YANG_VERSION;
      report.add(
          onName(code, statement, name, name + "() needs YANG 1.1").hint(GrammarRule.ADD_VERSION));
    } else if (function.since() == XPathFunction.Since.YANGPP
        && !statement.module().settings().allowsClasses()) {
      report.add(
          onName(
              Code.WRONG_YANG_VERSION,
              statement,
              name,
              name + "() is YANG++, and the settings allow only YANG"));
    } else if (!function.accepts(call.arguments().size())) {
      int count = call.arguments().size();
      report.add(
          onName(
                  Code.XPATH_FUNCTION,
                  statement,
                  name,
                  name + "() cannot take " + count + (count == 1 ? " argument" : " arguments"))
              .hint("it is " + function.signature()));
    } else {
      checkArguments(statement, call, function);
    }
  }

  private void checkArguments(Statement statement, Expr.Call call, XPathFunction function) {
    for (int i = 0; i < Math.min(call.arguments().size(), function.parameters().size()); i++) {
      Expr argument = call.arguments().get(i);
      if (function.parameters().get(i).startsWith(XPathFunction.NODE_SET)
          && !selectsNodes(argument)) {
        report.add(
            at(
                    Code.XPATH_FUNCTION,
                    statement,
                    argument,
                    function.name() + "() takes nodes here, not a value")
                .hint("write a path, without quotes"));
      }
    }
    if (call.arguments().size() == 2 && call.arguments().get(1) instanceof Expr.Literal literal) {
      if (XPathFunction.takesIdentity(call)) {
        checkIdentity(statement, literal);
      }
      XsdPattern.Problem problem =
          function.name().equals("re-match") ? XsdPattern.compile(literal.value()).problem() : null;
      if (problem != null) {
        int offset = literal.start() + 1;
        report.add(
            Fault.inValue(
                problem.overLimit() ? Code.LIMIT_EXCEEDED : Code.INVALID_PATTERN,
                statement,
                offset + problem.range().start(),
                offset + problem.range().end(),
                problem.message()));
      }
    }
  }

  private void checkIdentity(Statement statement, Expr.Literal literal) {
    Name name = Name.of(statement.value(), literal.start() + 1, literal.end() - 1);
    if (Definitions.find(statement, Keyword.IDENTITY, name) == null) {
      // Compilers leave the name to run time, and published modules have such slips.
      Fault fault = Definitions.whyUnknown(statement, Keyword.IDENTITY, name, List.of());
      report.add(
          fault == null || fault.code() == Code.UNKNOWN_PREFIX
              ? fault
              : fault.as(Code.XPATH_IDENTITY));
    }
  }

  private void requireNodes(Statement statement, @Nullable Expr expr, String rule) {
    if (expr != null && !selectsNodes(expr)) {
      report.add(at(Code.INVALID_XPATH, statement, expr, rule + ", and this is a value"));
    }
  }

  private static boolean selectsNodes(Expr expr) {
    if (expr instanceof Expr.Call call) {
      XPathFunction function = XPathFunction.named(call.function().toString());
      return function == null || function.result().equals(XPathFunction.NODE_SET);
    }
    if (expr instanceof Expr.Binary binary) {
      return binary.operator() == Expr.Operator.UNION;
    }
    return !(expr instanceof Expr.Literal
        || expr instanceof Expr.Numeral
        || expr instanceof Expr.Negation);
  }

  private static Fault at(Code code, Statement statement, Expr expr, String message) {
    return Fault.inValue(code, statement, expr.start(), expr.end(), message);
  }

  private static Fault onName(Code code, Statement statement, Name name, String message) {
    return Fault.inValue(code, statement, name.start(), name.end(), message);
  }
}
