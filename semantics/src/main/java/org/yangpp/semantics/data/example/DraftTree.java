package org.yangpp.semantics.data.example;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.yangpp.semantics.data.check.Defaults;
import org.yangpp.semantics.data.tree.ChosenCases;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataSchema;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.data.tree.WorkBudget;
import org.yangpp.semantics.data.xpath.Evaluator;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.NodeKind;

/**
 * A configuration that is being built. It always has its defaults, so that expressions see what
 * they will see in the finished document, and every change can be taken back.
 */
final class DraftTree {
  /** Hears of each change. */
  interface Observer {
    /** The node is new in the tree, written or as a default. */
    void appeared(DataNode node);

    /** The node is written, as a new one or in the place of a default. */
    void written(DataNode node);

    /** A node of this kind has come, gone or changed its value. */
    void changed(NodeSpec spec);
  }

  private final DataNode root;
  private final Function<String, DataSchema> mounts;
  private final Observer observer;
  private final BooleanSupplier isCancelled;
  private final List<Runnable> undo = new ArrayList<>();
  private final Set<DataNode> removed = new HashSet<>();
  private Evaluator evaluator;
  private int size;

  DraftTree(
      DataSchema schema,
      Function<String, DataSchema> mounts,
      Observer observer,
      BooleanSupplier isCancelled) {
    this.mounts = mounts;
    this.observer = observer;
    this.isCancelled = isCancelled;
    root = new DataNode(schema.root(), null, null);
    evaluator = new Evaluator(new WorkBudget(isCancelled), true, null);
  }

  DataNode root() {
    return root;
  }

  /** How many nodes are written. */
  int size() {
    return size;
  }

  /** Gives the empty tree its defaults. */
  void start() {
    complete(root);
  }

  /** An evaluator that is good until the next change, or the next call. */
  Evaluator evaluator(Consumer<NodeSpec> reader) {
    evaluator = evaluator.renewed(new WorkBudget(isCancelled), reader);
    return evaluator;
  }

  Evaluator evaluator() {
    return evaluator(spec -> {});
  }

  /** Keeps what {@code change} does if it succeeds, and else takes all of it back. */
  boolean attempt(BooleanSupplier change) {
    if (isCancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    int mark = undo.size();
    boolean succeeds = change.getAsBoolean();
    while (!succeeds && undo.size() > mark) {
      undo.remove(undo.size() - 1).run();
    }
    return succeeds;
  }

  void onUndo(Runnable reversal) {
    undo.add(reversal);
  }

  /** Forgets how to take back what has been done. */
  void commit() {
    undo.clear();
  }

  /** Whether it is still there, which a default need not be. */
  boolean has(DataNode node, Evaluator current) {
    for (DataNode at = node; at != null && at.isImplicit(); at = at.container()) {
      if (removed.contains(at) || !current.isPresent(at)) {
        return false;
      }
    }
    return true;
  }

  /** Writes a node that its parent does not list yet, and that no chosen case rules out. */
  void add(DataNode node) {
    DataNode parent = requireNonNull(node.container());
    write(parent);
    List<DataNode> children = new ArrayList<>(parent.children());
    children.add(node);
    setChildren(parent, children);
    observer.written(node);
    complete(node);
    makeRoom(node);
  }

  /** Writes a node that is there by default, and those above it. */
  void write(DataNode node) {
    if (node.isImplicit()) {
      write(requireNonNull(node.container()));
      node.setImplicit(false);
      onUndo(() -> node.setImplicit(true));
      observer.written(node);
      observer.changed(node.spec());
      makeRoom(node);
    }
  }

  void setValue(DataNode leaf, LeafValue value) {
    write(leaf);
    LeafValue before = leaf.value();
    leaf.setValue(value);
    onUndo(() -> leaf.setValue(before));
    observer.changed(leaf.spec());
  }

  /** What follows from writing a node: other defaults around it, and a mounted tree inside it. */
  private void makeRoom(DataNode node) {
    size++;
    onUndo(() -> size--);
    NodeSpec spec = node.spec();
    if (spec.branch().choice() != null || spec.kind() == NodeKind.LEAF_LIST) {
      renewDefaults(requireNonNull(node.container()), spec);
    }
    Statement mountPoint = spec.mountPoint();
    if (mountPoint != null && !"false".equals(mountPoint.valueOf(Keyword.CONFIG))) {
      complete(node.mount(mounts.apply(mountPoint.value())));
    }
  }

  private void renewDefaults(DataNode parent, NodeSpec written) {
    ChosenCases cases = ChosenCases.in(parent);
    List<DataNode> kept = new ArrayList<>();
    for (DataNode child : parent.children()) {
      if (child.isImplicit() && (child.spec() == written || cases.rivalOf(child.spec()) != null)) {
        removed.add(child);
        onUndo(() -> removed.remove(child));
        announceLoss(child);
      } else {
        kept.add(child);
      }
    }
    int count = kept.size();
    setChildren(parent, kept);
    defaults().addBeside(parent);
    List.copyOf(parent.children().subList(count, parent.children().size())).forEach(this::complete);
  }

  private void setChildren(DataNode parent, List<DataNode> children) {
    List<DataNode> before = parent.children();
    parent.setChildren(children);
    onUndo(() -> parent.setChildren(before));
  }

  private Defaults defaults() {
    return new Defaults(new WorkBudget(isCancelled), false);
  }

  private void complete(DataNode node) {
    defaults().addTo(node);
    announce(node);
  }

  private void announce(DataNode node) {
    observer.appeared(node);
    observer.changed(node.spec());
    node.children().forEach(this::announce);
  }

  private void announceLoss(DataNode node) {
    observer.changed(node.spec());
    node.children().forEach(this::announceLoss);
  }
}
