package org.yangpp.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yangpp.generated.classes.Document;
import org.yangpp.generated.classes.Library;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.files.DiskAccess;
import org.yangpp.semantics.index.Options;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.references.Symbol;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.server.features.refactor.Action;
import org.yangpp.server.features.refactor.ActionContext;
import org.yangpp.server.features.refactor.Refactorings;
import org.yangpp.server.features.refactor.Trial;
import org.yangpp.server.features.rename.Rename;
import org.yangpp.testkit.Seeds;

/** Refactorings of generated class libraries keep their meaning, and are not refused in vain. */
class RefactoredLibraryTest {
  private static final int ROUNDS = 4;

  @TempDir Path temp;

  static IntStream seeds() {
    return Seeds.of(6);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aNewNameIsAccepted(int seed) throws IOException {
    Snapshot snapshot = write(new Library(seed));
    Random random = new Random(seed);
    for (int i = 0; i < ROUNDS; i++) {
      Statement node = pick(snapshot, random);
      int offset = Symbol.of(node).range().start();
      Rename rename = Rename.of(snapshot, node.file(), offset, "fresh-" + i, () -> {});
      assertThat(rename.edits()).containsKey(node.file().path());
      snapshot = new Trial(snapshot, rename.edits(), () -> false).after();
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void extractedGroupingsKeepTheVerdictsOnData(int seed) throws IOException {
    Library library = new Library(seed);
    Snapshot snapshot = write(library);
    Random random = new Random(seed);
    for (int i = 0; i < ROUNDS; i++) {
      Statement node = pick(snapshot, random);
      ActionContext context = new ActionContext(snapshot, node.file(), () -> false);
      for (Action action : Refactorings.at(context, node.range(), false)) {
        if (action.kind() == Action.Kind.EXTRACT && action.refusal() == null) {
          snapshot = save(snapshot, action.edits());
        }
      }
    }
    Document document = library.document();
    for (int i = 0; i < 5; i++) {
      String json = i == 0 ? document.toString() : document.changed(false);
      if (json != null) {
        Run.write(temp, "data.json", json);
        Run run = Run.check(temp, "data.json");
        assertThat(run.status()).as("%s%n%s", run.out(), json).isEqualTo(i == 0 ? 0 : 1);
      }
    }
  }

  private Snapshot write(Library library) throws IOException {
    Run.writeAll(temp, library.files());
    return Snapshot.of(new DiskAccess(), Options.of(List.of(temp.toRealPath())));
  }

  private static Snapshot save(Snapshot snapshot, Map<Path, List<Edit>> edits) throws IOException {
    for (Map.Entry<Path, List<Edit>> file : edits.entrySet()) {
      Files.writeString(
          file.getKey(), Edit.applyAll(Files.readString(file.getKey()), file.getValue()));
    }
    return snapshot.withDiskChanges(edits.keySet());
  }

  private static Statement pick(Snapshot snapshot, Random random) {
    List<Statement> found = new ArrayList<>();
    snapshot.files().modules().forEach(path -> snapshot.file(path).header().forEach(found::add));
    found.removeIf(
        each ->
            !List.of(Keyword.LEAF, Keyword.CONTAINER, Keyword.LIST, Keyword.CLASS)
                .contains(each.keyword()));
    return found.get(random.nextInt(found.size()));
  }
}
