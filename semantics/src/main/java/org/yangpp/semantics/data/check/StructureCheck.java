package org.yangpp.semantics.data.check;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.data.tree.ChosenCases;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataReport;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.data.tree.WorkBudget;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.settings.DataType;

/**
 * What holds for any document, however partial: keys, no repeats, one case, nodes in their place.
 */
public final class StructureCheck {
  private final DataReport report;
  private final WorkBudget budget;
  private final DataType type;
  private final boolean holdsMessage;
  private @Nullable DataNode message;
  private boolean hasState;

  /** A reply that {@code isRetrieval} holds a part of a datastore instead of an output. */
  public StructureCheck(DataReport report, WorkBudget budget, DataType type, boolean isRetrieval) {
    this.report = report;
    this.budget = budget;
    this.type = type;
    holdsMessage =
        type == DataType.RPC
            || type == DataType.NOTIFICATION
            || (type == DataType.REPLY && !isRetrieval);
  }

  /** The operation or notification that the document holds. */
  public @Nullable DataNode message() {
    return message;
  }

  public boolean hasState() {
    return hasState;
  }

  public void run(DataNode root) {
    checkChildren(root);
    if (holdsMessage) {
      checkWayToMessage(root);
    }
  }

  private void checkChildren(DataNode parent) {
    ChosenCases cases = ChosenCases.in(parent);
    List<DataNode> children = parent.children();
    for (int i = 0; i < children.size(); i++) {
      budget.step();
      DataNode child = children.get(i);
      NodeSpec spec = child.spec();
      DataNode first = requireNonNull(parent.first(spec));
      if (!isInPlace(child, first == child)) {
        child.markUnjudged();
        continue;
      }
      if (first == child) {
        checkCase(child, cases);
        if (spec.isRepeated()) {
          checkRepeats(parent.all(spec));
        }
      } else if (!spec.isRepeated() && !spec.isDisabled()) {
        report
            .onNode(Code.REPEATED_DATA, child, child + " is given twice")
            .see(first, "the first one");
      }
      if (spec.kind().hasChildren() && !child.isUnjudged()) {
        checkKeys(child);
        checkChildren(child);
      }
    }
    DataNode mounted = parent.mounted();
    if (mounted != null) {
      checkChildren(mounted);
    }
  }

  private boolean isInPlace(DataNode node, boolean reports) {
    NodeSpec spec = node.spec();
    String problem = null;
    DataType fitting = DataType.DATA;
    if (spec.isMessage()) {
      fitting = spec.kind().isOperation() ? DataType.RPC : DataType.NOTIFICATION;
      if (message != null) {
        report.onNode(
            Code.MISPLACED_DATA,
            node,
            "a document holds one message, and " + message + " came first");
        return false;
      }
      if (holdsMessage && (type == DataType.NOTIFICATION) == (fitting == DataType.NOTIFICATION)) {
        message = node;
      } else {
        problem = " cannot stand in data of type '" + type.id() + "'";
      }
    } else if (spec.isState() || isMountedAsState(node)) {
      hasState = true;
      if (type == DataType.CONFIG || type == DataType.EDIT) {
        problem = " is state data, which configuration cannot hold";
      }
    }
    if (problem == null && isSharedSchemaInClixon(spec)) {
      report.onNode(Code.MISPLACED_DATA, node, "Clixon has only inline mount points");
      return false;
    }
    if (problem != null && reports) {
      report.onNode(Code.MISPLACED_DATA, node, node + problem).hint(DataReport.typeHint(fitting));
    }
    return problem == null;
  }

  /** Whether a mount point is inline is said in this state data alone (RFC 8528, 3.3). */
  private static boolean isSharedSchemaInClixon(NodeSpec spec) {
    return spec.isState()
        && spec.name().equals("shared-schema")
        && spec.module().name().equals("ietf-yang-schema-mount")
        && spec.module().settings().isClixon();
  }

  private static boolean isMountedAsState(DataNode node) {
    DataNode parent = requireNonNull(node.parent());
    DataNode instance = parent.spec().isRoot() ? parent.container() : null;
    Statement mountPoint = instance == null ? null : instance.spec().mountPoint();
    return mountPoint != null && "false".equals(mountPoint.valueOf(Keyword.CONFIG));
  }

  private void checkCase(DataNode node, ChosenCases cases) {
    ChosenCases.Chosen rival = node.isDeleted() ? null : cases.rivalOf(node.spec());
    if (rival != null) {
      report
          .onNode(
              Code.CASE_CONFLICT,
              node,
              node
                  + " and "
                  + rival.node()
                  + " are in different cases of "
                  + requireNonNull(rival.branch().choice()).node())
          .hint("keep one of them")
          .see(rival.node(), "the other case");
    }
  }

  private void checkKeys(DataNode entry) {
    List<NodeSpec> keys = entry.spec().keys();
    for (int i = 0; i < keys.size() && entry.written() != null; i++) {
      NodeSpec key = keys.get(i);
      if (entry.first(key) == null && !(key.isAutokey() && type == DataType.EDIT)) {
        report.onNode(
            Code.MISSING_DATA,
            entry,
            "this entry of " + entry + " lacks its key '" + key.name() + "'");
      }
    }
  }

  private void checkRepeats(List<DataNode> entries) {
    NodeSpec spec = entries.get(0).spec();
    boolean isLeafList = spec.kind() == NodeKind.LEAF_LIST;
    if (entries.size() == 1 || (isLeafList && !spec.isConfig())) {
      return;
    }
    Map<String, DataNode> seen = new HashMap<>(entries.size() * 4 / 3 + 1);
    for (int i = 0; i < entries.size(); i++) {
      DataNode entry = entries.get(i);
      // An edit may delete an entry and make it anew.
      String identity = entry.isDeleted() ? null : entry.identity();
      DataNode first = identity == null ? null : seen.putIfAbsent(identity, entry);
      if (first != null) {
        String what =
            isLeafList ? "the value " + DataReport.quote(entry.text()) : "an entry with this key";
        report
            .onValue(Code.REPEATED_DATA, entry, spec + " already has " + what)
            .see(first, "the first one");
      }
    }
  }

  /** Around a message, a document holds only the nodes above it and their keys. */
  private void checkWayToMessage(DataNode root) {
    if (message == null) {
      for (DataNode node : root.children()) {
        if (!node.isUnjudged() && !holdsMisplaced(node)) {
          String wanted = type == DataType.NOTIFICATION ? "notification" : "operation";
          report
              .onNode(Code.MISPLACED_DATA, node, node + " is no " + wanted + " and holds none")
              .hint(DataReport.typeHint(DataType.CONFIG));
        }
      }
      return;
    }
    for (DataNode at = message, above = at.container();
        above != null;
        at = above, above = at.container()) {
      for (DataNode sibling : above.children()) {
        if (sibling != at && !sibling.spec().isKey() && !sibling.isUnjudged()) {
          report.onNode(Code.MISPLACED_DATA, sibling, sibling + " is no part of " + message);
        }
      }
    }
  }

  private static boolean holdsMisplaced(DataNode node) {
    return node.isUnjudged()
        || !node.unbound().isEmpty()
        || node.children().stream().anyMatch(StructureCheck::holdsMisplaced);
  }
}
