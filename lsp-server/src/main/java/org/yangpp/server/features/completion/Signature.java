package org.yangpp.server.features.completion;

import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.ArgumentError;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.XPath;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.xpath.XPathFunction;

/** The XPath function whose arguments the cursor is in, and which of them. */
public record Signature(XPathFunction function, int argument) {
  public static @Nullable Signature at(ModuleFile file, int offset) {
    if (!(Cursor.at(file, offset) instanceof Cursor.InArgument place)
        || !(place.statement().is(Keyword.MUST)
            || place.statement().is(Keyword.WHEN)
            || place.statement().is(Keyword.PATH))) {
      return null;
    }
    // With one more operand, every call that is still open ends past the cursor.
    String typed = place.typed();
    Expr.Call innermost = null;
    for (Expr part : XPath.parse(typed + operandAfter(typed)).expr().flatten()) {
      if (part instanceof Expr.Call call
          && call.end() > typed.length()
          && call.function().end() < typed.length()) {
        innermost = call;
      }
    }
    XPathFunction function =
        innermost == null ? null : XPathFunction.named(innermost.function().local());
    return innermost == null || function == null
        ? null
        : new Signature(
            function,
            Math.max(0, Math.min(innermost.arguments().size(), function.parameters().size()) - 1));
  }

  /** What carries the expression on past the cursor, whether an operand or an operator is due. */
  private static String operandAfter(String typed) {
    ArgumentError error = XPath.parse(typed + "x").error();
    return error != null
            && error.range().start() == typed.length()
            && error.kind() != ArgumentError.Kind.ENDS_EARLY
        ? "|x"
        : "x";
  }
}
