package org.yangpp.server.protocol.handlers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yangpp.server.protocol.TestClient.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yangpp.server.protocol.Editor;
import org.yangpp.server.protocol.TestClient;

class DataRequestsTest {
  private static final String MODEL =
      """
      module m {
        yang-version 1.1; namespace urn:m; prefix m;
        extension mode { argument name; }
        identity medium; identity fibre { base medium; }
        grouping g { leaf rate { type uint8; } leaf burst { type uint8; } }
        container net {
          list port {
            key "slot name";
            leaf slot { type uint8; } leaf name { type string; m:mode inline; }
            leaf medium { type identityref { base medium; } }
            leaf up { type boolean; config false; }
            choice how { leaf speed { type enumeration { enum auto; enum fixed; } } leaf off { type empty; } }
          }
          leaf uplink { type leafref { path "../port/name"; } }
          leaf wanted { type leafref { path "../port/medium"; require-instance false; } }
          list template { key name; leaf name { type string; } container data { uses g; } }
          list line { key name; leaf name { type string; } leaf template { type leafref { path "../../template/name"; } } container data { uses g; } }
        }
        augment /net/port { m:mode added; }
      }
      """;
  private static final String MORE =
      "module more { namespace urn:more; prefix mo; import m { prefix m; } identity radio { base m:medium; } augment /m:net/m:port { container power; } }";
  private static final String XML =
      """
      <net xmlns="urn:m">
        <port><slot>1</slot><name>a</name><medium>fibre</medium></port>
        <uplink>a</uplink>
        <template><name>gold</name><data><rate>5</rate><burst>6</burst></data></template>
        <line><name>l</name><template>gold</template><data><rate>7</rate></data></line>
      </net>
      """;
  private static final String JSON =
      """
      { "m:net": {
        "port": [{ "slot": 1, "name": "a", "medium": "fibre" }],
        "uplink": "a",
        "template": [{ "name": "gold", "data": { "rate": 5, "burst": 6 } }],
        "line": [{ "name": "l", "template": "gold", "data": { "rate": 7 } }] } }
      """;

  @TempDir Path folder;
  private TestClient client;

  @BeforeEach
  void start() throws IOException {
    Files.writeString(folder.resolve("m.yang"), MODEL);
    Files.writeString(folder.resolve("more.yang"), MORE);
    client = new TestClient(folder, Editor.RICH);
    client.open("d.xml", XML);
    client.open("d.json", JSON);
  }

  @AfterEach
  void stop() {
    client.close();
  }

  /** Opens a text with a {@code |} for the cursor, and completes there. */
  private CompletionList complete(String text) {
    String file = fileOf(text);
    client.close(file);
    client.open(file, text.replace("|", ""));
    var answer =
        await(
            client
                .documents()
                .completion(
                    new CompletionParams(
                        client.id(file), client.position(file, text.indexOf('|')))));
    return answer == null ? null : answer.getRight();
  }

  private static String fileOf(String text) {
    return text.startsWith("<") ? "d.xml" : "d.json";
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "->",
      quoteCharacter = '`',
      textBlock =
          """
          <net xmlns='urn:m'><port><slot>1</slot><off/>|</port></net> -> name medium power
          <net xmlns='urn:m'><port><slot>1</slot><name>a</name><me| -> medium speed off power
          <net xmlns='urn:m'><port><speed>|</speed></port></net> -> auto fixed
          <net xmlns='urn:m'><port><name>a</name></port><port><name>b</name></port><uplink>|</net> -> a b
          <net xmlns='urn:m'><wanted>|</wanted></net> -> fibre mo:radio
          {"m:net": {"port": [{"slot": 1, "speed": "auto", "|"}]}} -> name medium more:power
          {"m:net": {"port": [{"name": "a"}], "uplink": | -> a
          {"m:net": {"wanted": "|"}} -> m:fibre more:radio
          """)
  void offers(String text, String labels) {
    assertThat(complete(text).getItems())
        .extracting(CompletionItem::getLabel)
        .containsExactly(labels.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "->",
      quoteCharacter = '`',
      textBlock =
          """
          <net xmlns='urn:m'><po|></net> -> port -> <net xmlns='urn:m'><port><slot>$1</slot><name>$2</name>$0</port></net>
          <net xmlns='urn:m'><port>|</port></net> -> power -> <net xmlns='urn:m'><port><power xmlns="urn:more">$0</power></port></net>
          <net xmlns='urn:m'><wanted>ra|</wanted></net> -> mo:radio -> <net xmlns='urn:m'><wanted xmlns:mo="urn:more">mo:radio</wanted></net>
          <config xmlns='urn:ietf:params:xml:ns:netconf:base:1.0'>|</config> -> net -> <config xmlns='urn:ietf:params:xml:ns:netconf:base:1.0'><net xmlns="urn:m">$0</net></config>
          {"m:net": {"po|" "uplink": "a"}} -> port -> {"m:net": {"port": [{"slot": $1,"name": "$2"$0}], "uplink": "a"}}
          {"m:net": {"up|": "a"}} -> uplink -> {"m:net": {"uplink": "a"}}
          {"m:net": {"port": [|]}} -> { port } -> {"m:net": {"port": [{"slot": $1,"name": "$2"$0}]}}
          {"m:net": {"port": [{"speed": |}]}} -> auto -> {"m:net": {"port": [{"speed": "auto"}]}}
          """)
  void inserts(String text, String label, String expected) {
    CompletionItem item =
        complete(text).getItems().stream()
            .filter(each -> each.getLabel().equals(label))
            .findFirst()
            .orElseThrow();
    List<TextEdit> edits = new ArrayList<>(List.of(item.getTextEdit().getLeft()));
    edits.addAll(Objects.requireNonNullElse(item.getAdditionalTextEdits(), List.of()));

    assertThat(client.applied(fileOf(text), edits).replaceAll("[\n\t]", "")).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<project xmlns='urn:other'><|</projec>",
        "<config><|</config>",
        "{\"name\": \"a:b\", \"data\": {|"
      })
  void isSilentOnOtherFiles(String text) {
    assertThat(complete(text)).isNull();
    assertThat(client.diagnostics(fileOf(text))).isEmpty();
    assertThat(
            TestClient.failure(
                    client.command("yangpp.expand", Map.of("uri", client.uri(fileOf(text)))))
                .getMessage())
        .contains("no YANG data");
  }

