package org.yangpp.semantics.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.FeatureExpression;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.parser.argument.RangeList;
import org.yangpp.parser.argument.XPath;
import org.yangpp.semantics.language.Keyword;

/** The parsed form of arguments, kept on their statements. */
public final class ParsedArguments {
  private ParsedArguments() {}

  /** Of a {@code must}, {@code when} or {@code path}. */
  public static XPath xpath(Statement statement) {
    if (statement.memo() instanceof XPath known) {
      return known;
    }
    boolean isLeafref = statement.is(Keyword.PATH) && !statement.parent().is(Keyword.BIND_CLASSREF);
    return statement.remember(
        isLeafref ? XPath.parseLeafref(statement.value()) : XPath.parse(statement.value()));
  }

  /** Of an {@code augment}, {@code refine}, {@code deviation} or {@code map-path}. */
  public static NodeId nodeId(Statement statement) {
    return statement.memo() instanceof NodeId known
        ? known
        : statement.remember(NodeId.parse(statement.value()));
  }

  /** Of an {@code if-feature}. */
  public static FeatureExpression features(Statement statement) {
    return statement.memo() instanceof FeatureExpression known
        ? known
        : statement.remember(FeatureExpression.parse(statement.value()));
  }

  /** A whole number as the grammar writes it, without a plus or leading zeros; else null. */
  public static @Nullable BigInteger integer(String text) {
    int first = text.startsWith("-") ? 1 : 0;
    boolean padded = text.startsWith("0", first) && text.length() > first + 1;
    BigDecimal number =
        padded || text.startsWith("+") || text.contains(".") ? null : RangeList.number(text);
    return number == null ? null : number.toBigInteger();
  }
}
