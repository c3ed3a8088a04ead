package org.yangpp.semantics.data.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.data.JsonValue;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataReport;
import org.yangpp.semantics.data.tree.DataSchema;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.data.tree.NodeSource;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.data.tree.WorkBudget;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.library.LibraryData;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.settings.DataType;
import org.yangpp.semantics.settings.Settings;
import org.yangpp.semantics.types.ValueScope;

/** What reading a document takes, and what is the same for both encodings. */
public final class Reading {
  /** Gives the schema under one instance of a mount point. */
  public interface Mounts {
    DataSchema under(DataNode instance, @Nullable LibraryData library);
  }

  final DataReport report;
  final WorkBudget budget;
  final DataType type;
  final Settings settings;
  @Nullable NameCollector names;
  private final Mounts mounts;
  private final int operationChoice;
  private final List<DataNode> mountInstances = new ArrayList<>();
  private int operationCount;

  /** Takes the one at {@code operationChoice} where the document fits several operations. */
  public Reading(
      DataReport report,
      WorkBudget budget,
      DataType type,
      Settings settings,
      Mounts mounts,
      int operationChoice) {
    this.report = report;
    this.budget = budget;
    this.type = type;
    this.settings = settings;
    this.mounts = mounts;
    this.operationChoice = operationChoice;
  }

  /** Has the names of all that is bound noted, which a check has no need of. */
  public void collect(NameCollector collector) {
    names = collector;
  }

  public List<DataNode> mountInstances() {
    return mountInstances;
  }

  /** How many operations have the parameters of a document that names none. */
  public int operationCount() {
    return operationCount;
  }

  DataNode add(DataNode parent, NodeSpec spec, NodeSource written) {
    budget.step();
    DataNode node = new DataNode(spec, parent, written);
    if (parent.isDeleted()) {
      node.markDeleted();
    }
    parent.add(node);
    spec.schema().noteData(spec);
    if (names != null) {
      names.node(spec, written);
    }
    return node;
  }

  /**
   * A root for the content of {@code anydata} or {@code anyxml}; null unless names are collected.
   * It is never checked, but a top-level node in it, as in a filter, is that node.
   */
  @Nullable DataNode rootWithin(NodeSpec opaque) {
    return names == null ? null : new DataNode(opaque.schema().root(), null, null);
  }

  void mount(DataNode instance, @Nullable LibraryData library) {
    DataNode root = instance.mount(mounts.under(instance, library));
    if (instance.isDeleted()) {
      root.markDeleted();
    }
    mountInstances.add(instance);
  }

  /** Whether YANG library data in this node describes the data, instead of being a part of it. */
  boolean holdsLibrary(DataNode node) {
    return node.spec().mountPoint() != null
        || (node.container() == null && settings.isClixon() && type == DataType.CONFIG);
  }

  /** Adds the operation that has parameters of these names, and the nodes above it. */
  @Nullable DataNode addOperation(DataNode root, Collection<String> parameters) {
    List<NodeSpec> found =
        operations(root, spec -> parameters.stream().allMatch(name -> has(spec, name)));
    if (found.isEmpty()) {
      // One mistyped parameter must not make all the others unknown.
      found = operations(root, spec -> parameters.stream().anyMatch(name -> has(spec, name)));
    }
    operationCount = found.size();
    if (operationChoice >= found.size()) {
      return null;
    }
    DataNode at = root;
    for (NodeSpec step : requireNonNull(found.get(operationChoice).pathFrom(root.spec()))) {
      DataNode next = new DataNode(step, at, null);
      at.add(next);
      at = next;
    }
    return at;
  }

  private static boolean has(NodeSpec operation, String parameter) {
    return !operation.childrenNamed(parameter).isEmpty();
  }

  /** The RPCs that fit, or else the actions. */
  private List<NodeSpec> operations(DataNode root, Predicate<NodeSpec> fits) {
    List<NodeSpec> found = new ArrayList<>();
    findOperations(root.spec(), fits, false, found);
    if (found.isEmpty()) {
      findOperations(root.spec(), fits, true, found);
    }
    return found;
  }

  private void findOperations(
      NodeSpec parent, Predicate<NodeSpec> fits, boolean deep, List<NodeSpec> found) {
    for (NodeSpec child : parent.children()) {
      budget.step();
      if (child.kind().isOperation()) {
        if (fits.test(child)) {
          found.add(child);
        }
      } else if (deep && child.kind().hasChildren() && child.kind().isData()) {
        findOperations(child, fits, true, found);
      }
    }
  }

  void setValue(DataNode node, String text, ValueScope scope, JsonValue.@Nullable Kind kind) {
    NodeSpec spec = node.spec();
    boolean isUnassigned = type == DataType.EDIT && spec.isAutokey() && text.strip().equals("0");
    boolean needsNoValue =
        node.isDeleted() && spec.kind() == NodeKind.LEAF && !spec.isKey() && text.isBlank();
    if (isUnassigned || needsNoValue) {
      return;
    }
    LeafValue value = spec.type().read(text, scope, kind);
    node.setValue(value);
    if (names != null) {
      names.value(spec, requireNonNull(node.written()), text, scope, kind);
    }
    if (!value.isValid()) {
      WrongValues.report(report, node, value);
    }
  }

  /** Reports a node that is written in a way that its kind does not allow. */
  void misshapen(DataNode parent, NodeSpec spec, NodeSource written, String rule) {
    report.at(Code.INVALID_ENCODING, parent, written.head(), spec + " " + rule);
    parent.addUnbound(written);
    if (names != null) {
      names.node(spec, written);
    }
    if (!spec.isRepeated()) {
      // It stands in, so that it is not reported as missing too.
      DataNode standIn = new DataNode(spec, parent, written);
      standIn.markUnjudged();
      parent.add(standIn);
    }
  }
}
