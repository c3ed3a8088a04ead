package org.yangpp.semantics.data.expansion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.yangpp.semantics.data.check.Defaults;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.DataReport;
import org.yangpp.semantics.data.tree.DataSchema;
import org.yangpp.semantics.data.tree.LeafValue;
import org.yangpp.semantics.data.tree.NodeSpec;
import org.yangpp.semantics.data.tree.WorkBudget;
import org.yangpp.semantics.data.xpath.Evaluator;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Limits;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.templates.TemplateUse;

/** Gives each instance of a document the content of its template. */
public final class Expansion {
  /** An instance with its template, and its content as it is after the expansion. */
  public record Instance(DataNode entry, DataNode reference, DataNode template, DataNode content) {}

  /** A leaf, or the entries of a leaf-list, that an instance writes over its template's. */
  public record Replacement(List<DataNode> own, List<DataNode> inherited) {}

  private record Slots(NodeSpec reference, NodeSpec content, NodeSpec templateContent) {}

  private final DataReport report;
  private final WorkBudget budget;
  private final Defaults defaults;
  private final Evaluator evaluator;
  private final Map<NodeSpec, Optional<Slots>> slots = new HashMap<>();
  private final Set<DataNode> started = new HashSet<>();
  private final Set<DataNode> underWay = new HashSet<>();
  private final List<Instance> instances = new ArrayList<>();
  private final List<Replacement> replacements = new ArrayList<>();

  public Expansion(DataReport report, WorkBudget budget, Defaults defaults) {
    this.report = report;
    this.budget = budget;
    this.defaults = defaults;
    evaluator = new Evaluator(budget, false, null);
  }

  public List<Instance> instances() {
    return instances;
  }

  public List<Replacement> replacements() {
    return replacements;
  }

  /** Expands the instances at and below a node that has its defaults. */
  public void run(DataNode node) {
    if (!node.spec().kind().hasChildren() || node.isUnjudged()) {
      return;
    }
    if (node.spec().kind() == NodeKind.LIST) {
      expand(node);
    }
    for (int i = 0; i < node.children().size(); i++) {
      run(node.children().get(i));
    }
    DataNode mounted = node.mounted();
    if (mounted != null) {
      run(mounted);
    }
  }

  private void expand(DataNode entry) {
    Slots use = slots.computeIfAbsent(entry.spec(), Expansion::slotsOf).orElse(null);
    DataNode reference = use == null ? null : entry.first(use.reference());
    LeafValue name = reference == null ? null : reference.value();
    if (use == null || reference == null || name == null || !started.add(entry)) {
      return;
    }
    DataNode own = entry.first(use.content());
    List<DataNode> keys = evaluator.targets(reference, name);
    DataNode template = keys == null || keys.isEmpty() ? null : keys.get(0).parent();
    if (template == null || !expandFirst(entry, reference, template)) {
      // Without its template, what the content lacks proves nothing.
      if (own != null) {
        own.markUnjudged();
      }
      return;
    }
    DataNode source = template.first(use.templateContent());
    if (source != null && (own == null || !own.isUnjudged())) {
      DataNode content =
          new Merger(report, budget, reference, replacements)
              .merge(entry, use.content(), own, source);
      List<DataNode> children = new ArrayList<>(entry.children());
      children.remove(own);
      children.add(own == null ? children.size() : entry.children().indexOf(own), content);
      entry.setChildren(children);
      defaults.addTo(content);
      instances.add(new Instance(entry, reference, template, content));
    }
  }

  /** A template may itself be an instance. Gives false if that leads in a circle. */
  private boolean expandFirst(DataNode entry, DataNode reference, DataNode template) {
    underWay.add(entry);
    if (underWay.size() > Limits.CHAIN_LENGTH) {
      throw new WorkBudget.Exhausted(
          "a chain of templates is longer than the limit of " + Limits.CHAIN_LENGTH);
    }
    boolean isCircle = underWay.contains(template);
    if (isCircle) {
      report.onValue(
          Code.CIRCULAR_DEFINITION,
          reference,
          "template " + DataReport.quote(reference.text()) + " is based on itself");
    } else {
      expand(template);
    }
    underWay.remove(entry);
    return !isCircle;
  }

  private static Optional<Slots> slotsOf(NodeSpec list) {
    TemplateUse use = TemplateUse.of(list.node());
    DataSchema schema = list.schema();
    NodeSpec reference = use == null ? null : schema.specOf(use.reference());
    NodeSpec content = use == null ? null : schema.specOf(use.content());
    NodeSpec templateContent = use == null ? null : schema.specOf(use.templateContent());
    return reference == null || content == null || templateContent == null || content.isOpaque()
        ? Optional.empty()
        : Optional.of(new Slots(reference, content, templateContent));
  }
}
