package org.yangpp.parser.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yangpp.parser.text.TextRange;

class RecoveryTest {
  private static final String WHOLE = Trees.shape(SyntaxTree.parse(Trees.MODULE).root());

  @Test
  void aByteOrderMarkIsNoPartOfTheFirstKeyword() {
    assertThat(Trees.shape(SyntaxTree.parse("\uFEFF" + Trees.MODULE).root())).isEqualTo(WHOLE);
  }

  @Test
  void aMissingSemicolonNamesWhatItShouldFollow() {
    assertThat(SyntaxTree.parse("module m {\n  prefix p\n  contact \"me\"\n}").errors())
        .map(SyntaxError::message)
        .containsExactly(
            "';' or '{' is missing after 'p'", "';' or '{' is missing after this string");
  }

  @Test
  void aCleanModuleHasNoErrors() {
    assertThat(SyntaxTree.parse(Trees.MODULE).errors()).isEmpty();
    assertThat(WHOLE).startsWith("(module(prefix container(description leaf(type(pattern) must(");
  }

  @ParameterizedTest
  @ValueSource(strings = {";\n", "; ", "}\n", "{\n", "\";", "\" {"})
  void anyOneMissingMarkGivesOneErrorAndKeepsTheTree(String mark) {
    String text = Trees.MODULE;
    int tried = 0;
    for (int at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) {
      if (text.startsWith("; the second", at)) {
        continue;
      }
      String broken = text.substring(0, at) + text.substring(at + 1);
      SyntaxTree tree = SyntaxTree.parse(broken);
      assertThat(tree.errors()).as(broken).hasSize(1);
      assertThat(Trees.shape(tree.root())).as(broken).isEqualTo(WHOLE);
      tried++;
    }
    assertThat(tried).isPositive();
  }

  @Test
  void aMissingBraceIsReportedOnItsBlock() {
    String text = Trees.MODULE.replace("uint8;\n      }", "uint8;");
    TextRange range = SyntaxTree.parse(text).errors().get(0).range();
    assertThat(range.start()).isEqualTo(text.indexOf("leaf delay"));
  }

  @Test
  void anUntidyBlockIsNotTakenForTheOneThatLacksItsBrace() {
    String untidy = Trees.MODULE.replace("  container system", "      container system");
    SyntaxTree tree = SyntaxTree.parse(untidy.replace("uint8;\n      }", "uint8;"));
    assertThat(tree.errors()).hasSize(1);
    assertThat(Trees.shape(tree.root())).isEqualTo(WHOLE);
  }

  @Test
  void aSurplusBraceIsReportedWhereItStands() {
    String text = Trees.MODULE.replace("uint8;\n", "uint8;\n        }\n");
    SyntaxTree tree = SyntaxTree.parse(text);
    assertThat(tree.errors()).hasSize(1);
    assertThat(tree.errors().get(0).range().start())
        .isEqualTo(text.indexOf('}', text.indexOf("uint8")));
    assertThat(Trees.shape(tree.root())).isEqualTo(WHOLE);
  }

  @Test
  void aHalfTypedKeywordDoesNotTakeTheNextOneAsItsArgument() {
    SyntaxTree tree = SyntaxTree.parse("module m {\n  lea\n  leaf a { type string; }\n}");
    assertThat(Trees.shape(tree.root())).isEqualTo("(module(lea leaf(type)))");
  }

  @Test
  void aMissingOpeningQuoteIsOneError() {
    SyntaxTree tree = SyntaxTree.parse(Trees.MODULE.replace("\"Too small", "Too small"));
    assertThat(tree.errors())
        .extracting(SyntaxError::message)
        .containsExactly("this string has no opening quote");
  }

  @Test
  void nestingStopsAtTheLimit() {
    SyntaxTree tree = SyntaxTree.parse("a {\n".repeat(100_000));
    assertThat(tree.errors())
        .extracting(SyntaxError::kind)
        .containsExactly(SyntaxError.Kind.TOO_DEEP);
  }

  @Test
  void commentsAreFoundBetweenAllTokensButNotInStrings() {
    String text = "/*a*/ k /*b*/ 'x//' /*c*/ + \"/*y*/\" { //d\n } //e";
    assertThat(SyntaxTree.parse(text).comments())
        .extracting(range -> range.of(text))
        .containsExactly("/*a*/", "/*b*/", "/*c*/", "//d", "//e");
  }
}
