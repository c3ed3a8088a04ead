package org.yangpp.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yangpp.testkit.Yanglint;

/**
 * Runs the model-labelled cases under {@code src/test/resources/field}. Each of the {@code runs} in
 * a case's {@code expected.json} gives the arguments and the {@code exit} status. It may give the
 * exact number of {@code errors}, the least number of {@code warnings}, text that an error stands
 * {@code on}, patterns that the output {@code says} or {@code never} says, and {@code translated}
 * if yanglint must give the same verdict with the translation.
 */
class FieldCasesTest {
  @TempDir Path temp;

  static List<Path> cases() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources/field"))) {
      return files
          .filter(file -> file.endsWith("expected.json"))
          .map(Path::getParent)
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void holds(Path original) throws Exception {
    Path folder = temp.resolve("case");
    try (Stream<Path> files = Files.walk(original)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(original.relativize(file)));
      }
    }
    JsonObject expected =
        JsonParser.parseString(Files.readString(folder.resolve("expected.json"))).getAsJsonObject();
    assertThat(expected.getAsJsonArray("runs")).isNotEmpty();
    for (JsonElement run : expected.getAsJsonArray("runs")) {
      verify(folder, run.getAsJsonObject());
    }
  }

  private void verify(Path folder, JsonObject wanted) throws Exception {
    List<String> args = new ArrayList<>(List.of(wanted.get("run").getAsString().split(" ")));
    String last = args.get(args.size() - 1);
    boolean checks = args.contains("--check");
    args.addAll(checks ? List.of("--format", "json") : List.of());
    Run run = Run.in(folder, args.toArray(String[]::new));
    String context = wanted.get("run") + "\n" + run.out() + run.err();
    assertThat(run.status()).as("%s", context).isEqualTo(wanted.get("exit").getAsInt());

    List<JsonObject> findings = checks && !run.out().isEmpty() ? run.diagnostics() : List.of();
    List<JsonObject> errors = ofSeverity("error", findings);
    if (wanted.has("errors")) {
      assertThat(errors).as("%s", context).hasSize(wanted.get("errors").getAsInt());
    }
    if (wanted.has("warnings")) {
      assertThat(ofSeverity("warning", findings))
          .as("%s", context)
          .hasSizeGreaterThanOrEqualTo(wanted.get("warnings").getAsInt());
    }
    for (String text : strings(wanted, "on")) {
      assertThat(linesOf(errors, folder)).as("%s", context).contains(text);
    }
    String said = (checks ? wordsOf(findings) : run.out()) + run.err();
    strings(wanted, "says").forEach(words -> assertThat(said).containsPattern(words));
    strings(wanted, "never").forEach(words -> assertThat(said).doesNotContainPattern(words));
    if (wanted.has("translated")) {
      assertThat(translationAccepts(folder, last)).as("%s", context).isEqualTo(run.status() == 0);
    }
  }

  private boolean translationAccepts(Path folder, String data) throws Exception {
    Path plain = temp.resolve("plain");
    assertThat(Run.in(folder, "--translate", ".", "--output", plain.toString()).status()).isZero();
    List<String> args = new ArrayList<>(List.of("-t", "config", "-p", plain.toString()));
    try (Stream<Path> files = Files.list(plain)) {
      files.map(Path::toString).filter(name -> name.endsWith(".yang")).sorted().forEach(args::add);
    }
    args.add(folder.resolve(data).toString());
    return Yanglint.run(args).accepts();
  }

  private static List<JsonObject> ofSeverity(String severity, List<JsonObject> findings) {
    return findings.stream()
        .filter(each -> each.get("severity").getAsString().equals(severity))
        .toList();
  }

  private static String linesOf(List<JsonObject> findings, Path folder) throws IOException {
    StringBuilder lines = new StringBuilder();
    for (JsonObject finding : findings) {
      byte[] bytes = Files.readAllBytes(folder.resolve(finding.get("file").getAsString()));
      lines
          .append(
              new String(bytes, StandardCharsets.UTF_8)
                  .lines()
                  .toList()
                  .get(finding.get("line").getAsInt() - 1))
          .append('\n');
    }
    return lines.toString();
  }

  private static String wordsOf(List<JsonObject> findings) {
    StringBuilder words = new StringBuilder();
    for (JsonObject finding : findings) {
      words.append(finding.get("message").getAsString()).append('\n');
      for (JsonElement each : list(finding, "related")) {
        JsonObject related = each.getAsJsonObject();
        words
            .append(related.get("file").getAsString())
            .append(' ')
            .append(related.get("message").getAsString())
            .append('\n');
      }
    }
    return words.toString();
  }

  private static List<JsonElement> list(JsonObject object, String name) {
    return object.has(name) ? object.getAsJsonArray(name).asList() : List.of();
  }

  private static List<String> strings(JsonObject object, String name) {
    return list(object, name).stream().map(JsonElement::getAsString).toList();
  }
}
