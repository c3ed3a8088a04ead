package org.yangpp.semantics.rules.tree;

import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.templates.InstanceDefault;

/** The content of a template's instances has no default and nothing mandatory. */
public final class TemplateRule extends Rule {
  public TemplateRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(NodeKind kind) {
    return kind == NodeKind.CHOICE || (kind.isData() && !kind.hasChildren());
  }

  @Override
  protected void node(SchemaNode node, boolean isNew) {
    for (InstanceDefault fault : InstanceDefault.of(node)) {
      Statement statement = fault.statement();
      String message =
          statement.is(Keyword.DEFAULT)
              ? "the default of " + node + " can hide the template's value in each instance"
              : node + " is mandatory in each instance, even where the template has it";
      report.add(
          Fault.at(Code.TEMPLATE_DEFAULT, fault.place(), message)
              .hint("move '" + statement.keyword() + "' to a refine on the template's side")
              .see(statement == fault.place() ? null : statement, "stated here")
              .fix(TemplateFix::fixes));
    }
  }
}
