package org.yangpp.semantics.export.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.classes.YangClass;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.ClassInstance;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.Overlays;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.settings.ClassMapping;

/**
 * The statements of a module that translation replaces with nodes: each {@code uses-class} outside
 * a class, and each {@code uses} of a grouping that has no one translation.
 */
final class Expansions {
  private final YangModule module;
  private final Schema schema;
  private final boolean meetsClasses;
  private final Map<Statement, Boolean> dependsOnPlace = new HashMap<>();
  private final Map<Statement, List<SchemaNode>> nodes = new HashMap<>();
  private final Set<SchemaNode> searched = new HashSet<>();

  Expansions(YangModule module) {
    this.module = module;
    // The module's deviations stay in its text, so they must not be applied as well.
    schema = Schema.withoutDeviations(module);
    meetsClasses =
        module.closure().stream().anyMatch(each -> !each.definitions(Keyword.CLASS).isEmpty());
  }

  Schema schema() {
    return schema;
  }

  /** Whether the module or anything that it imports defines a class. */
  boolean meetsClasses() {
    return meetsClasses;
  }

  /** Whether no nodes have been asked for. */
  boolean isEmpty() {
    return searched.isEmpty();
  }

  boolean isExpanded(Statement statement) {
    Statement grouping =
        meetsClasses && statement.is(Keyword.USES) ? Definitions.target(statement) : null;
    return statement.is(Keyword.USES_CLASS) || (grouping != null && dependsOnPlace(grouping));
  }

  /** Whether the class map, a binding or the place in the tree decides what a grouping holds. */
  boolean dependsOnPlace(Statement grouping) {
    return meetsClasses
        && dependsOnPlace.computeIfAbsent(
            grouping,
            same ->
                !YangClass.usesIn(List.of(grouping)).isEmpty()
                    && holdsOpenInstance(schema.standalone(grouping)));
  }

  private boolean holdsOpenInstance(SchemaNode node) {
    ClassInstance instance = node.instance();
    return (instance != null && isOpen(instance))
        || node.declaredChildren().stream().anyMatch(this::holdsOpenInstance);
  }

  private boolean isOpen(ClassInstance instance) {
    YangClass type = instance.specified();
    for (ClassMapping entry : schema.settings().classMap()) {
      if (entry.specifiedClass().equals(type.name())
          && entry.specifiedModule().equals(type.statement().module().name())) {
        return true;
      }
    }
    return type.isStructural()
        || !type.points().isEmpty()
        || !instance.openVirtuals().isEmpty()
        || (type.isList() && Nodes.keys(instance.root()).isEmpty());
  }

  /** The nodes that stand in the place of a statement that {@link #isExpanded}. */
  List<SchemaNode> nodesOf(Statement statement) {
    Statement grouping = statement.ancestor(Keyword.GROUPING);
    for (SchemaNode root : grouping != null ? List.of(schema.standalone(grouping)) : roots()) {
      if (searched.add(root)) {
        search(root, grouping);
      }
    }
    return nodes.getOrDefault(statement, List.of());
  }

  /** The nodes below which all that the module defines lies. */
  Set<SchemaNode> roots() {
    Set<SchemaNode> roots = new LinkedHashSet<>(List.of(schema.top(module)));
    for (Statement overlay : Overlays.of(module)) {
      SchemaNode target = overlay.is(Keyword.DEVIATION) ? null : schema.target(overlay);
      if (target != null && target.module() != module) {
        roots.add(target);
      }
    }
    return roots;
  }

  /** The same and its top-level groupings, which only other modules may use. */
  Set<SchemaNode> rootsWithGroupings() {
    Set<SchemaNode> roots = roots();
    for (Statement grouping : module.definitions(Keyword.GROUPING).values()) {
      if (!YangClass.usesIn(List.of(grouping)).isEmpty() && !dependsOnPlace(grouping)) {
        roots.add(schema.standalone(grouping));
      }
    }
    return roots;
  }

  private void search(SchemaNode parent, @Nullable Statement grouping) {
    for (SchemaNode child : parent.children()) {
      if (child.module() == module) {
        for (Statement introducer : child.introducers()) {
          if (introducer.ancestor(Keyword.GROUPING) == grouping
              && introducer.ancestor(Keyword.CLASS) == null) {
            nodes.computeIfAbsent(introducer, same -> new ArrayList<>()).add(child);
          }
        }
        search(child, grouping);
      }
    }
  }
}
