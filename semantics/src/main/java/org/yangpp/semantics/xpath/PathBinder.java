package org.yangpp.semantics.xpath;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Expr.Axis;
import org.yangpp.parser.argument.Expr.Step;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.classes.ReferencePoint;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.Limits;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.ClassInstance;
import org.yangpp.semantics.schema.ClassView;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.types.YangType;

/**
 * Works out which schema nodes each step of an expression can select (RFC 7950, 6.4.1). A null set
 * of nodes means that this cannot be known. A module's node stands for the root of the data, and an
 * operation's input or output for the operation.
 */
public final class PathBinder {
  /** Hears of each part of the expression, in text order. */
  public interface Listener {
    /**
     * A step that names a node.
     *
     * @param certain whether an empty {@code matched} proves that no node can match
     */
    default void name(
        Step step, List<SchemaNode> from, List<SchemaNode> matched, boolean certain) {}

    /**
     * A step that has led to a node, both nodes as its author saw them; see {@link ClassView}.
     *
     * @param from null unless the step goes to a child or to the parent
     */
    default void hop(Step step, @Nullable SchemaNode from, SchemaNode to) {}

    /** A {@code ..} that leads above the root. */
    default void aboveRoot(Step step) {}

    default void classRoot(Expr.ClassRoot written, ClassPaths.@Nullable Start start) {}

    /** A call, with the nodes that its first argument selects. */
    default void call(Expr.Call call, @Nullable List<SchemaNode> firstArgument) {}

    /** A {@code compare()}, with the node that each argument selects. */
    default void ordering(Expr.Call call, SchemaNode first, SchemaNode second) {}

    /** An {@code =} or {@code !=} between nodes and a literal. */
    default void comparison(List<SchemaNode> nodes, Expr.Literal literal) {}
  }

  public static final Listener SILENT = new Listener() {};

  private final PathSource source;
  private final SchemaNode owner;
  private final SchemaNode context;
  private final Statement statement;
  private final Listener listener;
  private final int depth;
  private final ClassView ownView;

  /** The view of the path that is being followed, which a reference point changes. */
  private ClassView view;

  /**
   * Binds for one node.
   *
   * @param owner the node that the statement is a property or a condition of
   * @param statement a {@code must}, {@code when} or {@code path}
   */
  public PathBinder(SchemaNode owner, Statement statement, Listener listener) {
    this(PathSource.of(owner, statement), listener);
  }

  public PathBinder(PathSource source, Listener listener) {
    this(source, startsAbove(source.owner(), source.statement()), listener, 0);
  }

  /** Binds from a given node, for the {@code when} of an augment or uses that has no node yet. */
  public static PathBinder from(SchemaNode context, Statement statement, Listener listener) {
    return new PathBinder(PathSource.of(context, statement), false, listener, 0);
  }

  private PathBinder(PathSource source, boolean startsAbove, Listener listener, int depth) {
    this.source = source;
    this.listener = listener;
    this.depth = depth;
    owner = source.owner();
    statement = source.statement();
    ownView = ClassView.of(owner, statement);
    view = ownView;
    context = startsAbove ? view.dataParent(view.start()) : view.start();
  }

  /** The node from which the expression is evaluated. */
  public static SchemaNode contextOf(SchemaNode owner, Statement statement) {
    return startsAbove(owner, statement) ? owner.dataParent() : owner;
  }

  private static boolean startsAbove(SchemaNode owner, Statement statement) {
    Keyword holder = statement.parent().keyword();
    boolean isInherited =
        holder == Keyword.USES || holder == Keyword.USES_CLASS || holder == Keyword.AUGMENT;
    return owner.kind().isChoiceOrCase() || (isInherited && statement.is(Keyword.WHEN));
  }

  /** The node that the author's relative paths start from, wherever a mapping has put the owner. */
  SchemaNode context() {
    return context.concrete();
  }

  /** The nodes that the statement's own expression selects. */
  public @Nullable List<SchemaNode> bind() {
    return bind(source.expr());
  }

  /** The same for another expression in its place, such as the part before a cursor. */
  public @Nullable List<SchemaNode> bind(Expr expr) {
    List<SchemaNode> seen = bind(expr, List.of(context));
    return seen == null ? null : concrete(seen);
  }

  /** Paths are followed through seen nodes, and all but {@link Listener#hop} get these. */
  private List<SchemaNode> concrete(List<SchemaNode> seen) {
    return owner.schema().hasVirtuals() ? seen.stream().map(SchemaNode::concrete).toList() : seen;
  }

  private List<SchemaNode> seen(List<SchemaNode> nodes) {
    return owner.schema().hasVirtuals() ? nodes.stream().map(view::seen).toList() : nodes;
  }

