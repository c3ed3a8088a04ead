package org.yangpp.server.protocol.handlers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yangpp.server.protocol.Models.save;
import static org.yangpp.server.protocol.TestClient.await;
import static org.yangpp.server.protocol.TestClient.failure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yangpp.server.protocol.Editor;
import org.yangpp.server.protocol.TestClient;

/**
 * Rename follows into data. In the workspace of {@code renamed-data}, each word names one thing,
 * except on the lines that say {@code KEEP}.
 */
class DataRenameTest {
  private static final Path SOURCE = Path.of("src", "test", "resources", "renamed-data");

  @TempDir Path folder;
  private final List<String> files = new ArrayList<>();
  private TestClient client;

  @BeforeEach
  void start() throws IOException {
    try (Stream<Path> all = Files.walk(SOURCE)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.add(SOURCE.relativize(file).toString());
        save(folder.resolve(SOURCE.relativize(file)), Files.readString(file));
      }
    }
    client = new TestClient(folder, Editor.BARE);
  }

  @AfterEach
  void stop() {
    client.close();
  }

  private CompletableFuture<WorkspaceEdit> rename(String file, String at, String name) {
    return client
        .documents()
        .rename(new RenameParams(client.id(file), client.position(file, at), name));
  }

  private String renamed(String file, WorkspaceEdit edit) {
    return client.applied(file, edit.getChanges().getOrDefault(client.uri(file), List.of()));
  }

  @Test
  void theWorkspaceIsValid() {
    files.forEach(file -> assertThat(client.diagnostics(file)).as(file).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "module |net", "include |parts", "feature |jumbo", "identity |fibre", "enum |rapid",
        "bit |lit", "annotation |pace", "container |ports", "list |port", "list |spare",
        "leaf |label", "leaf |kind", "leaf |rate", "leaf-list |tags", "leaf |delay",
        "module |extra", "leaf |colour"
      })
  void everyUseChangesAndNothingElse(String declaration) {
    String word = declaration.substring(declaration.indexOf('|') + 1);
    String home = List.of("extra", "colour").contains(word) ? "extra.yang" : "net.yang";
    WorkspaceEdit edit =
        await(rename(home, declaration + (word.equals("parts") ? ";" : ""), "new"));
    for (String file : files) {
      String expected =
          client
              .text(file)
              .lines()
              .map(
                  line ->
                      line.contains("KEEP") ? line : line.replaceAll("\\b" + word + "\\b", "new"))
              .collect(Collectors.joining("\n", "", "\n"));
      assertThat(renamed(file, edit)).as(file).isEqualToNormalizingNewlines(expected);
    }
  }

  @Test
  void openAndNewDocumentsCount() {
    client.open("config.json", "{\n\n\"net:ports\": {}}");
    await(rename("net.yang", "container |ports", "new"));
    save(folder.resolve("new/late.json"), "{\"net:ports\": {}}");
    WorkspaceEdit edit = await(rename("net.yang", "container |ports", "new"));
    assertThat(renamed("config.json", edit)).isEqualTo("{\n\n\"net:new\": {}}");
    assertThat(renamed("new/late.json", edit)).isEqualTo("{\"net:new\": {}}");
  }

  @Test
  void aNameThatIsHiddenByAnEscapeIsRefused() {
    save(folder.resolve("config.json"), "{\"net:p\\u006frts\": {}}");
    assertThat(failure(rename("net.yang", "container |ports", "new")).getMessage())
        .startsWith("'ports' at config.json:1 is written with an escape");
  }

  @Test
  void aNameThatWouldBreakDataIsRefused() {
    save(
        folder.resolve("old/mode.yang"),
        """
        module mode { yang-version 1.1; namespace urn:mode; prefix m;
          leaf-list modes { type union { type enumeration { enum auto; } type string; } } }
        """);
    save(folder.resolve("old/mode.json"), "{\"mode:modes\": [\"auto\", \"manual\"]}");
    assertThat(failure(rename("old/mode.yang", "enum |auto", "manual")).getMessage())
        .startsWith("The new name would cause an error at mode.json:1");
  }

  @Test
  void anAnnotationCannotTakeTheNameOfAnother() {
    client.open("net.yang");
    client.replace(
        "net.yang", "container ports", "md:annotation age { type uint8; } container ports");
    assertThat(failure(rename("net.yang", "annotation |age", "pace")).getMessage())
        .contains("pace");
  }

  @Test
  void aMountedInstanceFollowsItsClass() {
    save(folder.resolve("old/yangpp.json"), "{\"mounts\": {\"root\": [\"box\"]}}");
    save(
        folder.resolve("old/box.yangpp"),
        "module box { yang-version 1.1; namespace urn:box; prefix b; class caps; uses-class caps; }");
    save(
        folder.resolve("old/host.yang"),
        """
        module host { yang-version 1.1; namespace urn:host; prefix h;
          import ietf-yang-schema-mount { prefix m; } container caps { m:mount-point root; } }
        """);
    save(folder.resolve("old/host.json"), "{\"host:caps\": {\"box:caps\": {}}}");
    assertThat(renamed("old/host.json", await(rename("old/box.yangpp", "class |caps", "new"))))
        .isEqualTo("{\"host:caps\": {\"box:new\": {}}}");
  }

  @Test
  void theClassMapOfALibraryFollows() {
    save(
        folder.resolve("old/box.yangpp"),
        """
        module box { yang-version 1.1; namespace urn:box; prefix b;
          class caps; class basic { classref caps::limits; } class full { parent-class basic; }
          uses-class caps { root-name own; } }
        """);
    String library =
        """
        <yang-library xmlns="urn:ietf:params:xml:ns:yang:ietf-yang-library">
          <module-set><name>all</name><module><name>box</name><namespace>urn:box</namespace></module></module-set>
          <yangpp xmlns="urn:yangpp:params:xml:ns:yang:yangpp-classmap"><classmap>
            <specified-module>box</specified-module><specified-class>basic</specified-class>
            <implemented-module>box</implemented-module><implemented-class>full</implemented-class>
            <bind-classref><classref>limits</classref><map-path xmlns:p="urn:box">/p:own</map-path></bind-classref>
          </classmap></yangpp>
        </yang-library>
        """;
    save(folder.resolve("old/map.xml"), library);
    for (String at :
        List.of("module |box", "class |basic", "class |full", "::|limits", "root-name |own")) {
      String word = at.substring(at.indexOf('|') + 1);
      assertThat(renamed("old/map.xml", await(rename("old/box.yangpp", at, "new"))))
          .isEqualTo(library.replace(word + "<", "new<").replace("urn:new", "urn:box"));
    }
  }
}
