package org.yangpp.semantics.export.tree;

import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.NodePlacement;
import org.yangpp.semantics.schema.Overlays;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;

/** The RFC 8340 tree of modules, laid out as pyang does. */
public final class TreePrinter {
  private final Schema schema;
  private final Set<ModuleFile> printed = new HashSet<>();
  private final ModuleFile file;
  private final TreeOptions options;
  private final TreeLines lines;
  private final StringBuilder out = new StringBuilder();

  private TreePrinter(Schema schema, List<ModuleFile> given, ModuleFile file, TreeOptions options) {
    this.schema = schema;
    given.forEach(each -> printed.addAll(each.withIncluded()));
    this.file = file;
    this.options = options;
    lines = new TreeLines(file, printed, options, out);
  }

  /** The tree of one module or submodule; empty if it has no nodes. */
  public static String print(ModuleFile file) {
    return print(List.of(file), TreeOptions.DEFAULT).get(0);
  }

  /**
   * The tree of each module or submodule, with the augments and deviations of the others; empty for
   * one that has nothing to show.
   */
  public static List<String> print(List<ModuleFile> files, TreeOptions options) {
    Set<YangModule> modules = new LinkedHashSet<>();
    for (ModuleFile file : files) {
      modules.add(file.module());
    }
    Schema together = new Schema(List.copyOf(modules));
    List<String> trees = new ArrayList<>();
    for (ModuleFile file : files) {
      // A second revision of a module cannot share a tree with the first.
      boolean isRival = together.module(file.module().name()) != file.module();
      Schema schema = isRival ? Schema.of(file.module()) : together;
      String body = new TreePrinter(schema, files, file, options).body();
      trees.add(body.isEmpty() ? "" : heading(file) + body);
    }
    return trees;
  }

  private static String heading(ModuleFile file) {
    return file.isSubmodule()
        ? "submodule: " + file.name() + " (belongs-to " + file.module().name() + ")\n"
        : "module: " + file.name() + "\n";
  }

  private String body() {
    List<SchemaNode> top = topNodes();
    lines.add(select(top, node -> node.kind().isData()), "", flagsBelow(schema.top(file.module())));
    addAugments(Keyword.AUGMENT, "augment");
    addSection("rpcs", select(top, node -> node.is(NodeKind.RPC)));
    addSection("notifications", select(top, node -> node.is(NodeKind.NOTIFICATION)));
    if (options.groupings()) {
      addDefinitions(Keyword.GROUPING);
      addDefinitions(Keyword.CLASS);
    }
    boolean all = options.extensions() || out.length() == 0;
    for (NodeKind kind : List.of(NodeKind.YANG_DATA, NodeKind.STRUCTURE)) {
      String gap = "\n";
      for (SchemaNode root : lines.shown(select(top, node -> node.is(kind)))) {
        if (all || root.instance() != null) {
          out.append(gap).append("  ").append(kind).append(' ').append(root.name()).append(":\n");
          lines.add(root.children(), "  ", flagsBelow(root));
          gap = "";
        }
      }
    }
    if (all) {
      addAugments(Keyword.EXTENSION_USE, "augment-structure");
    }
    return out.toString();
  }

  private TreeFlags flagsBelow(SchemaNode start) {
    return new TreeFlags(start, options.extensions());
  }

  /** A class shows its root, with all that it inherits. */
  private void addDefinitions(Keyword keyword) {
    String gap = "\n";
    for (ModuleFile part : file.withIncluded()) {
      for (Statement definition : part.header().all(keyword)) {
        SchemaNode holder = schema.standalone(definition);
        out.append(gap)
            .append("  ")
            .append(keyword)
            .append(' ')
            .append(holder.name())
            .append(":\n");
        lines.add(holder.children(), "  ", flagsBelow(holder));
        gap = "";
      }
    }
  }

  /** Those of included submodules come first. */
  private List<SchemaNode> topNodes() {
    List<SchemaNode> all = schema.top(file.module()).children();
    List<SchemaNode> ordered = new ArrayList<>();
    for (ModuleFile part : Traverser.forGraph(TreePrinter::included).depthFirstPostOrder(file)) {
      ordered.addAll(select(all, node -> NodePlacement.outermost(node).file() == part));
    }
    return ordered;
  }

  private static List<ModuleFile> included(ModuleFile part) {
    return part.includes().stream().map(ModuleFile.Include::file).filter(Objects::nonNull).toList();
  }

  private void addSection(String title, List<SchemaNode> nodes) {
    if (!lines.shown(nodes).isEmpty()) {
      out.append("\n  ").append(title).append(":\n");
      lines.add(nodes, "  ", flagsBelow(schema.top(file.module())));
    }
  }

  private void addAugments(Keyword keyword, String title) {
    String gap = "\n";
    for (ModuleFile part : file.withIncluded()) {
      for (Statement augment : part.header().all(keyword)) {
        SchemaNode target = Overlays.isOverlay(augment) ? schema.target(augment) : null;
        if (target == null || isPrintedInPlace(target) || !isPresent(target)) {
          continue;
        }
        List<SchemaNode> added = addedBy(augment, target);
        if (!lines.shown(added).isEmpty()) {
          out.append(gap).append(WrappedLine.heading(title, augment.value(), options.width()));
          lines.add(added, "  ", flagsBelow(target));
          gap = "";
        }
      }
    }
  }

  private boolean isPrintedInPlace(SchemaNode target) {
    return printed.contains(NodePlacement.outermost(target).file());
  }

  private static boolean isPresent(SchemaNode node) {
    return node.isTop() || (!node.isRemoved() && node.isEnabled() && isPresent(node.parent()));
  }

  private static List<SchemaNode> addedBy(Statement augment, SchemaNode target) {
    List<SchemaNode> added = new ArrayList<>();
    for (SchemaNode child : target.children()) {
      if (child.introducers().contains(augment)) {
        added.addAll(child.isImplicit() ? child.children() : List.of(child));
      }
    }
    return added;
  }

  private static List<SchemaNode> select(List<SchemaNode> nodes, Predicate<SchemaNode> wanted) {
    return nodes.stream().filter(wanted).toList();
  }
}
