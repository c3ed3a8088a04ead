package org.yangpp.semantics.rules.xpath;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.XPath;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.PathBinder;

/**
 * The absolute path of a leafref that its own module never uses leads to a leaf, as far as its
 * steps have prefixes. Those mean the same wherever the typedef or grouping is used.
 */
public final class UnusedPathRule extends Rule {
  private final Set<Statement> unused = new LinkedHashSet<>();
  private @Nullable SchemaNode top;

  public UnusedPathRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(Keyword keyword) {
    return keyword == Keyword.PATH;
  }

  @Override
  protected void statement(Statement path) {
    XPath parsed = ParsedArguments.xpath(path);
    if (parsed.error() == null
        && parsed.expr() instanceof Expr.Location location
        && location.from() instanceof Expr.Root
        && path.parent().is(Keyword.TYPE)
        && (path.ancestor(Keyword.TYPEDEF) != null || path.ancestor(Keyword.GROUPING) != null)) {
      unused.add(path);
    }
  }

  @Override
  protected boolean wants(NodeKind kind) {
    return kind == NodeKind.MODULE || kind.hasValue();
  }

  @Override
  protected void node(SchemaNode node, boolean isNew) {
    YangType type = unused.isEmpty() ? null : node.type();
    if (node.is(NodeKind.MODULE) && report.isOwn(node.statement())) {
      top = node;
    } else if (type != null && type.hasLeafref() && !Nodes.isInStandaloneGrouping(node)) {
      type.alternatives().forEach(alternative -> unused.remove(alternative.path()));
    }
  }

  @Override
  protected void module(YangModule module) {
    for (Statement path : unused) {
      if (top != null) {
        new PathBinder(top, path, new PrefixedSteps(top, path)).bind();
      }
    }
  }

  /** Follows the path's own steps up to the first one that has no prefix. */
  private final class PrefixedSteps implements PathBinder.Listener {
    private final SchemaNode root;
    private final Statement path;
    private final List<Expr.Step> steps;
    private int next;

    PrefixedSteps(SchemaNode root, Statement path) {
      this.root = root;
      this.path = path;
      steps = ((Expr.Location) ParsedArguments.xpath(path).expr()).steps();
    }

    @Override
    public void name(
        Expr.Step step, List<SchemaNode> from, List<SchemaNode> matched, boolean certain) {
      Name name = step.name();
      if (steps.indexOf(step) != next || name == null || name.prefix() == null) {
        return;
      }
      next++;
      // What only one server lacks is no fault of a definition that nothing there uses.
      YangModule named = path.file().moduleOf(name.prefix());
      if (matched.isEmpty()
          && certain
          && named != null
          && Nodes.removedPart(from.get(0), named, name.local()) == null) {
        report.add(MissingSteps.fault(Code.DANGLING_PATH, root, path, step, from));
      } else if (next == steps.size() && matched.size() == 1 && !matched.get(0).kind().hasValue()) {
        report.add(LeafrefRule.notAValue(path, matched.get(0)).as(Code.DANGLING_PATH));
      }
    }
  }
}
