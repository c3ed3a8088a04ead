package org.yangpp.semantics.export.tree;

import java.util.ArrayList;
import java.util.List;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.KnownExtension;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Status;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;

/** The lines of an RFC 8340 tree for some nodes and all below them. */
final class TreeLines {
  /** What the flags of nodes without a {@code config} property depend on. */
  enum Mode {
    DATA,
    INPUT,
    OUTPUT;

    static Mode below(SchemaNode node) {
      return switch (node.kind()) {
        case INPUT -> INPUT;
        case OUTPUT, NOTIFICATION -> OUTPUT;
        default -> DATA;
      };
    }
  }

  private static final int INDENT = 3;

  private final ModuleFile file;
  private final boolean marksMountPoints;
  private final StringBuilder out;
  private final TreeLabels labels;

  TreeLines(ModuleFile file, boolean marksMountPoints, StringBuilder out) {
    this.file = file;
    this.marksMountPoints = marksMountPoints;
    this.out = out;
    labels = new TreeLabels(file);
  }

  void add(List<SchemaNode> nodes, String indent, Mode mode) {
    List<SchemaNode> shown = shown(nodes);
    add(shown, indent, mode, widthOf(shown));
  }

  /** The nodes that get a line. */
  List<SchemaNode> shown(List<SchemaNode> nodes) {
    List<SchemaNode> shown = new ArrayList<>(nodes.size());
    for (SchemaNode node : nodes) {
      boolean isEmptyShell =
          (node.kind().isParameters() || (node.isImplicit() && node.is(NodeKind.CASE)))
              && shown(node.children()).isEmpty();
      if (!isEmptyShell && (node.isEnabled() || isOpaque(node))) {
        shown.add(node);
      }
    }
    return shown;
  }

  /** Clixon keeps the configuration of a disabled feature, as anydata. */
  private static boolean isOpaque(SchemaNode node) {
    return node.schema().settings().isClixon()
        && node.role() == SchemaNode.Role.CONFIG
        && !node.kind().isChoiceOrCase()
        && !node.isEnabled();
  }

  private void add(List<SchemaNode> nodes, String indent, Mode mode, int width) {
    for (int i = 0; i < nodes.size(); i++) {
      SchemaNode node = nodes.get(i);
      Mode own = node.kind().isParameters() ? Mode.below(node) : mode;
      out.append(indent).append("  ").append(statusOf(node)).append("--");
      if (isOpaque(node)) {
        out.append("rw ").append(typed(nameOf(node) + "?", width, "<anydata>")).append('\n');
        continue;
      }
      out.append(node.is(NodeKind.CASE) ? ":" : flagsOf(node, own) + " ");
      out.append(labelOf(node, width)).append(labels.features(node)).append('\n');
      List<SchemaNode> children = shown(node.children());
      add(
          children,
          indent + (i == nodes.size() - 1 ? "   " : "  |"),
          own,
          node.kind().isChoiceOrCase() ? width - INDENT : widthOf(children));
    }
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

  private String labelOf(SchemaNode node, int width) {
    String name = nameOf(node);
    String optional = node.has(Keyword.MANDATORY, "true") || Nodes.isKey(node) ? "" : "?";
    return switch (node.kind()) {
      case LIST -> name + "* " + TreeLabels.keys(node);
      case CONTAINER -> Nodes.isPresence(node) ? name + "!" : name;
      case CHOICE -> "(" + name + ")" + optional;
      case CASE -> "(" + name + ")";
      case LEAF -> typed(name + optional, width, labels.type(node));
      case LEAF_LIST -> typed(name + "*", width, labels.type(node));
      case ANYDATA, ANYXML -> typed(name + optional, width, "<" + node.kind() + ">");
      default -> name;
    };
  }

  private static String typed(String name, int width, String type) {
    return type.isEmpty()
        ? name
        : name + " ".repeat(Math.max(0, width + 1 - name.length()) + 3) + type;
  }

  private String nameOf(SchemaNode node) {
    return node.module().name().equals(file.module().name())
        ? node.name()
        : node.module().main().prefix() + ":" + node.name();
  }

  private static char statusOf(SchemaNode node) {
    return switch (Status.statedBy(node.property(Keyword.STATUS))) {
      case CURRENT -> '+';
      case DEPRECATED -> 'x';
      case OBSOLETE -> 'o';
    };
  }

  private String flagsOf(SchemaNode node, Mode mode) {
    if (mode == Mode.INPUT) {
      return "-w";
    }
    if (node.kind().isOperation() || node.is(NodeKind.NOTIFICATION)) {
      return node.kind().isOperation() ? "-x" : "-n";
    }
    if (marksMountPoints && isMountPoint(node)) {
      return "mp";
    }
    return switch (node.role()) {
      case CONFIG -> "rw";
      case STATE -> "ro";
      case MESSAGE, UNDECIDED -> mode == Mode.OUTPUT ? "ro" : "";
    };
  }

  private static boolean isMountPoint(SchemaNode node) {
    return node.properties(Keyword.EXTENSION_USE).stream()
        .anyMatch(use -> use.knownExtension() == KnownExtension.MOUNT_POINT);
  }
}
