package org.yangpp.server.features.fixes;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.files.DiskAccess;
import org.yangpp.semantics.index.Options;
import org.yangpp.semantics.workspace.Snapshot;

/**
 * One case of {@code src/test/resources/actions}: a workspace, a cursor, and what an action does.
 *
 * <p>{@code === title} starts a case and names the action; {@code === !word} says that no title has
 * that word. Then {@code # why}, {@code refused: reason} and {@code leaves: codes} may follow.
 * {@code -- name} starts a file, written as a diff: the first column is a space, or {@code -} for
 * before, or {@code +} for after. {@code «} and {@code »} are the selection, and {@code |} the
 * cursor. A line {@code MODULE x} stands for the header of a YANG 1.1 module.
 */
record ActionCase(
    String name,
    String title,
    String refusal,
    List<String> leaves,
    Map<String, String> before,
    Map<String, String> after) {
  private static final Path FOLDER = Path.of("src", "test", "resources", "actions");

  static List<ActionCase> all() throws IOException {
    List<ActionCase> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(FOLDER)) {
      for (Path file : files.sorted().toList()) {
        for (String text :
            Splitter.onPattern("(?m)^=== ").omitEmptyStrings().split(Files.readString(file))) {
          cases.add(parse(file.getFileName().toString(), text));
        }
      }
    }
    return cases;
  }

  private static ActionCase parse(String source, String text) {
    List<String> parts = Splitter.onPattern("(?m)^-- ").splitToList(text.stripTrailing());
    Map<String, String> before = new LinkedHashMap<>();
    Map<String, String> after = new LinkedHashMap<>();
    for (String part : parts.subList(1, parts.size())) {
      List<String> lines = part.lines().toList();
      before.put(lines.get(0), side(lines, "+"));
      after.put(lines.get(0), unmarked(side(lines, "-")));
    }
    String head = parts.get(0);
    String title = head.lines().findFirst().orElseThrow();
    return new ActionCase(
        source + ": " + title + " " + field(head, "# "),
        title,
        field(head, "refused: "),
        Splitter.on(' ').omitEmptyStrings().splitToList(field(head, "leaves: ")),
        before,
        after);
  }

  private static String field(String head, String key) {
    return head.lines()
        .filter(line -> line.startsWith(key))
        .findFirst()
        .orElse(key)
        .substring(key.length());
  }

  private static String side(List<String> lines, String without) {
    return lines.stream()
        .skip(1)
        .filter(line -> !line.startsWith(without))
        .map(line -> (line.isEmpty() ? "" : line.substring(1)) + "\n")
        .collect(Collectors.joining())
        .replaceAll(
            "MODULE (\\S+)",
            "module $1 {\n  yang-version 1.1;\n  namespace \"urn:$1\";\n  prefix $1;");
  }

  static String unmarked(String text) {
    return text.replaceAll("[«»|]", "");
  }

  /** The same case as another team would write it. */
  ActionCase styled(String indent, String lineBreak) {
    UnaryOperator<Map<String, String>> restyle =
        files ->
            com.google.common.collect.Maps.transformValues(
                files, text -> text.replaceAll("(?m)(?:^|\\G)  ", indent).replace("\n", lineBreak));
    return new ActionCase(
        name, title, refusal, leaves, restyle.apply(before), restyle.apply(after));
  }

  String markedFile() {
    return before.keySet().stream()
        .filter(file -> before.get(file).matches("(?s).*[«|].*"))
        .findFirst()
        .orElseThrow();
  }

  TextRange selection() {
    String text = before.get(markedFile()).replace("|", "«»");
    return new TextRange(text.indexOf('«'), text.indexOf('»') - 1);
  }

  Snapshot write(Path folder) throws IOException {
    for (Map.Entry<String, String> file : before.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), unmarked(file.getValue()));
    }
    return Snapshot.of(new DiskAccess(), Options.of(List.of(folder)));
  }

  @Override
  public String toString() {
    return name;
  }
}