  private @Nullable List<SchemaNode> bind(Expr expr, @Nullable List<SchemaNode> from) {
    if (expr instanceof Expr.Location path) {
      ClassView outer = view;
      List<SchemaNode> nodes = from;
      if (path.from() instanceof Expr.ClassRoot written) {
        nodes = classRoot(written, true);
      } else if (path.from() != null) {
        view = ownView;
        nodes = bind(path.from(), from);
      }
      for (Step step : path.steps()) {
        nodes = step(step, nodes);
        bindAll(step.predicates(), nodes);
      }
      view = outer;
      return nodes;
    }
    if (expr instanceof Expr.Root) {
      return List.of(root());
    }
    if (expr instanceof Expr.Binary binary) {
      return binary(binary, bind(binary.left(), from), bind(binary.right(), from));
    }
    if (expr instanceof Expr.Call call) {
      return call(call, from);
    }
    if (expr instanceof Expr.Filter filter) {
      List<SchemaNode> nodes = bind(filter.primary(), from);
      bindAll(filter.predicates(), nodes);
      return nodes;
    }
    if (expr instanceof Expr.ClassRoot written) {
      return classRoot(written, false);
    }
    if (expr instanceof Expr.Negation negation) {
      bind(negation.operand(), from);
    }
    return null;
  }

  private @Nullable List<SchemaNode> classRoot(Expr.ClassRoot written, boolean goesOn) {
    ClassPaths.Start start = ClassPaths.start(owner, statement, written);
    listener.classRoot(written, start);
    if (start == null) {
      return null;
    }
    ClassInstance instance = start.root().instance();
    ReferencePoint point = start.point();
    if (goesOn) {
      view =
          point == null || instance == null ? ownView : ownView.through(instance, point.target());
    }
    return List.of(start.root());
  }

  private void bindAll(List<Expr> exprs, @Nullable List<SchemaNode> from) {
    for (int i = 0; i < exprs.size(); i++) {
      bind(exprs.get(i), from);
    }
  }

  private @Nullable List<SchemaNode> binary(
      Expr.Binary binary, @Nullable List<SchemaNode> left, @Nullable List<SchemaNode> right) {
    if (binary.operator() == Expr.Operator.UNION && left != null && right != null) {
      Set<SchemaNode> both = new LinkedHashSet<>(left);
      both.addAll(right);
      return List.copyOf(both);
    }
    if (binary.operator() == Expr.Operator.EQUAL || binary.operator() == Expr.Operator.NOT_EQUAL) {
      if (left != null && binary.right() instanceof Expr.Literal literal) {
        listener.comparison(concrete(left), literal);
      } else if (right != null && binary.left() instanceof Expr.Literal literal) {
        listener.comparison(concrete(right), literal);
      }
    }
    return null;
  }

  private @Nullable List<SchemaNode> call(Expr.Call call, @Nullable List<SchemaNode> from) {
    List<Expr> arguments = call.arguments();
    List<SchemaNode> first = arguments.isEmpty() ? null : bind(arguments.get(0), from);
    first = first == null ? null : concrete(first);
    listener.call(call, first);
    List<SchemaNode> second = arguments.size() < 2 ? null : bind(arguments.get(1), from);
    bindAll(arguments.subList(Math.min(2, arguments.size()), arguments.size()), from);
    if (first != null
        && first.size() == 1
        && second != null
        && second.size() == 1
        && call.function().local().equals("compare")) {
      listener.ordering(call, first.get(0), second.get(0).concrete());
    }
    if (call.function().local().equals("current")) {
      return List.of(context);
    }
    // Leafref paths that call deref() may form a cycle.
    if (!call.function().local().equals("deref")
        || first == null
        || first.size() != 1
        || depth > Limits.CHAIN_LENGTH) {
      return null;
    }
    YangType type = first.get(0).type();
    Statement path = type == null ? null : type.path();
    List<SchemaNode> targets =
        path == null || ParsedArguments.xpath(path).error() != null
            ? null
            : new PathBinder(PathSource.of(first.get(0), path), false, SILENT, depth + 1).bind();
    return targets == null ? null : seen(targets);
  }

  private SchemaNode root() {
    for (SchemaNode at = owner; !at.isTop(); at = at.parent()) {
      if (at.is(NodeKind.YANG_DATA)) {
        return at;
      }
    }
    return owner.top().is(NodeKind.MODULE) ? owner.top() : owner.schema().top(owner.module());
  }

