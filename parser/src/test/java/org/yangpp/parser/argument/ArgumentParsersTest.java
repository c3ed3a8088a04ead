package org.yangpp.parser.argument;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yangpp.parser.text.TextRange;

class ArgumentParsersTest {
  private static String show(Expr expr) {
    if (expr instanceof Expr.Binary b) {
      return "(" + show(b.left()) + " " + b.operator() + " " + show(b.right()) + ")";
    }
    if (expr instanceof Expr.Location path) {
      StringBuilder out = new StringBuilder(path.from() == null ? "" : show(path.from()));
      path.steps()
          .forEach(
              s ->
                  out.append("<")
                      .append(s.axis())
                      .append(s.name() == null ? "" : " " + s.name())
                      .append(">"));
      return out.toString();
    }
    if (expr instanceof Expr.ClassRoot root) {
      return "class " + root.point();
    }
    return expr.getClass().getSimpleName();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1 + 2 * 3 = 7 or a; (((Numeral PLUS (Numeral TIMES Numeral)) EQUAL Numeral) OR <CHILD a>)",
        "div div div; (<CHILD div> DIV <CHILD div>)",
        "* * p:*; (<CHILD *> TIMES <CHILD p:*>)",
        "a-b - c; (<CHILD a-b> MINUS <CHILD c>)",
        "current()/..//x; Call<PARENT><DESCENDANT_OR_SELF><CHILD x>",
        "parent::node()/child::low; <PARENT><CHILD low>",
        "/s:limits::caps/max; class s:limits::caps<CHILD max>",
        "limits::caps/max; class limits::caps<CHILD max>",
        "::/rate > 0; (class null<CHILD rate> GREATER Numeral)"
      })
  void xpathParses(String source, String expected) {
    XPath parsed = XPath.parse(source);
    assertThat(parsed.error()).isNull();
    assertThat(show(parsed.expr())).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"a b; b", "a[1; 1", "a == 1; =", "f(1,); )", "a/; /", "a && b; &"})
  void xpathErrorsNameThePlace(String source, String place) {
    assertThat(XPath.parse(source).error().range().of(source)).isEqualTo(place);
  }

  @ParameterizedTest
  @CsvSource({"a && b, and", "a || b, or", "a == b, =", "!a, not(x)"})
  void xpathErrorsTranslateTheOperatorsOfOtherLanguages(String source, String advice) {
    assertThat(XPath.parse(source).error().message()).endsWith(" as '" + advice + "'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "../a/; <PARENT><CHILD a>; ENDS_EARLY; expected a node's name at the end",
        "a[b; <CHILD a>; ENDS_EARLY; expected ']' at the end",
        "f(a]; Call; MALFORMED; expected ')', not ']'",
        "a =; (<CHILD a> EQUAL Missing); ENDS_EARLY; expected an expression at the end",
        "a | -b; (<CHILD a> UNION Missing); MALFORMED; expected an expression, not '-'",
        "a = \"b; (<CHILD a> EQUAL Literal); MALFORMED; this literal has no closing \"",
        "c:: p; class c::; MALFORMED; expected a reference point's name, not 'p'",
        "a \uD83D\uDE00; <CHILD a>; MALFORMED; expected an operator, not '\uD83D\uDE00'"
      })
  void brokenXpathKeepsThePartBeforeItsError(
      String source, String part, ArgumentError.Kind kind, String message) {
    XPath parsed = XPath.parse(source);
    assertThat(show(parsed.expr())).isEqualTo(part);
    assertThat(parsed.error().kind()).isEqualTo(kind);
    assertThat(parsed.error().message()).isEqualTo(message);
  }

  @ParameterizedTest
  @EnumSource(Expr.Operator.class)
  void eachOperatorParses(Expr.Operator operator) {
    assertThat(show(XPath.parse("1 " + operator.symbol + " 2").expr()))
        .isEqualTo("(Numeral " + operator + " Numeral)");
  }

  @Test
  void expressionsFlattenInTextOrder() {
    String source = "f(-1, $v[2])/a[3] + 4";
    assertThat(XPath.parse(source).expr().flatten())
        .extracting(part -> source.substring(part.start(), part.end()))
        .containsExactly(
            source, "f(-1, $v[2])/a[3]", "f(-1, $v[2])", "-1", "1", "$v[2]", "$v", "2", "3", "4");
  }

  @Test
  void onlyNestingCountsTowardsTheLimit() {
    assertThat(XPath.parse("f(" + "-1 + (2), ".repeat(2000) + "3)").error()).isNull();
    assertThat(FeatureExpression.parse("not (a) or ".repeat(2000) + "b").error()).isNull();
    assertThat(FeatureExpression.parse("not (".repeat(2000)).isTooDeep()).isTrue();
  }

  @Test
  void deepXpathStopsAtTheLimit() {
    assertThat(XPath.parse("(".repeat(50_000)).isTooDeep()).isTrue();
    assertThat(XPath.parse("1+".repeat(50_000) + "1").isTooDeep()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "/a/b, true",
    "../../a[k = current()/../x]/b, true",
    "c::p/name, true",
    "a/b, false",
    "./a, false",
    "../a/../b, false",
    "/a[k = 1]/b, false",
    "deref(../a)/../b, true",
    "../.., false",
    "/a/*, false"
  })
  void leafrefPathsAreAPartOfXpath(String source, boolean valid) {
    assertThat(XPath.parseLeafref(source).error() == null).isEqualTo(valid);
  }

  @ParameterizedTest
  @CsvSource({
    "on, true",
    "not on, false",
    "off or on and on, true",
    "(on or off) and off, false",
    "not (p:off), true"
  })
  void featureExpressionsEvaluate(String source, boolean expected) {
    FeatureExpression parsed = FeatureExpression.parse(source);
    assertThat(parsed.error()).isNull();
    assertThat(parsed.holds(name -> name.local().equals("on"))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a b", "a and", "(a", "a or or b", "a)"})
  void brokenFeatureExpressionsHaveAnError(String source) {
    assertThat(FeatureExpression.parse(source).error()).isNotNull();
  }

  @Test
  void rangesHaveBoundsWithPlaces() {
    RangeList ranges = RangeList.parse("min .. -1.5 | 7");
    assertThat(ranges.parts().get(0).high().number()).isEqualByComparingTo("-1.5");
    assertThat(ranges.parts().get(1).range()).isEqualTo(new TextRange(14, 15));
    assertThat(RangeList.parse("1..x").error().range()).isEqualTo(new TextRange(3, 4));
  }

  @Test
  void nodeIdsKeepTheStepsBeforeAnError() {
    NodeId id = NodeId.parse("/a:b/c/");
    assertThat(id.steps()).extracting(Name::toString).containsExactly("a:b", "c");
    assertThat(id.error()).isNotNull();
    assertThat(NodeId.parseList(" a/b\n c")).hasSize(2);
  }
}
