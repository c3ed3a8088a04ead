package org.yangpp.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.files.DiskAccess;
import org.yangpp.semantics.index.Options;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.references.Reference;
import org.yangpp.semantics.references.Resolver;
import org.yangpp.semantics.workspace.Snapshot;

/** Plants one mistake at a time. Each must give one finding, in the file that has the mistake. */
class OneMistakeTest {

  private static final Path LIBRARY = Path.of("src/test/resources/class-library");
  private static final Pattern CLASS_MAP_PATH =
      Pattern.compile("\"(?:specified|implemented|at)\": \"([^\"]*)\"");

  /**
   * The wrong text that replaces a range of a file, and the severity of its one finding, with its
   * file if that is another.
   */
  private record Mistake(Path file, TextRange range, String wrong, String severity) {}

  @TempDir private Path folder;

  @Test
  void mistakesInAClassLibrary() throws IOException {
    copy(LIBRARY);
    List<Mistake> mistakes = new ArrayList<>();
    for (String line : Files.readAllLines(LIBRARY.resolve("mistakes.txt"))) {
      if (!line.isBlank() && !line.startsWith("#")) {
        List<String> columns =
            Stream.of(line.split("\\|", -1)).map(c -> c.strip().replace("\\n", "\n")).toList();
        Path file = folder.resolve(columns.get(0));
        int start = Files.readString(file).indexOf(columns.get(1));
        assertThat(start).as(line).isNotNegative();
        mistakes.add(
            new Mistake(
                file,
                new TextRange(start, start + columns.get(1).length()),
                columns.get(2),
                columns.size() > 3 ? columns.get(3) : "error"));
      }
    }
    assertEachGivesOneFinding(mistakes, 100);
  }

  /**
   * A name is each use that the resolver finds, each argument from a fixed set of words, and each
   * name in the class map. A declaration is none: under another name it is still right.
   */
  @Test
  void aTypoAtEachNameInTheSamples() throws IOException {
    copy(Path.of("..", "samples"));
    Snapshot snapshot = Snapshot.of(new DiskAccess(), Options.of(List.of(folder)));
    Resolver resolver = new Resolver(snapshot);
    List<Mistake> mistakes = new ArrayList<>();
    for (Statement statement : statements(snapshot)) {
      Path file = statement.file().path();
      for (Reference name : resolver.in(statement)) {
        if (!name.isDeclaration()) {
          mistakes.add(typo(file, name.range(), severityIn(statement, name)));
        }
      }
      boolean isWord =
          statement.keyword().argument().words().contains(statement.value())
              || (statement.is(Keyword.TYPE) && resolver.in(statement).isEmpty());
      if (isWord) {
        mistakes.add(typo(file, statement.rangeInValue(0, statement.value().length()), "error"));
      }
    }
    Path settings = folder.resolve("yangpp.json");
    String text = Files.readString(settings);
    for (Matcher path = CLASS_MAP_PATH.matcher(text); path.find(); ) {
      Matcher name = Pattern.compile("[\\w-]+").matcher(text).region(path.start(1), path.end(1));
      while (name.find()) {
        mistakes.add(typo(settings, new TextRange(name.start(), name.end()), "error"));
      }
    }
    assertEachGivesOneFinding(mistakes, 120);
  }

  @Test
  void aTypoAtEachKeywordInTheClassLibrary() throws IOException {
    copy(LIBRARY);
    List<Mistake> mistakes = new ArrayList<>();
    for (Statement each : statements(Snapshot.of(new DiskAccess(), Options.of(List.of(folder))))) {
      if (each.is(Keyword.CLASS) || each.ancestor(Keyword.CLASS) != null || isInUse(each)) {
        mistakes.add(typo(each.file().path(), each.keywordRange(), "error"));
      }
    }
    assertEachGivesOneFinding(mistakes, 100);
  }

