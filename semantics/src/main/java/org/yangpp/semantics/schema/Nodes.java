package org.yangpp.semantics.schema;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.NodeId;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.KnownExtension;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.Status;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.SchemaNode.Role;
import org.yangpp.semantics.types.YangType;

/** Facts that follow from a node's properties and place. */
public final class Nodes {
  /** The name of the key leaf that {@code autokey} adds. */
  public static final String AUTOKEY = "_id_";

  private Nodes() {}

  static Role roleOf(SchemaNode node) {
    if (node.isTop()) {
      return node.is(NodeKind.MODULE) ? Role.CONFIG : Role.UNDECIDED;
    }
    Role above = node.parent().role();
    if (above == Role.MESSAGE || above == Role.STATE || !node.kind().isData()) {
      return node.kind().isData() ? above : Role.MESSAGE;
    }
    Statement config = node.property(Keyword.CONFIG);
    if (config == null || isInStructuralClass(node)) {
      return above;
    }
    return config.value().equals("false") ? Role.STATE : above;
  }

  /**
   * Whether it is below the root of a message or structure class, where {@code config} is ignored.
   */
  public static boolean isInStructuralClass(SchemaNode node) {
    for (ClassInstance at = node.bringer(); at != null; at = at.enclosing()) {
      if (at.implemented().isStructural()) {
        return true;
      }
    }
    return false;
  }

  /** Whether a fault in the class that brought it may have kept what it would inherit from it. */
  public static boolean isInBrokenClass(SchemaNode node) {
    ClassInstance instance = node.bringer();
    return instance != null && instance.isBroken();
  }

  /** The key leafs of a list that exist, in the order of its {@code key}. */
  public static List<SchemaNode> keys(SchemaNode list) {
    Statement key = list.is(NodeKind.LIST) ? list.property(Keyword.KEY) : null;
    if (key == null) {
      SchemaNode id = list.property(Keyword.AUTOKEY) == null ? null : list.child(null, AUTOKEY);
      return id == null ? List.of() : List.of(id);
    }
    List<SchemaNode> keys = new ArrayList<>(2);
    for (NodeId id : ParsedArguments.nodeIds(key)) {
      SchemaNode leaf =
          id.steps().size() == 1
              ? named(list, key, list.module().name(), id.steps().get(0).local())
              : null;
      if (leaf != null && leaf.is(NodeKind.LEAF) && leaf.parent() == list) {
        keys.add(leaf);
      }
    }
    return keys;
  }

  /**
   * The node that a property of {@code parent} means by the name of a child. A mapping may have
   * taken it elsewhere.
   */
  public static @Nullable SchemaNode named(
      SchemaNode parent, Statement property, @Nullable String module, String name) {
    if (!parent.schema.hasVirtuals()) {
      return parent.child(module, name);
    }
    ClassView view = ClassView.of(parent, property);
    SchemaNode seen = view.child(view.start(), module, name);
    return seen == null || seen.concrete().removed ? null : seen.concrete();
  }

  /** The case that the {@code default} of a choice names. */
  public static @Nullable SchemaNode defaultCase(SchemaNode choice) {
    Statement given = choice.property(Keyword.DEFAULT);
    SchemaNode chosen = given == null ? null : namedCase(choice, given);
    return chosen != null && chosen.parent() == choice ? chosen : null;
  }

  /** The node that a {@code default} of a choice names, wherever a mapping has taken it. */
  public static @Nullable SchemaNode namedCase(SchemaNode choice, Statement given) {
    Name name = Name.of(given.value());
    for (YangModule module : StepNames.namespaces(name, given, choice.module())) {
      SchemaNode chosen = named(choice, given, module.name(), name.local());
      if (chosen != null) {
        return chosen;
      }
    }
    return null;
  }

  private static @Nullable SchemaNode declaredDataChild(
      SchemaNode parent, YangModule module, String name) {
    for (SchemaNode child : parent.declaredChildren()) {
      if (child.kind().isChoiceOrCase()) {
        SchemaNode found = declaredDataChild(child, module, name);
        if (found != null) {
          return found;
        }
      } else if (child.isNamed(module, name)) {
        return child;
      }
    }
    return null;
  }

