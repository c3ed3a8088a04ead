package org.yangpp.semantics.rules.xpath;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Expr.Step;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.xpath.ClassPaths;
import org.yangpp.semantics.xpath.PathBinder;

/**
 * Warns of a part of a {@code must} or {@code when} that can match nothing. In a grouping, that
 * means at none of its uses: one grouping often serves several places, and each step suits some of
 * them.
 */
public final class XPathBindingRule extends Rule {
  /** A fault at one use, worded only if no other use clears it. */
  private record Miss(SchemaNode node, Supplier<Fault> fault) {}

  private final IdentityHashMap<Object, Miss> misses = new IdentityHashMap<>();
  private final List<Object> missOrder = new ArrayList<>();
  private final Set<Object> cleared = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Statement> faultless = new HashSet<>();

  public XPathBindingRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(NodeKind kind) {
    return kind != NodeKind.MODULE && kind != NodeKind.STANDALONE;
  }

  @Override
  protected void node(SchemaNode node, boolean isNew) {
    List<Statement> properties = node.properties();
    for (int i = 0; i < properties.size(); i++) {
      if (properties.get(i).is(Keyword.MUST) || properties.get(i).is(Keyword.WHEN)) {
        bind(node, properties.get(i));
      }
    }
    List<Statement> introducers = node.introducers();
    for (int i = 0; i < introducers.size(); i++) {
      Statement when = introducers.get(i).first(Keyword.WHEN);
      if (when != null) {
        bind(node, when);
      }
    }
  }

  private void bind(SchemaNode node, Statement statement) {
    // A warning in another module's text cannot be fixed here, unless a class left its paths open.
    boolean isInInstance =
        (node.instance() != null || node.bringer() != null) && node.top().is(NodeKind.MODULE);
    if ((report.isOwn(statement) || isInInstance)
        && !faultless.contains(statement)
        && ParsedArguments.xpath(statement).error() == null
        && !Nodes.isInStandaloneGrouping(node)) {
      OneUse steps = new OneUse(node, statement);
      new PathBinder(node, statement, steps).bind();
      if (!steps.missed && !statement.value().contains("::")) {
        faultless.add(statement);
      }
    }
  }

  @Override
  protected void module(YangModule module) {
    for (Object part : missOrder) {
      Miss miss = requireNonNull(misses.get(part));
      if (!cleared.contains(part)) {
        report.addWarning(miss.node(), miss.fault().get());
      }
    }
  }

  /** Notes, for one use, which parts of the expression match. */
  private final class OneUse implements PathBinder.Listener {
    private final SchemaNode node;
    private final Statement statement;
    private final @Nullable PlacedWhen placed;
    private boolean missed;
    private @Nullable SchemaNode boundRoot;

    OneUse(SchemaNode node, Statement statement) {
      this.node = node;
      this.statement = statement;
      placed = statement.is(Keyword.WHEN) ? PlacedWhen.of(statement, node) : null;
      // What a class on its own leaves open, its uses still have to show.
      missed = node.top().is(NodeKind.STANDALONE);
    }

    private void miss(Object part, Supplier<Fault> fault) {
      missed = true;
      if (misses.putIfAbsent(part, new Miss(node, fault)) == null) {
        missOrder.add(part);
      }
    }

    @Override
    public void name(Step step, List<SchemaNode> from, List<SchemaNode> matched, boolean certain) {
      if (matched.size() == 1 && isHidden(from.get(0), matched.get(0))) {
        miss(step, () -> hidden(step.start(), step.end(), "a node that it controls"));
      } else if (matched.size() == 1
          && matched.get(0).role() == SchemaNode.Role.STATE
          && node.role() == SchemaNode.Role.CONFIG) {
        String message =
            matched.get(0) + " is state, which an expression on configuration cannot see";
        if (from.get(0).role() != SchemaNode.Role.STATE || from.get(0) == boundRoot) {
          // Another use that binds the point to configuration does not mend this one.
          miss(
              from.get(0) == boundRoot ? new Object() : step,
              () ->
                  Fault.inValue(Code.XPATH_NO_MATCH, statement, step.start(), step.end(), message)
                      .see(matched.get(0).statement(), "the state node"));
        }
      } else if (!matched.isEmpty()) {
        cleared.add(step);
      } else if (certain) {
        miss(step, () -> MissingSteps.fault(Code.XPATH_NO_MATCH, node, statement, step, from));
      }
    }

    @Override
    public void classRoot(Expr.ClassRoot written, ClassPaths.@Nullable Start start) {
      boundRoot = start != null && start.isBound() ? start.root() : null;
    }

    @Override
    public void aboveRoot(Step step) {
      miss(
          statement,
          () ->
              Fault.inValue(
                      Code.XPATH_NO_MATCH,
                      statement,
                      step.start(),
                      step.end(),
                      "this '..' leads above the root from " + node.path())
                  .hint("remove it"));
    }

    @Override
    public void call(Expr.Call call, @Nullable List<SchemaNode> nodes) {
      if (nodes != null) {
        judge(call, XPathValues.callFault(statement, call, nodes));
      }
    }

    @Override
    public void comparison(List<SchemaNode> nodes, Expr.Literal literal) {
      if (placed != null && placed.hasDummy() && nodes.size() == 1 && nodes.get(0) == node) {
        miss(
            literal,
            () -> hidden(literal.start() + 1, literal.end() - 1, "the value of its own node"));
      } else {
        judge(literal, XPathValues.comparisonFault(node, statement, nodes, literal));
      }
    }

    @Override
    public void ordering(Expr.Call call, SchemaNode first, SchemaNode second) {
      judge(call.arguments().get(1), XPathValues.orderFault(statement, call, first, second));
    }

    private void judge(Expr part, @Nullable Fault fault) {
      if (fault == null) {
        cleared.add(part);
      } else {
        miss(part, () -> fault);
      }
    }

    /** RFC 7950, 7.21.5: a {@code when} is evaluated without the nodes that it controls. */
    private boolean isHidden(SchemaNode parent, SchemaNode child) {
      return placed != null
          && (placed.hasDummy()
              ? parent == node && child.dataParent() == node
              : placed.guards(child));
    }

    private Fault hidden(int start, int end, String what) {
      return Fault.inValue(
              Code.XPATH_NO_MATCH, statement, start, end, "a 'when' cannot see " + what)
          .hint("test another node, or use 'must'");
    }
  }
}
