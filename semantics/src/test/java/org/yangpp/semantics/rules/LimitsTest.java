package org.yangpp.semantics.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yangpp.semantics.check.CheckContext;
import org.yangpp.semantics.check.ModuleChecker;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.files.DiskAccess;
import org.yangpp.semantics.files.FileAccess;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.index.Options;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.Limits;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.rules.modules.NameRule;
import org.yangpp.semantics.rules.syntax.GrammarRule;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.workspace.BatchCheck;
import org.yangpp.semantics.workspace.ModuleFindings;
import org.yangpp.semantics.workspace.Snapshot;

/** Past a limit the answer is a finding that names it, and other files are still checked. */
class LimitsTest {
  @TempDir Path folder;

  private static String repeat(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
  }

  static Stream<org.junit.jupiter.params.provider.Arguments> overLimit() {
    Map<String, String> bodies = new LinkedHashMap<>();
    bodies.put("statements nest deeper", "container c {\n".repeat(5000) + "}".repeat(5000));
    bodies.put(
        "expression nests deeper",
        "container c { must '" + "(".repeat(9000) + "1" + ")".repeat(9000) + "'; }");
    bodies.put(
        "chain of typedefs",
        repeat(2000, i -> "typedef t%d { type t%d; }".formatted(i, i + 1))
            + "typedef t2000 { type string; }");
    bodies.put(
        "chain of parent classes",
        repeat(600, i -> "class c%d { parent-class c%d; }".formatted(i, i + 1)) + "class c600;");
    bodies.put(
        "chain of leafrefs",
        repeat(600, i -> "leaf l%d { type leafref { path ../l%d; } }".formatted(i, i + 1))
            + "leaf l600 { type string; }");
    bodies.put(
        "nested groupings",
        repeat(3000, i -> "grouping g%d { uses g%d; }".formatted(i, i + 1))
            + "grouping g3000; uses g0;");
    bodies.put(
        "schema tree here is deeper",
        repeat(600, i -> "grouping g%d { container c { uses g%d; } }".formatted(i, i + 1))
            + "grouping g600; uses g0;");
    bodies.put(
        "expands to more",
        repeat(
                40,
                i ->
                    "grouping g%d { container a { uses g%d; } container b { uses g%<d; } }"
                        .formatted(i, i + 1))
            + "grouping g40; uses g0;");
    bodies.put(
        "schema expands",
        repeat(
                40,
                i ->
                    "class c%d { uses-class c%d { root-name a; } uses-class c%<d; }"
                        .formatted(i, i + 1))
            + "class c40;");
    bodies.put(
        "limit of 200", "feature f; container c { if-feature '" + "not ".repeat(9000) + "f'; }");
    bodies.put("pattern", "leaf a { type string { pattern '" + "(".repeat(300) + "'; } }");
    bodies.put("more findings", repeat(5000, i -> "leaf l%d { type nothing; }".formatted(i)));
    return bodies.entrySet().stream()
        .map(
            entry ->
                org.junit.jupiter.params.provider.Arguments.of(entry.getKey(), entry.getValue()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("overLimit")
  void aLimitIsNamed(String words, String body) throws IOException {
    Map<Path, List<Finding>> found = check(body);
    assertThat(found.get(folder.resolve("m.yang")))
        .noneMatch(finding -> finding.code() == Code.INTERNAL_ERROR)
        .anyMatch(
            finding ->
                finding.code() == Code.LIMIT_EXCEEDED
                    && finding.message().contains(words)
                    && finding.message().contains("limit"))
        .hasSizeLessThanOrEqualTo(Limits.FINDINGS_PER_FILE + 1);
    assertThat(found.get(folder.resolve("other.yang")))
        .extracting(Finding::code)
        .containsExactly(Code.UNKNOWN_GROUPING);
  }

  @Test
  void whatDoublesWithoutMakingNodesNeedsNoLimit() throws IOException {
    String unions =
        repeat(100, i -> "typedef t%d { type union { type t%d; type t%<d; } }".formatted(i, i + 1))
            + "typedef t100 { type int8; } leaf a { type t0; default 1; }";
    String identities =
        repeat(3000, i -> "identity i%d { base i%d; base i%d; }".formatted(i, i + 1, i + 2))
            + "identity i3000; identity i3001;";
    assertThat(
            check(unions + identities + "leaf b { type identityref { base i3001; } default i0; }")
                .get(folder.resolve("m.yang")))
        .isEmpty();
  }

  @Test
  void aFileOverTheSizeLimitIsNotRead() throws IOException {
    try (java.io.RandomAccessFile sparse =
        new java.io.RandomAccessFile(folder.resolve("big.yang").toFile(), "rw")) {
      sparse.setLength(FileAccess.MAX_FILE_BYTES + 1L);
    }
    assertThat(check("").get(folder.resolve("big.yang")))
        .extracting(Finding::message)
        .containsExactly("cannot read this file: the file is larger than the limit of 128 MB");
  }

  @Test
  void aRuleThatFailsGivesOneFindingAndTheOthersGoOn() {
    YangModule module =
        YangModule.detached(
            SourceFile.of(
                Path.of("m.yang"),
                "module m { namespace urn:m; prefix m; leaf a { type x; } leaf b { type int8; } }"));
    Report report = new Report(module, CheckContext.NONE);
    Rule failing =
        new Rule(report) {
          @Override
          protected boolean wants(Keyword keyword) {
            return true;
          }

          @Override
          protected void statement(Statement statement) {
            throw new IllegalStateException();
          }
        };
    new ModuleChecker(
            module, report, new GrammarRule(report)::check, List.of(failing, new NameRule(report)))
        .run(Schema.of(module));
    assertThat(report.findings().get(Path.of("m.yang")))
        .extracting(Finding::code)
        .containsExactly(Code.INTERNAL_ERROR, Code.UNKNOWN_TYPE);
  }

  private Map<Path, List<Finding>> check(String body) throws IOException {
    folder = folder.toRealPath();
    Files.writeString(
        folder.resolve("m.yang"),
        "module m { yang-version 1.1; namespace urn:m; prefix m;\n" + body + "\n}");
    Files.writeString(
        folder.resolve("other.yang"), "module other { namespace urn:o; prefix o; uses nothing; }");
    Snapshot snapshot = Snapshot.of(new DiskAccess(), Options.of(List.of(folder)));
    Map<Path, List<Finding>> found = new ConcurrentHashMap<>();
    new BatchCheck(new ModuleFindings(snapshot, path -> true, () -> false), 2, found::put)
        .run(List.copyOf(snapshot.files().modules()));
    return found;
  }
}
