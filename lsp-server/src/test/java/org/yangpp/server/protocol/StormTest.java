package org.yangpp.server.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yangpp.server.protocol.Models.module;
import static org.yangpp.server.protocol.Models.save;
import static org.yangpp.server.protocol.TestClient.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.DocumentDiagnosticParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.LineIndex;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.files.DiskAccess;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.index.Options;
import org.yangpp.semantics.workspace.ModuleFindings;
import org.yangpp.semantics.workspace.Snapshot;

/** Whatever happens, the editor ends up showing what a fresh check of the same files finds. */
class StormTest {
  private static final List<String> KEYS =
      List.of("", "", " ", "\n", ";", "{", "}", "\"", "x", "/*", "type", "leaf y { type int8; }");

  @TempDir Path folder;

  /**
   * Modules import one another as a tree; some miss a type, and others name one that is missing.
   */
  private static String member(int number, Random random) {
    String typedef = "typedef " + (random.nextInt(8) == 0 ? "gone" : "t") + " { type string; }";
    String use = "import m" + number / 4 + " { prefix up; }\n  leaf x { type up:t; }";
    return module(
        "m" + number, "\n".repeat(random.nextInt(3)) + (number == 0 ? "" : use + "\n  ") + typedef);
  }

  private static String name(int number) {
    return "d" + number % 3 + "/m" + number + ".yang";
  }

  private void awaitFreshFindings(TestClient client) {
    Snapshot fresh = Snapshot.of(new DiskAccess(), Options.of(List.of(folder)));
    Set<String> expected = new TreeSet<>();
    for (Path file : fresh.files().modules()) {
      LineIndex lines = fresh.source(file).tree().lines();
      for (Finding finding : ModuleFindings.of(fresh, file)) {
        int start = finding.range().start();
        expected.add(
            describe(
                fresh.files().spelling(file).toUri().toString(),
                lines.line(start),
                lines.column(start),
                finding.fullMessage()));
      }
    }
    assertThat(expected).isNotEmpty();
    eventually(
        () -> {
          Set<String> shown = new TreeSet<>();
          client
              .shown()
              .forEach(
                  (uri, diagnostics) ->
                      diagnostics.forEach(
                          each ->
                              shown.add(
                                  describe(
                                      uri,
                                      each.getRange().getStart().getLine(),
                                      each.getRange().getStart().getCharacter(),
                                      each.getMessage().getLeft()))));
          assertThat(shown).isEqualTo(expected);
        });
  }

  private static String describe(String uri, int line, int column, String message) {
    return uri + ":" + line + ":" + column + ": " + message;
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void editsAndCancellations(long seed) {
    Random random = new Random(seed);
    for (int i = 0; i < 30; i++) {
      save(folder.resolve(name(i)), member(i, random));
    }
    try (TestClient client = new TestClient(folder, Editor.RICH)) {
      List<String> open = List.of(name(0), name(1), name(5));
      open.forEach(client::open);
      List<Future<?>> kept = new ArrayList<>();
      for (int step = 0; step < 400; step++) {
        String file = open.get(random.nextInt(open.size()));
        int length = client.text(file).length();
        int start = random.nextInt(length + 1);
        client.edit(
            file,
            new Edit(
                new TextRange(start, Math.min(length, start + random.nextInt(3))),
                KEYS.get(random.nextInt(KEYS.size()))));
        Future<?> request =
            random.nextBoolean()
                ? client
                    .documents()
                    .diagnostic(new DocumentDiagnosticParams(client.id(name(random.nextInt(8)))))
                : client
                    .documents()
                    .formatting(
                        new DocumentFormattingParams(
                            client.id(file), new FormattingOptions(2, true)));
        if (random.nextBoolean()) {
          request.cancel(true);
        } else {
          kept.add(request);
        }
        if (random.nextInt(10) == 0) {
          client.close(file);
          client.open(file);
        }
      }
      kept.forEach(TestClient::await);
      open.forEach(file -> save(folder.resolve(file), client.text(file)));
      awaitFreshFindings(client);
    }
  }

  @Test
  void aBranchSwitchThatRewritesAThousandFiles() throws IOException {
    Random random = new Random(8);
    for (int i = 0; i < 1000; i++) {
      save(folder.resolve(name(i)), member(i, random));
    }
    try (TestClient client = new TestClient(folder, Editor.RICH)) {
      client.open(name(999));
      awaitFreshFindings(client);
      List<String> changed = new ArrayList<>();
      for (int i = 0; i < 1100; i++) {
        if (i % 50 == 7) {
          Files.deleteIfExists(folder.resolve(name(i)));
        } else if (i != 999) {
          save(folder.resolve(name(i)), member(i, random));
        }
        changed.add(name(i));
        // Events come in bursts while files are still being written.
        if (changed.size() == 100) {
          client.changedOnDisk(changed);
          changed.clear();
        }
      }
      awaitFreshFindings(client);
    }
  }
}
