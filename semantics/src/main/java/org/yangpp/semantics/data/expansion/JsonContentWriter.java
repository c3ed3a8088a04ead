package org.yangpp.semantics.data.expansion;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.data.JsonMember;
import org.yangpp.parser.data.JsonObject;
import org.yangpp.parser.data.JsonText;
import org.yangpp.parser.data.JsonValue;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.LeafType;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.data.tree.NodeSource;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.data.xpath.Evaluator;

/** Writes expanded content as JSON. */
final class JsonContentWriter extends ContentWriter {
  JsonContentWriter(String text, Evaluator evaluator) {
    super(text, evaluator);
  }

  private static @Nullable JsonMember lastMember(NodeSource entry) {
    List<JsonMember> members = ((JsonObject) ((NodeSource.Json) entry).value()).members();
    return members.isEmpty() ? null : members.get(members.size() - 1);
  }

  @Override
  int startOfLastChild(NodeSource entry) {
    JsonMember last = lastMember(entry);
    return last == null ? entry.range().start() : last.nameStart();
  }

  @Override
  int endOfChildren(NodeSource entry) {
    JsonMember last = lastMember(entry);
    return last == null ? entry.range().start() + 1 : last.range().end();
  }

  @Override
  void writeInPlace(Expansion.Instance instance, @Nullable String indentation) {
    if (instance.content().written() != null) {
      write(instance.content(), indentation);
    } else {
      separate(lastMember(requireNonNull(instance.entry().written())) == null, indentation);
      writeNamed(instance.content(), indentation);
    }
  }

  @Override
  void writeNamed(DataNode node, @Nullable String indentation) {
    writeName(node.spec().memberName());
    write(node, indentation);
  }

  private void writeName(String name) {
    out.append(JsonText.quoted(name)).append(": ");
  }

  private void separate(boolean isFirst, @Nullable String indentation) {
    out.append(isFirst ? "" : indentation == null ? ", " : ",");
    newLine(indentation);
  }

  private void write(DataNode node, @Nullable String indentation) {
    NodeSource source = node.spec().kind().hasValue() ? spellingOf(node) : node.source();
    if (node.spec().kind().hasChildren()) {
      writeObject(node, indentation);
    } else if (source != null) {
      out.append(text, source.range().start(), source.range().end());
    } else {
      out.append(literalOf(node));
    }
  }

  private static String literalOf(DataNode leaf) {
    LeafValue value = requireNonNull(leaf.value());
    return switch (value.isValid()
        ? LeafType.jsonKind(value.value().type().builtin())
        : JsonValue.Kind.STRING) {
      case ARRAY -> "[null]";
      case STRING -> JsonText.quoted(value.text());
      default -> value.text();
    };
  }

  private void writeObject(DataNode node, @Nullable String indentation) {
    Map<NodeSpec, List<DataNode>> members = new LinkedHashMap<>();
    for (DataNode child : childrenOf(node)) {
      members.computeIfAbsent(child.spec(), spec -> new ArrayList<>(1)).add(child);
    }
    String inner = deeper(indentation);
    int empty = out.append('{').length();
    for (List<DataNode> entries : members.values()) {
      separate(out.length() == empty, inner);
      if (entries.get(0).spec().isRepeated()) {
        writeArray(entries, inner);
      } else {
        writeNamed(entries.get(0), inner);
      }
    }
    for (NodeSource other : node.unbound()) {
      separate(out.length() == empty, inner);
      writeName(other.spelling());
      out.append(text, other.range().start(), other.range().end());
    }
    newLine(out.length() == empty ? null : indentation);
    out.append('}');
  }

  private void writeArray(List<DataNode> entries, @Nullable String indentation) {
    NodeSpec spec = entries.get(0).spec();
    String inner = spec.kind().hasValue() ? null : deeper(indentation);
    writeName(spec.memberName());
    out.append('[');
    for (int i = 0; i < entries.size(); i++) {
      separate(i == 0, inner);
      write(entries.get(i), inner);
    }
    newLine(inner == null ? null : indentation);
    out.append(']');
  }
}
