package org.yangpp.server.features.completion;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.yangpp.semantics.files.DiskAccess;
import org.yangpp.semantics.index.Options;
import org.yangpp.semantics.references.NameKind;
import org.yangpp.semantics.references.Reference;
import org.yangpp.semantics.references.Resolver;
import org.yangpp.semantics.workspace.Snapshot;

/** In correct models, completion at the start of any name offers that name. */
class CompletionAgreesTest {
  @Test
  void samples() throws IOException {
    Path folder = Path.of("..", "samples");
    Snapshot snapshot = Snapshot.of(new DiskAccess(), Options.of(List.of(folder.toRealPath())));
    Resolver resolver = new Resolver(snapshot);
    List<Reference> names = new ArrayList<>();
    snapshot
        .files()
        .modules()
        .forEach(
            path ->
                snapshot
                    .file(path)
                    .root()
                    .forEach(statement -> names.addAll(resolver.in(statement))));
    names.removeIf(
        name -> name.isDeclaration() || name.targets().isEmpty() || name.kind() == NameKind.PREFIX);
    assertThat(names).isNotEmpty();
    assertThat(
            names.stream()
                .filter(name -> !isOffered(snapshot, name))
                .map(
                    name ->
                        name.path().getFileName() + ": " + name.name() + " in " + name.statement()))
        .isEmpty();
  }

  private static boolean isOffered(Snapshot snapshot, Reference name) {
    return Completion.at(snapshot, name.statement().file(), name.range().start())
        .suggestions()
        .stream()
        .anyMatch(
            suggestion -> List.of(suggestion.label().split("[:<>]+", -1)).contains(name.name()));
  }
}
