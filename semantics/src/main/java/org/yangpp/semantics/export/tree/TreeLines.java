package org.yangpp.semantics.export.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.NodePlacement;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;

/** The lines of an RFC 8340 tree for some nodes and all below them. */
final class TreeLines {
  private static final int INDENT = 3;

  /** Stands between a node's branch and the rest of its line, once that is broken. */
  private static final String CONTINUATION = "      ";

  private final ModuleFile file;
  private final Set<ModuleFile> printed;
  private final TreeOptions options;
  private final StringBuilder out;
  private final TreeLabels labels;

  TreeLines(ModuleFile file, Set<ModuleFile> printed, TreeOptions options, StringBuilder out) {
    this.file = file;
    this.printed = printed;
    this.options = options;
    this.out = out;
    labels = new TreeLabels(file);
  }

  void add(List<SchemaNode> nodes, String indent, TreeFlags flags) {
    List<SchemaNode> shown = shown(nodes);
    add(shown, indent, flags, widthOf(shown), options.depth());
  }

  /** The nodes that get a line. */
  List<SchemaNode> shown(List<SchemaNode> nodes) {
    List<SchemaNode> shown = new ArrayList<>(nodes.size());
    for (SchemaNode node : nodes) {
      boolean isEmptyShell =
          (node.kind().isParameters() || (node.isImplicit() && node.is(NodeKind.CASE)))
              && shown(node.children()).isEmpty();
      if (!isEmptyShell
          && (node.isEnabled() || isOpaque(node))
          && options.selects(node)
          && !isFromSibling(node)) {
        shown.add(node);
      }
    }
    return shown;
  }

  /** A submodule's tree leaves out what the parts of its module that were not asked for add. */
  private boolean isFromSibling(SchemaNode node) {
    ModuleFile home = NodePlacement.outermost(node).file();
    return file.isSubmodule()
        && home.module() == file.module()
        && !printed.contains(home)
        && node.origin() != null
        && node.top().is(NodeKind.MODULE);
  }

  /** Clixon keeps the configuration of a disabled feature, as anydata. */
  private static boolean isOpaque(SchemaNode node) {
    return node.schema().settings().isClixon()
        && node.role() == SchemaNode.Role.CONFIG
        && !node.kind().isChoiceOrCase()
        && !node.isEnabled();
  }

  private void add(List<SchemaNode> nodes, String indent, TreeFlags flags, int width, int levels) {
    if (levels == 0) {
      out.append(nodes.isEmpty() ? "" : indent + "     ...\n");
      return;
    }
    for (int i = 0; i < nodes.size(); i++) {
      SchemaNode node = nodes.get(i);
      String below = indent + (i == nodes.size() - 1 ? "   " : "  |");
      boolean isCase = node.is(NodeKind.CASE);
      String start =
          indent + "  " + TreeFlags.statusOf(node) + "--" + (isCase ? ":" : flags.of(node) + " ");
      String margin = below + CONTINUATION + (isCase ? " " : "");
      out.append(lineOf(node, flags, start, margin, width))
          .append(node.isVirtual() ? " // virtual\n" : "\n");
      if (!isOpaque(node)) {
        List<SchemaNode> children = shown(node.children());
        int inner = node.kind().isChoiceOrCase() ? width - INDENT : widthOf(children);
        add(children, below, flags, inner, levels - 1);
      }
    }
  }

  private WrappedLine lineOf(
      SchemaNode node, TreeFlags flags, String start, String margin, int width) {
    boolean isOpaque = isOpaque(node);
    String label = isOpaque ? nameOf(node) + "?" : labelOf(node, flags);
    String type = isOpaque ? "<anydata>" : labels.type(node);
    WrappedLine line = new WrappedLine(start + label, margin, options.width());
    if (!type.isEmpty()) {
      line.addType(type, Math.max(0, width + 1 - label.length()));
    } else if (node.is(NodeKind.LIST)) {
      line.add(" " + TreeLabels.keys(node));
    }
    line.add(isOpaque ? "" : labels.features(node));
    return line;
  }

  /** The longest name among siblings, so that their types line up even across choices. */
  private int widthOf(List<SchemaNode> nodes) {
    int width = 0;
    for (SchemaNode node : nodes) {
      boolean isNested = node.kind().isChoiceOrCase();
      width =
          Math.max(
              width, isNested ? INDENT + widthOf(shown(node.children())) : nameOf(node).length());
    }
    return width;
  }

  private String labelOf(SchemaNode node, TreeFlags flags) {
    String name = nameOf(node);
    String optional = node.has(Keyword.MANDATORY, "true") || flags.showsAsKey(node) ? "" : "?";
    return switch (node.kind()) {
      case LIST, LEAF_LIST -> name + "*";
      case CONTAINER -> Nodes.isPresence(node) ? name + "!" : name;
      case CHOICE -> "(" + name + ")" + optional;
      case CASE -> "(" + name + ")";
      case LEAF, ANYDATA, ANYXML -> name + optional;
      default -> name;
    };
  }

  private String nameOf(SchemaNode node) {
    return node.module().name().equals(file.module().name())
        ? node.name()
        : node.module().main().prefix() + ":" + node.name();
  }
}
