package org.yangpp.semantics.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yangpp.semantics.files.DiskAccess;
import org.yangpp.semantics.index.ModuleCatalog;
import org.yangpp.semantics.index.Options;
import org.yangpp.semantics.language.Keyword;

class ModuleCatalogTest {
  @TempDir Path folder;

  private Snapshot workspace(int modules) throws IOException {
    for (int i = 0; i < modules; i++) {
      Files.writeString(
          folder.resolve("m" + i + ".yang"),
          "module m" + i + " { prefix p" + i + "; container c { typedef local; } typedef 't'; }");
    }
    return Snapshot.of(new DiskAccess(), Options.of(List.of(folder)));
  }

  @Test
  void followsTheTextInTheEditorAndOnDisk() throws IOException {
    Snapshot snapshot = workspace(2);
    Path from = snapshot.files().canonical(folder.resolve("m0.yang"));
    Path other = from.resolveSibling("m1.yang");
    assertThat(ModuleCatalog.of(snapshot.files(), from, () -> false).names("m1", Keyword.TYPEDEF))
        .containsExactly("t");
    Snapshot edited = snapshot.withDocument(other, "module m1 { typedef typed; }");
    assertThat(ModuleCatalog.of(edited.files(), from, () -> false).names("m1", Keyword.TYPEDEF))
        .containsExactly("typed");
    Files.writeString(other, "module m1 { typedef saved; }");
    assertThat(
            ModuleCatalog.of(snapshot.withDiskChanges(List.of(other)).files(), from, () -> false)
                .names("m1", Keyword.TYPEDEF))
        .containsExactly("saved");
  }

  @Test
  void needNotWaitForManyFiles() throws IOException {
    Snapshot snapshot = workspace(300);
    Path from = snapshot.files().canonical(folder.resolve("m0.yang"));
    assertThat(ModuleCatalog.soFar(snapshot.files(), from, () -> false).modules())
        .contains("ietf-inet-types")
        .doesNotContain("m7");
    assertThat(ModuleCatalog.of(snapshot.files(), from, () -> false).prefix("m7")).isEqualTo("p7");
    assertThat(ModuleCatalog.soFar(snapshot.files(), from, () -> false).modules()).contains("m7");
  }
}
