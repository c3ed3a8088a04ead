package org.yangpp.semantics.data.example;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.data.check.RequiredNodes;
import org.yangpp.semantics.data.tree.ChosenCases;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataSchema;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.data.xpath.Evaluator;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.Nodes;

/**
 * Keeps a {@link DraftTree} valid. Each node brings its obligations, and a change makes those due
 * that have read a node of its kind. One that fails is repaired by further changes, depth first,
 * and if no repair works, the change is taken back.
 */
final class Solver implements DraftTree.Observer {
  /** The most nodes in an example. */
  static final int MAX_NODES = 200_000;

  /** How many changes may be taken back for the sake of one node. */
  private static final int MAX_FAILURES = 2_000;

  private static final int MAX_REPAIRS = 2 * MAX_NODES;
  private static final int MAX_NESTED_REPAIRS = 60;

  final DraftTree tree;
  final ExampleValues values;
  final WantedNodes wanted;
  final RequiredNodes required = new RequiredNodes(false);
  final ExpressionRepair expressions = new ExpressionRepair(this);
  private final Map<NodeSpec, Set<Obligation>> readers = new HashMap<>();
  private final Map<DataNode, Obligation> contents = new HashMap<>();
  private final List<Obligation> agenda = new ArrayList<>();
  private final List<DataNode> pinned = new ArrayList<>();
  private boolean addsEntries;
  private int conditionsUnderRepair;
  private int failures;
  private int repairs;
  private int depth;
  private String reason = "";

  Solver(
      DataSchema schema,
      Function<String, DataSchema> mounts,
      ExampleValues values,
      WantedNodes wanted,
      BooleanSupplier isCancelled) {
    this.values = values;
    this.wanted = wanted;
    tree = new DraftTree(schema, mounts, this, isCancelled);
  }

  /** Why the last failure came about. */
  String reason() {
    return reason;
  }

  /**
   * Makes a change and all that it calls for, or nothing.
   *
   * @param mayAddEntries whether, as a last resort, lists may get further entries for it
   */
  boolean achieve(BooleanSupplier change, boolean mayAddEntries) {
    boolean isDone = achieveWith(change, false);
    String first = reason;
    if (!isDone && mayAddEntries) {
      isDone = achieveWith(change, true);
      reason = first;
    }
    agenda.clear();
    tree.commit();
    return isDone;
  }

  private boolean achieveWith(BooleanSupplier change, boolean withEntries) {
    addsEntries = withEntries;
    failures = 0;
    repairs = 0;
    return settled(change);
  }

  /** Gives the empty tree what any configuration must have. */
  boolean start() {
    return achieve(
        () -> {
          tree.root().setChildren(List.of());
          tree.start();
          return true;
        },
        true);
  }

  /** As {@link DraftTree#attempt}, until too much has been tried. */
  boolean attempt(BooleanSupplier change) {
    if (failures > MAX_FAILURES) {
      return false;
    }
    int mark = agenda.size();
    boolean succeeds = tree.attempt(change);
    if (!succeeds) {
      failures++;
      agenda.subList(mark, agenda.size()).clear();
    }
    return succeeds;
  }

  /** Attempts a change together with the repairs that it calls for. */
  boolean settled(BooleanSupplier change) {
    int mark = agenda.size();
    return attempt(() -> change.getAsBoolean() && settle(mark));
  }

  private boolean settle(int from) {
    for (int i = from; i < agenda.size(); i++) {
      Obligation due = agenda.get(i);
      if (due.isDue && !due.isUnderRepair && !check(due) && !repair(due)) {
        return false;
      }
    }
    return true;
  }

  private boolean check(Obligation obligation) {
    Evaluator evaluator = tree.evaluator(spec -> watch(spec, obligation));
    boolean holds = !tree.has(obligation.node, evaluator) || obligation.holds(evaluator);
    if (holds) {
      obligation.isDue = false;
      tree.onUndo(() -> obligation.isDue = true);
    }
    return holds;
  }

  private boolean repair(Obligation obligation) {
    int mark = agenda.size();
    int isCondition = obligation instanceof WhenObligation ? 1 : 0;
    obligation.isUnderRepair = true;
    conditionsUnderRepair += isCondition;
    depth++;
    boolean isRepaired =
        depth <= MAX_NESTED_REPAIRS
            && repairs++ < MAX_REPAIRS
            && attempt(() -> obligation.repair(() -> settle(mark) && check(obligation)));
    depth--;
    conditionsUnderRepair -= isCondition;
    obligation.isUnderRepair = false;
    if (!isRepaired) {
      reason = obligation.reason();
    }
    return isRepaired;
  }

