package org.yangpp.parser.format;

import java.util.List;
import org.yangpp.parser.syntax.Argument;
import org.yangpp.parser.syntax.Characters;
import org.yangpp.parser.syntax.SyntaxNode;
import org.yangpp.parser.text.TextRange;

/** Places an argument and the strings that it joins. It never splits, joins or requotes them. */
final class ArgumentLayout {
  private final FormatOptions options;
  private final CommentLayout comments;
  private final Rewriter out;

  ArgumentLayout(FormatOptions options, CommentLayout comments, Rewriter out) {
    this.options = options;
    this.comments = comments;
    this.out = out;
  }

  private List<TextRange> parts(SyntaxNode node, int start) {
    return Argument.parts(out.text, start + node.argumentStart(), start + node.argumentEnd());
  }

  /** The width of an argument on one line, with single spaces between its parts. */
  int width(SyntaxNode node, int start) {
    int width = -" + ".length();
    for (TextRange part : parts(node, start)) {
      width += part.length() + " + ".length();
    }
    return width;
  }

  /** Writes the argument, if any, of the statement whose keyword has just been written. */
  void write(SyntaxNode node, int start, int indent) {
    if (!node.hasArgument()) {
      return;
    }
    List<TextRange> parts = parts(node, start);
    TextRange first = parts.get(0);
    int hanging = indent + options.indent();
    boolean followsComment = comments.anyBefore(first.start());
    comments.writeBefore(first.start(), hanging);
    String ending = node.hasBlock() ? " {" : ";";
    int terminator = parts.size() > 1 ? 0 : ending.length();
    if (out.hasLineBreakBefore(first.start())
        || (!followsComment && fitsOnlyBelow(first, terminator, hanging))) {
      out.newLine(first.start(), hanging, false);
    } else {
      out.gap(first.start(), " ");
    }
    int column = out.column();
    int shift = column - out.oldColumnAt(first.start());
    part(first, indent);
    for (TextRange part : parts.subList(1, parts.size())) {
      int plus = Characters.skipTrivia(out.text, out.position());
      comments.writeBefore(plus, column);
      continuation(plus, shift, indent, Math.max(indent, column - "+ ".length()));
      out.copyTo(plus + 1);
      comments.writeBefore(part.start(), column);
      continuation(part.start(), shift, indent, Math.max(indent, column));
      part(part, indent);
    }
  }

  private boolean fitsOnlyBelow(TextRange first, int terminator, int hanging) {

    int end = out.lineEnd(first.start(), first.end());
    int width = end == first.end() ? terminator : 0;
    width += Characters.blanksStart(out.text, 0, end) - first.start();
    return Characters.isQuote(out.text.charAt(first.start()))
        && out.column() + 1 + width > options.lineWidth()
        && hanging + width <= options.lineWidth();
  }

  /** Authors indent the parts of a pattern to show its structure, so they move as one. */
  private void continuation(int at, int shift, int indent, int aligned) {
    if (out.hasLineBreakBefore(at)) {
      int shifted = out.oldColumnAt(at) + shift;
      out.newLine(at, shifted >= indent ? shifted : aligned, false);
    } else {
      out.keepSpaces(at);
    }
  }

  private void part(TextRange part, int indent) {
    if (out.text.charAt(part.start()) == '"') {
      new StringLayout(out, part, indent).write();
    } else {
      out.copyTo(part.end());
    }
  }
}
