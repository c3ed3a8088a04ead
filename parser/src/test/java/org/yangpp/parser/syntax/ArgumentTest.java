package org.yangpp.parser.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.yangpp.parser.text.TextRange;

class ArgumentTest {
  private static Argument argumentOf(String text) {
    SyntaxNode node = SyntaxTree.parse(text).root().child(0);
    int start = node.leading() + node.argumentStart();
    int end = node.leading() + node.argumentEnd();
    Argument argument = Argument.of(text, start, end);
    assertThat(Argument.valueOf(text, start, end)).isEqualTo(argument.value());
    return argument;
  }

  @Test
  void doubleQuotesDropIndentationUpToTheQuoteAndSpaceBeforeABreak() {
    assertThat(argumentOf("  d \"one  \n     two\n       three\n x\";").value())
        .isEqualTo("one\ntwo\n  three\nx");
  }

  @Test
  void aTabCountsAsEightSpaces() {
    assertThat(argumentOf("d \"a\n\tb\";").value()).isEqualTo("a\n     b");
  }

  @Test
  void singleQuotesKeepEverythingButTheKindOfLineBreak() {
    assertThat(argumentOf("d 'a\\n \r\n  b';").value()).isEqualTo("a\\n \n  b");
  }

  @Test
  void unknownEscapesStayAsWritten() {
    String text = "p \"\\d\\t\\\\\";";
    assertThat(argumentOf(text).value()).isEqualTo("\\d\t\\");
    assertThat(Argument.unknownEscapes(text, 2, text.length() - 1))
        .containsExactly(new TextRange(3, 5));
  }

  @Test
  void rangesReachThroughEscapesConcatenationAndSurrogates() {
    String text = "must \"😀\\\"/in\" /* c */ + 'ner/leaf';";
    Argument argument = argumentOf(text);
    int leaf = argument.value().indexOf("leaf");
    assertThat(argument.rangeOf(leaf, leaf + 4).of(text)).isEqualTo("leaf");
    assertThat(argument.rangeOf(2, 3).of(text)).isEqualTo("\\\"");
    assertThat(argument.rangeOf(4, 9).of(text)).isEqualTo("in\" /* c */ + 'ner");
    assertThat(argument.indexAt(text.indexOf("leaf"))).isEqualTo(leaf);
  }
}
