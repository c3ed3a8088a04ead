package org.yangpp.semantics.rules.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yangpp.semantics.check.CheckContext;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.rules.Rules;

class ForeignFileTest {
  private static List<Finding> check(String text) {
    Path file = Path.of("m.yang");
    SourceFile source = SourceFile.of(file, text.replace('~', '\n'));
    return Rules.check(YangModule.detached(source), CheckContext.NONE).get(file);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ~<!DOCTYPE html>~<p>It is {here};                            | a web page
          <module xmlns="urn:ietf:params:xml:ns:yang:yin:1"/>          | YIN
          <?xml version="1.0"?><config/>                               | is XML
          {"m:a": 1}                                                   | JSON
          version https://git-lfs.github.com/spec/v1~size 12           | Git LFS
          ../standard/m@2020-01-01.yang                                | symbolic link
          404: Not Found                                               | web server
          %PDF-1.7                                                     | binary
          <CODE BEGINS> file "m.yang"~module m { leaf; }~<CODE ENDS>   | excerpt of an RFC
          IETF~Request for Comments: 8343~module m { leaf; }           | text of an RFC
          These are my notes.~They go on.                              | no module in it
          """)
  void getsOneFindingThatSaysWhatItIs(String text, String what) {
    List<Finding> findings = check(text);

    assertThat(findings).extracting(Finding::code).containsExactly(Code.NOT_YANG);
    assertThat(findings.get(0).message()).contains(what);
  }

  @Test
  void bytesAreBinary() {
    assertThat(check("PK\3\4\0\0;{").get(0).message()).contains("binary data");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "modu",
        "/* open",
        "modul m { prefix m }",
        "leaf a { type string",
        "Copyright 2020~module m { namespace urn:m; prefix m; }",
        "<<<<<<< HEAD~module m { namespace urn:m; prefix m; }"
      })
  void brokenYangIsStillYang(String text) {
    assertThat(check(text)).isNotEmpty().noneMatch(finding -> finding.code() == Code.NOT_YANG);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "le\u200Baf a;",
        "leaf a { type str\u200Bing; }",
        "container a { must '1\u200B= 1'; }"
      })
  void anInvisibleCharacterInAWordIsNamed(String body) {
    assertThat(check("module m { namespace urn:m; prefix m; " + body + " }"))
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .contains("U+200B (zero width space)");
  }
}