  /**
   * The node whose removal by a top-level deviation took this child from the data; null if none
   * did.
   */
  public static @Nullable SchemaNode removedPart(
      SchemaNode parent, YangModule module, String name) {
    SchemaNode holder = parent.is(NodeKind.MODULE) ? parent.schema.top(module) : parent;
    SchemaNode at = declaredDataChild(holder, module, name);
    while (at != null && at != holder && removalOf(at) == null) {
      at = at.parent();
    }
    return at == holder ? null : at;
  }

  public static boolean isKey(SchemaNode node) {
    return node.is(NodeKind.LEAF)
        && node.parent().is(NodeKind.LIST)
        && keys(node.parent()).contains(node);
  }

  /**
   * Whether a list lacks a key that it needs, or names one in vain. That is reported at the list.
   */
  public static boolean hasFaultyKey(SchemaNode list) {
    Statement key = list.property(Keyword.KEY);
    return key != null
        ? keys(list).size() < ParsedArguments.nodeIds(key).size()
        : list.is(NodeKind.LIST) && list.role() == Role.CONFIG && keys(list).isEmpty();
  }

  public static boolean isPresence(SchemaNode node) {
    return node.is(NodeKind.CONTAINER) && node.property(Keyword.PRESENCE) != null;
  }

  /** The extensions on it: inline ones, then those that a refine, augment or deviation adds. */
  public static Set<Statement> extensions(SchemaNode node) {
    Set<Statement> uses = new LinkedHashSet<>(node.properties(Keyword.EXTENSION_USE));
    for (Statement amendment : node.amendments()) {
      uses.addAll(amendment.all(Keyword.EXTENSION_USE));
    }
    return uses;
  }

  /** Its {@code mount-point} (RFC 8528). */
  public static @Nullable Statement mountPoint(SchemaNode node) {
    for (Statement candidate : extensions(node)) {
      if (candidate.knownExtension() == KnownExtension.MOUNT_POINT) {
        return candidate;
      }
    }
    return null;
  }

  public static long minElements(SchemaNode node) {
    return count(node.property(Keyword.MIN_ELEMENTS), 0);
  }

  /** {@link Long#MAX_VALUE} if it is unbounded. */
  public static long maxElements(SchemaNode node) {
    long max = count(node.property(Keyword.MAX_ELEMENTS), 0);
    return max == 0 ? Long.MAX_VALUE : max;
  }

  /** The number in a {@code min-elements} or {@code max-elements}, if it has one. */
  public static long count(@Nullable Statement statement, long fallback) {
    BigInteger count = statement == null ? null : ParsedArguments.integer(statement.value());
    return count == null || count.signum() < 0
        ? fallback
        : count.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
  }

  /** What makes it a mandatory node (RFC 7950, 3): itself, a node inside it, or nothing. */
  public static @Nullable SchemaNode mandatoryPart(SchemaNode node) {
    if (node.is(NodeKind.CONTAINER) && !isPresence(node)) {
      for (SchemaNode child : node.children()) {
        SchemaNode part = mandatoryPart(child);
        if (part != null) {
          return part;
        }
      }
      return null;
    }
    return node.has(Keyword.MANDATORY, "true") || minElements(node) > 0 ? node : null;
  }

  /** The {@code default} statements in effect on a leaf or leaf-list: its own, or its type's. */
  public static List<Statement> defaults(SchemaNode node) {
    List<Statement> own = node.properties(Keyword.DEFAULT);
    YangType type = node.type();
    Statement inherited = type == null || !own.isEmpty() ? null : type.inherited(Keyword.DEFAULT);
    if (own.isEmpty() && inherited == null) {
      return own;
    }
    if (isKey(node) || mandatoryPart(node) != null) {
      return List.of();
    }
    boolean takesDefault = node.is(NodeKind.LEAF) || node.statement().file().isYang11();
    return inherited != null && takesDefault ? List.of(inherited) : own;
  }

