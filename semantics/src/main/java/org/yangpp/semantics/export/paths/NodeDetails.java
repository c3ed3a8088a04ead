package org.yangpp.semantics.export.paths;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.ClassInstance;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.Leafrefs;

/** The few words that stand beside a node in a list or a tree; null where there are none. */
public final class NodeDetails {
  private NodeDetails() {}

  /** A leaf's type as it is written. */
  public static @Nullable String type(SchemaNode node) {
    Statement type = node.kind().hasValue() ? node.property(Keyword.TYPE) : null;
    return type == null ? null : type.value();
  }

  /** The same, or a list's keys in brackets. */
  public static @Nullable String typeOrKeys(SchemaNode node) {
    List<SchemaNode> keys = node.is(NodeKind.LIST) ? Nodes.keys(node) : List.of();
    return keys.isEmpty()
        ? type(node)
        : keys.stream().map(SchemaNode::name).collect(Collectors.joining(" ", "[", "]"));
  }

  /** The type of the leaf at which a leafref ends, through any others. */
  public static @Nullable String targetType(SchemaNode node) {
    Set<SchemaNode> seen = new HashSet<>();
    SchemaNode at = node;
    while (at != null && seen.add(at)) {
      YangType type = at.type();
      if (type == null || type.builtin() != BuiltinType.LEAFREF) {
        return at == node ? null : type(at);
      }
      at = Leafrefs.target(at, type);
    }
    return null;
  }

  /** The class that it is an instance of. */
  public static @Nullable String className(SchemaNode node) {
    ClassInstance instance = node.instance();
    return instance == null ? null : instance.implemented().name();
  }

  /** The other modules whose {@code augment} or {@code deviate} targets it, sorted. */
  public static List<String> modulesThat(Keyword change, SchemaNode node) {
    return node.amendments().stream()
        .filter(each -> each.is(change) && overlayOf(each).isTopLevel())
        .map(each -> each.module().name())
        .filter(name -> !name.equals(node.module().name()))
        .distinct()
        .sorted()
        .toList();
  }

  /** The {@code deviation} of a {@code deviate}; any other amendment itself. */
  public static Statement overlayOf(Statement amendment) {
    return amendment.is(Keyword.DEVIATE) ? amendment.parent() : amendment;
  }
}
