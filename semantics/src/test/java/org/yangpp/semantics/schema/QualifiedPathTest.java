package org.yangpp.semantics.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yangpp.semantics.files.DiskAccess;
import org.yangpp.semantics.index.Options;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.workspace.Snapshot;

class QualifiedPathTest {
  private static final Path FILE = Path.of("/no-such-folder/m.yang").toAbsolutePath();
  private static final String TEXT =
      "module m { namespace urn:m; prefix p; container x { choice c { container x { leaf l { type int8; } } } } }";

  @ParameterizedTest
  @CsvSource({
    "/m:x/x/l, true",
    "/m:x/m:x/m:l, true",
    "/m:x/c/x/x/l, true",
    "/m:x/l, false",
    "/x/m:x/l, false",
    "/p:x/x/l, false",
    "/m:x/other:x/l, false",
    "/m:x/x/l/, false",
    "'', false"
  })
  void followingAndComparingAgree(String text, boolean leadsToLeaf) {
    YangModule module =
        Snapshot.of(new DiskAccess(), Options.of(List.of()))
            .withDocument(FILE, TEXT)
            .file(FILE)
            .module();
    SchemaNode top = Schema.of(module).top(module);
    SchemaNode leaf = top.dataChildren().get(0).dataChildren().get(0).dataChildren().get(0);
    QualifiedPath path = new QualifiedPath(text);
    assertThat(path.leadsTo(leaf)).isEqualTo(leadsToLeaf);
    assertThat(path.follow(top)).isSameAs(leadsToLeaf ? leaf : null);
  }
}
