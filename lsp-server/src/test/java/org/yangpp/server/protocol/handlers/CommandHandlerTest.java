package org.yangpp.server.protocol.handlers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yangpp.server.protocol.Models.module;
import static org.yangpp.server.protocol.TestClient.await;
import static org.yangpp.server.protocol.TestClient.failure;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Location;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yangpp.server.protocol.Editor;
import org.yangpp.server.protocol.TestClient;
import org.yangpp.server.protocol.rpc.LspJson;

class CommandHandlerTest {
  private static final String BASE =
      module(
          "base",
          """
          grouping unused { leaf lonely { type string; } }
          grouping counters { leaf count { type uint32; config false; description "How many."; } }
          class thing { leaf serial { type string; } }
          container top { list item { key id; leaf id { type string; } uses counters; } }
          """);
  private static final String APP =
      module(
          "app",
          """
          import base { prefix b; }
          class device { parent-class b:thing; leaf model { type string; } }
          augment /b:top/b:item { leaf one { type int8; } }
          augment /b:top/b:item { choice how { leaf two { type int8; } } }
          rpc reset { input { leaf delay { type int8; } } }
          uses-class device;
          """);

  private TestClient client;

  @BeforeEach
  void start(@TempDir Path folder) {
    client = new TestClient(folder, Editor.BARE);
    client.write("base.yang", BASE);
    client.open("app.yang", APP);
  }

  @AfterEach
  void stop() {
    client.close();
  }

  private JsonElement run(String command, String file) {
    return await(client.command(command, Map.of("uri", client.uri(file))));
  }

  private List<JsonElement> rows(String file, List<String> ids) {
    return LspJson.list(
        await(
            client.command("yangpp.schemaChildren", Map.of("uri", client.uri(file), "path", ids))));
  }

  /** The rows below the ones with these names. */
  private List<JsonElement> below(String file, String... names) {
    List<String> ids = new ArrayList<>();
    for (String name : names) {
      ids.add(
          LspJson.text(
              rows(file, ids).stream()
                  .filter(row -> name.equals(LspJson.text(row, "name")))
                  .findFirst()
                  .orElseThrow(),
              "id"));
    }
    return rows(file, ids);
  }

