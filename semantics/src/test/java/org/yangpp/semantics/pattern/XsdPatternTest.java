package org.yangpp.semantics.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XsdPatternTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ; ",
      quoteCharacter = '`',
      textBlock =
          """
          b ; b ; abc
          ^a$ ; ^a$ ; a
          a|bc| ; `` ; abc
          [a-z-[aeiou]]+ ; xyz ; xaz
          [a-z-[b-y-[m]]]+ ; amz ; an
          [^a-c-[x]] ; y ; x
          [a-c-_]+ ; a-_ ; d
          [-a][a-] ; -- ; bb
          [+--] ; , ; .
          [\\--/] ; . ; 0
          \\d ; ٣ ; a
          \\w+ ; é1+ ; a_b
          \\W ; _ ; a
          \\s\\S ; ` a` ; `  `
          \\i\\c* ; _a-1.: ; 1a
          \\I\\C ; 1/ ; a/
          \\p{Lu}\\P{L}\\p{N} ; É-Ⅳ ; é-1
          \\p{Pf}\\p{So}\\p{Sc} ; »©$ ; «©$
          \\p{IsBasicLatin}+ ; abc ; é
          [\\p{IsLatin-1Supplement}\\p{IsGreek}]+ ; éλ ; e
          . ; 😀 ; ab
          [😀-😂] ; 😁 ; 😃
          \\/\\$\\: ; /$: ; a
          {a} ; {a} ; a
          (ab){2,} ; ababab ; ab
          a{0}b ; b ; ab
          (a*)*(){5}b ; aab ; aa
          """)
  void matchesAsXsdDoes(String source, String good, String bad) {
    XsdPattern pattern = XsdPattern.compile(source);

    assertThat(pattern.problem()).isNull();
    assertThat(pattern.matches(good)).isTrue();
    assertThat(pattern.matches(bad)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ; ",
      quoteCharacter = '`',
      textBlock =
          """
          a(b ; ( ; never closed
          a)b ; ) ; closes no group
          a[b ; [ ; never closed
          a]b ; ] ; closes no class
          [] ; [] ; empty
          [[:alpha:]] ; [ ; inside a class
          [z-a] ; z-a ; backwards
          [\\w-a] ; \\w-a ; one character at each end
          [a-[b]c] ; [a-[b] ; after its subtraction
          *a ; * ; nothing to repeat
          a{2}{3} ; { ; nothing to repeat
          a+? ; +? ; lazy
          (?:a) ; (? ; look-around
          a{,2} ; {,2 ; a count is written
          a{3,2} ; {3,2} ; below its minimum
          \\bx ; \\b ; no escape
          a\\ ; \\ ; ends in a backslash
          \\pL ; \\p ; braces
          \\p{Xy} ; \\p{Xy} ; no Unicode category
          \\p{IsNowhere} ; \\p{IsNowhere} ; no Unicode category
          """)
  void namesThePlaceAndTheCause(String source, String place, String message) {
    XsdPattern pattern = XsdPattern.compile(source);

    assertThat(pattern.problem().range().of(source)).isEqualTo(place);
    assertThat(pattern.problem().message()).contains(message);
    assertThat(pattern.problem().overLimit()).isFalse();
    assertThat(pattern.matches("anything")).isEqualTo(!pattern.hasOnlyStrayBracket());
  }

  @Test
  void dotStopsAtLineEnds() {
    assertThat(XsdPattern.compile(".*").matches("a\nb")).isFalse();
    assertThat(XsdPattern.compile(".*\\r\\n").matches("a\r\n")).isTrue();
  }

  @Test
  void takesLargeCounts() {
    XsdPattern pattern = XsdPattern.compile(".{1,65535}");

    assertThat(pattern.matches("x".repeat(65535))).isTrue();
    assertThat(pattern.matches("x".repeat(65536))).isFalse();
  }

  @Test
  void countsRepeatsThatAreTooLargeToWriteOut() {
    XsdPattern words = XsdPattern.compile("([a-z]{1,255}(,[a-z]{1,255}){0,1023})?");

    assertThat(words.judge("ab" + ",cd".repeat(1023))).isEqualTo(XsdPattern.Verdict.MATCH);
    assertThat(words.judge("ab" + ",cd".repeat(1024))).isEqualTo(XsdPattern.Verdict.MISMATCH);
    assertThat(words.judge("a".repeat(256))).isEqualTo(XsdPattern.Verdict.MISMATCH);
    assertThat(
            XsdPattern.compile("(((a{99999999999}){999999999}){999999999}){99999999}")
                .matches("aa"))
        .isFalse();
    assertThat(XsdPattern.compile("(a?){999999999}").matches("aa")).isTrue();
  }

  @Test
  void saysWhenCountingCostsTooMuch() {
    assertThat(XsdPattern.compile("(a?){999999}b").judge("a".repeat(100_000)))
        .isEqualTo(XsdPattern.Verdict.TOO_COSTLY);
  }

  @Test
  void doesNotBacktrack() {
    assertThat(XsdPattern.compile("(a|aa|a*)*b").matches("a".repeat(100_000))).isFalse();
  }

  @Test
  void enforcesItsLimits() {
    for (String source :
        List.of("a".repeat(XsdPattern.MAX_LENGTH + 1), "(".repeat(50_000), "[a-".repeat(30_000))) {
      assertThat(XsdPattern.compile(source).problem().overLimit()).isTrue();
    }
    assertThat(XsdPattern.compile("((){999999999}){999999999}").matches("")).isTrue();
  }

  @Test
  void agreesWithTheJdkOnTheSyntaxThatTheyShare() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      String source = randomPattern(random, 3);
      Pattern expected = Pattern.compile(source);
      for (int j = 0; j < 20; j++) {
        String value = randomText(random, "abc", random.nextInt(6));
        assertThat(XsdPattern.compile(source).matches(value))
            .as("%s on %s", source, value)
            .isEqualTo(expected.matcher(value).matches())
            .isEqualTo(
                CountingMatcher.judge(PatternParser.parse(source), value)
                    == XsdPattern.Verdict.MATCH);
      }
    }
  }

  @Test
  void survivesAnySource() {
    Random random = new Random(2);
    for (int i = 0; i < 30_000; i++) {
      String source = randomText(random, "()[]{}\\-^|*?,.1apd", random.nextInt(9));
      XsdPattern pattern = XsdPattern.compile(source);
      assertThat(
              pattern.matches("a1") || pattern.problem() == null || pattern.hasOnlyStrayBracket())
          .isTrue();
      assertThat(pattern.problem() == null || pattern.problem().range().end() <= source.length())
          .isTrue();
    }
  }

  private static String randomPattern(Random random, int depth) {
    if (depth == 0) {
      return List.of("a", "b", ".", "[ab]", "[^a]").get(random.nextInt(5));
    }
    String first = randomPattern(random, depth - 1);
    return switch (random.nextInt(3)) {
      case 0 -> first + randomPattern(random, depth - 1);
      case 1 -> first + "|" + randomPattern(random, depth - 1);
      default ->
          "(" + first + ")" + List.of("?", "*", "+", "{2}", "{0,2}", "{2,}").get(random.nextInt(6));
    };
  }

  private static String randomText(Random random, String alphabet, int length) {
    StringBuilder text = new StringBuilder();
    random.ints(length, 0, alphabet.length()).forEach(index -> text.append(alphabet.charAt(index)));
    return text.toString();
  }
}
