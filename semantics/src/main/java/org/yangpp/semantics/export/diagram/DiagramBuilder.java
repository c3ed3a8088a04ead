package org.yangpp.semantics.export.diagram;

import com.google.common.graph.Traverser;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.classes.ReferencePoint;
import org.yangpp.semantics.classes.YangClass;
import org.yangpp.semantics.edit.Draft;
import org.yangpp.semantics.export.tree.TreeLabels;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.Status;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.ClassInstance;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.NodePlacement;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.Overlays;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Definitions;

/** Gathers the classes that some modules lead to. */
final class DiagramBuilder {
  /** A class by its place, since each set of settings links a file anew. */
  private record ClassKey(Path file, int offset) {}

  private final Map<ClassKey, String> ids = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Deque<Statement> waiting = new ArrayDeque<>();
  private final Set<ClassDiagram.Relation> relations = new LinkedHashSet<>();

  ClassDiagram build(Collection<YangModule> modules) {
    for (YangModule module : modules) {
      module.definitions(Keyword.CLASS).values().forEach(this::idOf);
    }
    for (YangModule module : modules) {
      for (ModuleFile file : module.files()) {
        if (file.text().contains("uses-class")) {
          file.header().forEach(this::addUsedClass);
        }
      }
      if (!module.settings().classMap().isEmpty()) {
        addMappedClasses(module);
      }
    }
    List<ClassDiagram.Box> boxes = new ArrayList<>();
    while (!waiting.isEmpty()) {
      boxes.add(boxOf(waiting.remove()));
    }
    return new ClassDiagram(boxes, List.copyOf(relations));
  }

  private void addUsedClass(Statement statement) {
    Statement used = statement.is(Keyword.USES_CLASS) ? Definitions.target(statement) : null;
    if (used != null) {
      idOf(used);
    }
  }

  /** An entry of the class map counts only where it applies: to a node of this module. */
  private void addMappedClasses(YangModule module) {
    Schema schema = Schema.of(module);
    List<SchemaNode> starts = new ArrayList<>(List.of(schema.top(module)));
    Overlays.of(module).stream().map(schema::target).filter(Objects::nonNull).forEach(starts::add);
    for (SchemaNode node : Traverser.forGraph(SchemaNode::children).depthFirstPreOrder(starts)) {
      ClassInstance instance = node.instance();
      if (instance != null && instance.mapping() != null && node.module() == module) {
        idOf(instance.implemented().statement());
      }
    }
  }

  /** Adds the class to the diagram if it is new. */
  private String idOf(Statement definition) {
    return ids.computeIfAbsent(
        new ClassKey(definition.file().path(), definition.start()),
        place -> {
          String name = definition.module().name() + ":" + definition.value();
          waiting.add(definition);
          return Draft.freeName(name, "#", id -> !taken.add(id));
        });
  }

  private ClassDiagram.Box boxOf(Statement definition) {
    addRelations(definition);
    SchemaNode root = Schema.of(definition.module()).rootOf(definition);
    List<ClassDiagram.Member> members = new ArrayList<>();
    for (SchemaNode node : root.children()) {
      if (Statement.first(NodePlacement.chain(node), Keyword.PARENT_CLASS) == null) {
        members.add(
            new ClassDiagram.Member(
                node.name(),
                node.kind().toString(),
                detailOf(node),
                node.isVirtual(),
                node.statement()));
      }
    }
    ClassInstance instance = root.instance();
    return new ClassDiagram.Box(
        idOf(definition),
        definition.value(),
        definition.module().name(),
        definition.valueOf(Keyword.DESCRIPTION),
        instance != null && !instance.openVirtuals().isEmpty(),
        Status.of(definition) != Status.CURRENT,
        definition,
        members);
  }

  private static @Nullable String detailOf(SchemaNode node) {
    if (node.is(NodeKind.LIST)) {
      return Nodes.keys(node).isEmpty() ? null : TreeLabels.keys(node);
    }
    Statement type = node.kind().hasValue() ? node.property(Keyword.TYPE) : null;
    return type == null ? null : type.value();
  }

  private void addRelations(Statement definition) {
    Statement parentLink = definition.first(Keyword.PARENT_CLASS);
    if (parentLink != null) {
      relate(ClassDiagram.Kind.INHERITS, definition, Definitions.target(parentLink), null);
    }
    addNestedUses(definition);
    for (Statement classref : definition.all(Keyword.CLASSREF)) {
      ReferencePoint point = ReferencePoint.declaredBy(classref);
      if (point != null) {
        relate(ClassDiagram.Kind.REFERENCES, definition, point.target(), point.name());
      }
    }
  }

  private void addNestedUses(Statement definition) {
    for (Statement use : YangClass.usesIn(List.of(definition))) {
      String given = use.valueOf(Keyword.ROOT_NAME);
      String name = given != null ? given : Name.of(use.value()).local();
      relate(ClassDiagram.Kind.CONTAINS, definition, Definitions.target(use), name);
    }
  }

  private void relate(
      ClassDiagram.Kind kind, Statement from, @Nullable Statement to, @Nullable String label) {
    if (to != null) {
      relations.add(new ClassDiagram.Relation(kind, idOf(from), idOf(to), label));
    }
  }
}
