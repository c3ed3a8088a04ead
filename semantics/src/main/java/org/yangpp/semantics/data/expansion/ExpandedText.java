package org.yangpp.semantics.data.expansion;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.data.JsonMember;
import org.yangpp.parser.data.JsonObject;
import org.yangpp.parser.data.XmlElement;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.NodeSource;
import org.yangpp.semantics.data.write.DataFormat;
import org.yangpp.semantics.data.write.NodeSelection;
import org.yangpp.semantics.data.write.SourceDocument;
import org.yangpp.semantics.data.write.TextLayout;
import org.yangpp.semantics.data.write.TreeWriter;
import org.yangpp.semantics.data.xpath.Evaluator;

/** Writes expanded content into its document, in that document's encoding and layout. */
public final class ExpandedText {
  private final String text;
  private final Evaluator evaluator;
  private final TextLayout layout;
  private final TreeWriter writer;

  /** For the document {@code text}; {@code evaluator} says which defaults are in use. */
  public ExpandedText(DataFormat format, String text, Evaluator evaluator) {
    this.text = text;
    this.evaluator = evaluator;
    layout = TextLayout.of(text);
    NodeSelection expanded = node -> node.children().stream().filter(this::isWritten).toList();
    writer = TreeWriter.of(format, layout, expanded, SourceDocument.unconverted(text));
  }

  /** The document with the content of each instance replaced, and all else as it is. */
  public String document(List<Expansion.Instance> instances) {
    List<Expansion.Instance> ordered = new ArrayList<>(instances);
    ordered.removeIf(
        instance -> instance.entry().written() == null || !isWritten(instance.content()));
    ordered.sort(Comparator.comparingInt(instance -> placeOf(instance).start()));
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (Expansion.Instance instance : ordered) {
      TextRange place = placeOf(instance);
      // One inside another's content has been written with that.
      if (place.start() >= copied) {
        out.append(text, copied, place.start()).append(contentOf(instance));
        copied = place.end();
      }
    }
    return out.append(text, copied, text.length()).toString();
  }

  /** One node with its name, on lines of its own. */
  public String excerpt(DataNode node) {
    return writer.named(node, node.spec().needsQualifier() ? null : node.spec().namespace(), "");
  }

  private String contentOf(Expansion.Instance instance) {
    NodeSource entry = requireNonNull(instance.entry().written());
    String outer =
        entry instanceof NodeSource.Xml xml ? xml.element().namespaces().resolve("") : null;
    String indentation = indentationOfChildren(entry, instance.content().written());
    if (instance.content().written() != null) {
      return writer.inPlace(instance.content(), outer, indentation);
    }
    String separator = layout.newLine(indentation);
    if (entry instanceof NodeSource.Json && lastChild(entry) != null) {
      separator = indentation == null ? ", " : "," + separator;
    }
    return separator + writer.named(instance.content(), outer, indentation);
  }

  private static TextRange placeOf(Expansion.Instance instance) {
    NodeSource own = instance.content().written();
    if (own != null) {
      return own.range();
    }
    NodeSource entry = requireNonNull(instance.entry().written());
    TextRange last = lastChild(entry);
    int start =
        entry instanceof NodeSource.Xml xml
            ? xml.element().contentRange().start()
            : entry.range().start() + 1;
    int end = last == null ? start : last.end();
    return new TextRange(end, end);
  }

  private static @Nullable TextRange lastChild(NodeSource entry) {
    if (entry instanceof NodeSource.Xml xml) {
      List<XmlElement> children = xml.element().children();
      return children.isEmpty() ? null : children.get(children.size() - 1).range();
    }
    List<JsonMember> members = ((JsonObject) ((NodeSource.Json) entry).value()).members();
    return members.isEmpty() ? null : members.get(members.size() - 1).range();
  }

  /** Null where the entry is on one line, so that its content is to be too. */
  private @Nullable String indentationOfChildren(NodeSource entry, @Nullable NodeSource content) {
    TextRange child = content != null ? content.head() : lastChild(entry);
    for (int at = child == null ? -1 : child.start() - 1; at >= entry.range().start(); at--) {
      if (text.charAt(at) == '\n') {
        return TextLayout.blanksAt(text, at + 1);
      }
    }
    return null;
  }

  /** Whether the expansion has it: the template's defaults are written out, the instance's not. */
  private boolean isWritten(DataNode node) {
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
}
