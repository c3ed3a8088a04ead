package org.yangpp.parser.argument;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
    "deref(../a)/../b, false",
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
