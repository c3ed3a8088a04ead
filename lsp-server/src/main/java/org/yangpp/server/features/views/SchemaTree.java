package org.yangpp.server.features.views;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.Overlays;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;

/** A module's effective schema as a tree that an editor unfolds one level at a time. */
public final class SchemaTree {
  /**
   * One row of the tree.
   *
   * @param id unique among its siblings, and the same after an edit elsewhere
   * @param statement the one that defines it
   */
  public record Row(
      String id,
      String name,
      String kind,
      @Nullable String detail,
      @Nullable String description,
      @Nullable Boolean config,
      @Nullable String schemaPath,
      Statement statement,
      boolean hasChildren) {}

  /** A row, and the nodes below it. */
  private record Branch(Row row, List<SchemaNode> below) {}

  private final ModuleFile file;
  private final Schema schema;

  public SchemaTree(ModuleFile file) {
    this.file = file;
    schema = Schema.of(file.module());
  }

  /** The rows below the one that these ids lead to; none if they lead nowhere. */
  public List<Row> children(List<String> ids) {
    Map<String, Branch> level = top();
    for (String id : ids) {
      Branch branch = level.get(id);
      level = branches(branch == null ? List.of() : branch.below());
    }
    return level.values().stream().map(Branch::row).toList();
  }

  private Map<String, Branch> top() {
    YangModule module = file.module();
    Map<String, Branch> level = branches(schema.top(module).children());
    Map<SchemaNode, List<Statement>> augments = new LinkedHashMap<>();
    for (Statement overlay : Overlays.of(module)) {
      SchemaNode target = overlay.is(Keyword.DEVIATION) ? null : schema.target(overlay);
      // What goes into the module's own nodes shows there.
      if (target != null && !isInOwnNode(target)) {
        augments.computeIfAbsent(target, first -> new ArrayList<>()).add(overlay);
      }
    }
    augments.forEach((target, statements) -> add(level, augment(target, statements.get(0))));
    for (Statement definition : module.definitions(Keyword.CLASS).values()) {
      add(level, classBranch(definition));
    }
    return level;
  }

  private boolean isInOwnNode(SchemaNode node) {
    return node.module() == file.module() || (!node.isTop() && isInOwnNode(node.parent()));
  }

  private Branch augment(SchemaNode target, Statement first) {
    List<SchemaNode> added =
        target.children().stream().filter(child -> child.module() == file.module()).toList();
    String path = SchemaPaths.of(target, file);
    return new Branch(
        new Row(
            "augment " + target.path(),
            path,
            "augment",
            null,
            first.valueOf(Keyword.DESCRIPTION),
            null,
            path,
            first,
            !added.isEmpty()),
        added);
  }

  private Branch classBranch(Statement definition) {
    SchemaNode root = schema.rootOf(definition);
    String name = definition.value();
    return new Branch(
        new Row(
            "class " + name,
            name,
            "class",
            detail(root),
            definition.valueOf(Keyword.DESCRIPTION),
            null,
            null,
            definition,
            !root.children().isEmpty()),
        root.children());
  }

  private Map<String, Branch> branches(List<SchemaNode> nodes) {
    Map<String, Branch> level = new LinkedHashMap<>();
    for (SchemaNode node : nodes) {
      boolean isEmptyParameters =
          node.kind().isParameters() && node.isImplicit() && node.children().isEmpty();
      if (!isEmptyParameters) {
        add(level, new Branch(row(node), node.children()));
      }
    }
    return level;
  }

  /** Of two nodes with one name, which is an error, the first is shown. */
  private static void add(Map<String, Branch> level, Branch branch) {
    level.putIfAbsent(branch.row().id(), branch);
  }

  private Row row(SchemaNode node) {
    Statement description = node.property(Keyword.DESCRIPTION);
    SchemaNode.Role role = node.role();
    boolean hasConfig =
        node.kind().isData() && (role == SchemaNode.Role.CONFIG || role == SchemaNode.Role.STATE);
    return new Row(
        node.module().name() + ":" + node.name(),
        node.module() == file.module() ? node.name() : SchemaPaths.step(node, file),
        node.kind().isStructure() ? "structure" : node.kind().toString(),
        detail(node),
        description == null ? null : description.value(),
        hasConfig ? role == SchemaNode.Role.CONFIG : null,
        SchemaPaths.isInTree(node) ? SchemaPaths.of(node, file) : null,
        node.statement(),
        node.children().stream()
            .anyMatch(
                child ->
                    !child.kind().isParameters()
                        || !child.isImplicit()
                        || !child.children().isEmpty()));
  }

  private static @Nullable String detail(SchemaNode node) {
    List<SchemaNode> keys = node.is(NodeKind.LIST) ? Nodes.keys(node) : List.of();
    if (!keys.isEmpty()) {
      return keys.stream().map(SchemaNode::name).collect(Collectors.joining(" ", "[", "]"));
    }
    Statement type = node.kind().hasValue() ? node.property(Keyword.TYPE) : null;
    return type == null ? null : type.value();
  }
}
