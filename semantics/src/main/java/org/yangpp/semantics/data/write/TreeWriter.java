package org.yangpp.semantics.data.write;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.data.tree.NodeSource;
import org.yangpp.semantics.data.tree.NodeSpec;

/**
 * Writes nodes in one encoding. What was read from that encoding keeps its spelling, and what has
 * no schema is copied. What was read from the other is converted, or else reported as a loss.
 */
public abstract sealed class TreeWriter permits XmlTreeWriter, JsonTreeWriter {
  final StringBuilder out = new StringBuilder();
  final TextLayout layout;
  final SourceDocument source;
  private final NodeSelection selection;

  TreeWriter(TextLayout layout, NodeSelection selection, SourceDocument source) {
    this.layout = layout;
    this.selection = selection;
    this.source = source;
  }

  public static TreeWriter of(
      DataFormat format, TextLayout layout, NodeSelection selection, SourceDocument source) {
    return format == DataFormat.XML
        ? new XmlTreeWriter(layout, selection, source)
        : new JsonTreeWriter(layout, selection, source);
  }

  /** A whole document: what is in {@code holder}, inside the wrappers, the outermost first. */
  public final String document(List<Wrapper> wrappers, DataNode holder) {
    out.setLength(0);
    writeDocument(wrappers, holder);
    return out.isEmpty() ? "" : out + layout.lineBreak();
  }

  /** One node with its name, where XML has the default namespace {@code outer}. */
  public final String named(DataNode node, @Nullable String outer, @Nullable String indentation) {
    out.setLength(0);
    writeNamed(node, outer, indentation);
    return out.toString();
  }

  /** The text for the node's {@link NodeSource#range}, which in JSON is without its name. */
  public final String inPlace(DataNode node, @Nullable String outer, @Nullable String indentation) {
    out.setLength(0);
    writeInPlace(node, outer, indentation);
    return out.toString();
  }

  /** The children to write: keys first, and last what is mounted. */
  final List<DataNode> childrenOf(DataNode node) {
    List<DataNode> selected = selection.childrenOf(node);
    List<DataNode> children = new ArrayList<>(selected.size());
    for (NodeSpec key : node.spec().keys()) {
      selected.stream().filter(child -> child.spec() == key).forEach(children::add);
    }
    for (DataNode child : selected) {
      if (!child.spec().isKey()) {
        children.add(child);
      }
    }
    DataNode mounted = node.mounted();
    if (mounted != null) {
      children.addAll(childrenOf(mounted));
    }
    return children;
  }

  final List<NodeSource> unboundOf(DataNode node) {
    return selection.unboundOf(node);
  }

  /** How a leaf is written, if that spelling still fits it. */
  static @Nullable NodeSource spellingOf(DataNode leaf) {
    DataNode.Inheritance inheritance = leaf.inheritance();
    LeafValue value = leaf.value();
    boolean isReread =
        inheritance != null && !leaf.spec().type().isSameAs(inheritance.original().spec().type());
    boolean hasNames = value != null && (value.identity() != null || value.path() != null);
    return isReread || hasNames ? null : leaf.source();
  }

  final void newLine(@Nullable String indentation) {
    out.append(layout.newLine(indentation));
  }

  final void copy(TextRange range) {
    out.append(source.text(), range.start(), range.end());
  }

  abstract void writeDocument(List<Wrapper> wrappers, DataNode holder);

  abstract void writeNamed(DataNode node, @Nullable String outer, @Nullable String indentation);

  abstract void writeInPlace(DataNode node, @Nullable String outer, @Nullable String indentation);
}
