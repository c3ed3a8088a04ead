package org.yangpp.semantics.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.model.Fixer;
import org.yangpp.semantics.workspace.ModuleFindings;

class ExpansionTest {
  private static final String MODEL =
      """
      container pattern {
        list template { key name; leaf name { type string; } container data { uses g; } }
        list instance {
          key name; leaf name { type string; }
          leaf template { type leafref { path "/pattern/template/name"; } }
          container data { uses g; }
        }
      }
      """;
  private static final String TWO_LISTS =
      """
      grouping g {
        list a { key name; leaf name { type string; } leaf x { type uint8; } leaf y { type uint8; } }
        list b { key name; leaf name { type string; } leaf x { type uint8; } leaf y { type uint8; } }
      }
      """;

  @TempDir Path folder;

  private static String entries(String list, int... pairs) {
    return IntStream.range(0, pairs.length / 2)
        .mapToObj(
            i ->
                "<%1$s><name>%2$d</name><x>%3$d</x><y>%4$d</y></%1$s>"
                    .formatted(list, i + 1, pairs[2 * i], pairs[2 * i + 1]))
        .collect(Collectors.joining());
  }

  private static String document(String template, String... instances) {
    return IntStream.range(0, instances.length)
        .mapToObj(
            i ->
                "<instance><name>"
                    + i
                    + "</name><template>t</template><data>"
                    + instances[i]
                    + "</data></instance>")
        .collect(
            Collectors.joining(
                "",
                "<config><pattern xmlns=\"urn:m\"><template><name>t</name><data>"
                    + template
                    + "</data></template>",
                "</pattern></config>"));
  }

  /** The values of appendices A.1 and A.2 of draft-rajaram-netmod-yang-cfg-template-framework. */
  @Test
  void expandsTheExampleOfTheDraft() throws IOException {
    Workbench bench = new Workbench(folder, MODEL + TWO_LISTS);
    String template = entries("a", 1, 30, 3, 30, 3, 50) + entries("b", 2, 40, 4, 60, 4, 80);
    String running =
        document(
            template,
            "<a><name>2</name><y>33</y></a>",
            "",
            "<a><name>3</name><y>55</y></a><b><name>3</name><y>88</y></b>");
    String generated =
        document(
            template,
            entries("a", 1, 30, 3, 33, 3, 50) + entries("b", 2, 40, 4, 60, 4, 80),
            template,
            entries("a", 1, 30, 3, 30, 3, 55) + entries("b", 2, 40, 4, 60, 4, 88));

    assertThat(bench.messages(running)).isEmpty();
    assertThat(bench.bind(running).expandedText()).isEqualTo(generated);
    assertThat(bench.bind(generated).expandedText()).isEqualTo(generated);
  }

  @Test
  void keepsTheLayoutAndDeclaresThePrefixesThatItCopies() throws IOException {
    Files.writeString(
        folder.resolve("k.yang"),
        "module k { namespace urn:k; prefix k; identity base; identity one { base base; } }");
    Workbench bench =
        new Workbench(
            folder,
            "import k { prefix k; }"
                + MODEL
                + "grouping g { leaf id { type identityref { base k:base; } } leaf s { type string; } anydata any; }");
    String before =
        """
        <pattern xmlns="urn:m">
        \t<template xmlns:z="urn:k"><name>t</name><data><id>z:one</id><s>&lt;</s><any><z:free/></any></data></template>
        \t<instance> <!-- stays -->
        \t\t<name>a</name>
        \t\t<template>t</template>%s
        \t</instance>
        </pattern>
        """;
    String content =
        """

        \t\t<data>
        \t\t\t<id xmlns:k="urn:k">k:one</id>
        \t\t\t<s>&lt;</s>
        \t\t\t<any xmlns:z="urn:k"><z:free/></any>
        \t\t</data>\
        """;
    String after = before.formatted(content).replace("\n", "\r\n");

    assertThat(bench.bind(before.formatted("").replace("\n", "\r\n")).expandedText())
        .isEqualTo(after);
    assertThat(bench.bind(after).expandedText()).isEqualTo(after);
  }

  @Test
  void writesATemplatesDefaultOnlyWhereItsWhenHoldsInTheInstance() throws IOException {
    String model =
        MODEL.replaceFirst("uses g;", "uses g { refine rate { default 5; } }")
            + "grouping g { leaf mode { type string; } leaf rate { when \"../mode = 'fixed'\"; type uint64; } }";
    String text =
        """
        {"m:pattern": {"template": [{"name": "t", "data": {"mode": "fixed"}}], "instance": [
          {"name": "a", "template": "t"%s}, {"name": "b", "template": "t", "data": {"mode": "auto"}}]}}""";

    assertThat(new Workbench(folder, model).bind(text.formatted("")).expandedText())
        .isEqualTo(text.formatted(", \"data\": {\"mode\": \"fixed\", \"rate\": \"5\"}"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "grouping g { container in { leaf a { type uint8; default 3; } } leaf b { type uint8; mandatory true; } }",
        "grouping g { uses h { refine in/a { default 3; } } leaf b { type uint8; mandatory true; } }"
            + " grouping h { container in { leaf a { type uint8; } } }"
      })
  void theFixMovesDefaultAndMandatoryToTheTemplateAndToOtherUses(String groupings)
      throws IOException {
    Workbench bench =
        new Workbench(folder, MODEL + groupings + "\ncontainer other { presence p; uses g; }");
    Path module = bench.folder().resolve("m.yang");
    List<Finding> before = ModuleFindings.of(bench.snapshot(), module);
    assertThat(before).extracting(Finding::code).containsExactly(Code.TEMPLATE_DEFAULT);

    List<Edit> edits =
        new Fixer.Request(bench.snapshot().file(module), before.get(0), before, false)
            .fixes()
            .get(0)
            .edits()
            .get(module);
    Files.writeString(module, Edit.applyAll(Files.readString(module), edits));

    assertThat(ModuleFindings.of(bench.snapshot(), module)).isEmpty();
    assertThat(bench.bind(document("<b>1</b>", "")).expandedText())
        .contains("<data><b>1</b><in><a>3</a></in></data></instance>");
    assertThat(bench.messages(document("") + "<other xmlns='urn:m'/>"))
        .containsExactly(
            "mandatory leaf 'b' is missing (at /m:pattern/template[name='t']/data)",
            "mandatory leaf 'b' is missing (at /m:other)");
  }
}
