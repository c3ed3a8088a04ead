package org.yangpp.server.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.yangpp.server.protocol.TestClient.await;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.files.DiskAccess;
import org.yangpp.semantics.index.Options;
import org.yangpp.semantics.workspace.Snapshot;
import org.yangpp.semantics.workspace.check.WorkspaceCheck;
import org.yangpp.server.protocol.Editor;
import org.yangpp.server.protocol.ProblemList;
import org.yangpp.server.protocol.TestClient;
import org.yangpp.testkit.Seeds;

/**
 * A user works in an editor while other programs change the disk. After each step the editor shows
 * what a fresh {@code --check} prints, and a rename changes nothing but the name. {@code
 * -Dyangpp.seeds=N} runs more sessions, from {@code -Dyangpp.firstSeed}.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "making a symlink needs a privilege")
class EditingSessionTest {
  private static final int STEPS = 14;
  private static final Pattern NAME =
      Pattern.compile("(?<=typedef |leaf |module |import |prefix |up:)[\\w-]+");

  /** Who sees a change on disk. If nobody does, the user's next save brings it to light. */
  private enum Watcher {
    NOBODY,
    CLIENT,
    SERVER,
    BOTH
  }

  private record Shown(Path file, int line, int column, String code, String message) {}

  @TempDir Path folder;
  private final List<String> history = new ArrayList<>();
  private final Set<Path> open = new TreeSet<>();
  private Random random;
  private ChangingProject project;
  private Watcher watcher;
  private ProblemList problems;
  private TestClient client;
  private Map<Path, String> reported;

  static IntStream seeds() {
    return Seeds.of(4);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theEditorKeepsUp(int seed) throws IOException {
    random = new Random(new SplittableRandom(seed).nextLong());
    // Four seeds in a row have every watcher and every habit, and sixteen have every pair.
    watcher = Watcher.values()[seed % 4];
    ProblemList.Habit habit = ProblemList.Habit.values()[(seed + seed / 4) % 4];
    assumeTrue(watcher != Watcher.SERVER || OS.LINUX.isCurrentOs());
    project = new ChangingProject(folder.toRealPath().resolve("live"), random);
    reported = project.contents();
    problems = new ProblemList(habit);
    history.add("seed " + seed + ", watched by " + watcher + ", " + habit);
    reported.forEach((path, text) -> history.add("  " + path + ": " + text.replace('\n', ' ')));
    try (TestClient started = start(habit)) {
      client = started;
      for (int step = 0; step < STEPS; step++) {
        awaitAgreement();
        step(step);
      }
      awaitAgreement();
    }
  }

  private TestClient start(ProblemList.Habit habit) {
    JsonObject capabilities = Editor.RICH.capabilities();
    JsonObject workspace = capabilities.getAsJsonObject("workspace");
    if (!clientWatches()) {
      workspace.remove("didChangeWatchedFiles");
    }
    if (habit != ProblemList.Habit.TAKES_PUSHES) {
      JsonObject pulling = Editor.PULLING.capabilities();
      for (String part : pulling.keySet()) {
        capabilities.getAsJsonObject(part).asMap().putAll(pulling.getAsJsonObject(part).asMap());
      }
    }
    Map<String, ?> options = Map.of("yangpp", Map.of("watch", serverWatches()));
    return new TestClient(
        project.work,
        capabilities,
        params -> params.setInitializationOptions(options),
        problems.receiver());
  }

  private boolean clientWatches() {
    return watcher == Watcher.CLIENT || watcher == Watcher.BOTH;
  }

  private boolean serverWatches() {
    return (watcher == Watcher.SERVER || watcher == Watcher.BOTH) && OS.LINUX.isCurrentOs();
  }

  private void step(int step) throws IOException {
    int kind = random.nextInt(10);
    if (kind < 4) {
      do {
        history.add(project.change());
      } while (random.nextInt(3) == 0);
    } else if (kind < 6 && !open.isEmpty()) {
      Path file = project.any(List.copyOf(open));
      history.add("type in " + file);
      type(file, project.changed(file, client.text(uri(file))));
    } else if (kind == 6 && !open.isEmpty()) {
      saveOrClose(project.any(List.copyOf(open)));
    } else if (kind < 8) {
      openAny();
    } else {
      rename("renamed" + step + "z");
    }
    closeWhatIsNotChecked();
    if (checkedFiles().stream().noneMatch(file -> file.toString().endsWith(".yang"))) {
      // With nothing to check, the command prints no findings to compare with.
      Run.write(project.work, "last" + step + ".yang", Run.module("last" + step, ""));
    }
    report();
  }

  private static String uri(Path file) {
    return file.toUri().toString();
  }

  private static Path path(String uri) {
    return Path.of(URI.create(uri));
  }

  private static Path real(Path file) {
    DiskAccess disk = new DiskAccess();
    // A link that leads nowhere is still in its folder's real place.
    return disk.realPath(disk.realPath(file.getParent()).resolve(file.getFileName()));
  }

  private void type(Path file, String text) {
    client.edit(uri(file), Edit.between(client.text(uri(file)), text));
    problems.openedOrEdited(uri(file));
  }

  private void open(Path file, String text) {
    open.add(file);
    client.open(uri(file), text);
    problems.openedOrEdited(uri(file));
  }

  private void close(Path file) {
    history.add("close " + file);
    open.remove(file);
    client.close(uri(file));
    problems.closed(uri(file));
  }

  private void saveOrClose(Path file) throws IOException {
    if (random.nextBoolean()) {
      history.add("save " + file);
      Files.writeString(file, client.text(uri(file)));
      client.documents().didSave(new DidSaveTextDocumentParams(client.id(uri(file))));
    } else {
      close(file);
    }
  }

  /** Opens a file by its real path or through a link. */
  private void openAny() throws IOException {
    Set<Path> files = checkedFiles();
    open.forEach(file -> files.remove(real(file)));
    if (!files.isEmpty()) {
      Path file = project.any(List.copyOf(files));
      Path linked = project.work.resolve("current").resolve(file.getFileName());
      file = real(linked).equals(file) ? linked : file;
      history.add("open " + file);
      open(file, Files.readString(file));
    }
  }

  /** An open file gets findings even if the check leaves it out, and has one text at a time. */
  private void closeWhatIsNotChecked() throws IOException {
    List<Path> before;
    do {
      before = List.copyOf(open);
      Set<Path> seen = new HashSet<>();
      before.stream()
          .filter(file -> !Files.isRegularFile(file) || !seen.add(real(file)))
          .forEach(this::close);
      Set<Path> checked = checkedFiles();
      List.copyOf(open).stream().filter(file -> !checked.contains(real(file))).forEach(this::close);
    } while (open.size() < before.size());
  }

  private Set<Path> checkedFiles() throws IOException {
    Snapshot snapshot =
        Snapshot.of(new DiskAccess(), Options.of(List.of(savedCopy().resolve("work"))));
    WorkspaceCheck check = WorkspaceCheck.ofAll(snapshot, () -> false);
    Set<Path> files = new TreeSet<>();
    for (Path file : Sets.union(Set.copyOf(check.modules()), check.others())) {
      if (Files.isRegularFile(file)) {
        files.add(original(file));
      }
    }
    return files;
  }

  /** Tells the server what a watcher would: links are not followed, and a folder comes alone. */
  private void report() throws IOException {
    Map<Path, String> now = project.contents();
    Set<Path> changed = new TreeSet<>(Sets.union(now.keySet(), reported.keySet()));
    changed.removeIf(path -> Objects.equals(now.get(path), reported.get(path)));
    reported = now;
    List<String> events =
        changed.stream()
            .filter(
                path ->
                    clientWatches()
                        && path.startsWith(project.work)
                        && !changed.contains(path.getParent()))
            .map(path -> "file://" + path.toUri().getRawPath().replaceFirst("/$", ""))
            .toList();
    if (!events.isEmpty()) {
      client.changedOnDisk(events);
    }
    if (!serverWatches()
        && changed.stream().anyMatch(path -> !clientWatches() || !path.startsWith(project.work))) {
      client.documents().didSave(new DidSaveTextDocumentParams(client.id("notes.txt")));
    }
  }

  /** A copy of the project in which every open document is saved. */
  private Path savedCopy() throws IOException {
    Path copy = project.base.resolveSibling("copy");
    project.copyTo(copy);
    for (Path file : open) {
      Files.writeString(copy.resolve(project.base.relativize(file)), client.text(uri(file)));
    }
    return copy;
  }

  private Path original(Path inCopy) {
    return project.base.resolve(project.base.resolveSibling("copy").relativize(real(inCopy)));
  }

  private List<Shown> freshCheck() throws IOException {
    Path copy = savedCopy();
    Run run = Run.check(copy.resolve("work"));
    List<Shown> printed = new ArrayList<>();
    for (JsonObject each : run.diagnostics()) {
      printed.add(
          new Shown(
              original(copy.resolve("work").resolve(each.get("file").getAsString())),
              each.get("line").getAsInt(),
              each.get("column").getAsInt(),
              each.get("code").getAsString(),
              each.get("message").getAsString().replace(copy.toString(), project.base.toString())));
    }
    return printed;
  }

  private void awaitAgreement() throws IOException {
    List<Shown> printed = freshCheck();
    TestClient.eventually(
        () -> {
          List<Shown> shown = new ArrayList<>();
          problems
              .shown(client)
              .forEach((uri, all) -> all.forEach(each -> shown.add(describe(uri, each))));
          assertThat(shown).as(this::story).containsExactlyInAnyOrderElementsOf(printed);
        });
  }

  private String story() {
    return String.join("\n", history).replace(project.base + "/", "");
  }

  private static Shown describe(String uri, Diagnostic diagnostic) {
    return new Shown(
        real(path(uri)),
        diagnostic.getRange().getStart().getLine() + 1,
        diagnostic.getRange().getStart().getCharacter() + 1,
        diagnostic.getCode().getLeft(),
        diagnostic.getMessage().getLeft());
  }

  private void rename(String newName) throws IOException {
    openAny();
    if (random.nextBoolean()) {
      // No client has reported this yet.
      history.add(project.change());
      closeWhatIsNotChecked();
    }
    List<Path> modules = open.stream().filter(file -> file.toString().endsWith(".yang")).toList();
    if (modules.isEmpty()) {
      return;
    }
    String uri = uri(project.any(modules));
    MatchResult name = project.any(NAME.matcher(client.text(uri)).results().toList());
    history.add(
        "rename '" + name.group() + "' at " + name.start() + " in " + path(uri) + " to " + newName);
    List<String> findings = placesAndCodes(newName, name.group());
    Map<String, String> texts = texts(newName, name.group());
    WorkspaceEdit edit;
    try {
      edit =
          await(
              client
                  .documents()
                  .rename(
                      new RenameParams(
                          client.id(uri), client.position(uri, name.start()), newName)));
    } catch (ResponseErrorException refusal) {
      history.add("refused: " + refusal.getMessage());
      assertThat(refusal.getResponseError().getCode())
          .as(this::story)
          .isEqualTo(ResponseErrorCode.RequestFailed.getValue());
      return;
    }
    apply(edit);
    assertThat(texts(newName, newName).values())
        .as(this::story)
        .anyMatch(text -> text.contains(newName));
    assertThat(texts(newName, name.group())).as(this::story).isEqualTo(texts);
    assertThat(placesAndCodes(newName, name.group()))
        .as(this::story)
        .containsExactlyInAnyOrderElementsOf(findings);
  }

  private List<String> placesAndCodes(String newName, String oldName) throws IOException {
    return freshCheck().stream()
        .map(
            each -> (each.file() + ":" + each.line() + " " + each.code()).replace(newName, oldName))
        .toList();
  }

  /** Every text, in the editor or else on disk, with the new name put back to the old one. */
  private Map<String, String> texts(String newName, String oldName) throws IOException {
    Map<Path, String> texts = project.contents();
    open.forEach(file -> texts.put(real(file), client.text(uri(file))));
    Map<String, String> restored = new TreeMap<>();
    texts.forEach(
        (file, text) ->
            restored.put(
                file.toString().replace(newName, oldName), text.replace(newName, oldName)));
    return restored;
  }

  private void apply(WorkspaceEdit edit) throws IOException {
    for (var change : edit.getDocumentChanges()) {
      if (change.isLeft()) {
        String uri = change.getLeft().getTextDocument().getUri();
        List<TextEdit> edits = Lists.transform(change.getLeft().getEdits(), Either::getLeft);
        history.add("  edit " + path(uri));
        if (open.contains(path(uri))) {
          type(path(uri), client.applied(uri, edits));
        } else {
          Files.writeString(path(uri), client.applied(uri, edits));
        }
      } else {
        RenameFile move = (RenameFile) change.getRight();
        Path from = path(move.getOldUri());
        history.add("  move " + from + " to " + path(move.getNewUri()));
        String text = client.text(uri(from));
        Files.move(from, path(move.getNewUri()));
        if (open.contains(from)) {
          close(from);
          open(path(move.getNewUri()), text);
        }
      }
    }
  }
}
