package org.yangpp.parser.format;

import org.yangpp.parser.syntax.SyntaxNode;
import org.yangpp.parser.syntax.SyntaxTree;

/** Gives each statement a line of its own, indented by its depth. */
final class StatementLayout {
  private final SyntaxTree tree;
  private final FormatOptions options;
  private final Rewriter out;
  private final CommentLayout comments;
  private final ArgumentLayout arguments;

  StatementLayout(SyntaxTree tree, FormatOptions options, Rewriter out) {
    this.tree = tree;
    this.options = options;
    this.out = out;
    comments = new CommentLayout(tree.comments(), out);
    arguments = new ArgumentLayout(options, comments, out);
  }

  void file() {
    children(tree.root(), 0, 0);
    comments.writeBefore(out.text.length(), 0);
    out.newLine(out.text.length(), 0, false);
  }

  private void children(SyntaxNode parent, int parentStart, int indent) {
    int[] starts = parent.childStarts(parentStart);
    for (int i = 0; i < starts.length; i++) {
      comments.writeBefore(starts[i], indent);
      out.newLine(starts[i], indent, true);
      statement(parent.child(i), starts[i], indent);
    }
  }

  private void statement(SyntaxNode node, int start, int indent) {
    int last = start + node.length() - 1;
    boolean isCompact = node.hasBlock() && staysOnOneLine(node, start, indent);
    out.copyTo(start + node.keyword().length());
    arguments.write(node, start, indent);
    if (!node.hasBlock()) {
      punctuation(last, "", indent);
      return;
    }
    punctuation(start + node.bodyStart() - 1, " ", indent);
    if (isCompact && node.childCount() == 1) {
      int childStart = node.childStarts(start)[0];
      out.gap(childStart, " ");
      statement(node.child(0), childStart, indent);
    }
    if (isCompact) {
      out.gap(last, node.childCount() == 0 && out.position() == last ? "" : " ");
    } else {
      children(node, start, indent + options.indent());
      comments.writeBefore(last, indent + options.indent());
      out.newLine(last, indent, true);
    }
    out.copyTo(last + 1);
  }

  private void punctuation(int at, String space, int indent) {
    comments.writeBefore(at, indent + options.indent());
    if (comments.needsLineBreak()) {
      out.newLine(at, indent, false);
    } else {
      out.gap(at, space);
    }
    out.copyTo(at + 1);
  }

  /** Whether this is a short block written on one line, as in <code>leaf a { type b; }</code>. */
  private boolean staysOnOneLine(SyntaxNode block, int start, int indent) {
    int end = start + block.length();
    if (block.childCount() > 1 || (block.childCount() == 1 && block.child(0).hasBlock())) {
      return false;
    }
    int from = block.childCount() == 0 ? start + block.bodyStart() : start;
    if (comments.anyBefore(end) || out.lineEnd(from, end) < end) {
      return false;
    }
    if (block.childCount() == 0) {
      return true;
    }
    int childStart = block.childStarts(start)[0];
    int width = headWidth(block, start) + " { ; }".length() + headWidth(block.child(0), childStart);
    return indent + width <= options.lineWidth();
  }

  private int headWidth(SyntaxNode node, int start) {
    return node.keyword().length() + (node.hasArgument() ? 1 + arguments.width(node, start) : 0);
  }
}
