package org.yangpp.server.protocol.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.index.Options;
import org.yangpp.server.protocol.Editor;
import org.yangpp.server.protocol.rpc.LspJson;

class WorkspaceEditsTest {
  @TempDir Path folder;

  private Workspace workspace() {
    return new Workspace(
        Options.of(List.of()),
        List.of(WorkspaceRoot.at(folder.toUri().toString())),
        EditorSettings.DEFAULT,
        complaint -> {});
  }

  private WorkspaceEdit convert(Editor editor) throws IOException {
    Path saved = Files.writeString(folder.resolve("a.yang"), "module\na {}").toRealPath();
    Workspace workspace = workspace();
    workspace.open(new TextDocumentItem("untitled:b", "yang", 7, "module b {}"));
    Map<Path, List<Edit>> edits = new LinkedHashMap<>();
    edits.put(saved, List.of(new Edit(new TextRange(7, 8), "c")));
    edits.put(workspace.state().path("untitled:b"), List.of(Edit.insert(0, " ")));
    Request request =
        new Request(workspace, workspace.state(), new Client(editor.capabilities()), () -> false);
    return WorkspaceEdits.of(request, edits, Map.of(saved, saved.resolveSibling("c.yang")));
  }

  @Test
  void givesVersionsAndRenamesToAClientThatTakesThem() throws IOException {
    var changes = convert(Editor.RICH).getDocumentChanges();
    assertThat(changes).hasSize(3);
    assertThat(LspJson.GSON.toJson(changes.get(0).getLeft().getTextDocument()))
        .contains("\"version\":null");
    assertThat(changes.get(1).getLeft().getTextDocument().getVersion()).isEqualTo(7);
    assertThat(changes.get(2).getRight())
        .hasFieldOrPropertyWithValue("newUri", folder.resolve("c.yang").toUri().toString());
  }

  @Test
  void refusesAFileThatHasChangedMeanwhileButNotOneThatIsOnlyReported() throws IOException {
    Path saved = Files.writeString(folder.resolve("a.yang"), "module a {}").toRealPath();
    Workspace workspace = workspace();
    Request request = new Request(workspace, workspace.state(), new Client(null), () -> false);
    Map<Path, List<Edit>> edits =
        Map.of(saved, List.of(Edit.insert(request.snapshot().source(saved).text().length(), " ")));
    List<String> report = List.of(saved.toUri().toString());

    workspace.changedOnDisk(report);
    assertThat(WorkspaceEdits.of(request, edits).getChanges()).hasSize(1);

    Files.writeString(saved, "module b {}");
    assertThatThrownBy(() -> WorkspaceEdits.of(request, edits))
        .hasMessageContaining("just changed");
    workspace.changedOnDisk(report);
    assertThatThrownBy(() -> WorkspaceEdits.of(request, edits))
        .hasMessageContaining("just changed");
  }

  @Test
  void givesPlainEditsToAnyOther() throws IOException {
    WorkspaceEdit edit = convert(Editor.BARE);
    String saved = folder.resolve("a.yang").toUri().toString();
    assertThat(edit.getDocumentChanges()).isNull();
    assertThat(edit.getChanges()).containsOnlyKeys(saved, "untitled:b");
    assertThat(edit.getChanges().get(saved).get(0).getRange().getStart().getLine()).isOne();
  }
}
