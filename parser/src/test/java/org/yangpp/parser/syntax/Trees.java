package org.yangpp.parser.syntax;

import java.util.List;

/** Renders trees for comparison. */
final class Trees {
  static final String MODULE =
      """
      module m {
        prefix m; // the prefix
        container system {
          description
            "Two lines; the second
             has a \\"quote\\".";
          leaf name {
            type string {
              pattern '[a-z]+' + /* joined */ "x";
            }
            must "a > 1" {
              error-message "Too small.";
            }
          }
          leaf port { type uint16; }
        }
        rpc reset {
          input {
            leaf delay {
              type uint8;
            }
          }
        }
      }
      """;

  private Trees() {}

  /** Keywords and nesting alone. */
  static String shape(SyntaxNode node) {
    StringBuilder out = new StringBuilder(node.keyword());
    for (int i = 0; i < node.childCount(); i++) {
      out.append(i == 0 ? "(" : " ").append(shape(node.child(i)));
    }
    return node.childCount() == 0 ? out.toString() : out + ")";
  }

  /** Everything that a tree holds. */
  static String dump(SyntaxTree tree) {
    StringBuilder out = new StringBuilder(tree.errors().toString());
    dump(tree.root(), out);
    return out.toString();
  }

  private static void dump(SyntaxNode node, StringBuilder out) {
    out.append(
        List.of(
            node.keyword(),
            node.leading(),
            node.argumentStart(),
            node.argumentEnd(),
            node.bodyStart(),
            node.length(),
            node.isTerminated(),
            node.childCount()));
    for (int i = 0; i < node.childCount(); i++) {
      dump(node.child(i), out);
    }
  }
}
