package org.yangpp.server.protocol.handlers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yangpp.server.protocol.TestClient.await;
import static org.yangpp.server.protocol.TestClient.failure;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeActionTriggerKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yangpp.server.protocol.Editor;
import org.yangpp.server.protocol.TestClient;

class CodeActionHandlerTest {
  private static final String FILE = "a.yang";
  private static final String RESOLVING =
      """
      {"textDocument": {"codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}},
        "disabledSupport": true, "dataSupport": true, "resolveSupport": {"properties": ["edit"]}}}}
      """;
  private static final String TEXT =
      """
      module a {
        yang-version 1.1;
        namespace "urn:a";
        prefix a;
        grouping id { leaf name { type strng; } }
        grouping free { container box { leaf size { type uint8; } } }
        list item { key name; uses id; uses free; }
        choice how { leaf host { type inet:host; } }
      }
      """;

  @TempDir Path folder;

  private TestClient open(JsonObject capabilities, String text) {
    TestClient client = new TestClient(folder, capabilities, params -> {});
    client.open(FILE, text);
    return client;
  }

  private TestClient open(String capabilities) {
    return open(JsonParser.parseString(capabilities).getAsJsonObject(), TEXT);
  }

  private static List<Either<Command, CodeAction>> ask(
      TestClient client, String part, CodeActionContext context) {
    Position at = client.position(FILE, part);
    return await(
        client
            .documents()
            .codeAction(new CodeActionParams(client.id(FILE), new Range(at, at), context)));
  }

  private static List<CodeAction> actions(TestClient client, String part, String... only) {
    return ask(client, part, new CodeActionContext(List.of(), List.of(only))).stream()
        .map(Either::getRight)
        .toList();
  }

  private static String applied(TestClient client, WorkspaceEdit edit) {
    return client.applied(
        FILE,
        edit.getDocumentChanges() == null
            ? edit.getChanges().get(client.uri(FILE))
            : edit.getDocumentChanges().get(0).getLeft().getEdits().stream()
                .map(Either::getLeft)
                .toList());
  }

  @Test
  void theGuessComesFirstWithItsDiagnosticAndAVersionedEdit() {
    try (TestClient client = open(Editor.RICH.capabilities(), TEXT)) {
      CodeAction first = actions(client, "strng").get(0);
      assertThat(first.getTitle()).isEqualTo("Change to 'string'");
      assertThat(first.getKind()).isEqualTo("quickfix");
      assertThat(first.getIsPreferred()).isTrue();
      assertThat(client.diagnostics(FILE)).contains(first.getDiagnostics().get(0));
      assertThat(
              first.getEdit().getDocumentChanges().get(0).getLeft().getTextDocument().getVersion())
          .isEqualTo(1);
      assertThat(applied(client, first.getEdit())).isEqualTo(TEXT.replace("strng", "string"));
    }
  }

  @Test
  void givesOnlyTheKindsThatAreAskedFor() {
    try (TestClient client = open(Editor.RICH.capabilities(), TEXT)) {
      assertThat(actions(client, "leaf name"))
          .extracting(CodeAction::getKind)
          .containsExactly("quickfix", "quickfix", "refactor.extract");
      assertThat(actions(client, "leaf name", "refactor"))
          .extracting(CodeAction::getKind)
          .containsExactly("refactor.extract");
      assertThat(actions(client, "leaf name", "source"))
          .extracting(CodeAction::getKind)
          .containsExactly("source");
      assertThat(actions(client, "leaf name", "refactor.ex", "source.fixAll")).isEmpty();
    }
  }

  @Test
  void worksOutARefactoringWhenItIsChosen() {
    try (TestClient client = open(RESOLVING)) {
      CodeAction offered = actions(client, "grouping free").get(0);
      assertThat(offered.getEdit()).isNull();
      assertThat(applied(client, await(client.documents().resolveCodeAction(offered)).getEdit()))
          .contains(
              "class free { leaf size { type uint8; } }", "uses-class free { root-name box; }");
      assertThat(
              failure(
                      client
                          .documents()
                          .resolveCodeAction(actions(client, "grouping id", "refactor").get(0)))
                  .getMessage())
          .isEqualTo("Cannot do this: it would break a.yang: list 'item' has no leaf 'name'.");
      client.replace(FILE, "box", "crate");
      assertThat(failure(client.documents().resolveCodeAction(offered)).getCode())
          .isEqualTo(ResponseErrorCode.ContentModified.getValue());
    }
  }

