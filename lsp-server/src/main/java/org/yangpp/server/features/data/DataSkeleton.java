package org.yangpp.server.features.data;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.data.JsonValue;
import org.yangpp.parser.data.XmlText;
import org.yangpp.semantics.data.tree.LeafType;
import org.yangpp.semantics.data.tree.NodeSpec;

/** The snippet that starts a node in XML or JSON, with its namespace and its keys. */
final class DataSkeleton {
  private DataSkeleton() {}

  /** An element, inside one whose default namespace is {@code outerNamespace}. */
  static String xml(NodeSpec spec, @Nullable String outerNamespace) {
    String namespace = XmlText.escaped(spec.namespace()).replace("$", "&#36;");
    String start =
        "<"
            + spec.name()
            + (spec.namespace().equals(outerNamespace) ? "" : " xmlns=\"" + namespace + "\"");
    if (spec.kind().hasValue()) {
      return jsonKind(spec) == JsonValue.Kind.ARRAY
          ? start + "/>"
          : start + ">$1</" + spec.name() + ">";
    }
    StringBuilder text = new StringBuilder(start).append('>');
    int stop = 0;
    for (NodeSpec key : spec.keys()) {
      text.append("\n\t<%1$s>$%2$d</%1$s>".formatted(key.name(), ++stop));
    }
    return text + (stop == 0 ? "\n\t" : "") + "$0\n</" + spec.name() + ">";
  }

  static String jsonMember(NodeSpec spec) {
    String value =
        switch (spec.kind()) {
          case LEAF -> jsonValue(spec, 1);
          case LEAF_LIST -> "[" + jsonValue(spec, 1) + "]";
          case LIST -> "[\n\t" + jsonEntry(spec).replace("\n", "\n\t") + "\n]";
          default -> jsonEntry(spec);
        };
    return "\"" + spec.memberName() + "\": " + value;
  }

  static String jsonEntry(NodeSpec spec) {
    List<String> keys = new ArrayList<>();
    for (NodeSpec key : spec.keys()) {
      keys.add("\"" + key.name() + "\": " + jsonValue(key, keys.size() + 1));
    }
    return "{\n\t" + String.join(",\n\t", keys) + "$0\n}";
  }

  private static String jsonValue(NodeSpec leaf, int stop) {
    return switch (jsonKind(leaf)) {
      case STRING -> "\"$" + stop + "\"";
      case ARRAY -> "[null]";
      default -> "$" + stop;
    };
  }

  private static JsonValue.Kind jsonKind(NodeSpec leaf) {
    return LeafType.jsonKind(leaf.type().alternatives().get(0).type().builtin());
  }

  /** A snippet on one line and without its tab stops, for clients that take neither. */
  static String withoutStops(String snippet) {
    return snippet.replaceAll("\\$\\d+|[\\n\\t]", "");
  }
}
