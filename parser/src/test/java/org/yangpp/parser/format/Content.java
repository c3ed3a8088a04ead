package org.yangpp.parser.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.yangpp.parser.syntax.Argument;
import org.yangpp.parser.syntax.SyntaxNode;
import org.yangpp.parser.syntax.SyntaxTree;

/** All that formatting must keep: each statement with its value and depth, and each comment. */
record Content(List<String> statements, List<String> comments) {
  static Content of(String text) {
    SyntaxTree tree = SyntaxTree.parse(text);
    assertThat(tree.errors()).as(text).isEmpty();
    List<String> statements = new ArrayList<>();
    collect(text, tree.root(), 0, 0, statements);
    return new Content(statements, tree.comments().stream().map(range -> range.of(text)).toList());
  }

  private static void collect(
      String text, SyntaxNode parent, int start, int depth, List<String> all) {
    int[] starts = parent.childStarts(start);
    for (int i = 0; i < starts.length; i++) {
      SyntaxNode node = parent.child(i);
      String value =
          node.hasArgument()
              ? "="
                  + Argument.valueOf(
                      text, starts[i] + node.argumentStart(), starts[i] + node.argumentEnd())
              : "";
      all.add(depth + node.keyword() + value);
      collect(text, node, starts[i], depth + 1, all);
    }
  }
}
