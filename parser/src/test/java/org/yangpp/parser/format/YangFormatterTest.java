package org.yangpp.parser.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yangpp.parser.syntax.SyntaxTree;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;

class YangFormatterTest {
  private static void assertFormats(String before, String after) {
    assertThat(YangFormatter.format(before, FormatOptions.DEFAULT)).isEqualTo(after);
    assertThat(YangFormatter.edits(SyntaxTree.parse(after), FormatOptions.DEFAULT)).isEmpty();
    assertThat(Content.of(after)).isEqualTo(Content.of(before));
  }

  @Test
  void keepsAByteOrderMarkThatAnEditorSends() {
    assertFormats("\uFEFF\nmodule  m{prefix m ;}", "\uFEFFmodule m { prefix m; }\n");
  }

  @Test
  void givesEachStatementItsLine() {
    assertFormats(
        "\nmodule  m{prefix m ;import a{prefix a;}\n\n\n\tcontainer c\n{ leaf l {type t;units u;} input {} }}",
        """
        module m {
          prefix m;
          import a { prefix a; }

          container c {
            leaf l {
              type t;
              units u;
            }
            input {}
          }
        }
        """);
  }

  @Test
  void movesAStringsLinesWithItsQuote() {
    assertFormats(
        """
        m {
              description
                  "One. \s
                  \s
                     Indented.
                  Under the quote.
        Far left.";
              pattern 'a
           b';
        }
        """,
        """
        m {
          description
            "One.

               Indented.
            Under the quote.
             Far left.";
          pattern 'a
           b';
        }
        """);
  }

  @Test
  void countsATabAsEightSpacesAndKeepsThoseInAValue() {
    assertFormats(
        "m {\n\td \"a\n\t\tb\n\t   \tc\";\n}\n", "m {\n  d \"a\n          b\n     \tc\";\n}\n");
  }

  @Test
  void keepsEscapesAsTheyAreWritten() {
    assertFormats("d  \"\\d\\t\n    \\ \n    \\\"\";", "d \"\\d\\t\n   \\ \n   \\\"\";\n");
  }

  @Test
  void keepsTheShapeOfAConcatenation() {
    assertFormats(
        """
        m {
            pattern '(a'
                  +   '|b' // why
        +')';
        }
        """,
        """
        m {
          pattern '(a'
                +   '|b' // why
                + ')';
        }
        """);
  }

  @Test
  void movesALongArgumentDownIfItFitsThere() {
    String fits = "\"" + "x".repeat(70) + "\";\n";
    String neverFits = "description \"" + "x".repeat(90) + "\";\n";

    assertFormats("description " + fits, "description\n  " + fits);
    assertFormats(neverFits, neverFits);
  }

  @Test
  void placesComments() {
    assertFormats(
        """
        m { // head
        // own line
              a b;   // one
                     // two
            /* stays
             * put */
          c // odd
          d // odder
          ;
        // last
        }
        """,
        """
        m { // head
          // own line
          a b;   // one
                 // two
            /* stays
             * put */
          c // odd
            d // odder
          ;
          // last
        }
        """);
  }

  @Test
  void keepsLineEnds() {
    assertFormats(
        "m {\r\na \"x\r\n   y\"; b c;}", "m {\r\n  a \"x\r\n     y\";\r\n  b c;\r\n}\r\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"m {a b;", "m {   a \"b; }", "m {a b}", "m {}  /* c", "", " \n"})
  void leavesBrokenAndEmptyTextsAlone(String text) {
    assertThat(YangFormatter.edits(SyntaxTree.parse(text), FormatOptions.DEFAULT)).isEmpty();
  }

  @Test
  void editsOnlyWhatDiffers() {
    assertThat(YangFormatter.edits(SyntaxTree.parse("m {\n  a b;\n}\n"), new FormatOptions(4, 80)))
        .containsExactly(Edit.insert(6, "  "));
  }

  @Test
  void formatsTheLinesOfARangeAndTheStringsThatTheyMove() {
    String text = "m {\na  b;\nd \"x\n   y\";\ne  f;\n}";
    TextRange line = new TextRange(text.indexOf('d'), text.indexOf("   y"));

    assertThat(
            Edit.applyAll(
                text, YangFormatter.edits(SyntaxTree.parse(text), line, FormatOptions.DEFAULT)))
        .isEqualTo("m {\na  b;\n  d \"x\n     y\";\ne  f;\n}");
  }
}
