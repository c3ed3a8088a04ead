package org.yangpp.semantics.rules.xpath;

import java.util.List;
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
import org.yangpp.semantics.rules.syntax.GrammarRule;
import org.yangpp.semantics.rules.syntax.PatternFaults;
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
      List<Expr> parts = parsed.expr().flatten();
      parts.forEach(expr -> check(statement, expr));
      ConstantOperands.faults(statement, parts).forEach(report::add);
    }
  }

  private void check(Statement statement, Expr expr) {
    if (expr instanceof Expr.Location path) {
      if (path.from() != null && !XPathFunction.selectsNodes(path.from())) {
        report.add(
            at(
                Code.INVALID_XPATH,
                statement,
                path.from(),
                "a path goes on from nodes, and this is a value"));
      }
      if (statement.is(Keyword.PATH)
          && path.from() instanceof Expr.Call call
          && XPath.isDeref(call)) {
        report.add(
            onName(
                    Code.DEREF_IN_PATH,
                    statement,
                    call.function(),
                    "a leafref's path cannot call deref(), though some compilers allow it")
                .hint("write the path out, with a predicate [key = current()/../leaf]"));
      }
      for (Expr.Step step : path.steps()) {
        if (step.name() != null && !statement.file().declares(step.name().prefix())) {
          report.add(Definitions.unknownPrefix(statement, step.name()));
        }
      }
    } else if (expr instanceof Expr.Call call) {
      if (!statement.is(Keyword.PATH) || !XPath.isDeref(call)) {
        checkCall(statement, call);
      }
    } else if (expr instanceof Expr.Variable) {
      report.add(at(Code.INVALID_XPATH, statement, expr, "YANG has no XPath variables"));
    } else if (expr instanceof Expr.Filter filter) {
      requireNodes(statement, filter.primary(), "a predicate filters nodes");
    } else if (expr instanceof Expr.Binary binary && binary.operator() == Expr.Operator.UNION) {
      Expr suspect = XPathFunction.selectsNodes(binary.left()) ? binary.right() : binary.left();
      requireNodes(statement, suspect, "'|' joins sets of nodes");
    }
  }

  private void checkCall(Statement statement, Expr.Call call) {
    Name name = call.function();
    XPathFunction function = XPathFunction.calledBy(call, statement);
    if (function == null) {
      List<String> known = XPathFunction.all().stream().map(XPathFunction::name).toList();
      report.add(
          onName(Code.XPATH_FUNCTION, statement, name, "unknown function '" + name + "'")
              .guess(Spelling.closest(name.toString(), known)));
    } else if (isVendors(function, statement) && function.accepts(call.arguments().size())) {
      report.add(vendorFault(statement, call));
      checkArguments(statement, call, function);
    } else if (function.since() != XPathFunction.Since.YANG_1_0
        && !isVendors(function, statement)
        && !statement.file().isYang11()) {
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

  /** Tail-f's compilers also have the functions of YANG 1.1 in YANG 1.0. */
  private static boolean isVendors(XPathFunction function, Statement statement) {
    return function.since() == XPathFunction.Since.TAIL_F
        || (function.since() == XPathFunction.Since.YANG_1_1
            && !statement.file().isYang11()
            && !function.name().equals("deref")
            && XPathFunction.importsTailF(statement.file()));
  }

  static Fault vendorFault(Statement statement, Expr.Call call) {
    Name name = call.function();
    String language = statement.file().isYang11() ? "YANG 1.1" : "YANG 1.0";
    return onName(
            Code.VENDOR_FUNCTION,
            statement,
            name,
            "this " + name + "() is Tail-f's extension, and no part of " + language)
        .hint("other compilers may refuse the module");
  }

  private void checkArguments(Statement statement, Expr.Call call, XPathFunction function) {
    for (int i = 0; i < Math.min(call.arguments().size(), function.parameters().size()); i++) {
      Expr argument = call.arguments().get(i);
      if (function.parameters().get(i).startsWith(XPathFunction.NODE_SET)) {
        requireNodes(statement, argument, function.name() + "() takes nodes here");
      }
    }
    if (call.arguments().size() == 2 && call.arguments().get(1) instanceof Expr.Literal literal) {
      if (XPathFunction.takesIdentity(call)) {
        checkIdentity(statement, literal);
      }
      if (function.name().equals("re-match")) {
        report.add(PatternFaults.of(statement, literal.value(), literal.start() + 1));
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

  private void requireNodes(Statement statement, Expr expr, String rule) {
    if (!XPathFunction.selectsNodes(expr)) {
      report.add(
          at(Code.VALUE_AS_NODES, statement, expr, rule + ", and this is a value")
              .hint(
                  expr instanceof Expr.Literal
                      ? "a path has no quotes, and conditions are joined with 'or'"
                      : "write a path, with any condition in its [predicate]"));
    }
  }

  private static Fault at(Code code, Statement statement, Expr expr, String message) {
    return Fault.inValue(code, statement, expr.start(), expr.end(), message);
  }

  private static Fault onName(Code code, Statement statement, Name name, String message) {
    return Fault.inValue(code, statement, name.start(), name.end(), message);
  }
}