  @Test
  void findingsFollowEditsOfTheDataAndOfTheModel() {
    client.replace("d.xml", "<uplink>a", "<uplink>b");
    assertThat(
            client.textAt(
                "d.xml", client.awaitPushed("d.xml", "missing-instance").get(0).getRange()))
        .isEqualTo("b");

    client.open("m.yang");
    client.replace("m.yang", "\"../port/name\";", "\"../port/name\"; require-instance false;");
    client.awaitPushed("d.xml");
  }

  private String hover(String file, String place) {
    Hover hover =
        await(
            client
                .documents()
                .hover(new HoverParams(client.id(file), client.position(file, place))));
    return hover.getContents().getRight().getValue();
  }

  @Test
  void hoverDescribesTheNodeAndShowsAnInstanceExpanded() {
    assertThat(hover("d.xml", "<up|link>"))
        .contains("leaf uplink", "Its type: `string`", "Data path: `/m:net/uplink`");
    assertThat(hover("d.xml", "<po|rt>")).contains("m:mode \"added\"");
    assertThat(hover("d.json", "\"na|me\": \"a\"")).contains("m:mode \"inline\"");
    assertThat(hover("d.xml", "<li|ne>")).contains("<rate>7</rate>\n  <burst>6</burst>");
    assertThat(hover("d.json", "\"template\": \"go|ld\"")).contains("\"rate\": 7,\n  \"burst\": 6");
  }

  private String definition(String file, String place) {
    LocationLink link =
        await(
                client
                    .documents()
                    .definition(
                        new DefinitionParams(client.id(file), client.position(file, place))))
            .getRight()
            .get(0);
    Range name = link.getTargetSelectionRange();
    return link.getTargetUri().replaceAll(".*/", "")
        + ":"
        + (name.getStart().getLine() + 1)
        + " "
        + client.textAt(link.getTargetUri(), name);
  }

  @Test
  void definitionLeadsToTheSchemaAndToWhatAValueRefersTo() {
    assertThat(definition("d.xml", "<up|link>")).isEqualTo("m.yang:14 uplink");
    assertThat(definition("d.xml", "<uplink>|a")).isEqualTo("d.xml:2 a");
    assertThat(definition("d.xml", "fi|bre")).isEqualTo("m.yang:4 fibre");
    assertThat(definition("d.json", "\"po|rt\"")).isEqualTo("m.yang:7 port");
    assertThat(definition("d.json", "\"uplink\": \"|a")).isEqualTo("d.json:2 \"a\"");
  }

  @Test
  void anOverrideShowsTheTemplatesValueAndTheCommandExpands() {
    List<InlayHint> hints =
        await(
            client
                .documents()
                .inlayHint(
                    new InlayHintParams(
                        client.id("d.xml"), new Range(new Position(0, 0), new Position(9, 0)))));

    assertThat(hints).extracting(hint -> hint.getLabel().getLeft()).containsExactly("template: 5");
    assertThat(hints.get(0).getPosition()).isEqualTo(client.position("d.xml", "<rate>7</rate>|"));
    assertThat(
            await(client.command("yangpp.expand", Map.of("uri", client.uri("d.xml"))))
                .getAsString())
        .isEqualTo(XML.replace("7</rate>", "7</rate><burst>6</burst>"));
  }

  /** Closing the client fails if a request met an internal error. */
  @ParameterizedTest
  @ValueSource(strings = {XML, JSON})
  void everyRequestSurvivesHalfTypedText(String whole) {
    Random random = new Random(7951);
    String file = fileOf(whole);
    for (int i = 0; i < Integer.getInteger("yangpp.mutants", 60); i++) {
      int cut = 1 + random.nextInt(whole.length() - 1);
      int resume =
          random.nextInt(3) == 0
              ? whole.length()
              : Math.min(whole.length(), cut + random.nextInt(12));
      CompletionList list = complete(whole.substring(0, cut) + "|" + whole.substring(resume));
      Position cursor = client.position(file, cut);
      for (CompletionItem item : list == null ? List.<CompletionItem>of() : list.getItems()) {
        Range range = item.getTextEdit().getLeft().getRange();
        assertThat(cursor.getCharacter())
            .as(client.text(file))
            .isBetween(range.getStart().getCharacter(), range.getEnd().getCharacter());
      }
      await(client.documents().hover(new HoverParams(client.id(file), cursor)));
      await(client.documents().definition(new DefinitionParams(client.id(file), cursor)));
      assertThat(TestClient.codes(client.diagnostics(file))).doesNotContain("internal-error");
    }
  }
}
