package org.yangpp.semantics.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yangpp.semantics.data.tree.DataNode;

class EvaluatorTest {
  private static final String MODEL =
      """
      identity a; identity b { base a; }
      container c {
        must "%s";
        list l { key k; leaf k { type uint8; } leaf v { type string; } }
        leaf id { type identityref { base a; } }
        leaf e { type enumeration { enum x { value 7; } } }
        leaf bits { type bits { bit p; bit q; } }
        leaf d { type decimal64 { fraction-digits 2; } default 1.50; }
        leaf r { type leafref { path "../l/k"; } }
      }
      """;

  @TempDir Path folder;

  /** More entries than are scanned, so that the indexes answer. */
  private static String data() {
    return IntStream.rangeClosed(1, 20)
        .mapToObj(k -> "<l><k>%d</k><v>v%d</v></l>".formatted(k, k % 3))
        .collect(
            Collectors.joining(
                "", "<c xmlns='urn:m'>", "<id>b</id><e>x</e><bits>q</bits><r>4</r></c>"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "->",
      quoteCharacter = '"',
      textBlock =
          """
          1 + 2 * 3 - -1 -> 8
          7 mod 3 + 1 div 4 -> 1.25
          concat(1 div 0, ' ', 0 div 0, ' ', -0, ' ', 1000000 * 1000000000000000000) -> Infinity NaN 0 1000000000000000000000000
          concat(round(2.5), round(-2.5), floor(-1.5), ceiling(1.1)) -> 3-2-22
          concat(number('1e3'), number(' 12 '), number('+1'), number(true())) -> NaN12NaN1
          concat(substring('12345', 1.5, 2.6), '|', substring('12345', 0, 3), '|', substring('12345', 0 div 0)) -> 234|12|
          concat(substring-before('a/b', '/'), substring-after('a/b/c', '/'), substring-before('a', 'x')) -> ab/c
          concat(translate('a-b-c', 'abc-', 'AB'), normalize-space('  x   y '), string-length('𝄞é')) -> ABx y2
          concat(starts-with('abc', 'ab'), contains('abc', 'x'), boolean('0'), boolean(0), lang('en')) -> truefalsetruefalsefalse
          concat(l/k = 20, l/k != 1, l/k > 20, 19 < l/k, l/v = l/k, l/none = false(), '1' = 1.0) -> truetruefalsetruefalsetruetrue
          concat(count(l), ' ', sum(l/k), ' ', count(//k), ' ', count(*), ' ', count(m:*)) -> 20 210 20 25 25
          concat(l[2]/k, l[last()]/k, l[position() = 3]/k, (l/k)[4]) -> 22034
          concat(l[v = 'v1'][2]/k, ' ', l[2][v = 'v1']/k, count(l[v = 'v1' and k > 10])) -> 4 3
          concat(l[k = current()/r]/v, l[current()/r = k]/v, l[k = 5]/v, l[k = '06']/v) -> v1v1v2v0
          count(l[position() < 4 and v = 'v1']) + count(l[v = current()/l/v]) -> 21
          concat(l[5]/preceding-sibling::l[1]/k, l[5]/following-sibling::l[2]/k, l[5]/preceding-sibling::l/k) -> 471
          concat(l[2]/k/following::k[1], l[2]/k/preceding::*[1], count(l[1]/k/ancestor::*)) -> 3v12
          concat(count(l[3] | l[1] | l[3]), (l[3] | l[1])/k, count(l/..), count(@*)) -> 2110
          concat(l[1], ' ', l[1]/v/text(), ' ', name(l[1]/v/text()/..), ' ', local-name(), ' ', namespace-uri()) -> 1v1 v1 m:v c urn:m
          concat(id, ' ', id = 'm:b', id = 'b', id = 'm:a') -> m:b truetruefalse
          concat(derived-from(id, 'a'), derived-from(id, 'm:b'), derived-from-or-self(id, 'b')) -> truefalsetrue
          concat(enum-value(e), enum-value(id), bit-is-set(bits, 'q'), bit-is-set(bits, 'p')) -> 7NaNtruefalse
          concat(d, d = '1.50', deref(r)/../v, re-match(l[1]/v, 'v[0-9]'), re-match('v11', 'v1')) -> 1.5truev1truefalse
          concat(compare(l[9], l[10]), compare(l[10], l[9]), compare(l[1], l[1]), compare(., .)) -> -1100
          """)
  void evaluates(String expression, String expected) throws IOException {
    BoundData data = new Workbench(folder, MODEL.formatted(expression)).bind(data());
    DataNode c = data.root().children().get(0);

    assertThat(data.evaluator().stringOf(c.spec().musts().get(0), c.spec().node(), c))
        .isEqualTo(expected);
  }
}
