package org.yangpp.semantics.rules.tree;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.NodePlacement;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.schema.StepNames;
import org.yangpp.semantics.scope.Definitions;

/** The default of a choice is a case that can stand by itself (RFC 7950, 7.9.3). */
public final class DefaultCaseRule extends Rule {
  public DefaultCaseRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(NodeKind kind) {
    return kind == NodeKind.CHOICE;
  }

  @Override
  protected void node(SchemaNode choice, boolean isNew) {
    Statement given = choice.property(Keyword.DEFAULT);
    if (given == null || !given.hasArgument() || report.isLeftToUses(choice)) {
      return;
    }
    Name name = Name.of(given.value());
    SchemaNode chosen = Nodes.namedCase(choice, given);
    if (!given.file().declares(name.prefix()) && name.isValid()) {
      report.add(choice, Definitions.unknownPrefix(given, name));
    } else if (chosen == null) {
      reportMissing(choice, given, name);
    } else if (chosen.parent() != choice) {
      report.add(
          choice,
          Fault.at(
                  Code.INVALID_DEFAULT,
                  chosen.statement(),
                  chosen + " takes the place of the default case, so it must be in " + choice)
              .see(given, "the default"));
    }
    for (SchemaNode child : chosen == null ? List.<SchemaNode>of() : chosen.children()) {
      SchemaNode mandatory = Nodes.mandatoryPart(child);
      if (mandatory != null) {
        reportMandatory(choice, given, mandatory);
      }
    }
  }

  private void reportMandatory(SchemaNode choice, Statement given, SchemaNode mandatory) {
    String message = "the default case of " + choice + " holds mandatory " + mandatory;
    String hint = "choose another case, or make the node optional";
    Statement cause =
        requireNonNull(
            mandatory.property(
                mandatory.has(Keyword.MANDATORY, "true")
                    ? Keyword.MANDATORY
                    : Keyword.MIN_ELEMENTS));
    if (!Nodes.isAmendment(given) && isAugmented(choice, mandatory)) {
      report.add(
          mandatory,
          Fault.at(Code.MANDATORY_WITH_DEFAULT, cause, message)
              .hint(hint)
              .see(given, "the default"));
    } else {
      report.add(
          choice,
          Fault.at(Code.MANDATORY_WITH_DEFAULT, given, message)
              .hint(hint)
              .see(mandatory.statement(), "the mandatory node"),
          cause);
    }
  }

  /** Whether an augment that is written outside the choice has added the node. */
  private static boolean isAugmented(SchemaNode choice, SchemaNode node) {
    List<Statement> shared = NodePlacement.chain(choice);
    return NodePlacement.chain(node).stream()
        .anyMatch(
            link ->
                link.is(Keyword.AUGMENT)
                    && !shared.contains(link)
                    && (link.isTopLevel() || shared.contains(link.parent())));
  }

  private void reportMissing(SchemaNode choice, Statement given, Name name) {
    List<YangModule> namespaces = StepNames.namespaces(name, given, choice.module());
    if (choice.isIncomplete() || (namespaces.isEmpty() && name.isValid())) {
      return;
    }
    for (YangModule module : namespaces) {
      if (reportRemoved(choice, given, module, name)
          || choice.schema().lostNodes().include(module, name.local(), given)) {
        return;
      }
    }
    report.add(
        choice,
        Fault.at(Code.INVALID_DEFAULT, given, choice + " has no case '" + name + "'")
            .guess(StepNames.guess(name, choice.children(), given.file(), choice.module())));
  }

  /** Compilers let a deviation remove the default case, so that is a warning. */
  private boolean reportRemoved(SchemaNode choice, Statement given, YangModule module, Name name) {
    for (SchemaNode branch : choice.declaredChildren()) {
      Statement deviate = branch.isNamed(module, name.local()) ? Nodes.removalOf(branch) : null;
      if (deviate != null) {
        report.add(
            Fault.at(
                    Code.REMOVED_DEFAULT_CASE,
                    deviate,
                    "this removes the default case of " + choice)
                .hint("delete or replace the 'default' too")
                .see(given, "the default"));
        return true;
      }
    }
    return false;
  }
}
