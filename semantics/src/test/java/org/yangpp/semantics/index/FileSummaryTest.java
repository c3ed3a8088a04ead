package org.yangpp.semantics.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.yangpp.parser.syntax.SyntaxTree;
import org.yangpp.semantics.language.ArgumentKind;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.references.NameKind;

class FileSummaryTest {
  private static final List<String> GAPS =
      List.of(" ", "\n  ", " /* import no; { */ ", " // include no;\n");
  private final Random random = new Random(11);

  private String gap() {
    return GAPS.get(random.nextInt(GAPS.size()));
  }

  private String statement(String keyword, String value, String end) {
    int cut = 1 + random.nextInt(value.length() - 1);
    String joined =
        "'"
            + value.substring(0, cut)
            + "'"
            + gap()
            + "+"
            + gap()
            + '"'
            + value.substring(cut)
            + '"';
    return keyword
        + gap()
        + List.of(value, '"' + value + '"', joined).get(random.nextInt(3))
        + gap()
        + end
        + gap();
  }

  private String module() {
    return gap()
        + statement("module", "mine", "{")
        + statement("namespace", "urn:mine", ";")
        + statement("import", "other", "{ prefix o; }")
        + statement("include", "part", ";")
        + "description 'import nothing; }';"
        + statement("augment", "/o:top", "{")
        + statement("leaf", "Inner", "{")
        + statement("type", "o:used", "; } }")
        + statement("deviation", "/o:top/o:x", "{ deviate not-supported; }")
        + "}";
  }

  @Test
  void saysWhatTheTextDoesHoweverItIsSpelt() {
    for (int i = 0; i < 300; i++) {
      String text = module();
      FileSummary summary = new FileSummary(text);
      assertThat(SyntaxTree.parse(text).errors()).as(text).isEmpty();
      assertThat(FileLinks.of(text)).as(text).containsExactly("other", "part");
      assertThat(summary.arguments(Keyword.AUGMENT)).containsExactly("/o:top");
      assertThat(summary.arguments(Keyword.DEVIATION)).containsExactly("/o:top/o:x");
      assertThat(summary.namesHolding("n", true)).containsExactly("mine");
      assertThat(summary.namesHolding("n", false)).containsExactly("inner");
      assertThat(summary.refersTo("used")).isTrue();
      assertThat(summary.refersTo("use")).isFalse();
    }
  }

  @Test
  void aHeadIsRightOrMissingWhereverTheTextIsCut() {
    for (int i = 0; i < 100; i++) {
      String text = module();
      FileSummary.Head whole = new FileSummary.Head(Keyword.MODULE, "mine", "urn:mine");
      assertThat(FileSummary.Head.of(text, false)).isEqualTo(whole);
      for (int end = 0; end < text.length(); end++) {
        assertThat(FileSummary.Head.of(text.substring(0, end), false))
            .as(text.substring(0, end))
            .isIn(null, new FileSummary.Head(Keyword.MODULE, "mine", ""), whole);
      }
    }
  }

  @Test
  void stoppingEarlyLosesNoLinkOfADamagedText() {
    for (int i = 0; i < 20_000; i++) {
      StringBuilder damaged =
          new StringBuilder(module().replace("description 'import nothing; }';", ""));
      for (int cuts = random.nextInt(4); cuts > 0; cuts--) {
        int at = random.nextInt(damaged.length());
        damaged.delete(at, at + 1 + random.nextInt(6));
      }
      String text = damaged.toString();
      assertThat(FileLinks.of(text)).as(text).isEqualTo(FileLinks.upTo(text, text.length()));
    }
  }

  @Test
  void anImportAfterAMissingBraceCounts() {
    assertThat(FileLinks.of("module m {\n  import a {\n    prefix a;\n  import b { prefix b; }\n}"))
        .containsExactlyInAnyOrder("a", "b");
  }

  @Test
  void holdsTheNamesThatASymbolSearchFinds() {
    for (Keyword keyword : Keyword.values()) {
      NameKind kind = NameKind.of(keyword);
      if (keyword.argument() != ArgumentKind.NONE && Keyword.of(keyword.toString()) == keyword) {
        FileSummary summary =
            new FileSummary("module m { container c { " + keyword + " wanted; } }");
        assertThat(summary.namesHolding("wanted", false))
            .as("%s", keyword)
            .hasSize(kind == null || kind == NameKind.PREFIX ? 0 : 1);
      }
    }
  }
}
