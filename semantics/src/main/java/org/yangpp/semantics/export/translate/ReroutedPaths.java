package org.yangpp.semantics.export.translate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.semantics.classes.YangClass;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.NodePlacement;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.Overlays;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.schema.SchemaPath;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.Types;
import org.yangpp.semantics.xpath.Leafrefs;
import org.yangpp.semantics.xpath.PathBinder;
import org.yangpp.semantics.xpath.PlainPath;

/**
 * Statements outside a class stay as they are written. This rewrites those whose paths lead through
 * a virtual object that is mapped to another name or place.
 */
final class ReroutedPaths {
  private final Map<ModuleFile, TargetFile> targets;
  private final Schema schema;
  private final List<Fault> faults;

  /** The argument that each statement needs, which must be the same at all of its uses. */
  private final Map<Statement, String> arguments = new HashMap<>();

  ReroutedPaths(Map<ModuleFile, TargetFile> targets, Schema schema, List<Fault> faults) {
    this.targets = targets;
    this.schema = schema;
    this.faults = faults;
  }

  /** {@code roots} are the nodes below which all that the module defines lies. */
  void apply(Set<SchemaNode> roots) {
    for (Statement overlay : Overlays.of(schema.implemented().get(0))) {
      SchemaPath path = SchemaPath.absolute(schema, overlay, ParsedArguments.nodeId(overlay));
      SchemaNode target = path.target();
      if (target != null) {
        schemaPath(overlay, target, target.top());
        overlay.all(Keyword.DEVIATE).forEach(deviate -> deviate(deviate, target));
      }
    }
    roots.forEach(this::visit);
  }

  private void visit(SchemaNode node) {
    List<Statement> properties = new ArrayList<>(node.properties());
    properties.addAll(node.conditions(Keyword.WHEN));
    if (node.module() == schema.implemented().get(0) && !isWrittenOut(node)) {
      properties.forEach(property -> property(property, node));
    }
    for (Statement change : node.amendments()) {
      for (SchemaNode at = node;
          change.parent().is(Keyword.USES) && !at.isTop();
          at = at.parent()) {
        if (at.introducers().contains(change.parent())) {
          schemaPath(change, node, at.parent());
        }
      }
    }
    node.children().forEach(this::visit);
  }

  /** Whether the translation has its statements written anew, here or in a grouping. */
  private boolean isWrittenOut(SchemaNode node) {
    return node.instance() != null
        || NodePlacement.chain(node).stream()
            .anyMatch(
                link ->
                    link.is(Keyword.USES_CLASS)
                        || link.ancestor(Keyword.USES_CLASS) != null
                        || isReplaced(link));
  }

  private boolean isReplaced(Statement statement) {
    TargetFile target = targets.get(statement.file());
    return target != null && target.isReplaced(statement);
  }

  private void deviate(Statement deviate, SchemaNode target) {
    for (Statement change : deviate.children()) {
      Statement deleted = deviate.value().equals("delete") ? twinOf(change, target) : null;
      if (deleted != null && deleted.ancestor(Keyword.CLASS) != null) {
        // What is deleted must be spelt as the translation of the class spells it.
        ModuleFile user = NodePlacement.outermost(target).file();
        set(change, Translation.argument(user, target, deleted));
      } else {
        property(change, target);
      }
    }
  }

  private static @Nullable Statement twinOf(Statement change, SchemaNode target) {
    return target.properties(change.keyword()).stream()
        .filter(property -> property.value().equals(change.value()))
        .findFirst()
        .orElse(null);
  }

  private void property(Statement property, SchemaNode node) {
    switch (property.keyword()) {
      case TYPE ->
          PathRewriter.leafrefPaths(Types.of(property))
              .forEach(path -> copy(path, node, PlainPath.isRerouted(node, path)));
      case MUST, WHEN -> copy(property, node, PlainPath.isRerouted(node, property));
      case UNIQUE ->
          copy(
              property,
              node,
              ParsedArguments.nodeIds(property).stream()
                  .anyMatch(
                      id -> isRerouted(id, SchemaPath.inList(property, id, node).wayFrom(node))));
      case DEFAULT -> {
        if (node.is(NodeKind.CHOICE)) {
          SchemaNode chosen = Nodes.namedCase(node, property);
          copy(
              property,
              node,
              chosen != null && !chosen.name().equals(Name.of(property.value()).local()));
        } else if (Leafrefs.effectiveTypes(node).stream()
            .anyMatch(type -> type.builtin() == BuiltinType.INSTANCE_IDENTIFIER)) {
          copy(property, node, PlainPath.isRerouted(node, property));
        }
      }
      default -> {}
    }
  }

  private void copy(Statement statement, SchemaNode node, boolean isRerouted) {
    TargetScope scope = scopeOf(statement, isRerouted);
    set(
        statement,
        scope == null
            ? statement.value()
            : new StatementWriter(scope, node, PathBinder.contextOf(node, statement))
                .valueOf(statement));
  }

  private void schemaPath(Statement statement, SchemaNode target, SchemaNode start) {
    NodeId id = ParsedArguments.nodeId(statement);
    List<SchemaNode> way = Nodes.way(start, target);
    TargetScope scope = scopeOf(statement, isRerouted(id, way));
    StringJoiner path = new StringJoiner("/", id.absolute() ? "/" : "", "");
    for (SchemaNode node : scope == null ? List.<SchemaNode>of() : way) {
      path.add(
          id.absolute()
              ? requireNonNull(scope).qualified(node.module(), node.name(), statement)
              : node.name());
    }
    set(statement, scope == null ? statement.value() : path.toString());
  }

  private static boolean isRerouted(NodeId id, List<SchemaNode> way) {
    return !way.stream()
        .map(SchemaNode::name)
        .toList()
        .equals(id.steps().stream().map(Name::local).toList());
  }

  /** Null if the statement stays as it is, or has to. */
  private @Nullable TargetScope scopeOf(Statement statement, boolean isRerouted) {
    TargetFile target = targets.get(statement.file());
    if (isRerouted
        && target == null
        && statement.ancestor(Keyword.CLASS) == null
        && !isRewrittenAtHome(statement)) {
      refuse(
          statement,
          "module '"
              + schema.implemented().get(0)
              + "' uses this path where a virtual object on its way has another name or place");
    }
    return isRerouted && target != null && !isReplaced(statement)
        ? new TargetScope(target, statement, faults)
        : null;
  }

  /**
   * Whether it is in a grouping that brings the instance along, and so is the same at every use.
   */
  private static boolean isRewrittenAtHome(Statement statement) {
    Statement grouping = statement.ancestor(Keyword.GROUPING);
    return grouping != null && !YangClass.usesIn(List.of(grouping)).isEmpty();
  }

  private void set(Statement statement, String argument) {
    TargetFile target = targets.get(statement.file());
    if (target == null || isReplaced(statement)) {
      return;
    }
    String earlier = arguments.putIfAbsent(statement, argument);
    if (earlier != null && !earlier.equals(argument)) {
      refuse(
          statement,
          "this path must become '" + earlier + "' at one use and '" + argument + "' at another");
    } else if (!argument.equals(statement.value())) {
      target.replaceArgument(statement, argument);
    }
  }

  private void refuse(Statement statement, String message) {
    faults.add(
        Fault.at(Code.UNTRANSLATABLE, statement, message)
            .hint("write the path in a class, or at each place where it is used"));
  }
}