  private @Nullable List<SchemaNode> step(Step step, @Nullable List<SchemaNode> from) {
    Name name = step.test() == Expr.Test.NAME ? step.name() : null;
    if (from != null && name != null && step.axis() == Axis.CHILD) {
      return namedChildren(step, name, from);
    }
    boolean selectsNodes = step.test() != Expr.Test.TEXT && step.test() != Expr.Test.OTHER;
    List<SchemaNode> reached = from != null && selectsNodes ? onAxis(step.axis(), from) : null;
    if (from == null || reached == null) {
      SchemaNode placeholder = name == null ? null : view.placeholder(name.local());
      if (placeholder != null) {
        listener.hop(step, null, placeholder);
      }
      return placeholder == null ? null : List.of(placeholder);
    }
    if (reached.isEmpty() && step.axis() == Axis.PARENT) {
      listener.aboveRoot(step);
    }
    if (name != null) {
      reached = new ArrayList<>(reached);
      reached.removeIf(node -> node.isTop() || !isNamed(node, name));
      // The nodes above are all known, once the owner has its place in the tree.
      boolean certain =
          step.axis() != Axis.CHILD
              && owner.top().is(NodeKind.MODULE)
              && source.moduleOf(name) != null
              && !owner.schema().hasVirtuals();
      listener.name(step, concrete(from), concrete(reached), certain);
    }
    for (SchemaNode node :
        name != null || step.axis() == Axis.PARENT ? reached : List.<SchemaNode>of()) {
      listener.hop(step, step.axis() == Axis.PARENT && from.size() == 1 ? from.get(0) : null, node);
    }
    return reached.isEmpty() ? null : reached;
  }

  /** A class cannot know the namespace of its instances, so there the prefix does not count. */
  private boolean isNamed(SchemaNode node, Name name) {
    YangModule module = name.prefix() == null ? null : source.moduleOf(name);
    return nameOf(node).equals(name.local())
        && (module == null
            || module.name().equals(node.module().name())
            || statement.ancestor(Keyword.CLASS) != null);
  }

  private static String nameOf(SchemaNode node) {
    return Name.withoutBrackets((node.kind().isParameters() ? node.parent() : node).name());
  }

  private @Nullable List<SchemaNode> onAxis(Axis axis, List<SchemaNode> from) {
    if (axis == Axis.PARENT && from.size() == 1) {
      return from.get(0).is(NodeKind.STANDALONE) ? null : parentOf(from.get(0));
    }
    Set<SchemaNode> reached = new LinkedHashSet<>();
    for (SchemaNode node : from) {
      if (node.is(NodeKind.STANDALONE) || (node.isTop() && axis == Axis.CHILD)) {
        return null;
      }
      switch (axis) {
        case SELF -> reached.add(node);
        case PARENT -> reached.addAll(parentOf(node));
        case CHILD -> reached.addAll(seen(childrenOf(node.concrete())));
        case ANCESTOR, ANCESTOR_OR_SELF -> {
          for (List<SchemaNode> at = axis == Axis.ANCESTOR ? parentOf(node) : List.of(node);
              !at.isEmpty();
              at = parentOf(at.get(0))) {
            reached.addAll(at);
          }
        }
        default -> {
          return null;
        }
      }
    }
    return List.copyOf(reached);
  }

  private List<SchemaNode> parentOf(SchemaNode node) {
    if (node.isTop() || node.is(NodeKind.YANG_DATA)) {
      return List.of();
    }
    return List.of(view.dataParent(node.kind().isParameters() ? view.parent(node) : node));
  }

  /**
   * The nodes that a name can select directly below {@code node}; below the root, in any module.
   */
  public List<SchemaNode> childrenOf(SchemaNode node) {
    List<SchemaNode> children = new ArrayList<>();
    List<SchemaNode> parents = new ArrayList<>(List.of(node));
    if (node.is(NodeKind.MODULE)) {
      parents.clear();
      Set<YangModule> nameable = new LinkedHashSet<>(List.of(owner.module(), statement.module()));
      nameable.addAll(statement.module().imports());
      for (YangModule module : nameable) {
        parents.add(owner.schema().top(module));
      }
    }
    for (SchemaNode parent : parents) {
      for (SchemaNode child : parent.dataChildren()) {
        if (child.kind().isData() || Nodes.isWithin(owner, child)) {
          children.add(child);
        }
      }
    }
    return children;
  }

