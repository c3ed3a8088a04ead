package org.yangpp.semantics.rules;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yangpp.parser.text.LineIndex;
import org.yangpp.semantics.data.DataFile;
import org.yangpp.semantics.export.tree.TreePrinter;
import org.yangpp.semantics.files.DiskAccess;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.findings.Severity;
import org.yangpp.semantics.index.Options;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.workspace.ModuleFindings;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.semantics.workspace.check.FileFindings;

/**
 * The model-labelled cases under {@code conformance}, one a folder. Their errors and warnings are
 * exactly those marked: a line ends in {@code // error CODE} or {@code // warning CODE}, in XML in
 * {@code <!-- error CODE -->}. JSON has no comments, so {@code data.json.marks} has a line {@code
 * LINE error CODE} for each. {@code m.tree} and {@code expanded.json} are expected output.
 */
class ConformanceTest {
  private static final Path CASES = Path.of("src/test/resources/conformance");
  private static final Pattern IN_COMMENT =
      Pattern.compile("(?://|<!--) (error|warning) ([a-z-]+)(?: -->)?$");

  /** A finding; lines count from 1. */
  record Mark(String file, int line, String severity, String code) {}

  static List<Path> cases() throws IOException {
    try (Stream<Path> paths = Files.walk(CASES, 2)) {
      return paths.filter(path -> CASES.relativize(path).getNameCount() == 2).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void givesWhatTheCaseExpects(Path relative) throws IOException {
    Path folder = relative.toRealPath();
    Snapshot snapshot = Snapshot.of(new DiskAccess(), Options.of(List.of(folder)));
    List<Mark> marks = marks(folder);

    assertThat(folder.getFileName().toString()).startsWith(verdict(marks));
    assertThat(found(snapshot, folder)).containsExactlyInAnyOrderElementsOf(marks);
    if (Files.exists(folder.resolve("expanded.json"))) {
      String expanded =
          DataFile.read(snapshot, folder.resolve("data.json"))
              .bind(null, () -> false)
              .expandedText();
      assertThat(JsonParser.parseString(expanded))
          .isEqualTo(JsonParser.parseString(Files.readString(folder.resolve("expanded.json"))));
    }
    if (Files.exists(folder.resolve("m.tree"))) {
      assertThat(TreePrinter.print(snapshot.file(folder.resolve("m.yang"))))
          .isEqualToNormalizingWhitespace(Files.readString(folder.resolve("m.tree")));
    }
  }

  /** How the name of a case with these marks starts. */
  private static String verdict(List<Mark> marks) {
    if (marks.isEmpty()) {
      return "ok-";
    }
    return marks.stream().anyMatch(mark -> mark.severity().equals("error")) ? "bad-" : "warn-";
  }

  static List<Mark> marks(Path folder) throws IOException {
    List<Mark> marks = new ArrayList<>();
    for (Path file : filesUnder(folder)) {
      String name = folder.relativize(file).toString();
      List<String> lines = Files.readAllLines(file);
      for (int i = 0; i < lines.size(); i++) {
        Matcher comment = IN_COMMENT.matcher(lines.get(i));
        if (name.equals("data.json.marks")) {
          String[] words = lines.get(i).split(" ", -1);
          marks.add(new Mark("data.json", Integer.parseInt(words[0]), words[1], words[2]));
        } else if (comment.find()) {
          marks.add(new Mark(name, i + 1, comment.group(1), comment.group(2)));
        }
      }
    }
    return marks;
  }

  private static List<Mark> found(Snapshot snapshot, Path folder) throws IOException {
    List<Finding> findings = new ArrayList<>();
    for (Path file : filesUnder(folder)) {
      if (SourceFile.isYang(file)) {
        findings.addAll(ModuleFindings.of(snapshot, file));
      } else if (file.endsWith("data.xml") || file.endsWith("data.json")) {
        findings.addAll(
            FileFindings.ofData(
                new ModuleFindings(snapshot, any -> true, () -> false), file, null, true));
      }
    }
    List<Mark> found = new ArrayList<>();
    for (Finding finding : findings) {
      if (finding.isError() || finding.severity() == Severity.WARNING) {
        found.add(
            new Mark(
                folder.relativize(finding.file()).toString(),
                new LineIndex(Files.readString(finding.file())).line(finding.range().start()) + 1,
                finding.severity().name().toLowerCase(Locale.ROOT),
                finding.code().id()));
      }
    }
    return found;
  }

  private static List<Path> filesUnder(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
