package org.yangpp.semantics.rules.xpath;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.schema.StepNames;
import org.yangpp.semantics.xpath.PathBinder;

/** Words the fault of an XPath step that names no node. */
public final class MissingSteps {
  private MissingSteps() {}

  public static Fault fault(
      Code code, SchemaNode owner, Statement statement, Expr.Step step, List<SchemaNode> from) {
    Name name = requireNonNull(step.name());
    SchemaNode parent = from.get(0);
    if (step.axis() != Expr.Axis.CHILD) {
      return Fault.inValue(
          code,
          statement,
          name.start(),
          name.end(),
          "this axis leads to no node '" + name + "' from " + parent.path());
    }
    YangModule named =
        name.prefix() == null ? owner.module() : statement.file().moduleOf(name.prefix());
    SchemaNode holder =
        parent.is(NodeKind.MODULE) && named != null ? parent.schema().top(named) : parent;
    SchemaNode hidden = named == null ? null : holder.dataChild(named.name(), name.local());
    if (hidden != null && !hidden.kind().isData()) {
      return intoMessage(code, statement, name, hidden);
    }
    if (parent.is(NodeKind.ANYDATA) || parent.is(NodeKind.ANYXML)) {
      return Fault.inValue(
              code,
              statement,
              name.start(),
              name.end(),
              parent + " has no schema, so a leafref cannot lead into it")
          .hint("refer to a leaf that a module defines")
          .see(parent.statement(), "defined here");
    }
    String message =
        parent.is(NodeKind.MODULE)
            ? "module '" + named + "' has no top-level node '" + name.local() + "'"
            : parent + " has no node '" + name + "'";
    Fault fault = Fault.inValue(code, statement, name.start(), name.end(), message);
    if ((parent.is(NodeKind.RPC) || parent.is(NodeKind.ACTION) || parent.kind().isParameters())
        && (name.local().equals("input") || name.local().equals("output"))) {
      return fault.hint("'input' and 'output' are no steps of a data path");
    }
    if (!owner.schema().takeGuess()) {
      return fault;
    }
    SchemaNode removed = named == null ? null : Nodes.removedPart(parent, named, name.local());
    Statement removal = removed == null ? null : Nodes.removalOf(removed);
    if (removal != null) {
      return fault
          .hint("a deviation in module '" + removal.module() + "' removes " + removed)
          .see(removal, "removed here");
    }
    if (parent.kind().isParameters() && parent.parent().child(null, name.local()) != null) {
      return fault.hint("'input' and 'output' are no steps of a data path");
    }
    if (name.prefix() == null
        && parent.is(NodeKind.MODULE)
        && statement.module() != owner.module()
        && parent
                .schema()
                .top(statement.module())
                .dataChild(statement.module().name(), name.local())
            != null) {
      return fault.hint(
          "a name without a prefix is in the module that uses it, so write '"
              + statement.file().prefix()
              + ":"
              + name
              + "' in the path");
    }
    List<SchemaNode> candidates =
        new PathBinder(owner, statement, PathBinder.SILENT).childrenOf(parent);
    String guess = StepNames.guess(name, candidates, statement.file(), owner.module());
    if (guess != null) {
      return fault.guess(guess);
    }
    for (SchemaNode candidate : candidates) {
      if (candidate.name().equals(name.local())) {
        return fault.hint(
            "the node of that name is in the namespace of '" + candidate.module() + "'");
      }
    }
    SchemaNode choice = parent.child(null, name.local());
    if (choice != null && choice.is(NodeKind.CHOICE)) {
      return fault.hint("a choice or case is no step of a data path");
    }
    if (!parent.isTop()
        && parent.dataParent().dataChild(parent.module().name(), name.local()) != null) {
      return fault.hint("there is one a level up, so a '../' may be missing");
    }
    for (SchemaNode candidate : candidates) {
      if (candidate.dataChild(candidate.module().name(), name.local()) != null) {
        return fault.hint("there is one a level down, in " + candidate);
      }
    }
    return fault;
  }

  static Fault intoMessage(Code code, Statement statement, Name name, SchemaNode message) {
    return Fault.inValue(
            code,
            statement,
            name.start(),
            name.end(),
            "only a path that starts inside " + message + " can lead into it")
        .hint("refer to a node of the datastore")
        .see(message.statement(), "defined here");
  }
}
