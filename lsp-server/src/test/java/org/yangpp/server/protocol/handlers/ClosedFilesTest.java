package org.yangpp.server.protocol.handlers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.yangpp.server.protocol.Models.save;
import static org.yangpp.server.protocol.TestClient.await;
import static org.yangpp.server.protocol.TestClient.failure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yangpp.server.protocol.Editor;
import org.yangpp.server.protocol.TestClient;

/** Edits to closed files fit what is on disk, though no watcher reports a change. */
class ClosedFilesTest {
  private static final String BASE =
      """
      module base { yang-version 1.1; namespace urn:base; prefix b;
      typedef name { type string; }
      grouping box { container box { leaf size { type uint8; } } } }
      """;

  @TempDir Path folder;
  private TestClient client;

  private static String importer(String name, String body) {
    return "module %s { yang-version 1.1; namespace urn:%s; prefix u; import base { prefix b; }\n%s }"
        .formatted(name, name, body);
  }

  @BeforeEach
  void start() {
    save(folder.resolve("base.yang"), BASE);
    save(folder.resolve("user.yang"), importer("user", "leaf a { type b:name; } /* pad */"));
    client = new TestClient(folder, Editor.NEOVIM);
    client.open("base.yang");
    client.diagnostics("user.yang");
    assertRenames("user.yang");
  }

  @AfterEach
  void stop() {
    client.close();
  }

  private CompletableFuture<WorkspaceEdit> rename() {
    return client
        .documents()
        .rename(
            new RenameParams(
                client.id("base.yang"), client.position("base.yang", "typedef |name"), "label"));
  }

  private void assertRenames(String... importers) {
    var changes = await(rename()).getChanges();
    assertThat(changes).hasSize(importers.length + 1);
    for (String file : importers) {
      assertThat(client.applied(file, changes.get(client.uri(file))))
          .isEqualTo(client.text(file).replace("b:name", "b:label"));
    }
  }

  @Test
  void aChangeThatKeepsSizeAndTimeCounts() throws IOException {
    Path user = folder.resolve("user.yang");
    FileTime time = Files.getLastModifiedTime(user);
    save(user, importer("user", "/* pad */ leaf a { type b:name; }"));
    Files.setLastModifiedTime(user, time);
    assertRenames("user.yang");
  }

  @Test
  void importersThatComeAndGoCount() throws IOException {
    save(folder.resolve("other.yang"), "module other { namespace urn:other; prefix o; }");
    Files.createDirectory(folder.resolve("empty"));
    assertRenames("user.yang");
    save(folder.resolve("other.yang"), importer("other", "leaf a { type b:name; }"));
    save(folder.resolve("empty/late.yang"), importer("late", "leaf a { type b:name; }"));
    save(folder.resolve("new/deep/far.yang"), importer("far", "leaf a { type b:name; }"));
    Files.delete(folder.resolve("user.yang"));
    assertRenames("other.yang", "empty/late.yang", "new/deep/far.yang");
  }

  @Test
  void aLinkThatIsPointedElsewhereCounts() throws IOException {
    save(folder.resolve(".v1/far.yang"), importer("far", "leaf a { type b:name; }"));
    save(folder.resolve(".v2/far.yang"), importer("far", "\n\nleaf bb { type b:name; }"));
    Files.createSymbolicLink(folder.resolve("current"), Path.of(".v1"));
    assertRenames("user.yang", ".v1/far.yang");
    Files.delete(folder.resolve("current"));
    Files.createSymbolicLink(folder.resolve("current"), Path.of(".v2"));
    assertRenames("user.yang", ".v2/far.yang");
  }

  @Test
  void aRefactoringSeesTheDiskToo() {
    save(folder.resolve("user.yang"), importer("user", "\n\ncontainer c { uses b:box; }"));
    Position at = client.position("base.yang", "grouping |box");
    var actions =
        await(
            client
                .documents()
                .codeAction(
                    new CodeActionParams(
                        client.id("base.yang"),
                        new Range(at, at),
                        new CodeActionContext(List.of()))));
    var changes = actions.get(0).getRight().getEdit().getChanges();
    assertThat(client.applied("user.yang", changes.get(client.uri("user.yang"))))
        .contains("container c { uses-class b:box");
  }

  @Test
  void aByteOrderMarkTakesNoColumnAndCrlfIsOneBreak() throws IOException {
    String text = "module user { import base { prefix b; } leaf a { type b:name; }\r\n";
    text += "/* 😀 */ leaf b { type b:name; } }";
    for (byte[] bytes : List.of(("\uFEFF" + text).getBytes(UTF_8), text.getBytes(UTF_16))) {
      Files.write(folder.resolve("user.yang"), bytes);
      assertThat(await(rename()).getChanges().get(client.uri("user.yang")))
          .extracting(edit -> edit.getRange().getStart())
          .containsExactly(new Position(0, 56), new Position(1, 25));
    }
  }

  @Test
  void aFileThatEditorsReadInDifferentWaysIsRefused() throws IOException {
    String text = importer("user", "/* é */ leaf a { type b:name; }");
    for (byte[] bytes : List.of(text.getBytes(ISO_8859_1), text.getBytes(UTF_16LE))) {
      Files.write(folder.resolve("user.yang"), bytes);
      assertThat(failure(rename()).getMessage()).startsWith("user.yang is not valid UTF-8");
    }
    save(folder.resolve("user.yang"), text.replace('\n', '\r'));
    assertThat(failure(rename()).getMessage()).startsWith("Line 1 of user.yang ends in a carriage");
    client.open("user.yang");
    assertRenames("user.yang");
  }
}
