package org.yangpp.parser.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.Edit;

/**
 * Applies an edit by parsing only the statements that it touches, in the innermost block where they
 * still end where they did. The result always equals a parse from scratch.
 */
final class Reparser {
  private final SyntaxTree old;
  private final Edit edit;
  private final String text;
  private List<SyntaxError> errors = List.of();

  Reparser(SyntaxTree old, Edit edit) {
    this.old = old;
    this.edit = edit;
    text = edit.applyTo(old.text());
  }

  SyntaxTree reparse() {
    SyntaxNode root = allLocal(old.rawErrors()) ? inChild(old.root(), 0, 0) : null;
    return root == null ? SyntaxTree.parse(text) : new SyntaxTree(text, root, errors);
  }

  private static boolean allLocal(List<SyntaxError> errors) {
    for (SyntaxError error : errors) {
      if (error.kind() == SyntaxError.Kind.UNBALANCED
          || error.kind() == SyntaxError.Kind.TOO_DEEP) {
        return false;
      }
    }
    return true;
  }

  /** The block, with the edit applied inside the braces of one child; null if that fails. */
  private @Nullable SyntaxNode inChild(SyntaxNode block, int start, int depth) {
    int[] starts = block.childStarts(start);
    for (int i = 0; i < starts.length; i++) {
      SyntaxNode child = block.child(i);
      if (child.hasBlock()
          && starts[i] + child.bodyStart() <= edit.range().start()
          && edit.range().end() < starts[i] + child.length()) {
        SyntaxNode edited = inChild(child, starts[i], depth + 1);
        edited = edited != null ? edited : inBody(child, starts[i], depth + 1);
        return edited == null
            ? null
            : block.splice(i, i + 1, new SyntaxNode[] {edited}, edit.growth());
      }
    }
    return null;
  }

  private @Nullable SyntaxNode inBody(SyntaxNode block, int start, int depth) {
    int[] starts = block.childStarts(start);
    int first = 0;
    int from = start + block.bodyStart();
    for (int i = 0; i < starts.length; i++) {
      int end = starts[i] + block.child(i).length();
      if (!block.child(i).isTerminated()) {
        continue;
      }
      if (end <= edit.range().start()) {
        first = i + 1;
        from = end;
      } else if (end >= edit.range().end()) {
        SyntaxNode[] parsed = parse(new Region(from, end + edit.growth(), depth), end);
        if (parsed != null) {
          return block.splice(first, i + 1, parsed, edit.growth());
        }
        if (end > edit.range().end()) {
          break;
        }
      }
    }
    SyntaxNode[] rest =
        parse(new Region(from, Integer.MAX_VALUE, depth), start + block.length() - 1);
    return rest == null ? null : block.splice(first, starts.length, rest, edit.growth());
  }

  /** The statements of a region, if they end where {@code oldEnd} has moved to. */
  private SyntaxNode @Nullable [] parse(Region region, int oldEnd) {
    StatementLexer lexer = new StatementLexer(text, region, new BraceRepair(text));
    SyntaxNode[] nodes = TreeBuilder.build(text, region.start(), lexer);
    int end = oldEnd + edit.growth();
    if (lexer.position() != end || !allLocal(lexer.errors()) || !endsRegion(nodes, region, end)) {
      return null;
    }
    List<SyntaxError> merged = new ArrayList<>();
    for (SyntaxError error : old.rawErrors()) {
      if (error.range().start() < region.start()) {
        merged.add(error);
      }
    }
    merged.addAll(lexer.errors());
    for (SyntaxError error : old.rawErrors()) {
      if (error.range().start() >= oldEnd) {
        merged.add(error.shifted(edit.growth()));
      }
    }
    errors = List.copyOf(merged);
    return nodes;
  }

  private static boolean endsRegion(SyntaxNode[] nodes, Region region, int end) {
    if (region.stop() != end) {
      return true;
    }
    int at = region.start();
    for (SyntaxNode node : nodes) {
      at += node.leading() + node.length();
    }
    return at == end && nodes.length > 0 && nodes[nodes.length - 1].isTerminated();
  }
}
