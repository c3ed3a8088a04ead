package org.yangpp.server.features.fixes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.semantics.workspace.check.FileFindings;
import org.yangpp.server.features.refactor.Action;
import org.yangpp.server.features.refactor.Refusal;
import org.yangpp.server.features.refactor.Trial;

/** Each action gives the expected text in three styles; a fix removes its finding and adds none. */
class ActionCasesTest {
  static List<ActionCase> cases() throws IOException {
    return ActionCase.all();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void holds(ActionCase test, @TempDir Path temporary) throws IOException {
    Path folder = temporary.toRealPath();
    check(test, folder);
    check(test.styled("  ", "\r\n"), folder);
    // The lines of a string are aligned by column, which another indentation would move.
    if (!test.name().contains("strings")) {
      check(test.styled("\t", "\n"), folder);
      check(test.styled("    ", "\n"), folder);
    }
  }

  private static void check(ActionCase test, Path folder) throws IOException {
    Snapshot before = test.write(folder);
    List<Action> actions =
        CodeActions.at(
            before, folder.resolve(test.markedFile()), test.selection(), kind -> true, () -> false);
    List<String> titles = actions.stream().map(Action::title).toList();
    if (test.title().startsWith("!")) {
      assertThat(titles)
          .as(test.name())
          .noneMatch(title -> title.contains(test.title().substring(1)));
      return;
    }
    assertThat(titles).as(test.name()).contains(today(test.title()));
    Action action = actions.get(titles.indexOf(today(test.title())));
    if (!test.refusal().isEmpty()) {
      assertThatThrownBy(action::edits, test.name())
          .isInstanceOf(Refusal.class)
          .hasMessageContaining(test.refusal());
      return;
    }
    Snapshot after = applied(before, action.edits());
    for (Map.Entry<String, String> file : test.after().entrySet()) {
      assertThat(after.files().text(folder.resolve(file.getKey())).text())
          .as(test.name())
          .isEqualTo(today(file.getValue()));
    }
    if (action.finding() != null) {
      assertThat(findings(before, test, folder))
          .as(test.name())
          .hasSizeGreaterThan(test.leaves().size())
          .containsAll(test.leaves());
      assertThat(action.isPreferred())
          .as(test.name())
          .isEqualTo(actions.indexOf(action) == 0 && !test.title().startsWith("Silence"));
    }
    assertThat(findings(after, test, folder)).as(test.name()).isEqualTo(test.leaves());
    if (action.kind() != Action.Kind.QUICK_FIX && !test.title().contains("gains")) {
      assertThat(tree(after, test, folder)).as(test.name()).isEqualTo(tree(before, test, folder));
    }
  }

  private static String today(String text) {
    return text.replace(
        "TODAY", java.time.LocalDate.now(java.time.ZoneId.systemDefault()).toString());
  }

  private static Snapshot applied(Snapshot before, Map<Path, List<Edit>> edits) {
    return new Trial(before, edits, () -> false).after();
  }

  private static List<String> findings(Snapshot snapshot, ActionCase test, Path folder) {
    return test.before().keySet().stream()
        .flatMap(file -> FileFindings.of(snapshot, folder.resolve(file), () -> false).stream())
        .map(finding -> finding.code().id())
        .toList();
  }

  /** Every node with the values of its properties. */
  private static List<String> tree(Snapshot snapshot, ActionCase test, Path folder) {
    List<String> lines = new ArrayList<>();
    for (String file : test.before().keySet()) {
      YangModule module = snapshot.file(folder.resolve(file)).module();
      Schema.of(module).top(module).children().forEach(node -> describe(node, lines));
    }
    return lines;
  }

  private static void describe(SchemaNode node, List<String> lines) {
    List<Statement> properties = new ArrayList<>(node.conditions(Keyword.WHEN));
    Stream.of(
            Keyword.TYPE,
            Keyword.KEY,
            Keyword.DEFAULT,
            Keyword.MUST,
            Keyword.PRESENCE,
            Keyword.DESCRIPTION)
        .forEach(keyword -> properties.addAll(node.properties(keyword)));
    lines.add(node.kind() + " " + node.path() + " " + node.role() + " " + properties);
    node.children().forEach(child -> describe(child, lines));
  }

  /** Seeded: at any place of a file with a piece cut out, every action can be worked out. */
  @Test
  void survivesDamagedText(@TempDir Path temporary) throws IOException {
    Random random = new Random(7950);
    int applied = 0;
    for (ActionCase test : cases()) {
      Path folder = Files.createTempDirectory(temporary, "case").toRealPath();
      Snapshot whole = test.write(folder);
      Path path = folder.resolve(test.markedFile());
      String text = whole.files().text(path).text();
      for (int round = 0; round < Integer.getInteger("yangpp.rounds", 12); round++) {
        int cut = random.nextInt(text.length());
        String damaged =
            text.substring(0, cut)
                + text.substring(
                    Math.min(text.length(), cut + random.nextInt(round % 4 == 0 ? 400 : 12)));
        Snapshot snapshot = whole.withDocument(path, damaged);
        int start = random.nextInt(damaged.length() + 1);
        for (TextRange range :
            List.of(
                new TextRange(start, start),
                new TextRange(start, start + random.nextInt(damaged.length() - start + 1)),
                new TextRange(
                    Math.min(test.selection().start(), damaged.length()),
                    Math.min(test.selection().end(), damaged.length())))) {
          try {
            applied += applyAll(snapshot, path, range);
          } catch (RuntimeException failure) {
            throw new AssertionError("at " + range + " of:\n" + damaged, failure);
          }
        }
      }
    }
    assertThat(applied).isGreaterThan(200);
  }

  private static int applyAll(Snapshot snapshot, Path path, TextRange range) throws IOException {
    int count = 0;
    for (Action action : CodeActions.at(snapshot, path, range, kind -> true, () -> false)) {
      try {
        applied(snapshot, action.edits());
        count++;
      } catch (Refusal refusal) {
        assertThat(refusal).message().isNotBlank();
      }
    }
    return count;
  }
}
