package org.yangpp.semantics.export.paths;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;

/**
 * The ways to write the path of a node. A form that cannot name the node is null.
 *
 * @param schema a schema node identifier, as {@code augment} takes it
 * @param data as in RFC 7951, without keys
 * @param xpath as {@code must} and a leafref take it
 * @param restconf below the server's root (RFC 8040), with each key's name in braces
 * @param gnmi with a wildcard for each key
 */
public record PathForms(
    String schema,
    @Nullable String data,
    @Nullable String xpath,
    @Nullable String restconf,
    @Nullable String gnmi) {

  /** The prefixes are those of {@code from}. */
  public static PathForms of(SchemaNode node, ModuleFile from) {
    List<SchemaNode> steps = DataWalk.stepsTo(node);
    if (node.kind().isChoiceOrCase() || steps.get(0).kind().isStructure()) {
      return new PathForms(schemaPath(node, from), null, null, null, null);
    }
    StringBuilder xpath = new StringBuilder();
    StringBuilder restconf =
        new StringBuilder(node.is(NodeKind.RPC) ? "/restconf/operations" : "/restconf/data");
    StringBuilder gnmi = new StringBuilder();
    for (SchemaNode step : steps) {
      xpath.append(step.kind().isParameters() ? "" : "/" + prefixed(step, from));
      restconf.append('/').append(qualified(step));
      gnmi.append('/').append(step.name());
      char separator = '=';
      for (SchemaNode key : Nodes.keys(step)) {
        restconf.append(separator).append('{').append(key.name()).append('}');
        gnmi.append('[').append(key.name()).append("=*]");
        separator = ',';
      }
    }
    boolean isStored = node.role() != SchemaNode.Role.MESSAGE;
    return new PathForms(
        schemaPath(node, from),
        dataPath(node),
        xpath.toString(),
        isStored || node.kind().isOperation() ? restconf.toString() : null,
        isStored ? gnmi.toString() : null);
  }

  public static String schemaPath(SchemaNode node, ModuleFile from) {
    return node.isTop() ? "" : schemaPath(node.parent(), from) + "/" + prefixed(node, from);
  }

  /** With a module's name wherever that changes, and no choices or cases. */
  public static String dataPath(SchemaNode node) {
    return node.isTop() ? "" : dataPath(node.dataParent()) + "/" + qualified(node);
  }

  /** A module that {@code from} does not import has the prefix that it declares. */
  public static String prefixed(SchemaNode node, ModuleFile from) {
    String prefix = from.prefixOf(node.module().name());
    return (prefix != null ? prefix : node.module().main().prefix()) + ":" + node.name();
  }

  private static String qualified(SchemaNode node) {
    SchemaNode parent = node.dataParent();
    String module = node.module().name();
    return !parent.isTop() && parent.module().name().equals(module)
        ? node.name()
        : module + ":" + node.name();
  }
}
