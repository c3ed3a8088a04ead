package org.yangpp.parser.argument;

import org.jspecify.annotations.Nullable;

/**
 * A parsed XPath expression.
 *
 * @param expr all of it, or, if there is an error, the part before that
 */
public record XPath(Expr expr, @Nullable ArgumentError error) {
  /** How deep an expression may nest, each operator of a chain counting as a level. */
  public static final int MAX_DEPTH = 1000;

  public static XPath parse(String value) {
    return new XPathParser(value).parse();
  }

  /** Parses the argument of {@code path}, which is a small part of XPath (RFC 7950, 9.9.2). */
  public static XPath parseLeafref(String value) {
    XPath parsed = parse(value);
    return parsed.error != null ? parsed : new XPath(parsed.expr, LeafrefShape.check(parsed.expr));
  }

  /** Whether it is a call of {@code deref()} with its one argument. */
  public static boolean isDeref(Expr.Call call) {
    return call.function().toString().equals("deref") && call.arguments().size() == 1;
  }

  /** Whether the error is that the expression nests past {@link #MAX_DEPTH}. */
  public boolean isTooDeep() {
    return error != null && error.kind() == ArgumentError.Kind.TOO_DEEP;
  }
}