  /** What stays silent must not pass: the cause shows even where only its victim is checked. */
  @Test
  void aUserOfAFaultyClassMapFailsOnItsOwn() throws IOException {
    copy(LIBRARY);
    String right = Files.readString(folder.resolve("yangpp.json"));
    for (String name : List.of("links:ethernet", "vendor:fast-ethernet", "ports/lan", "plan")) {
      Run.write(folder, "yangpp.json", right.replace(name, name + "q"));
      assertThat(Run.check(folder, "device.yangpp").status()).as(name).isEqualTo(1);
      assertThat(Run.in(folder, "--translate", "device.yangpp", "--output", "out").status())
          .as(name)
          .isEqualTo(1);
    }
  }

  @Test
  void aSketchedBindingPointsToTheClassMap() throws IOException {
    Run.write(folder, "m.yang", Run.module("m", "class-binding a;"));
    assertThat(findings()).singleElement().asString().contains("classMap");
  }

  private static boolean isInUse(Statement statement) {
    return statement.is(Keyword.USES_CLASS) || statement.ancestor(Keyword.USES_CLASS) != null;
  }

  /** A step of a {@code must} or {@code when} that matches nothing is legal YANG. */
  private static String severityIn(Statement statement, Reference name) {
    boolean isCondition = statement.is(Keyword.MUST) || statement.is(Keyword.WHEN);
    return switch (name.kind()) {
      case NODE, IDENTITY, MEMBER -> isCondition ? "warning" : "error";
      default -> "error";
    };
  }

  private static List<Statement> statements(Snapshot snapshot) {
    List<Statement> all = new ArrayList<>();
    snapshot.files().modules().stream()
        .sorted()
        .forEach(file -> snapshot.file(file).root().forEach(all::add));
    all.removeIf(Statement::isRoot);
    return all;
  }

  private static Mistake typo(Path file, TextRange name, String severity) {
    return new Mistake(file, new TextRange(name.end(), name.end()), "q", severity);
  }

  private void assertEachGivesOneFinding(List<Mistake> mistakes, int atLeast) throws IOException {
    assertThat(findings()).isEmpty();
    assertThat(mistakes).hasSizeGreaterThanOrEqualTo(atLeast);
    List<String> failures = new ArrayList<>();
    for (Mistake mistake : mistakes) {
      String right = Files.readString(mistake.file());
      String before = right.substring(0, mistake.range().start());
      String wrong = before + mistake.wrong() + right.substring(mistake.range().end());
      Files.writeString(mistake.file(), wrong);
      List<String> found = findings();
      Files.writeString(mistake.file(), right);
      String place = folder.relativize(mistake.file()).toString();
      String expected =
          mistake.severity().contains(" ") ? mistake.severity() : mistake.severity() + " " + place;
      if (found.size() != 1 || !found.get(0).startsWith(expected + ":")) {
        String line = wrong.substring(before.lastIndexOf('\n') + 1).lines().findFirst().orElse("");
        failures.add("\n" + place + ": " + line.strip() + "\n    " + String.join("\n    ", found));
      }
    }
    assertThat(failures.size())
        .withFailMessage(
            "%d of %d fail:%s", failures.size(), mistakes.size(), String.join("", failures))
        .isZero();
  }

  /** The errors and warnings of the whole folder. */
  private List<String> findings() {
    List<String> found = new ArrayList<>();
    for (JsonObject finding : Run.check(folder, ".").diagnostics()) {
      String severity = finding.get("severity").getAsString();
      // An import whose only use has a wrong prefix is indeed unused.
      boolean isUnusedImport = finding.get("code").getAsString().equals("unused-import");
      if (severity.equals("error") || (severity.equals("warning") && !isUnusedImport)) {
        found.add(
            "%s %s:%s %s"
                .formatted(
                    severity,
                    Path.of(finding.get("file").getAsString()),
                    finding.get("line"),
                    finding.get("message").getAsString()));
      }
    }
    return found;
  }

  private void copy(Path source) throws IOException {
    folder = folder.toRealPath();
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Run.write(folder, source.relativize(file).toString(), Files.readString(file));
      }
    }
  }
}
