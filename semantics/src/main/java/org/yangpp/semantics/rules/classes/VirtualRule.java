package org.yangpp.semantics.rules.classes;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.StringJoiner;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.rules.syntax.GrammarRule;
import org.yangpp.semantics.schema.ClassInstance;
import org.yangpp.semantics.schema.ClassMap;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Origin;
import org.yangpp.semantics.schema.SchemaNode;

/** Virtual objects stay inside classes: every final use has made them concrete. */
public final class VirtualRule extends Rule {
  public VirtualRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(Keyword keyword) {
    return keyword == Keyword.VIRTUAL;
  }

  @Override
  protected void statement(Statement block) {
    if (block.children().size() == block.all(Keyword.EXTENSION_USE).size()) {
      report.add(
          Fault.atKeyword(Code.INVALID_VIRTUAL, block, "'virtual' holds no object")
              .hint("add one, or remove it"));
    }
  }

  @Override
  protected boolean wants(NodeKind kind) {
    return kind != NodeKind.MODULE && kind != NodeKind.STANDALONE;
  }

  @Override
  protected void node(SchemaNode node, boolean isNew) {
    ClassInstance instance = node.instance();
    if (instance != null && !instance.isBroken() && !instance.openVirtuals().isEmpty()) {
      checkOpen(node, instance);
    }
    Origin origin = node.origin();
    if (origin != null
        && origin.instance() != null
        && node.kind().hasValue()
        && node.type() == null) {
      checkUntyped(node);
    }
  }

  private void checkOpen(SchemaNode root, ClassInstance instance) {
    Statement finalUse = instance.outermost().use();
    if (instance.use() == null) {
      hintAtInherited(instance);
    } else if (finalUse != null
        && root.top().is(NodeKind.MODULE)
        && instance.mapping() == null
        && !ClassMap.isMissedByFault(instance)) {
      List<SchemaNode> open = instance.openVirtuals();
      String subject =
          instance.enclosing() == null
              ? instance.implemented().toString()
              : instance.outermost().implemented() + " holds " + instance.implemented() + ", which";
      report.add(
          instance.outermost().root(),
          Fault.at(
                  Code.VIRTUAL_CLASS_USED,
                  finalUse,
                  subject + " has open virtual objects: " + names(open))
              .hint("use a derived class that makes them concrete, or name one in \"classMap\"")
              .see(open.get(0).statement(), "declared here")
              .fix(VirtualFixes::useSubclass));
    }
  }

  private void hintAtInherited(ClassInstance instance) {
    Statement definition = instance.implemented().statement();
    Statement parentLink = definition.first(Keyword.PARENT_CLASS);
    List<SchemaNode> inherited = VirtualFixes.inheritedOpen(instance);
    if (parentLink != null && !inherited.isEmpty()) {
      report.add(
          Fault.at(
                  Code.OPEN_VIRTUAL,
                  parentLink,
                  definition + " stays virtual: it leaves open " + names(inherited))
              .see(inherited.get(0).statement(), "declared here"));
    }
  }

  /**
   * The statement table lets a class's leaf go without a type, which it may get from a virtual one.
   */
  private void checkUntyped(SchemaNode leaf) {
    if (leaf.isInVirtual()
        || !GrammarRule.mayInheritType(leaf.statement())
        || leaf.statement().first(Keyword.UNKNOWN) != null
        || GrammarRule.isDamaged(leaf.statement())) {
      return;
    }
    ClassInstance instance = requireNonNull(requireNonNull(leaf.origin()).instance());
    SchemaNode concrete = leaf;
    while (concrete.statement().ancestor(Keyword.VIRTUAL) != null && !concrete.isTop()) {
      concrete = concrete.parent();
    }
    if (!instance.isBroken()) {
      report.add(
          concrete,
          Fault.at(Code.MISSING_STATEMENT, concrete.statement(), leaf + " has no 'type'")
              .hint(concrete == leaf ? "add one" : "restate the leaf here, with one")
              .see(concrete == leaf ? null : leaf.statement(), "declared here"));
    }
  }

  static String names(List<SchemaNode> nodes) {
    StringJoiner names = new StringJoiner(", ");
    for (SchemaNode node : nodes) {
      names.add(node.kind() + " " + node.name());
    }
    return names.toString();
  }
}
