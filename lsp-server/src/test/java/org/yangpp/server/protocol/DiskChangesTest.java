package org.yangpp.server.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.yangpp.server.protocol.Models.BASE;
import static org.yangpp.server.protocol.Models.BROKEN;
import static org.yangpp.server.protocol.Models.USER;
import static org.yangpp.server.protocol.Models.save;
import static org.yangpp.server.protocol.TestClient.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Changes to links, folders and libraries show, whichever way the server learns of them. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "making a symlink needs a privilege")
class DiskChangesTest {
  private static final String OLD_BASE = BASE.replace("typedef name", "typedef old");

  enum Cue {
    CLIENT_EVENT,
    SAVE,
    NONE
  }

  @TempDir Path folder;
  private Cue cue;
  private TestClient client;

  private void start(Cue given) {
    assumeTrue(given != Cue.NONE || FolderWatcher.IS_AVAILABLE);
    cue = given;
    client =
        new TestClient(
            folder.resolve("work"),
            (cue == Cue.CLIENT_EVENT ? Editor.RICH : Editor.BARE).capabilities(),
            params ->
                params.setInitializationOptions(
                    Map.of("yangpp", Map.of("watch", cue == Cue.NONE))));
  }

  @AfterEach
  void stop() {
    if (client != null) {
      client.close();
    }
  }

  private void changed(String path) {
    if (cue == Cue.CLIENT_EVENT) {
      client.changedOnDisk(List.of(path));
    } else if (cue == Cue.SAVE) {
      client.documents().didSave(new DidSaveTextDocumentParams(client.id("notes.txt")));
    }
  }

  private void link(String name, String target) throws IOException {
    Files.deleteIfExists(folder.resolve(name));
    Files.createSymbolicLink(folder.resolve(name), Path.of(target));
  }

  @ParameterizedTest
  @EnumSource
  void aRetargetedLink(Cue given) throws IOException {
    save(folder.resolve("v1/base.yang"), OLD_BASE);
    save(folder.resolve("v2/base.yang"), BASE);
    save(folder.resolve("work/user.yang"), USER);
    link("work/current", "../v1");
    start(given);
    client.awaitPushed("user.yang", "unknown-type");
    link("work/current", "../v2");
    changed("current");
    client.awaitPushed("user.yang");
    link("work/current", "../v3");
    changed("current");
    client.awaitPushed("user.yang", "unknown-module");
    assertThat(client.awaitPushed("current", "unreadable-file")).asString().contains("../v3");
    Files.delete(folder.resolve("work/current"));
    changed("current");
    client.awaitPushed("current");
  }

  @ParameterizedTest
  @EnumSource(names = {"SAVE", "NONE"})
  void linksOutsideTheWorkspace(Cue given) throws IOException {
    save(folder.resolve("store/v1/base.yang"), OLD_BASE);
    save(folder.resolve("store/v2/base.yang"), BASE);
    save(folder.resolve("work/user.yang"), USER);
    link("work/current", "../store/latest");
    start(given);
    client.awaitPushed("user.yang", "unknown-module");
    link("store/latest", "v1");
    changed("");
    client.awaitPushed("user.yang", "unknown-type");
    link("store/latest", "v2");
    changed("");
    client.awaitPushed("user.yang");
  }

  @ParameterizedTest
  @EnumSource
  void aDataFileInANewFolder(Cue given) throws IOException {
    save(folder.resolve("work/yangpp.json"), "{\"data\": {\"**/*.data.json\": \"config\"}}");
    save(folder.resolve("work/base.yang"), BASE);
    save(folder.resolve("work/user.yang"), USER);
    save(folder.resolve("work/broken.yang"), BROKEN);
    start(given);
    client.awaitPushed("broken.yang", "unknown-type");
    save(folder.resolve("work/new/deep/a.data.json"), "{\"user:y\": 1}");
    changed("new");
    client.awaitPushed("new/deep/a.data.json", "unknown-data");
    Files.move(folder.resolve("work/new"), folder.resolve("work/moved"));
    changed("new");
    changed("moved");
    client.awaitPushed("new/deep/a.data.json");
    client.awaitPushed("moved/deep/a.data.json", "unknown-data");
  }

