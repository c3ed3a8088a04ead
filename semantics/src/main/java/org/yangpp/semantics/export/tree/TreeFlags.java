package org.yangpp.semantics.export.tree;

import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Status;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;

/**
 * The status marks and flags of RFC 8340, 2.6, in one section of a tree.
 *
 * @param start the node whose children the section starts with
 * @param isComplete whether to give the flags that pyang, and so the trees in the RFCs, leave out
 */
record TreeFlags(SchemaNode start, boolean isComplete) {
  /** The case of a shorthand has the status of its node. */
  static char statusOf(SchemaNode node) {
    boolean isShorthand = node.isImplicit() && node.is(NodeKind.CASE);
    SchemaNode stating = isShorthand && !node.children().isEmpty() ? node.children().get(0) : node;
    return switch (Status.statedBy(stating.property(Keyword.STATUS))) {
      case CURRENT -> '+';
      case DEPRECATED -> 'x';
      case OBSOLETE -> 'o';
    };
  }

  String of(SchemaNode node) {
    if (node.kind().isOperation() || node.is(NodeKind.NOTIFICATION)) {
      return node.kind().isOperation() ? "-x" : "-n";
    }
    if (isComplete && Nodes.mountPoint(node) != null) {
      return "mp";
    }
    return switch (node.role()) {
      case CONFIG -> "rw";
      case STATE -> "ro";
      case MESSAGE -> ofParameter(node);
      case UNDECIDED -> isStatedConfig(node) ? "rw" : "";
    };
  }

  private String ofParameter(SchemaNode node) {
    SchemaNode message = node;
    while (!message.isTop()
        && !message.kind().isParameters()
        && !message.is(NodeKind.NOTIFICATION)) {
      message = message.parent();
    }
    return switch (message.kind()) {
      case INPUT -> "-w";
      case OUTPUT, NOTIFICATION -> isComplete || !isLeftBare(message) ? "ro" : "";
      default -> "";
    };
  }

  /** Those of a notification inside the module's own nodes, and of an augment deep in an output. */
  private boolean isLeftBare(SchemaNode message) {
    return message.is(NodeKind.OUTPUT)
        ? start != message && Nodes.isWithin(start, message)
        : start.isTop() && !message.parent().is(NodeKind.MODULE);
  }

  /** In a grouping, pyang shows a key as optional if a {@code uses} puts it into its list. */
  boolean showsAsKey(SchemaNode node) {
    return Nodes.isKey(node)
        && (isComplete || !Nodes.isInStandaloneGrouping(node) || node.introducers().isEmpty());
  }

  private static boolean isStatedConfig(SchemaNode node) {
    return !node.isTop() && (node.has(Keyword.CONFIG, "true") || isStatedConfig(node.parent()));
  }
}