  @Test
  void showsARefusalOnlyToAClientThatCanDisableIt() {
    try (TestClient client = open(RESOLVING)) {
      assertThat(actions(client, "leaf host", "refactor").get(0).getDisabled().getReason())
          .isEqualTo("'uses' is not allowed in 'choice'");
    }
    try (TestClient client = open(Editor.RICH.capabilities(), TEXT)) {
      assertThat(actions(client, "leaf host", "refactor")).isEmpty();
    }
  }

  @Test
  void checksNoOtherFileForAMoveOfTheCursor() {
    try (TestClient client = open(Editor.RICH.capabilities(), TEXT)) {
      CodeActionContext moved = new CodeActionContext(List.of());
      moved.setTriggerKind(CodeActionTriggerKind.Automatic);
      assertThat(ask(client, "grouping free", moved)).isEmpty();
      assertThat(actions(client, "grouping free").get(0).getEdit()).isNotNull();
    }
  }

  @Test
  @SuppressWarnings("FutureReturnValueIgnored") // The call only verifies the mock.
  void givesCommandsToAClientWithoutLiterals() {
    try (TestClient client = open("{\"workspace\": {\"applyEdit\": true}}")) {
      Command command = ask(client, "inet:host", new CodeActionContext(List.of())).get(0).getLeft();
      assertThat(client.capabilities().getExecuteCommandProvider().getCommands())
          .contains(command.getCommand());
      await(
          client
              .workspace()
              .executeCommand(
                  new ExecuteCommandParams(command.getCommand(), command.getArguments())));
      var sent = client.sent(ApplyWorkspaceEditParams.class, LanguageClient::applyEdit);
      assertThat(applied(client, sent.get(0).getEdit())).contains("import ietf-inet-types {");
      assertThat(
              failure(client.command(command.getCommand(), Map.of("uri", client.uri(FILE))))
                  .getCode())
          .isEqualTo(ResponseErrorCode.InvalidParams.getValue());
    }
  }

  @Test
  void canBeSwitchedOff() {
    try (TestClient client = open(Editor.RICH.capabilities(), TEXT)) {
      client.configure("{\"enable\": {\"codeAction\": false}}");
      assertThat(ask(client, "strng", new CodeActionContext(List.of()))).isNull();
    }
  }

  private static CompletionList complete(TestClient client, String part) {
    return await(
            client
                .documents()
                .completion(new CompletionParams(client.id(FILE), client.position(FILE, part))))
        .getRight();
  }

  @ParameterizedTest
  @CsvSource({
    "type ip-ad|;, inet:ip-address",
    "type inet:|;, inet:host",
    "type ine|;, inet:host",
    "type string; b:|;, b:note"
  })
  void completingANameAddsItsImport(String typed, String label) {
    String text =
        "module a {\n  namespace \"urn:a\";\n  prefix a;\n  leaf x { "
            + typed.replace("|", "")
            + " }\n}\n";
    try (TestClient client = open(Editor.RICH.capabilities(), text)) {
      client.write("b.yang", "module b { namespace \"urn:b\"; prefix b; extension note; }");
      CompletionList list = complete(client, typed);
      assertThat(list.isIncomplete()).isTrue();
      CompletionItem item =
          list.getItems().stream()
              .filter(each -> each.getLabel().equals(label))
              .findFirst()
              .orElseThrow();
      List<TextEdit> edits = new ArrayList<>(item.getAdditionalTextEdits());
      edits.add(item.getTextEdit().getLeft());
      client.replace(FILE, text, client.applied(FILE, edits));
      assertThat(client.text(FILE)).contains(" " + label + "; }");
      assertThat(client.diagnostics(FILE)).isEmpty();
    }
  }

  @Test
  void completesOnlyIdentitiesThatTheModuleCanName() {
    String text =
        """
        module a { yang-version 1.1; namespace "urn:a"; prefix a; import b { prefix b; }
          identity fast { base b:speed; }
          leaf x { type identityref { base b:speed; } default f; must "derived-from(., 'f')"; }
        }
        """;
    try (TestClient client = open(Editor.RICH.capabilities(), text)) {
      client.write("b.yang", "module b { namespace \"urn:b\"; prefix b; identity speed; }");
      client.write(
          "c.yang",
          "module c { namespace \"urn:c\"; prefix c; import b { prefix b; } identity faster { base b:speed; } }");
      assertThat(complete(client, "default f|").getItems())
          .extracting(CompletionItem::getLabel)
          .containsExactly("fast");
      assertThat(complete(client, "'f|'").getItems())
          .extracting(CompletionItem::getLabel)
          .containsExactly("fast");
    }
  }
}
