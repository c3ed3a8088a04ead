package org.yangpp.server.protocol.handlers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yangpp.server.protocol.TestClient.await;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InsertReplaceEdit;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yangpp.server.protocol.Editor;
import org.yangpp.server.protocol.TestClient;
import org.yangpp.server.protocol.rpc.LspJson;

/** What the marker files do not show: plainer clients, the switches, and unsaved text. */
class ClientCapabilitiesTest {
  private static final String FILE = "a@2026-01-01.yang";
  private static final String TEXT =
      """
      module a {
        yang-version 1.1;
        namespace "urn:a";
        prefix a;
        revision 2026-01-01;
        class base { description "The *base*."; classref base::peer; must "not(base::peer/x)"; }
        typedef word { type string; }
        container box {
          leaf x { type word; }
        }
      }
      """;

  @TempDir private Path folder;

  private TestClient start(JsonObject capabilities) {
    TestClient client = new TestClient(folder, capabilities, params -> {});
    client.write(FILE, TEXT);
    return client;
  }

  private TestClient start(String textDocument) {
    return start(
        JsonParser.parseString("{'textDocument': {" + textDocument + "}}").getAsJsonObject());
  }

  private static CompletionItem item(TestClient client, String place, String label) {
    return await(
            client
                .documents()
                .completion(new CompletionParams(client.id(FILE), client.position(FILE, place))))
        .getRight()
        .getItems()
        .stream()
        .filter(item -> item.getLabel().equals(label))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aBareClientGetsNoSnippetsMarkdownLinksOrNesting() {
    try (TestClient client = start("")) {
      TextDocumentIdentifier id = client.id(FILE);
      CompletionItem leaf = item(client, "box {|", "leaf");
      assertThat(leaf.getTextEdit().getLeft().getNewText()).isEqualTo("leaf");
      assertThat(leaf.getInsertTextFormat()).isNull();
      assertThat(item(client, "type |word", "word").getKind()).isEqualTo(CompletionItemKind.Value);
      MarkupContent hover =
          await(client.documents().hover(new HoverParams(id, client.position(FILE, "base"))))
              .getContents()
              .getRight();
      assertThat(hover.getKind()).isEqualTo(MarkupKind.PLAINTEXT);
      assertThat(hover.getValue()).startsWith("class base\n\nThe *base*.\n\nRoot: container\n");
      Location typedef =
          await(
                  client
                      .documents()
                      .definition(new DefinitionParams(id, client.position(FILE, "type |word"))))
              .getLeft()
              .get(0);
      assertThat(typedef.getRange().getStart()).isEqualTo(client.position(FILE, "word"));
      assertThat(await(client.documents().documentSymbol(new DocumentSymbolParams(id))))
          .hasSize(6)
          .allMatch(Either::isLeft);
      assertThat(client.capabilities().getRenameProvider().getLeft()).isTrue();
    }
  }

  @Test
  void aClientThatCanReplaceGetsTheWholeWord() {
    try (TestClient client =
        start("'completion': {'completionItem': {'insertReplaceSupport': true}}")) {
      InsertReplaceEdit edit = item(client, "type wo|rd", "word").getTextEdit().getRight();
      assertThat(client.textAt(FILE, edit.getInsert())).isEqualTo("wo");
      assertThat(client.textAt(FILE, edit.getReplace())).isEqualTo("word");
    }
  }

  @Test
  void foldsAndTokensKeepToTheClientsLimits() {
    try (TestClient client =
        start(
            "'foldingRange': {'rangeLimit': 1}, 'semanticTokens': {'tokenTypes': ['parameter']}")) {
      assertThat(
              await(
                  client.documents().foldingRange(new FoldingRangeRequestParams(client.id(FILE)))))
          .containsExactly(new FoldingRange(0, 9));
      assertThat(
              await(
                      client
                          .documents()
                          .semanticTokensFull(new SemanticTokensParams(client.id(FILE))))
                  .getData())
          .hasSize(2 * 5);
    }
  }

  @Test
  void aModulesFileIsRenamedOnlyByAClientThatCan() {
    try (TestClient client = start(Editor.RICH.capabilities())) {
      assertThat(renameModule(client).getDocumentChanges().get(1).getRight())
          .isEqualTo(new RenameFile(client.uri(FILE), client.uri("b@2026-01-01.yang")));
    }
    try (TestClient client = start("")) {
      assertThat(client.applied(FILE, renameModule(client).getChanges().get(client.uri(FILE))))
          .startsWith("module b {");
    }
  }

  private static WorkspaceEdit renameModule(TestClient client) {
    return await(
        client
            .documents()
            .rename(new RenameParams(client.id(FILE), client.position(FILE, "module |a"), "b")));
  }

  @Test
  void aLensThatManyFilesAddToIsCountedWhenItIsResolved() {
    try (TestClient client = start("")) {
      client.open("root.yang", "module root { prefix r; identity kind; }");
      for (int i = 0; i < 6; i++) {
        client.open(
            "m" + i + ".yang",
            "module m" + i + " { import root { prefix r; } identity own { base r:kind; } }");
      }
      var server = client.documents();
      var lenses = await(server.codeLens(new CodeLensParams(client.id("root.yang"))));
      assertThat(lenses).allMatch(lens -> lens.getCommand() == null);
      assertThat(lenses)
          .map(lens -> await(server.resolveCodeLens(lens)).getCommand().getTitle())
          .containsExactly("0 uses", "6 derived identities");

      lenses.get(0).getRange().getStart().setCharacter(0);
      assertThat(await(server.resolveCodeLens(lenses.get(0))).getCommand().getTitle()).isEmpty();
    }
  }

  @Test
  void referencesAndLensesSeeAnImportThatIsNotSavedYet() {
    try (TestClient client = start("")) {
      client.open("b.yang", "module b { import a { prefix a; } leaf y { type a:word; } }");
      var found =
          await(
              client
                  .documents()
                  .references(
                      new ReferenceParams(
                          client.id(FILE),
                          client.position(FILE, "word"),
                          new ReferenceContext(false))));
      assertThat(found)
          .map(Location::getUri)
          .containsExactly(client.uri(FILE), client.uri("b.yang"));
      Command lens =
          await(client.documents().codeLens(new CodeLensParams(client.id(FILE))))
              .get(0)
              .getCommand();
      assertThat(lens.getCommand()).isEqualTo("yangpp.showLocations");
      assertThat(LspJson.GSON.toJsonTree(lens.getArguments()))
          .isEqualTo(
              LspJson.GSON.toJsonTree(
                  List.of(client.uri(FILE), client.position(FILE, "word"), found)));
    }
  }

  @Test
  void eachFeatureHasItsSwitch() {
    try (TestClient client = start(Editor.RICH.capabilities())) {
      EveryRequest.at(client, FILE, client.position(FILE, "not(b|ase"))
          .forEach(
              (name, request) -> {
                client.configure("{}");
                assertThat(await(request.get())).as(name).isNotNull();
                client.configure("{'enable': {'" + name.replaceFirst(" .*", "") + "': false}}");
                assertThat(await(request.get())).as(name + " when off").isNull();
              });
    }
  }
}
