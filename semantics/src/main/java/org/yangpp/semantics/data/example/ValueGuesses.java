package org.yangpp.semantics.data.example;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.RangeList;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.LeafType;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.data.xpath.ExpressionProbe;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.pattern.StringSearch;
import org.yangpp.semantics.pattern.XsdPattern;

/**
 * The values that a comparison suggests for a leaf in it: its other operands, and values nearby.
 */
final class ValueGuesses {
  private static final int LONGEST_MADE_STRING = 1_000;

  private ValueGuesses() {}

  /** Those that fit the leaf's type. */
  static Stream<LeafValue> of(
      DataNode leaf, List<Expr> operands, ExpressionProbe probe, DataNode focus) {
    Set<String> texts = new LinkedHashSet<>();
    boolean asksLength = operands.stream().anyMatch(operand -> isCall(operand, "string-length"));
    for (Expr operand : operands.subList(1, operands.size())) {
      String text = probe.text(operand, focus);
      Name name = Name.of(text);
      YangModule module = name.isValid() ? probe.moduleOf(name) : null;
      if (module != null && module.definitions(Keyword.IDENTITY).containsKey(name.local())) {
        texts.add(module.name() + ":" + name.local());
      }
      texts.add(text);
      BigDecimal number = RangeList.number(text);
      if (number != null) {
        addNear(number, asksLength, texts);
      } else if (operand instanceof Expr.Literal) {
        texts.addAll(List.of(text + leaf.text(), leaf.text() + text, leaf.text() + " " + text));
      }
    }
    for (Expr operand : operands) {
      if (operand instanceof Expr.Call call
          && isCall(call, "re-match")
          && call.arguments().size() == 2) {
        addMatching(leaf, XsdPattern.compile(probe.text(call.arguments().get(1), focus)), texts);
      }
    }
    texts.remove("");
    return texts.stream()
        .map(text -> ExampleValues.read(leaf.spec(), text))
        .filter(LeafValue::isValid);
  }

  private static boolean isCall(Expr expr, String function) {
    return expr instanceof Expr.Call call && call.function().local().equals(function);
  }

  private static void addNear(BigDecimal number, boolean asksLength, Set<String> texts) {
    BigDecimal two = BigDecimal.valueOf(2);
    for (BigDecimal near :
        List.of(
            number,
            number.add(BigDecimal.ONE),
            number.subtract(BigDecimal.ONE),
            number.multiply(two),
            number.divideToIntegralValue(two))) {
      texts.add(near.toPlainString());
      if (asksLength
          && near.signum() > 0
          && near.compareTo(BigDecimal.valueOf(LONGEST_MADE_STRING)) <= 0) {
        texts.add("a".repeat(near.intValue()));
      }
    }
  }

  private static void addMatching(DataNode leaf, XsdPattern pattern, Set<String> texts) {
    for (LeafType.Alternative alternative : leaf.spec().type().alternatives()) {
      String found =
          ExampleValues.search(
              alternative.type(), List.of(new StringSearch.Condition(pattern, false)));
      if (found != null) {
        texts.add(found);
      }
    }
  }
}
