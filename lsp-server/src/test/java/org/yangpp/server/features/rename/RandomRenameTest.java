package org.yangpp.server.features.rename;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.yangpp.semantics.files.DiskAccess;
import org.yangpp.semantics.index.Options;
import org.yangpp.semantics.language.ArgumentKind;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.KnownExtension;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.references.NameKind;
import org.yangpp.semantics.references.Reference;
import org.yangpp.semantics.references.Resolver;
import org.yangpp.semantics.references.Symbol;
import org.yangpp.semantics.references.Target;
import org.yangpp.semantics.workspace.ModuleFindings;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.server.features.refactor.Refusal;
import org.yangpp.server.features.refactor.Trial;

/**
 * Renames random symbols one after another, in a copy of real models. Nothing may change but names.
 */
class RandomRenameTest {
  private final Random random = new Random(7950);
  private final Map<Path, Path> originalPaths = new HashMap<>();
  private final Map<NameKind, Integer> renamed = new EnumMap<>(NameKind.class);
  private final List<String> refusals = new ArrayList<>();
  private int edits;

  @Test
  void samples(@TempDir Path copy) throws IOException {
    renameIn(Path.of("..", "samples"), copy, 80);
    assertThat(refusals).isEmpty();
    assertThat(renamed)
        .containsKeys(
            NameKind.NODE,
            NameKind.CLASS,
            NameKind.PREFIX,
            NameKind.MODULE,
            NameKind.POINT,
            NameKind.IDENTITY,
            NameKind.TYPEDEF);
  }

  /** Run with {@code -Dyangpp.corpus=FOLDER}, which is only read. */
  @Test
  @EnabledIfSystemProperty(named = "yangpp.corpus", matches = ".+")
  void corpus(@TempDir Path copies) throws IOException {
    for (String folder :
        System.getProperty("yangpp.corpus").split(java.io.File.pathSeparator, -1)) {
      renameIn(
          Path.of(folder),
          Files.createTempDirectory(copies, "copy"),
          Integer.getInteger("yangpp.renames", 200));
    }
    System.out.println("Renamed " + renamed + " with " + edits + " edits; refused " + refusals);
    assertThat(refusals).allMatch(reason -> reason.contains("also names"));
  }

  private void renameIn(Path folder, Path copy, int count) throws IOException {
    try (Stream<Path> files = Files.walk(folder.toRealPath())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path to = copy.resolve(folder.toRealPath().relativize(file));
        Files.createDirectories(to.getParent());
        Files.write(to, Files.readAllBytes(file));
      }
    }
    Snapshot snapshot = Snapshot.of(new DiskAccess(), Options.of(List.of(copy.toRealPath())));
    List<String> findings = findings(snapshot);
    long resolved = resolvedNames(snapshot);
    for (int i = 0; i < count; i++) {
      Reference name = pick(snapshot, i);
      try {
        snapshot =
            save(
                snapshot,
                Rename.of(
                    snapshot,
                    name.statement().file(),
                    name.range().start(),
                    "renamed-" + i,
                    () -> {}));
        renamed.merge(name.targets().get(0).source().kind(), 1, Integer::sum);
      } catch (Refusal refusal) {
        refusals.add(
            "'%s' of %s in %s: %s"
                .formatted(
                    name.name(),
                    name.statement(),
                    name.path().getFileName(),
                    refusal.getMessage()));
      }
      assertThat(findings(snapshot))
          .as("after renaming '%s' of %s", name.name(), name.statement())
          .isEqualTo(findings);
    }
    // A literal that was left behind gives no finding, but it no longer resolves.
    assertThat(resolvedNames(snapshot)).isEqualTo(resolved);
  }

  /**
   * The kind is drawn first, or nearly every draw would be a node or a prefix; nodes get a third.
   * The first rounds look for each kind in turn, so that luck leaves none out.
   */
  private Reference pick(Snapshot snapshot, int round) {
    List<Path> files = snapshot.files().modules().stream().sorted().toList();
    NameKind[] kinds = NameKind.values();
    for (int attempt = 0; ; attempt++) {
      boolean isInTurn = round < kinds.length && attempt < files.size();
      NameKind kind =
          isInTurn
              ? kinds[round]
              : random.nextInt(3) == 0 ? NameKind.NODE : kinds[random.nextInt(kinds.length)];
      List<Reference> names =
          names(snapshot, files.get(isInTurn ? attempt : random.nextInt(files.size()))).stream()
              .filter(name -> name.kind() == kind)
              .filter(name -> !isKnownByName(name.targets().get(0).source()))
              .filter(
                  name ->
                      name.targets().stream()
                          .map(Target::source)
                          .allMatch(
                              symbol ->
                                  symbol.isWritten() && snapshot.files().contains(symbol.path())))
              .toList();
      // Most nodes are never named, and renaming those would prove little.
      List<Reference> uses = names.stream().filter(name -> !name.isDeclaration()).toList();
      List<Reference> pool = uses.isEmpty() || random.nextInt(4) == 0 ? names : uses;
      if (!pool.isEmpty()) {
        return pool.get(random.nextInt(pool.size()));
      }
    }
  }

  /** A standard extension loses its meaning if it or its module is renamed, so that is refused. */
  private static boolean isKnownByName(Symbol symbol) {
    YangModule module = symbol.statement().module();
    Set<String> extensions =
        switch (symbol.kind()) {
          case MODULE -> module.definitions(Keyword.EXTENSION).keySet();
          case EXTENSION -> Set.of(symbol.name());
          default -> Set.of();
        };
    return extensions.stream().anyMatch(name -> KnownExtension.of(module.name(), name) != null);
  }

  private static List<Reference> names(Snapshot snapshot, Path path) {
    Resolver resolver = new Resolver(snapshot);
    List<Reference> names = new ArrayList<>();
    snapshot.file(path).root().forEach(statement -> names.addAll(resolver.in(statement)));
    names.removeIf(name -> name.targets().isEmpty());
    return names;
  }

  private static long resolvedNames(Snapshot snapshot) {
    // Spelling out a bare classref adds a name, so those are left out.
    return snapshot.files().modules().stream()
        .flatMap(path -> names(snapshot, path).stream())
        .filter(name -> name.statement().keyword().argument() != ArgumentKind.CLASS_POINT)
        .count();
  }

  private Snapshot save(Snapshot snapshot, Rename rename) throws IOException {
    Snapshot edited = new Trial(snapshot, rename.edits(), () -> false).after();
    List<Path> changed = new ArrayList<>(rename.edits().keySet());
    for (Path path : changed) {
      Files.writeString(path, edited.files().text(path).text());
      edits += rename.edits().get(path).size();
    }
    Rename.Move move = rename.move();
    if (move != null) {
      Files.move(move.from(), move.to());
      originalPaths.put(move.to(), originalPaths.getOrDefault(move.from(), move.from()));
      changed.add(move.to());
    }
    return snapshot.withDiskChanges(changed);
  }

  private List<String> findings(Snapshot snapshot) {
    return snapshot.files().modules().stream()
        .flatMap(
            path ->
                ModuleFindings.of(snapshot, path).stream()
                    .map(
                        finding ->
                            originalPaths.getOrDefault(path, path)
                                + ":"
                                + snapshot.source(path).tree().lines().line(finding.range().start())
                                + " "
                                + finding.code()))
        .sorted()
        .toList();
  }
}
