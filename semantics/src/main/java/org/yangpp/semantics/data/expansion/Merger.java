package org.yangpp.semantics.data.expansion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.data.read.WrongValues;
import org.yangpp.semantics.data.tree.ChosenCases;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataReport;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.data.tree.NameScope;
import org.yangpp.semantics.data.tree.NodeSource;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.data.tree.WorkBudget;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.schema.NodeKind;

/** Merges one instance's content over a copy of its template's. */
final class Merger {
  private final DataReport report;
  private final WorkBudget budget;
  private final DataNode reference;
  private final List<Expansion.Replacement> replacements;

  Merger(
      DataReport report,
      WorkBudget budget,
      DataNode reference,
      List<Expansion.Replacement> replacements) {
    this.report = report;
    this.budget = budget;
    this.reference = reference;
    this.replacements = replacements;
  }

  /** The instance's own node with the template's content under it, or else a copy. */
  DataNode merge(DataNode parent, NodeSpec spec, @Nullable DataNode own, DataNode source) {
    DataNode target = own != null && !own.isImplicit() ? own : copy(parent, spec, source);
    if (spec.kind().hasChildren()) {
      mergeChildren(target, source);
    }
    return target;
  }

  private DataNode copy(DataNode parent, NodeSpec spec, DataNode source) {
    budget.addNode();
    DataNode copy =
        source.isImplicit() ? DataNode.implicit(spec, parent) : new DataNode(spec, parent, null);
    copy.inherit(source, reference);
    if (source.isUnjudged()) {
      copy.markUnjudged();
    }
    LeafValue value = source.value();
    if (value != null && value.isValid() && !spec.type().isSameAs(source.spec().type())) {
      value = spec.type().read(value.text(), NameScope.of(spec), null);
      if (!value.isValid()) {
        WrongValues.report(report, copy, value);
      }
    }
    copy.setValue(value);
    return copy;
  }

  private void mergeChildren(DataNode target, DataNode source) {
    // The instance's defaults come back afterwards, wherever the template leaves room for them.
    List<DataNode> own = new ArrayList<>(target.children());
    own.removeIf(DataNode::isImplicit);
    target.setChildren(own);
    ChosenCases cases = ChosenCases.in(target);
    List<DataNode> merged = new ArrayList<>(source.children().size() + own.size());
    Set<NodeSpec> done = new HashSet<>();
    for (DataNode child : source.children()) {
      NodeSpec spec =
          source.first(child.spec()) == child ? counterpart(target.spec(), child.spec()) : null;
      if (spec != null && cases.rivalOf(spec) == null && done.add(spec)) {
        mergeKind(
            target, spec, spec.isRepeated() ? source.all(child.spec()) : List.of(child), merged);
      }
    }
    for (DataNode child : own) {
      if (!done.contains(child.spec())) {
        merged.add(child);
      }
    }
    target.setChildren(merged);
    mergeUnbound(target, source);
    mergeMounted(target, source);
  }

  private static @Nullable NodeSpec counterpart(NodeSpec parent, NodeSpec wanted) {
    NodeSpec same = parent.child(wanted.module().name(), wanted.name());
    List<NodeSpec> namesakes = parent.childrenNamed(wanted.name());
    NodeSpec found = same != null || namesakes.size() != 1 ? same : namesakes.get(0);
    return found != null && found.kind() == wanted.kind() ? found : null;
  }

  private void mergeKind(
      DataNode target, NodeSpec spec, List<DataNode> inherited, List<DataNode> merged) {
    List<DataNode> own = target.all(spec);
    if (own.isEmpty()) {
      for (DataNode source : inherited) {
        merged.add(merge(target, spec, null, source));
      }
    } else if (spec.kind() == NodeKind.CONTAINER) {
      merged.add(merge(target, spec, own.get(0), inherited.get(0)));
    } else if (!spec.keys().isEmpty()) {
      mergeEntries(target, spec, own, inherited, merged);
    } else {
      merged.addAll(own);
      if (spec.kind().hasValue() && !spec.isKey() && own.get(0).written() != null) {
        noteReplacement(own, inherited);
      }
    }
  }

  private void mergeEntries(
      DataNode target,
      NodeSpec spec,
      List<DataNode> own,
      List<DataNode> inherited,
      List<DataNode> merged) {
    Map<String, DataNode> byKey = new HashMap<>();
    for (DataNode entry : own) {
      String key = entry.identity();
      if (key != null) {
        byKey.putIfAbsent(key, entry);
      }
    }
    Set<DataNode> matched = new HashSet<>();
    for (DataNode source : inherited) {
      DataNode entry = merge(target, spec, byKey.remove(source.identity()), source);
      matched.add(entry);
      merged.add(entry);
    }
    for (DataNode entry : own) {
      if (!matched.contains(entry)) {
        merged.add(entry);
      }
    }
  }

  private void noteReplacement(List<DataNode> own, List<DataNode> inherited) {
    replacements.add(new Expansion.Replacement(own, inherited));
    boolean isSame = own.size() == inherited.size();
    for (int i = 0; isSame && i < own.size(); i++) {
      isSame = own.get(i).text().equals(inherited.get(i).identity());
    }
    // Writing a default chooses its case, so that changes something.
    if (isSame && !(inherited.get(0).isImplicit() && own.get(0).spec().branch().choice() != null)) {
      report
          .onNode(
              Code.REDUNDANT_OVERRIDE,
              own.get(0),
              own.get(0)
                  + " has this value in template "
                  + DataReport.quote(reference.text())
                  + " too")
          .hint("remove it to follow the template")
          .see(inherited.get(0), "the template's value");
    }
  }

  private static void mergeUnbound(DataNode target, DataNode source) {
    if (source.unbound().isEmpty()) {
      return;
    }
    Set<String> own = new HashSet<>();
    for (NodeSource written : target.unbound()) {
      own.add(written.spelling());
    }
    for (NodeSource written : source.unbound()) {
      if (!own.contains(written.spelling()) && !annotatesReplaced(target, written.spelling())) {
        target.addUnbound(written);
      }
    }
  }

  /** Whether it is a JSON member that annotates a node that the instance replaces or removes. */
  private static boolean annotatesReplaced(DataNode target, String spelling) {
    return spelling.length() > 1
        && spelling.startsWith("@")
        && target.children().stream()
            .noneMatch(
                child ->
                    child.written() == null && spelling.equals("@" + child.spec().memberName()));
  }

  private void mergeMounted(DataNode target, DataNode source) {
    DataNode inherited = source.mounted();
    DataNode own = target.mounted();
    if (inherited != null) {
      boolean hasOwn = own != null && !own.spec().schema().modules().isEmpty();
      mergeChildren(
          own != null && hasOwn ? own : target.mount(inherited.spec().schema()), inherited);
    }
  }
}
