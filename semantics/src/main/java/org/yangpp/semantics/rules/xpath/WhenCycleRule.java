package org.yangpp.semantics.rules.xpath;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr.Step;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.Limits;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.xpath.PathBinder;

/** No {@code when} waits for itself through the nodes that it reads (RFC 7950, 7.21.5). */
public final class WhenCycleRule extends Rule {
  private final Set<Statement> started = new HashSet<>();
  private final Set<PlacedWhen> entered = new HashSet<>();

  /** The conditions that are being evaluated, each waiting for the next. */
  private final List<PendingWhen> waiting = new ArrayList<>();

  public WhenCycleRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(NodeKind kind) {
    return kind.isData();
  }

  @Override
  protected void node(SchemaNode node, boolean isNew) {
    start(node.property(Keyword.WHEN), node);
    List<Statement> introducers = node.introducers();
    for (int i = 0; i < introducers.size(); i++) {
      start(introducers.get(i).first(Keyword.WHEN), node);
    }
  }

  /** A grouping's condition starts a search at its first use only; others reach it at any. */
  private void start(@Nullable Statement when, SchemaNode node) {
    if (when != null && report.isOwn(when) && started.add(when)) {
      evaluate(when, node);
    }
  }

  private void evaluate(Statement when, SchemaNode node) {
    PlacedWhen placed = PlacedWhen.of(when, node);
    if (!entered.add(placed)) {
      reportIfWaiting(placed);
    } else if (ParsedArguments.xpath(when).error() == null
        && waiting.size() < Limits.CHAIN_LENGTH) {
      PendingWhen evaluation = new PendingWhen(placed, node);
      waiting.add(evaluation);
      try {
        new PathBinder(node, when, evaluation).bind();
      } finally {
        waiting.remove(waiting.size() - 1);
      }
    }
  }

  private void reportIfWaiting(PlacedWhen placed) {
    int last = waiting.size() - 1;
    // A condition that reads its own node is legal: it sees a dummy, or nothing.
    for (int first = 0; first < last; first++) {
      if (waiting.get(first).placed.equals(placed)) {
        // Compilers do not look at the conditions of choices and cases.
        Code code = Code.CIRCULAR_WHEN;
        for (PendingWhen link : waiting.subList(first, last + 1)) {
          code = link.node.kind().isChoiceOrCase() ? Code.CIRCULAR_CASE_WHEN : code;
        }
        for (int i = last; i >= first; i--) {
          if (report.isOwn(waiting.get(i).placed.when())) {
            waiting.get(i).reportCycle(code, waiting.get(i == last ? first : i + 1));
            return;
          }
        }
      }
    }
  }

  /** Follows each step of one condition to the conditions of the nodes that it names. */
  private final class PendingWhen implements PathBinder.Listener {
    final PlacedWhen placed;
    private final SchemaNode node;
    private @Nullable Step current;
    private boolean isReported;

    PendingWhen(PlacedWhen placed, SchemaNode node) {
      this.placed = placed;
      this.node = node;
    }

    @Override
    public void name(Step step, List<SchemaNode> from, List<SchemaNode> matched, boolean certain) {
      current = step;
      for (SchemaNode read : matched) {
        for (SchemaNode at = read;
            !at.isTop() && (at == read || at.kind().isChoiceOrCase());
            at = at.parent()) {
          // What lies below its own node is hidden from it, so it waits for nothing there.
          for (Statement when : at.conditions(Keyword.WHEN)) {
            if (!isBelowOwnNode(at)) {
              evaluate(when, at);
            }
          }
        }
      }
    }

    private boolean isBelowOwnNode(SchemaNode read) {
      for (SchemaNode at = read; !at.isTop(); at = at.parent()) {
        if (placed.guards(at)) {
          return true;
        }
      }
      return false;
    }

    void reportCycle(Code code, PendingWhen next) {
      Step step = requireNonNull(current);
      if (!isReported) {
        report.add(
            node,
            Fault.inValue(
                    code,
                    placed.when(),
                    step.start(),
                    step.end(),
                    "this 'when' reads a node whose own 'when' depends on " + node)
                .hint("let one of them test another node")
                .see(next.placed.when(), "the other condition"));
      }
      isReported = true;
    }
  }
}
