package org.yangpp.semantics.rules.classes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.classes.YangClass;
import org.yangpp.semantics.edit.Imports;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Fix;
import org.yangpp.semantics.model.Fixer;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.Status;
import org.yangpp.semantics.scope.Definitions;

/** A deprecated class says what to do, and its users hear of it. */
public final class DeprecationRule extends Rule {
  public DeprecationRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(Keyword keyword) {
    return keyword == Keyword.CLASS || Definitions.kindNamedBy(keyword) == Keyword.CLASS;
  }

  @Override
  protected void statement(Statement statement) {
    if (statement.is(Keyword.CLASS)) {
      checkBlock(statement);
      return;
    }
    Statement target = Definitions.target(statement);
    Status status = target == null ? Status.CURRENT : Status.of(target);
    if (target == null || status == Status.CURRENT) {
      return;
    }
    if (statement.is(Keyword.REPLACED_BY)) {
      report.add(
          Fault.at(
                  Code.INCOMPLETE_DEPRECATION,
                  statement,
                  "the replacement, " + target + ", is itself " + status)
              .hint("name a current class")
              .see(target, "defined here"));
    } else if (status == Status.DEPRECATED || !report.isOwn(target)) {
      warnOfUse(statement, target, status);
    }
  }

  private void checkBlock(Statement definition) {
    Statement block = definition.first(Keyword.DEPRECATED);
    Status status = Status.of(definition);
    if (block == null && status == Status.DEPRECATED && definition.first(Keyword.UNKNOWN) == null) {
      report.add(
          Fault.at(
                  Code.MISSING_DEPRECATION,
                  requireNonNull(definition.first(Keyword.STATUS)),
                  "deprecated " + definition + " has no 'deprecated' block")
              .hint("add one that says what to use instead"));
    } else if (block != null && status != Status.DEPRECATED && !hasFaultyStatus(definition)) {
      report.add(
          Fault.atKeyword(
                  Code.INCOMPLETE_DEPRECATION,
                  block,
                  definition + " has a 'deprecated' block, but its status is " + status)
              .hint("add 'status deprecated;', or remove the block"));
    } else if (block != null && block.first(Keyword.DESCRIPTION) == null) {
      report.add(
          Fault.atKeyword(Code.INCOMPLETE_DEPRECATION, block, "'deprecated' has no description")
              .hint("say when the class will become obsolete"));
    }
  }

  private void warnOfUse(Statement use, Statement target, Status status) {
    Statement block = target.first(Keyword.DEPRECATED);
    String reason = block == null ? null : block.valueOf(Keyword.ERROR_MESSAGE);
    Fault fault =
        Fault.at(
                Code.DEPRECATED_CLASS,
                use,
                target + " is " + status + (reason == null ? "" : ": \"" + reason + "\""))
            .see(block != null ? block : target, "declared here")
            .fix(DeprecationRule::replace);
    StringJoiner replacements = new StringJoiner("' or '", "use '", "' instead").setEmptyValue("");
    for (Statement replacement :
        block == null ? List.<Statement>of() : block.all(Keyword.REPLACED_BY)) {
      replacements.add(Name.of(replacement.value()).local());
    }
    report.add(replacements.length() == 0 ? fault : fault.hint(replacements.toString()));
  }

  /** Puts each {@code replaced-by} class in the place of the deprecated one. */
  private static List<Fix> replace(Fixer.Request request) {
    Statement use = request.statement();
    Statement old = Definitions.target(use);
    Statement block = old == null ? null : old.first(Keyword.DEPRECATED);
    Statement user = use.ancestor(Keyword.CLASS);
    List<Fix> fixes = new ArrayList<>();
    for (Statement link : block == null ? List.<Statement>of() : block.all(Keyword.REPLACED_BY)) {
      Statement next = Definitions.target(link);
      if (next != null
          && Status.of(next) == Status.CURRENT
          && (user == null || !YangClass.of(next).isA(user))) {
        Imports imports = new Imports(use.file());
        String name =
            imports.name(next.module().name(), next.module().main().prefix(), next.value());
        String title = "Replace '" + use.value() + "' with '" + name + "'";
        fixes.add(Fix.of(title, use.file(), imports.with(VirtualFixes.redirect(use, name))));
      }
    }
    return fixes;
  }

  private static boolean hasFaultyStatus(Statement definition) {
    String stated = definition.valueOf(Keyword.STATUS);
    return stated == null
        ? definition.first(Keyword.UNKNOWN) != null
        : !Keyword.STATUS.argument().words().contains(stated);
  }
}