  /** Whether a {@code when} asks for the present change, and so a node that could stay out. */
  boolean servesCondition() {
    return conditionsUnderRepair > 0;
  }

  /** Whether a list that has an entry may get another, to satisfy a {@code must} or a leafref. */
  boolean mayAddEntry() {
    return addsEntries && !servesCondition();
  }

  /** Writes a node, with its value or its keys. Null if it cannot be there; then take back. */
  @Nullable DataNode add(DataNode parent, NodeSpec spec) {
    DataNode existing = parent.first(spec);
    String obstacle = obstacle(parent, spec);
    if (obstacle != null) {
      reason = obstacle;
      return null;
    }
    if (existing != null && !spec.isRepeated()) {
      tree.write(existing);
      return existing;
    }
    DataNode node = new DataNode(spec, parent, null);
    if (spec.kind().hasValue()) {
      node.setValue(values.of(node).findFirst().orElse(null));
      if (node.value() == null) {
        reason = values.whyNone(spec);
        return null;
      }
    }
    tree.add(node);
    for (NodeSpec key : spec.keys()) {
      if (add(node, key) == null) {
        return null;
      }
    }
    return node;
  }

  private @Nullable String obstacle(DataNode parent, NodeSpec spec) {
    ChosenCases.Chosen rival = ChosenCases.in(parent).rivalOf(spec);
    if (rival != null) {
      return spec + " and " + rival.node() + " are in different cases";
    }
    if (!spec.isConfig() || spec.isMessage() || spec.isDisabled()) {
      return spec + " is no configuration";
    }
    if (tree.size() >= MAX_NODES) {
      return "an example has at most " + MAX_NODES + " nodes";
    }
    if (spec.isRepeated()
        && parent.all(spec).stream().filter(entry -> !entry.isImplicit()).count()
            >= Nodes.maxElements(spec.node())) {
      return spec + " can have no more entries";
    }
    return wanted.refusalOf(spec);
  }

  /** Attempts a value, which nothing that {@code then} does can change. */
  boolean assign(DataNode leaf, @Nullable LeafValue value, BooleanSupplier then) {
    if (value == null || !value.isValid() || isPinned(leaf)) {
      return false;
    }
    pinned.add(leaf);
    boolean succeeds =
        attempt(
            () -> {
              tree.setValue(leaf, value);
              return then.getAsBoolean();
            });
    pinned.remove(leaf);
    return succeeds;
  }

  boolean isPinned(DataNode leaf) {
    return pinned.contains(leaf);
  }

  /** Keeps a leaf's value until it is {@linkplain #unpin unpinned}. */
  void pin(DataNode leaf) {
    pinned.add(leaf);
  }

  void unpin(DataNode leaf) {
    pinned.remove(leaf);
  }

  @Override
  public void appeared(DataNode node) {
    NodeSpec spec = node.spec();
    if (spec.kind().hasValue() && ReferenceObligation.appliesTo(spec)) {
      register(new ReferenceObligation(node, this));
    }
    if (spec.kind().hasChildren()) {
      contents.put(node, register(new ContentObligation(node, this)));
      tree.onUndo(() -> contents.remove(node));
    }
    for (Statement must : spec.musts()) {
      register(new MustObligation(node, must, this));
    }
    if (spec.isRepeated()) {
      register(new DistinctObligation(node, this));
    }
  }

  @Override
  public void written(DataNode node) {
    if (!node.spec().conditions().isEmpty()) {
      register(new WhenObligation(node, this));
    }
    Obligation content = contents.get(node.container());
    if (content != null && node.spec().branch().choice() != null) {
      makeDue(content);
    }
  }

  @Override
  public void changed(NodeSpec spec) {
    Set<Obligation> affected = readers.get(spec);
    if (affected != null) {
      affected.removeIf(obligation -> obligation.isDropped);
      affected.forEach(this::makeDue);
    }
  }

  private Obligation register(Obligation obligation) {
    tree.onUndo(() -> obligation.isDropped = true);
    if (obligation.node.spec().kind().hasValue()) {
      watch(obligation.node.spec(), obligation);
    }
    // A default that is not in use has obligations once it is written.
    for (DataNode at = obligation.node; at != null && at.isImplicit(); at = at.container()) {
      if (!at.spec().conditions().isEmpty()) {
        watch(at.spec(), obligation);
      }
    }
    makeDue(obligation);
    return obligation;
  }

  /** Has an obligation checked again whenever a node of this kind changes. */
  void watch(NodeSpec spec, Obligation obligation) {
    readers.computeIfAbsent(spec, unread -> new LinkedHashSet<>()).add(obligation);
  }

  private void makeDue(Obligation obligation) {
    obligation.isDue = true;
    agenda.add(obligation);
  }
}
