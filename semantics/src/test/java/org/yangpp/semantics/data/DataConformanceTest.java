package org.yangpp.semantics.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yangpp.parser.text.LineIndex;
import org.yangpp.semantics.export.tree.TreePrinter;
import org.yangpp.semantics.files.DiskAccess;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.findings.Severity;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.workspace.Options;
import org.yangpp.semantics.workspace.Snapshot;

/**
 * The model-labelled cases in {@code conformance/data}. A {@code bad-} case has an error, the
 * others have none, and findings stand on exactly the lines that are marked.
 */
class DataConformanceTest {
  private static final Pattern MARKER =
      Pattern.compile("(?://|<!--) (error|warning)(?: -->)?\\s*$");

  static List<Path> cases() throws IOException {
    try (Stream<Path> folders =
        Files.list(Path.of("src/test/resources/conformance/data").toRealPath())) {
      return folders.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void findsWhatIsMarked(Path folder) throws IOException {
    Snapshot snapshot = Snapshot.of(new DiskAccess(), Options.of(List.of(folder)));
    boolean isBad = folder.getFileName().toString().startsWith("bad-");
    Set<Path> files = new TreeSet<>(snapshot.workspaceFiles());
    Stream.of("data.xml", "data.json")
        .map(folder::resolve)
        .filter(Files::exists)
        .forEach(files::add);
    Set<String> marked = new TreeSet<>();
    Set<String> found = new TreeSet<>();
    for (Path file : files) {
      String text = Files.readString(file);
      List<String> lines = text.lines().toList();
      for (int line = 0; line < lines.size(); line++) {
        Matcher mark = MARKER.matcher(lines.get(line));
        if (mark.find()) {
          marked.add(file.getFileName() + ":" + line + " " + mark.group(1));
        }
      }
      for (Finding finding :
          SourceFile.isYang(file)
              ? snapshot.findings(file)
              : DataFiles.check(snapshot, file, null, any -> true)) {
        if (finding.isError() || (finding.severity() == Severity.WARNING && !isBad)) {
          found.add(
              file.getFileName()
                  + ":"
                  + new LineIndex(text).line(finding.range().start())
                  + (finding.isError() ? " error" : " warning"));
        }
      }
    }

    if (isBad && marked.isEmpty()) {
      assertThat(found)
          .as("JSON has no comments to mark a line with")
          .singleElement()
          .asString()
          .startsWith("data.json");
    } else {
      assertThat(found).isEqualTo(marked);
    }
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
          .isEqualToIgnoringWhitespace(Files.readString(folder.resolve("m.tree")));
    }
  }
}
