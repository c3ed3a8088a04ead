package org.yangpp.server.protocol.handlers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yangpp.server.protocol.TestClient.await;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.eclipse.lsp4j.HoverParams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yangpp.server.protocol.Editor;
import org.yangpp.server.protocol.TestClient;
import org.yangpp.testkit.MarkupLike;

/** A Markdown renderer shows in a hover just what the hover says in plain text. */
class HoverMarkdownTest {
  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();
  private static final String MODULE =
      """
      module first { yang-version 1.1; namespace TEXT; prefix a; description TEXT; revision TEXT;
        extension e { argument x; }
        typedef second { type string { pattern TEXT; } units TEXT; default TEXT; }
        leaf third { type enumeration { enum TEXT; } when TEXT; description TEXT; a:e TEXT; }
      }
      """;

  @TempDir private Path folder;

  @Test
  void randomTextStaysText() {
    try (TestClient rich = new TestClient(folder, Editor.RICH);
        TestClient plain = new TestClient(folder, Editor.BARE)) {
      for (int seed = 0; seed < Integer.getInteger("yangpp.seeds", 150); seed++) {
        String text = MODULE.replace("TEXT", MarkupLike.quoted(MarkupLike.text(new Random(seed))));
        rich.open("a.yang", text);
        plain.open("a.yang", text);
        for (String place : List.of("first", "second", "third", "enum \"|")) {
          String markdown = hover(rich, place);
          assertThat(shown(PARSER.parse(markdown), markdown).replaceAll("\\s+", " ").strip())
              .as("seed %d:%n%s", seed, markdown)
              .isEqualTo(hover(plain, place).replaceAll("\\s+", " ").strip());
        }
        rich.close("a.yang");
        plain.close("a.yang");
      }
    }
  }

  @Test
  void addressesAndNamesGainNoBackslash() {
    try (TestClient client = new TestClient(folder, Editor.RICH)) {
      String prose = "See if_index #2 (https://x.test/_a_#b&c), or https://x.test/a_(b).";
      client.open("a.yang", "module first { description '" + prose + "'; }");
      assertThat(hover(client, "first"))
          .contains("See if_index #2 (<https://x.test/_a_#b&c>), or <https://x.test/a_(b)>.");
    }
  }

  private static String hover(TestClient client, String place) {
    HoverParams params = new HoverParams(client.id("a.yang"), client.position("a.yang", place));
    var hover = await(client.documents().hover(params));
    return hover == null ? "" : hover.getContents().getRight().getValue();
  }

  /** The visible text. Fails on markup that a hover does not use. */
  private static String shown(Node node, String markdown) {
    StringBuilder inner = new StringBuilder();
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      inner.append(shown(child, markdown));
    }
    return switch (node.getClass().getSimpleName()) {
      case "Text" -> ((Text) node).getLiteral();
      case "Code" -> ((Code) node).getLiteral();
      case "FencedCodeBlock" -> ((FencedCodeBlock) node).getLiteral();
      case "Document", "Paragraph", "BulletList", "SoftLineBreak", "HardLineBreak" -> inner + "\n";
      default -> {
        boolean isAddress = node instanceof Link link && link.getDestination().contentEquals(inner);
        assertThat(isAddress || node instanceof ListItem).as("%s in%n%s", node, markdown).isTrue();
        yield inner.toString();
      }
    };
  }
}
