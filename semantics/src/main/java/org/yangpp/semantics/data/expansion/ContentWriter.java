package org.yangpp.semantics.data.expansion;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.data.read.DataSyntax;
import org.yangpp.semantics.data.read.XmlData;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.data.tree.NodeSource;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.data.xpath.Evaluator;

/** Writes expanded content in the encoding and the layout of its document. */
public abstract sealed class ContentWriter permits XmlContentWriter, JsonContentWriter {
  final String text;
  final StringBuilder out = new StringBuilder();
  private final Evaluator evaluator;
  private final String lineBreak;
  private final String step;

  ContentWriter(String text, Evaluator evaluator) {
    this.text = text;
    this.evaluator = evaluator;
    lineBreak = text.contains("\r\n") ? "\r\n" : "\n";
    step = firstIndentation(text);
  }

  /** A writer for the document {@code text}; {@code evaluator} says which defaults are in use. */
  public static ContentWriter of(DataSyntax syntax, String text, Evaluator evaluator) {
    return syntax instanceof XmlData
        ? new XmlContentWriter(text, evaluator)
        : new JsonContentWriter(text, evaluator);
  }

  private static String firstIndentation(String text) {
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      int end = skipBlanks(text, at + 1);
      if (end > at + 1 && end < text.length() && text.charAt(end) > ' ') {
        return text.substring(at + 1, end);
      }
    }
    return "  ";
  }

  private static int skipBlanks(String text, int from) {
    int end = from;
    while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
      end++;
    }
    return end;
  }

  /** The document with the content of each instance replaced, and all else as it is. */
  public String document(List<Expansion.Instance> instances) {
    List<Expansion.Instance> ordered = new ArrayList<>(instances);
    ordered.removeIf(
        instance -> instance.entry().written() == null || !isWritten(instance.content()));
    ordered.sort(Comparator.comparingInt(instance -> placeOf(instance).start()));
    out.setLength(0);
    int copied = 0;
    for (Expansion.Instance instance : ordered) {
      TextRange place = placeOf(instance);
      // One inside another's content has been written with that.
      if (place.start() >= copied) {
        out.append(text, copied, place.start());
        writeInPlace(instance, indentationOfChildren(instance));
        copied = place.end();
      }
    }
    return out.append(text, copied, text.length()).toString();
  }

  /** One node with its name, on lines of its own. */
  public String excerpt(DataNode node) {
    out.setLength(0);
    writeNamed(node, "");
    return out.toString();
  }

  private TextRange placeOf(Expansion.Instance instance) {
    NodeSource own = instance.content().written();
    if (own != null) {
      return own.range();
    }
    int end = endOfChildren(requireNonNull(instance.entry().written()));
    return new TextRange(end, end);
  }

  /** Null where the entry is on one line, so that its content is to be too. */
  private @Nullable String indentationOfChildren(Expansion.Instance instance) {
    NodeSource entry = requireNonNull(instance.entry().written());
    NodeSource sibling = instance.content().written();
    int start = sibling != null ? sibling.head().start() : startOfLastChild(entry);
    for (int at = start - 1; at >= entry.range().start(); at--) {
      if (text.charAt(at) == '\n') {
        return text.substring(at + 1, skipBlanks(text, at + 1));
      }
    }
    return null;
  }

  /** Whether the expansion has it: the template's defaults are written out, the instance's not. */
  final boolean isWritten(DataNode node) {
    if (!node.isImplicit()) {
      return !node.isUnjudged() || !isUnboundToo(node);
    }
    return node.inheritance() != null
        && evaluator.isPresent(node)
        && (node.spec().kind().hasValue() || node.children().stream().anyMatch(this::isWritten));
  }

  private static boolean isUnboundToo(DataNode node) {
    return requireNonNull(node.container()).unbound().contains(node.source());
  }

  /** The children to write, keys first, then what is mounted. */
  final List<DataNode> childrenOf(DataNode node) {
    List<DataNode> children = new ArrayList<>();
    for (NodeSpec key : node.spec().keys()) {
      DataNode leaf = node.first(key);
      if (leaf != null && isWritten(leaf)) {
        children.add(leaf);
      }
    }
    for (DataNode child : node.children()) {
      if (!child.spec().isKey() && isWritten(child)) {
        children.add(child);
      }
    }
    DataNode mounted = node.mounted();
    if (mounted != null) {
      children.addAll(childrenOf(mounted));
    }
    return children;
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
    if (indentation != null) {
      out.append(lineBreak).append(indentation);
    }
  }

  final @Nullable String deeper(@Nullable String indentation) {
    return indentation == null ? null : indentation + step;
  }

  abstract int startOfLastChild(NodeSource entry);

  abstract int endOfChildren(NodeSource entry);

  abstract void writeInPlace(Expansion.Instance instance, @Nullable String indentation);

  abstract void writeNamed(DataNode node, @Nullable String indentation);
}
