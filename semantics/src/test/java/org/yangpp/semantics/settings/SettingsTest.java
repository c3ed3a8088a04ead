package org.yangpp.semantics.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yangpp.parser.format.FormatOptions;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Severity;

class SettingsTest {
  private static final Path HOME = Path.of("home").toAbsolutePath();
  private static final Path ROOT = Path.of("project").toAbsolutePath();

  private static Settings parse(String text) {
    return Settings.parse(
        ROOT.resolve("yangpp.json"), text, Map.of("HOME", HOME.toString(), "LIB", "vendor"));
  }

  @Test
  void readsEveryKey() {
    String text =
        """
        { // Comments and trailing commas are fine.
          "$schema": "x", "version": 1, "path": ["../lib", "~/yang", "${LIB}/a"],
          "exclude": ["build"], "dialect": "yang", "profile": "clixon",
          "rules": {"unused-import": "off"}, "features": {"m": ["a"], "n": ["*"]},
          "classMap": [{"specified": "b:s", "implemented": "a:d", "at": "/x", "bind": {"c": "/y"}}],
          "modules": ["m"], "data": {"state/*.xml": "data", "*.xml": "config"},
          "mounts": {"box": ["m", "n"]}, "domainDir": "domains", "unknownData": "anydata",
          "templates": [{"instances": "/m:p", "reference": "r", "content": "c"}],
          "format": {"indent": 4, "lineWidth": 100},
        }
        """;
    Settings settings = parse(text);
    ClassMapping mapping = settings.classMap().get(0);

    assertThat(settings.findings()).isEmpty();
    assertThat(settings.path())
        .containsExactly(
            ROOT.resolveSibling("lib"), HOME.resolve("yang"), ROOT.resolve("vendor/a"));
    assertThat(settings.pathEntries().get(1).range().of(text)).isEqualTo("~/yang");
    assertThat(settings.excludes(ROOT.resolve("build"))).isTrue();
    assertThat(settings.allowsClasses()).isFalse();
    assertThat(settings.isClixon()).isTrue();
    assertThat(settings.severityOf(Code.UNUSED_IMPORT)).isEqualTo(Severity.OFF);
    assertThat(settings.severityOf(Code.SYNTAX)).isEqualTo(Severity.ERROR);
    assertThat(List.of("m", "n", "o"))
        .map(module -> settings.isFeatureEnabled(module, "b"))
        .containsExactly(false, true, true);
    assertThat(mapping)
        .isEqualTo(
            new ClassMapping(
                settings.file(), mapping.range(), "b", "s", "a", "d", "/x", Map.of("c", "/y")));
    assertThat(settings.moduleEntries()).map(Located::value).containsExactly("m");
    assertThat(settings.dataTypeOf(ROOT.resolve("state/a.xml"))).isEqualTo(DataType.DATA);
    assertThat(settings.dataTypeOf(ROOT.resolve("other/a.xml"))).isEqualTo(DataType.CONFIG);
    assertThat(settings.dataTypeOf(ROOT.resolve("a.json"))).isNull();
    assertThat(settings.mountedModules("box")).containsExactly("m", "n");
    assertThat(settings.domainDir()).isEqualTo(ROOT.resolve("domains"));
    assertThat(settings.acceptsUnknownData()).isTrue();
    assertThat(settings.templates().get(0).instances()).isEqualTo("/m:p");
    assertThat(settings.format()).isEqualTo(new FormatOptions(4, 100));
    assertThat(parse("{\"yangLibrary\": \"l.xml\"}").yangLibrary())
        .isEqualTo(ROOT.resolve("l.xml"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "paht": []                        | unknown-setting  | paht         | did you mean 'path'?
          "rules": {"unused-imprt": "off"}  | unknown-setting  | unused-imprt | did you mean 'unused-import'?
          "rules": {"syntax": "eror"}       | invalid-settings | eror         | did you mean 'error'?
          "dialect": "yang+"                | invalid-settings | yang+        | one of yang++, yang
          "path": "lib"                     | invalid-settings | "lib"        | must be an array, not a string
          "path": ["${NONE}/a"]             | invalid-settings | ${NONE}/a    | 'NONE' is not set
          "path": ["a\\u0000"]              | invalid-settings | a\\u0000     | no path
          "exclude": ["{a"]                 | invalid-settings | {a           | never closed
          "version": 2                      | invalid-settings | 2            | must be 1
          "format": {"indent": 0}           | invalid-settings | 0            | from 1 to 8
          "features": {"m": "a"}            | invalid-settings | "a"          | must be an array
          "path": [], "path": []            | invalid-settings | path         | set twice
          "classMap": [{"specified": "a:b"}] | invalid-settings | {"specified": "a:b"} | needs 'implemented'
          "classMap": [{"specified": "a:b", "implemented": "c"}] | invalid-settings | c | 'module:class'
          "modules": ["m"], "yangLibrary": "l" | invalid-settings | l         | keep one
          "path": ["a" "b"]                 | invalid-settings | "            | expected ','
          """)
  void reportsAMistakeAndAppliesTheRest(String member, String code, String place, String message) {
    String text = "{" + member + ", \"profile\": \"clixon\"}";
    Settings settings = parse(text);

    assertThat(settings.findings()).hasSize(1);
    assertThat(settings.findings().get(0).code().id()).isEqualTo(code);
    assertThat(settings.findings().get(0).range().of(text)).isEqualTo(place);
    assertThat(settings.findings().get(0).fullMessage()).contains(message);
    assertThat(settings.isClixon()).isTrue();
  }

  @Test
  void takesAnEmptyFileAsTheDefaults() {
    assertThat(parse("").findings()).isEmpty();
    assertThat(parse("// later\n").findings()).isEmpty();
    assertThat(parse("[]").findings()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          build            | a/build/x.yang   | a/builds/x.yang
          build/           | a/build          | a
          ./build          | build/x.yang     | a/build/x.yang
          a/b              | a/b/c            | x/a/b
          *-old.yang       | a/m-old.yang     | a/m-old.yang2
          a/*/c            | a/b/c            | a/b/b/c
          a/**/c/d         | a/c/x/c/d        | a/c/x/d
          **/test/**       | a/test           | a/tests
          {a,b{c,d}}/?.yang | bd/x.yang       | bd/xy.yang
          v[0-9][!a]       | v1b              | v1a
          ../other/*       | ../other/x       | other/x
          project          | project          | x.yang
          """)
  void excludesByGlob(String glob, String excluded, String kept) {
    Settings settings = parse("{\"exclude\": [\"" + glob + "\"]}");

    assertThat(settings.excludes(ROOT.resolve(excluded).normalize())).isTrue();
    assertThat(settings.excludes(ROOT.resolve(kept))).isFalse();
  }

  @Test
  void honoursYangSettings() {
    Settings settings =
        Settings.parse(
            ROOT.resolve("yang.settings"),
            "{\"yangPath\": \"lib:more\", \"excludePath\": \"build:out/gen\", \"other\": 1}");

    assertThat(settings.findings()).isEmpty();
    assertThat(settings.path()).containsExactly(ROOT.resolve("lib"), ROOT.resolve("more"));
    assertThat(List.of("build/a", "out/gen/a", "src/build"))
        .map(path -> settings.excludes(ROOT.resolve(path)))
        .containsExactly(true, true, false);
  }

  @Test
  void putsOverridesFirst() {
    Settings base = parse("{\"path\": [\"lib\"], \"features\": {\"m\": [\"a\"], \"n\": []}}");
    ClassMapping extra =
        new ClassMapping(HOME, TextRange.FILE_START, "a", "b", "c", "d", null, Map.of());
    Settings settings =
        base.withOverrides(List.of(HOME), Map.of("m", Set.of("b"))).withClassMap(List.of(extra));

    assertThat(settings.path()).containsExactly(HOME, ROOT.resolve("lib"));
    assertThat(settings.features()).isEqualTo(Map.of("m", Set.of("b"), "n", Set.of()));
    assertThat(settings.classMap()).containsExactly(extra);
    assertThat(base.features().get("m")).containsExactly("a");
  }
}
