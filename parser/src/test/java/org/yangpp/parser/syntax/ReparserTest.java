package org.yangpp.parser.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;

class ReparserTest {
  private static final String[] TYPED = {
    "",
    "",
    "a",
    " ",
    "\n",
    ";",
    "{",
    "}",
    "\"",
    "'",
    "+",
    "/*",
    "*/",
    "//",
    "\\",
    "😀",
    "\r\n",
    "leaf x { type y; }",
    "a \"b\";"
  };

  @Test
  void anyRunOfEditsGivesTheTreeOfAFreshParse() {
    Random random = new Random(7950);
    for (int run = 0; run < 1500; run++) {
      SyntaxTree tree = SyntaxTree.parse(Trees.MODULE);
      for (int step = 0; step < 6; step++) {
        int start = random.nextInt(tree.text().length() + 1);
        int end =
            Math.min(tree.text().length(), start + (random.nextBoolean() ? 0 : random.nextInt(12)));
        tree = tree.edit(new Edit(new TextRange(start, end), TYPED[random.nextInt(TYPED.length)]));
        assertThat(Trees.dump(tree))
            .as(tree.text())
            .isEqualTo(Trees.dump(SyntaxTree.parse(tree.text())));
      }
    }
  }

  @Test
  void anEditRebuildsOnlyItsStatementAndThoseAroundIt() {
    SyntaxTree before = SyntaxTree.parse(Trees.MODULE);
    SyntaxTree after = before.edit(Edit.insert(Trees.MODULE.indexOf("small"), "very "));
    assertThat(rebuilt(before, after))
        .containsExactly("", "module", "container", "leaf", "must", "error-message");
  }

  @Test
  void halfTypedTextIsReparsedInPlaceToo() {
    SyntaxTree before = SyntaxTree.parse(Trees.MODULE);
    SyntaxTree after = before.edit(Edit.insert(Trees.MODULE.indexOf("  leaf port"), "  lea\n  "));
    assertThat(rebuilt(before, after))
        .containsExactly("", "module", "container", "lea", "leaf", "type");
  }

  private static List<String> rebuilt(SyntaxTree before, SyntaxTree after) {
    List<SyntaxNode> nodes = nodes(after.root());
    nodes.removeAll(nodes(before.root()));
    return nodes.stream().map(SyntaxNode::keyword).toList();
  }

  private static List<SyntaxNode> nodes(SyntaxNode node) {
    List<SyntaxNode> all = new ArrayList<>(List.of(node));
    for (int i = 0; i < node.childCount(); i++) {
      all.addAll(nodes(node.child(i)));
    }
    return all;
  }
}