  @ParameterizedTest
  @EnumSource
  void aNewFolderInAHiddenLibrary(Cue given) {
    save(folder.resolve("work/yangpp.json"), "{\"path\": [\".deps\"]}");
    save(folder.resolve("work/.deps/notes.txt"), "");
    save(folder.resolve("work/user.yang"), USER);
    start(given);
    client.awaitPushed("user.yang", "unknown-module");
    save(folder.resolve("work/.deps/new/base.yang"), BASE);
    changed(".deps/new");
    client.awaitPushed("user.yang");
  }

  @ParameterizedTest
  @EnumSource(names = {"SAVE", "NONE"})
  void aLibraryAndSettingsOutsideTheWorkspace(Cue given) {
    save(folder.resolve("work/user.yang"), USER);
    String settings = folder.resolve("yangpp.json").toUri().toString();
    Path library = folder.resolve(".far/away/library");
    start(given);
    client.awaitPushed("user.yang", "unknown-module");
    save(folder.resolve("yangpp.json"), "{\"path\": [\".far/away/library\"]}");
    changed("");
    client.awaitPushed(settings, "stale-setting");
    save(library.resolve("base.yang"), OLD_BASE);
    changed("");
    client.awaitPushed("user.yang", "unknown-type");
    client.awaitPushed(settings);
    save(library.resolve("base.yang"), BASE);
    changed("");
    client.awaitPushed("user.yang");
  }

  @ParameterizedTest
  @EnumSource
  void anArchiveThatComesChangesAndGoes(Cue given) throws IOException {
    save(folder.resolve("work/yangpp.json"), "{\"path\": [\"library.zip\"]}");
    save(folder.resolve("work/user.yang"), USER);
    start(given);
    client.awaitPushed("user.yang", "unknown-module");
    zip(OLD_BASE);
    client.awaitPushed("user.yang", "unknown-type");
    zip(BASE);
    client.awaitPushed("user.yang");
    Files.delete(folder.resolve("work/library.zip"));
    changed("library.zip");
    client.awaitPushed("user.yang", "unknown-module");
  }

  private void zip(String base) throws IOException {
    try (var zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("work/library.zip")))) {
      zip.putNextEntry(new ZipEntry("base.yang"));
      zip.write(base.getBytes(UTF_8));
    }
    changed("library.zip");
  }

  @ParameterizedTest
  @EnumSource(names = {"TAKES_PUSHES", "PULLS_DOCUMENTS"})
  void anOpenDocumentFollowsItsLink(ProblemList.Habit habit) throws IOException {
    for (String version : List.of("v1", "v2")) {
      save(folder.resolve(version + "/user.yang"), USER);
      save(folder.resolve(version + "/base.yang"), version.equals("v1") ? BASE : OLD_BASE);
    }
    save(folder.resolve("v2/broken.yang"), BROKEN);
    Files.createDirectory(folder.resolve("work"));
    link("work/current", "../v1");
    ProblemList problems = new ProblemList(habit);
    client =
        new TestClient(
            folder.resolve("work"),
            Editor.PULLING.capabilities(),
            params -> {},
            problems.receiver());
    String uri = client.uri("current/user.yang");
    client.open(uri, USER.replace("leaf x", "leaf y { type int; } leaf x"));
    problems.openedOrEdited(uri);
    eventually(() -> assertThat(problems.shown(client).get(uri)).hasSize(1));
    link("work/current", "../v2");
    client.changedOnDisk(List.of("current"));
    // The closed files come last.
    client.awaitPushed("current/broken.yang", "unknown-type");
    eventually(() -> assertThat(problems.shown(client).get(uri)).hasSize(2));
  }
}
