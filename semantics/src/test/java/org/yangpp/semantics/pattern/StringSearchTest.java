package org.yangpp.semantics.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.yangpp.semantics.pattern.StringSearch.Condition;
import org.yangpp.semantics.pattern.StringSearch.Result;

class StringSearchTest {
  private static final int ANY = Integer.MAX_VALUE - 1;

  private static List<Condition> all(String pattern) {
    return List.of(new Condition(XsdPattern.compile(pattern), false));
  }

  private static Result onlyIn(String one, String other) {
    return StringSearch.find(all(one), List.of(all(other)), 0, ANY);
  }

  @Test
  void findsAShortestReadableString() {
    assertThat(onlyIn("[a-z0-9]+", "[a-z][a-z0-9]*").text()).isEqualTo("1");
    assertThat(StringSearch.find(all("eth[0-9]+"), List.of(), 5, 9).text()).isEqualTo("eth11");
    assertThat(StringSearch.find(all("a{3}"), List.of(), 4, ANY)).isEqualTo(new Result(null, true));
  }

  @Test
  void knowsUnicode() {
    assertThat(onlyIn("\\d", "[0-9]").text()).isEqualTo("\u0660");
    assertThat(onlyIn("[0-9]", "\\p{Nd}")).isEqualTo(new Result(null, true));
    assertThat(onlyIn("[\\s\\S]", ".").text()).isEqualTo("\n");
  }

  @Test
  void givesUpAtItsLimit() {
    assertThat(onlyIn("[ab]*a[ab]{40}", "[ab]*a[ab]{39}[ba]")).isEqualTo(new Result(null, false));
  }

  @Test
  void agreesWithTryingEveryShortString() {
    List<String> strings = new ArrayList<>(List.of(""));
    for (int i = 0; strings.get(i).length() < 4; i++) {
      for (char c : "abc".toCharArray()) {
        strings.add(strings.get(i) + c);
      }
    }
    for (int seed = 0; seed < Integer.getInteger("yangpp.seeds", 500); seed++) {
      Random random = new Random(seed);
      XsdPattern one = XsdPattern.compile(pattern(random, 3));
      XsdPattern other = XsdPattern.compile(pattern(random, 3));
      Predicate<String> isWanted = text -> one.matches(text) && !other.matches(text);
      String found =
          StringSearch.find(all(one.source()), List.of(all(other.source())), 0, 4).text();
      assertThat(Optional.ofNullable(found).map(String::length))
          .as("%s without %s", one, other)
          .isEqualTo(strings.stream().filter(isWanted).findFirst().map(String::length));
      assertThat(found == null || isWanted.test(found)).isTrue();
    }
  }

  private static String pattern(Random random, int depth) {
    return switch (random.nextInt(depth == 0 ? 2 : 6)) {
      case 0 -> random.nextBoolean() ? "a" : "b";
      case 1 -> random.nextBoolean() ? "[ab]" : "[^a]";
      case 2 -> "(" + pattern(random, depth - 1) + "|" + pattern(random, depth - 1) + ")";
      case 3 -> "(" + pattern(random, depth - 1) + ")" + "?*+".charAt(random.nextInt(3));
      default -> pattern(random, depth - 1) + pattern(random, depth - 1);
    };
  }
}
