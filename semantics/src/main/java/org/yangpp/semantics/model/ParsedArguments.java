package org.yangpp.semantics.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.FeatureExpression;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.parser.argument.RangeList;
import org.yangpp.parser.argument.XPath;
import org.yangpp.semantics.language.Keyword;

/** The parsed form of arguments, kept on their statements. */
public final class ParsedArguments {
  private static final Memo<XPath> XPATH = new Memo<>();
  private static final Memo<NodeId> NODE_ID = new Memo<>();
  private static final Memo<List<NodeId>> NODE_IDS = new Memo<>();
  private static final Memo<FeatureExpression> FEATURES = new Memo<>();

  private ParsedArguments() {}

  /** Of a {@code must}, {@code when} or {@code path}. */
  public static XPath xpath(Statement statement) {
    XPath known = XPATH.get(statement);
    if (known != null) {
      return known;
    }
    boolean isLeafref = statement.is(Keyword.PATH) && !statement.parent().is(Keyword.BIND_CLASSREF);
    return XPATH.keep(
        statement,
        isLeafref ? XPath.parseLeafref(statement.value()) : XPath.parse(statement.value()));
  }

  /** Of an {@code augment}, {@code refine}, {@code deviation} or {@code map-path}. */
  public static NodeId nodeId(Statement statement) {
    NodeId known = NODE_ID.get(statement);
    return known != null ? known : NODE_ID.keep(statement, NodeId.parse(statement.value()));
  }

  /** Of a {@code key} or {@code unique}. */
  public static List<NodeId> nodeIds(Statement statement) {
    List<NodeId> known = NODE_IDS.get(statement);
    return known != null ? known : NODE_IDS.keep(statement, NodeId.parseList(statement.value()));
  }

  /** Of an {@code if-feature}. */
  public static FeatureExpression features(Statement statement) {
    FeatureExpression known = FEATURES.get(statement);
    return known != null
        ? known
        : FEATURES.keep(statement, FeatureExpression.parse(statement.value()));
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