  private static List<String> columns(List<JsonElement> rows, String... keys) {
    return rows.stream()
        .map(
            row ->
                Stream.of(keys)
                    .map(key -> String.valueOf(LspJson.text(row, key)))
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  @Test
  void listsNodesThenAugmentsThenClasses() {
    assertThat(columns(below("app.yang"), "kind", "name", "schemaPath", "hasChildren"))
        .containsExactly(
            "rpc reset /app:reset true",
            "container device /app:device true",
            "augment /b:top/b:item /b:top/b:item true",
            "class device null true");
    assertThat(columns(below("app.yang", "/b:top/b:item"), "schemaPath"))
        .containsExactly("/b:top/b:item/app:one", "/b:top/b:item/app:how");
    assertThat(columns(below("app.yang", "reset"), "kind", "config")).containsExactly("input null");
  }

  @Test
  void describesNodesAndLeadsToTheirDefinitions() {
    assertThat(columns(below("base.yang", "top"), "detail", "config")).containsExactly("[id] true");
    assertThat(
            columns(
                below("base.yang", "top", "item"),
                "detail",
                "config",
                "description",
                "hasChildren"))
        .containsExactly("string true null false", "uint32 false How many. false");
    Location inherited =
        LspJson.GSON.fromJson(
            LspJson.at(below("app.yang", "device").get(0), "location"), Location.class);
    assertThat(client.textAt(inherited.getUri(), inherited.getRange())).isEqualTo("serial");
  }

  @Test
  void keepsIdsAcrossEditsAndHasNothingWhereAPathLeadsNowhere() {
    List<String> reset = List.of(LspJson.text(below("app.yang").get(0), "id"));
    client.replace("app.yang", "rpc reset", "leaf first { type int8; } rpc reset");
    assertThat(rows("app.yang", reset)).hasSize(1);
    client.replace("app.yang", "rpc reset", "rpc restart");
    assertThat(rows("app.yang", reset)).isEmpty();
    assertThat(rows("missing.yang", List.of())).isEmpty();
    assertThat(rows("data.json", List.of())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "app.yang, leaf two { ty|pe, /b:top/b:item/app:how/app:two/app:two",
    "app.yang, augment /b:t|op, /b:top/b:item",
    "app.yang, leaf de|lay, /app:reset/app:input/app:delay",
    "app.yang, leaf mo|del, /app:device/app:model",
    "app.yang, name|space,",
    "base.yang, leaf co|unt, /base:top/base:item/base:count",
    "base.yang, leaf lo|nely,"
  })
  void givesTheSchemaPathAtAPosition(String file, String place, String expected) {
    JsonElement path =
        await(
            client.command(
                "yangpp.schemaPath",
                Map.of("uri", client.uri(file), "position", client.position(file, place))));
    assertThat(LspJson.text(path)).isEqualTo(expected);
  }

  @Test
  void drawsTheClassesOfAModuleOrOfTheWorkspace() {
    assertThat(columns(LspJson.list(run("yangpp.classDiagram", "base.yang"), "classes"), "name"))
        .containsExactly("thing");
    JsonElement all = await(client.command("yangpp.classDiagram", Map.of()));
    assertThat(columns(LspJson.list(all, "classes"), "module", "name", "virtual"))
        .containsExactly("base thing false", "app device false");
    assertThat(columns(LspJson.list(all, "relations"), "from", "kind", "to"))
        .containsExactly("app:device inherits base:thing");
    assertThat(run("yangpp.classDiagramMermaid", "app.yang").getAsString())
        .startsWith("classDiagram")
        .contains("<|--");
  }

  /** The keys are the names of record components, so renaming one would break the extension. */
  @Test
  void answersWithTheDocumentedKeys() {
    JsonElement diagram = run("yangpp.classDiagram", "app.yang");
    JsonElement box = LspJson.list(diagram, "classes").get(0);
    assertThat(box.getAsJsonObject().keySet())
        .containsExactly("id", "name", "module", "virtual", "deprecated", "location", "members");
    assertThat(LspJson.at(box, "location").getAsJsonObject().keySet())
        .containsExactlyInAnyOrder("uri", "range");
    assertThat(LspJson.list(box, "members").get(0).getAsJsonObject().keySet())
        .containsExactly("name", "kind", "detail", "virtual", "location");
    assertThat(below("app.yang", "device").get(0).getAsJsonObject().keySet())
        .containsExactly(
            "id", "name", "kind", "detail", "config", "schemaPath", "location", "hasChildren");
  }

  @Test
  void printsTheTreeOfUnsavedText() {
    client.replace("app.yang", "leaf model", "leaf variant");
    assertThat(run("yangpp.tree", "app.yang").getAsString())
        .startsWith("module: app")
        .contains("+--rw variant?");
  }

  @Test
  void translatesAModuleUnlessItOrAnImportHasAnError() {
    assertThat(run("yangpp.translate", "app.yang").getAsString())
        .contains("container device", "leaf serial")
        .doesNotContain("uses-class");
    client.write("base.yang", BASE.replace("uint32", "uint33"));
    var refusal =
        failure(client.command("yangpp.translate", Map.of("uri", client.uri("app.yang"))));
    assertThat(refusal.getCode()).isEqualTo(-32803);
    assertThat(refusal.getMessage()).contains("app.yang:5", "uint33");
  }

  @Test
  void tellsAMalformedCallFromOneThatHasNoAnswer() {
    Map<String, String> uri = Map.of("uri", client.uri("app.yang"));
    assertThat(failure(client.command("yangpp.unknown", uri)).getCode()).isEqualTo(-32602);
    assertThat(failure(client.command("yangpp.tree", Map.of())).getCode()).isEqualTo(-32602);
    assertThat(failure(client.command("yangpp.schemaPath", uri)).getCode()).isEqualTo(-32602);
    assertThat(failure(client.command("yangpp.schemaChildren", uri)).getCode()).isEqualTo(-32602);
    assertThat(
            failure(client.command("yangpp.tree", Map.of("uri", client.uri("a.json")))).getCode())
        .isEqualTo(-32803);
  }
}
