package org.yangpp.semantics.rules.modules;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.Limits;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.Status;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.Types;
import org.yangpp.semantics.types.YangType;

/**
 * Every name of a typedef, grouping, identity, feature or class stands for one that may be used.
 */
public final class NameRule extends Rule {
  private int unknownNames;

  public NameRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(Keyword keyword) {
    return Definitions.kindNamedBy(keyword) != null;
  }

  @Override
  protected void statement(Statement statement) {
    Keyword kind = requireNonNull(Definitions.kindNamedBy(statement.keyword()));
    if (statement.is(Keyword.IF_FEATURE)) {
      for (Name name : ParsedArguments.features(statement).names()) {
        check(statement, kind, name, Definitions.find(statement, kind, name));
      }
    } else if (statement.is(Keyword.TYPE)) {
      YangType type = Types.of(statement);
      for (Fault fault : type.faults()) {
        report.add(fault);
      }
      if (type.typedef() != null || type.builtin() == BuiltinType.UNKNOWN) {
        check(
            statement,
            kind,
            Name.of(statement.value()),
            type.typedef() != null ? type.typedef() : Definitions.target(statement));
      }
    } else {
      check(statement, kind, Name.of(statement.value()), Definitions.target(statement));
    }
  }

  private void check(Statement statement, Keyword kind, Name name, @Nullable Statement target) {
    if (target == null) {
      if (name.isValid() && unknownNames++ >= Limits.GUESSES) {
        report.add(Definitions.unknown(statement, kind, name));
      } else if (name.isValid()) {
        report.add(
            Definitions.whyUnknown(
                statement, kind, name, kind == Keyword.TYPEDEF ? BuiltinType.names() : List.of()));
      }
      return;
    }
    if (target.module() != statement.module()) {
      return;
    }
    if (!Definitions.isInScope(target, statement.file())) {
      report.add(
          Fault.inValue(
                  Code.INVALID_INCLUDE,
                  statement,
                  name.start(),
                  name.end(),
                  target
                      + " is in '"
                      + target.file().name()
                      + "', which this YANG 1.0 submodule does not include")
              .hint(
                  target.file().isSubmodule()
                      ? "add 'include " + target.file().name() + ";'"
                      : "move it to a submodule, or use YANG 1.1")
              .see(target, "defined here"));
    }
    // The type that a deviation gives has the status of the node that gets it.
    Statement deviation = statement.ancestor(Keyword.DEVIATION);
    if (deviation == null || !deviation.isTopLevel()) {
      checkStatus(statement, name, target, null);
    }
  }

  @Override
  protected boolean wants(NodeKind kind) {
    return kind.hasValue();
  }

  @Override
  protected void node(SchemaNode node, boolean isNew) {
    Statement type = node.amendments().isEmpty() ? null : node.property(Keyword.TYPE);
    if (type != null
        && report.isOwn(type)
        && type.parent().is(Keyword.DEVIATE)
        && type.parent().parent().isTopLevel()) {
      type.forEach(
          statement -> {
            Statement target = Definitions.target(statement);
            if (target != null && report.isOwn(target)) {
              checkStatus(statement, Name.of(statement.value()), target, node);
            }
          });
    }
  }

  private void checkStatus(
      Statement statement, Name name, Statement target, @Nullable SchemaNode deviated) {
    Keyword kind = target.keyword();
    Status status = Status.of(target);
    if (status == Status.CURRENT) {
      return;
    }
    Status own = deviated != null ? Nodes.statedStatus(deviated) : Status.around(statement);
    // A deprecated class has a warning of its own, and a replacement may be of any status.
    boolean isExempt =
        kind == Keyword.CLASS && (status == Status.DEPRECATED || statement.is(Keyword.REPLACED_BY));
    if (!isExempt && status.compareTo(own) > 0) {
      // Compilers hold only schema nodes to this rule.
      boolean isEnforced =
          kind == Keyword.GROUPING
              || kind == Keyword.CLASS
              || (kind == Keyword.TYPEDEF && statement.ancestor(Keyword.TYPEDEF) == null);
      report.add(
          Fault.inValue(
                  isEnforced ? Code.STATUS_REFERENCE : Code.STATUS_DEPENDENCY,
                  statement,
                  name.start(),
                  name.end(),
                  (deviated != null ? own + " " + deviated : "a " + own + " definition")
                      + " cannot refer to "
                      + status
                      + " "
                      + target
                      + " of its own module")
              .hint(
                  deviated != null
                      ? "give it a type that is " + own
                      : "give it 'status " + status + ";' too")
              .see(target, "defined here"));
    }
  }
}