  /** The oldest status of the node, the nodes above it, and the statements that brought them. */
  public static Status status(SchemaNode node) {
    Status status = Status.statedBy(node.property(Keyword.STATUS));
    for (Statement introducer : node.introducers()) {
      status = status.orOlder(Status.of(introducer));
    }
    return node.isTop() ? status : status.orOlder(status(node.parent()));
  }

  /** The status that counts when the node refers to another: the nearest one that is stated. */
  public static Status statedStatus(SchemaNode node) {
    Statement stated = node.property(Keyword.STATUS);
    for (Statement introducer : node.introducers()) {
      stated = stated != null ? stated : introducer.first(Keyword.STATUS);
    }
    return stated != null || node.isTop() ? Status.statedBy(stated) : statedStatus(node.parent());
  }

  /** The {@code config} statement that gives a node its role; null if none does. */
  public static @Nullable Statement configSource(SchemaNode node) {
    Statement source = null;
    for (SchemaNode at = node; !at.isTop() && at.role() == node.role(); at = at.parent()) {
      Statement config = at.property(Keyword.CONFIG);
      source = config != null ? config : source;
    }
    return source;
  }

  /** Whether the enabled features leave it, and the nodes above it, in the tree. */
  public static boolean isPresent(SchemaNode node) {
    return node.isTop() || (node.isEnabled() && isPresent(node.parent()));
  }

  /** The top-level {@code deviate not-supported} that removed a node or a shorthand's case. */
  public static @Nullable Statement removalOf(SchemaNode node) {
    for (Statement change : node.amendments()) {
      if (Deviations.removes(change) && change.parent().isTopLevel()) {
        return change;
      }
    }
    boolean isShorthand =
        node.isRemoved() && node.isImplicit() && node.declaredChildren().size() == 1;
    return isShorthand ? removalOf(node.declaredChildren().get(0)) : null;
  }

  /** Whether it is in a grouping that is expanded on its own, whose paths have no meaning yet. */
  public static boolean isInStandaloneGrouping(SchemaNode node) {
    return node.top().statement().is(Keyword.GROUPING);
  }

  /** Whether a {@code refine} or a {@code deviate} states this property. */
  public static boolean isAmendment(Statement property) {
    return property.parent().is(Keyword.REFINE) || property.parent().is(Keyword.DEVIATE);
  }

  /** The nodes from below {@code start}, or from the top, down to {@code end}. */
  public static List<SchemaNode> way(SchemaNode start, SchemaNode end) {
    List<SchemaNode> way = new ArrayList<>();
    for (SchemaNode at = end; at != start && !at.isTop(); at = at.parent()) {
      way.add(0, at);
    }
    return way;
  }

  /** Whether {@code ancestor} is the node or lies above it. */
  public static boolean isWithin(SchemaNode node, SchemaNode ancestor) {
    return node == ancestor || (!node.isTop() && isWithin(node.parent(), ancestor));
  }

  /**
   * The path from the top, with the module's name wherever the namespace changes.
   *
   * @param schemaPath whether choices, cases, input and output are steps
   */
  public static String path(SchemaNode node, boolean schemaPath) {
    Deque<SchemaNode> steps = new ArrayDeque<>();
    for (SchemaNode at = node; !at.isTop(); at = at.parent()) {
      if (schemaPath || !(at.kind().isChoiceOrCase() || at.kind().isParameters())) {
        steps.addFirst(at);
      }
    }
    boolean isStandalone = node.top().is(NodeKind.STANDALONE);
    StringJoiner path = new StringJoiner("/", isStandalone ? "" : "/", "");
    String module = isStandalone ? node.module().name() : "";
    for (SchemaNode step : steps) {
      path.add(
          step.module().name().equals(module) ? step.name() : step.module() + ":" + step.name());
      module = step.module().name();
    }
    return path.toString();
  }
}
