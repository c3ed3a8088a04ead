package org.yangpp.semantics.data.xpath;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.data.tree.Condition;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.InstancePath;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.data.tree.NodeList;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.data.tree.WorkBudget;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.types.YangType;

/** Evaluates the model's expressions on one document, which must not change meanwhile. */
public final class Evaluator {
  private static final Object BY_IDENTITY = new Object();

  /** What the nodes that an expression selects depend on, besides the data. */
  private record Key(Statement statement, SchemaNode owner) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && key.statement == statement && key.owner == owner;
    }

    @Override
    public int hashCode() {
      return statement.hashCode() * 31 + owner.hashCode();
    }
  }

  private final Map<Key, Expression> expressions;
  private final Map<DataNode, DataNode> textNodes = new HashMap<>();
  private final Map<Statement, String> obstacles = new HashMap<>(0);
  private final WorkBudget budget;
  private final boolean decidesDefaults;
  private final @Nullable DataNode message;
  private @Nullable Consumer<NodeSpec> reader;
  private final List<DataNode> decided = new ArrayList<>(0);

  /**
   * Prepares for one state of a document.
   *
   * @param decidesDefaults false while the tree is not final; every default then counts as in use
   * @param message the operation or notification, if the document holds one and no datastore
   */
  public Evaluator(WorkBudget budget, boolean decidesDefaults, @Nullable DataNode message) {
    this.budget = budget;
    this.decidesDefaults = decidesDefaults;
    this.message = message;
    expressions = new HashMap<>();
  }

  private Evaluator(Evaluator earlier, WorkBudget budget, Consumer<NodeSpec> reader) {
    this.budget = budget;
    this.reader = reader;
    decidesDefaults = earlier.decidesDefaults;
    message = earlier.message;
    expressions = earlier.expressions;
  }

  /**
   * Its successor for a tree that is being built and may have changed. That keeps the compiled
   * expressions and no result, and tells {@code reader} each kind of node that it looks for.
   */
  public Evaluator renewed(WorkBudget fresh, Consumer<NodeSpec> reader) {
    decided.forEach(node -> node.setImplicit(node.isImplicit()));
    return new Evaluator(this, fresh, reader);
  }

  void noteRead(NodeSpec spec) {
    if (reader != null) {
      reader.accept(spec);
    }
  }

  void noteChildrenRead(NodeSpec parent) {
    if (reader != null) {
      parent.children().forEach(reader);
    }
  }

  /** For evaluating the parts of an expression one by one. */
  public ExpressionProbe probe(Statement statement, SchemaNode owner, DataNode context) {
    return new ExpressionProbe(start(statement, owner, context));
  }

  WorkBudget budget() {
    return budget;
  }

  /**
   * Whether a {@code must} or {@code when} holds; null if that cannot be known, because it reads a
   * wrong value or data that the document does not hold.
   */
  public @Nullable Boolean holds(Statement statement, SchemaNode owner, DataNode context) {
    Evaluation evaluation = start(statement, owner, context);
    boolean result = evaluation.toBoolean(evaluation.run());
    return evaluation.isCertain() ? result : null;
  }

  void noteObstacle(Statement statement, String reason) {
    obstacles.putIfAbsent(statement, reason);
  }

  /** Why an expression that was tried has no result, whatever the data; null if it has one. */
  public @Nullable String obstacleOf(Statement statement) {
    return obstacles.isEmpty() ? null : obstacles.get(statement);
  }

  /** The value of an expression as a string. */
  public String stringOf(Statement statement, SchemaNode owner, DataNode context) {
    Evaluation evaluation = start(statement, owner, context);
    return evaluation.toText(evaluation.run());
  }

  Evaluation start(Statement statement, SchemaNode owner, DataNode context) {
    Key key = new Key(statement, owner);
    Expression expression = expressions.get(key);
    if (expression == null) {
      expression = new Expression(statement, owner);
      expressions.put(key, expression);
    }
    budget.startEvaluation();
    return new Evaluation(this, expression, context);
  }

  /** The first {@code when} of a node that is known to be false. */
  public @Nullable Condition failedCondition(DataNode node) {
    List<Condition> conditions = node.spec().conditions();
    for (int i = 0; i < conditions.size(); i++) {
      if (Boolean.FALSE.equals(holds(conditions.get(i), node))) {
        return conditions.get(i);
      }
    }
    return null;
  }

  /** Whether a {@code when} holds for a node, which its parent need not list. */
  public @Nullable Boolean holds(Condition condition, DataNode node) {
    DataNode context = condition.onParent() ? requireNonNull(node.parent()) : node;
    return holds(condition.statement(), condition.owner(), context);
  }

  /** Whether a node is in the data: a default is not where its {@code when} is false. */
  public boolean isPresent(DataNode node) {
    if (node.presence() == DataNode.Presence.UNDECIDED && decidesDefaults) {
      // Set first, so that a 'when' that leads back to its own node ends.
      node.setPresence(DataNode.Presence.PRESENT);
      if (reader != null) {
        decided.add(node);
      }
      for (Condition condition : node.spec().conditions()) {
        Boolean holds = holds(condition, node);
        if (holds == null) {
          node.markUnjudged();
        } else if (!holds) {
          node.setPresence(DataNode.Presence.ABSENT);
          break;
        }
      }
    }
    return node.presence() != DataNode.Presence.ABSENT;
  }

  /** Whether the document holds only a sketch of this node: the way down to its message. */
  boolean isSketch(DataNode node) {
    DataNode at = message == null ? null : node;
    while (at != null && at != message) {
      at = at.container();
    }
    return message != null && at == null;
  }

  DataNode textNodeOf(DataNode leaf) {
    DataNode text = textNodes.get(leaf);
    if (text == null) {
      text = new DataNode(leaf.spec(), leaf, null);
      text.setValue(leaf.value());
      textNodes.put(leaf, text);
    }
    return text;
  }

  /** All the nodes that a leafref's path selects for {@code leaf}, whatever their values. */
  public List<DataNode> candidates(DataNode leaf, YangType leafref) {
    Statement path = leafref.path();
    return path == null ? List.of() : start(path, leaf.spec().node(), leaf).select();
  }

  /** The nodes that a leafref or instance-identifier refers to; null if that cannot be known. */
  public @Nullable List<DataNode> targets(DataNode leaf, LeafValue value) {
    YangType leafref = value.leafref();
    Statement path = leafref == null ? null : leafref.path();
    if (path != null) {
      Evaluation evaluation = start(path, leaf.spec().node(), leaf);
      if (leafref != null && !leafref.requiresInstance()) {
        evaluation.seeState();
      }
      List<DataNode> found = Lookups.withText(this, evaluation.select(), value.text());
      return found.isEmpty() && !evaluation.isCertain() ? null : found;
    }
    InstancePath instance = value.path();
    return instance == null ? null : follow(leaf, instance, value.requiresInstance());
  }

  private @Nullable List<DataNode> follow(DataNode leaf, InstancePath path, boolean isRequired) {
    DataNode at = leaf.root();
    for (InstancePath.Step step : path.steps()) {
      noteRead(step.spec());
      step.spec().keys().forEach(this::noteRead);
      DataNode next = entry(at.all(step.spec()), step);
      if (next == null || !isPresent(next)) {
        return isSketch(at) || leaf.spec().isAdmitted() ? null : List.of();
      }
      at = next;
    }
    return isRequired && leaf.spec().isConfig() && at.spec().isState() ? List.of() : List.of(at);
  }

  private @Nullable DataNode entry(List<DataNode> entries, InstancePath.Step step) {
    String identity = null;
    for (LeafValue value : step.values()) {
      identity = DataNode.joinKeys(identity, value.text());
    }
    int index = Math.max(0, step.position() - 1);
    List<DataNode> found =
        identity != null && entries instanceof NodeList list
            ? Lookups.index(this, list, BY_IDENTITY, Evaluator::identityOf).get(identity)
            : entries;
    return index < found.size() ? found.get(index) : null;
  }

  private static List<String> identityOf(DataNode entry) {
    String identity = entry.identity();
    return identity == null ? List.of() : List.of(identity);
  }
}