  private @Nullable List<SchemaNode> namedChildren(Step step, Name name, List<SchemaNode> from) {
    YangModule module = source.moduleOf(name);
    if (module == null) {
      return null;
    }
    YangModule fallback = name.prefix() == null ? otherDefaultNamespace() : null;
    List<SchemaNode> matched = new ArrayList<>(1);
    boolean certain = true;
    for (SchemaNode parent : from) {
      SchemaNode child = child(parent, module, name.local());
      child = child == null && fallback != null ? child(parent, fallback, name.local()) : child;
      if (child == null && name.prefix() == null && source.namesModules() && !parent.isTop()) {
        child = child(parent, parent.module(), name.local());
      }
      if (child != null) {
        listener.hop(step, from.size() == 1 ? parent : null, child);
      }
      if (child != null && (child.concrete().isAttached() || !parent.concrete().isAttached())) {
        matched.add(child);
      } else {
        certain &=
            isKnownInFull(parent.concrete(), module, name)
                && !parent.schema().lostNodes().include(module, name.local(), statement);
      }
    }
    listener.name(step, concrete(from), concrete(matched), certain);
    return matched.isEmpty() ? null : matched;
  }

  /** Where compilers differ on the namespace of a bare name, the second reading. */
  private @Nullable YangModule otherDefaultNamespace() {
    if (!statement.is(Keyword.PATH)) {
      if (context.module() != owner.module()) {
        return context.module();
      }
      return statement.ancestor(Keyword.DEVIATION) != null ? statement.module() : null;
    }
    boolean inOldTypedef =
        !statement.file().isYang11() && statement.ancestor(Keyword.TYPEDEF) != null;
    boolean namesItsOwnModule =
        inOldTypedef
            || statement.parent().is(Keyword.BIND_CLASSREF)
            || statement.ancestor(Keyword.DEVIATION) != null;
    return namesItsOwnModule ? statement.module() : null;
  }

  private @Nullable SchemaNode child(SchemaNode parent, YangModule module, String name) {
    if (isLeafref() && (parent.is(NodeKind.RPC) || parent.is(NodeKind.ACTION))) {
      return parameter(parent, module, name);
    }
    SchemaNode holder = parent.is(NodeKind.MODULE) ? parent.schema().top(module) : parent;
    SchemaNode child = view.dataChild(holder, module.name(), name);
    if (child == null) {
      return parent.is(NodeKind.MODULE) || parent.is(NodeKind.YANG_DATA)
          ? fromStructure(parent, module, name)
          : inBoundInstance(parent, module, name);
    }
    for (SchemaNode at = view.start();
        !child.kind().isData() && !at.isTop();
        at = view.parent(at)) {
      if (at == child || (view.parent(at) == child && at.kind().isParameters())) {
        return at;
      }
    }
    // Compilers follow a leafref into an operation or a notification.
    return child.kind().isData() || isLeafref() ? child : null;
  }

  private boolean isLeafref() {
    return statement.is(Keyword.PATH) && statement.parent().is(Keyword.TYPE);
  }

  /** A parameter of an operation that a leafref has entered from outside. */
  private @Nullable SchemaNode parameter(SchemaNode operation, YangModule module, String name) {
    for (SchemaNode part : operation.children()) {
      SchemaNode child = view.dataChild(part, module.name(), name);
      if (child != null) {
        return child;
      }
    }
    return null;
  }

  /** A structure is a document of its own, though its paths may also lead into the datastore. */
  private @Nullable SchemaNode fromStructure(SchemaNode root, YangModule module, String name) {
    if (root.is(NodeKind.YANG_DATA)) {
      return root.schema().top(module).dataChild(module.name(), name);
    }
    for (SchemaNode at = owner; !at.isTop(); at = at.parent()) {
      if (at.is(NodeKind.STRUCTURE)) {
        return at.name().equals(name) ? at : view.dataChild(at, module.name(), name);
      }
    }
    return null;
  }

  /** A class cannot know the namespace of an instance, so any of its names fits one's own nodes. */
  private @Nullable SchemaNode inBoundInstance(SchemaNode parent, YangModule module, String name) {
    boolean inInstance = parent.instance() != null || parent.bringer() != null;
    if (!inInstance || parent.module() == module || statement.ancestor(Keyword.CLASS) == null) {
      return null;
    }
    SchemaNode child = view.dataChild(parent, parent.module().name(), name);
    return child != null && child.kind().isData() ? child : null;
  }

  private boolean isKnownInFull(SchemaNode parent, YangModule module, Name name) {
    if (parent.is(NodeKind.MODULE)) {
      return !parent.schema().top(module).isIncomplete()
          && (name.prefix() != null || owner.top().is(NodeKind.MODULE));
    }
    boolean isOpaque =
        parent.is(NodeKind.STANDALONE)
            || (!isLeafref() && (parent.is(NodeKind.ANYDATA) || parent.is(NodeKind.ANYXML)));
    ClassInstance instance = parent.instance();
    if (instance != null
        && !instance.wildcards().isEmpty()
        && parent.schema().top(module).dataChild(module.name(), name.local()) != null) {
      // An 'any' may admit it.
      return false;
    }
    return !isOpaque && !parent.isIncomplete() && !parent.isInVirtual() && module.isComplete();
  }
}
