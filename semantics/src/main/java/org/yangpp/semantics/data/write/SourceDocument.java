package org.yangpp.semantics.data.write;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.NodeSource;

/** The text that a tree was read from, and what the other encoding cannot keep of it. */
public final class SourceDocument {
  /** Something that has no form in the other encoding. */
  public record Loss(TextRange range, String message, @Nullable String hint) {}

  /** Nodes without a schema in their place: those that are top-level nodes, and the others. */
  record Apart(List<DataNode> bound, List<NodeSource> unknown) {}

  private final String text;
  private final Function<List<NodeSource>, DataNode> binder;
  private final List<Loss> losses = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** {@code binder} takes nodes for the top level of a document, and gives its root. */
  public SourceDocument(String text, Function<List<NodeSource>, DataNode> binder) {
    this.text = text;
    this.binder = binder;
  }

  /** For a tree that stays in the encoding of this text, or that was read from none. */
  public static SourceDocument unconverted(String text) {
    return new SourceDocument(
        text,
        nodes -> {
          throw new IllegalStateException("only a conversion binds nodes apart");
        });
  }

  public String text() {
    return text;
  }

  public List<Loss> losses() {
    return losses;
  }

  /** What is left out or read otherwise, though no data is lost. */
  public List<String> notes() {
    return notes;
  }

  public void lose(TextRange range, String message, @Nullable String hint) {
    losses.add(new Loss(range, message, hint));
  }

  public void note(String note) {
    notes.add(note);
  }

  Apart bindApart(List<NodeSource> nodes) {
    if (nodes.isEmpty()) {
      return new Apart(List.of(), nodes);
    }
    Set<Integer> starts = new HashSet<>();
    nodes.forEach(node -> starts.add(startOf(node)));
    DataNode root = binder.apply(nodes);
    Set<Integer> misshapen = new HashSet<>();
    root.unbound().forEach(node -> misshapen.add(startOf(node)));
    List<DataNode> bound = new ArrayList<>();
    Set<Integer> found = new HashSet<>();
    for (DataNode child : root.children()) {
      NodeSource written = child.written();
      // A node that is named like an envelope has been opened; its content is no top-level node.
      int start = written == null ? -1 : startOf(written);
      if (starts.contains(start) && !misshapen.contains(start)) {
        bound.add(child);
        found.add(start);
      }
    }
    return new Apart(bound, nodes.stream().filter(node -> !found.contains(startOf(node))).toList());
  }

  /** Where its element or its member starts, which the entries of a JSON array share. */
  public static int startOf(NodeSource node) {
    return node instanceof NodeSource.Json json ? json.member().nameStart() : node.range().start();
  }
}
