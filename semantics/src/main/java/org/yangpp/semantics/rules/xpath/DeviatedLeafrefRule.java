package org.yangpp.semantics.rules.xpath;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr.Step;
import org.yangpp.parser.argument.Name;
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
import org.yangpp.semantics.schema.Overlays;
import org.yangpp.semantics.schema.Schema;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.schema.SchemaNode.Role;
import org.yangpp.semantics.types.ValueScope;
import org.yangpp.semantics.types.Values;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.Leafrefs;
import org.yangpp.semantics.xpath.PathBinder;

/**
 * A deviation leaves the leafrefs of the module that it changes intact (RFC 7950, 7.20.3). It is a
 * warning, since another of the server's modules may deviate the leafref too.
 */
public final class DeviatedLeafrefRule extends Rule {
  private @Nullable Schema schema;

  public DeviatedLeafrefRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(NodeKind kind) {
    return kind == NodeKind.MODULE;
  }

  @Override
  protected void node(SchemaNode top, boolean isNew) {
    schema = top.schema();
  }

  @Override
  protected void module(YangModule module) {
    Set<SchemaNode> tops = new LinkedHashSet<>();
    for (Statement overlay : Overlays.of(module)) {
      SchemaNode target =
          schema != null && overlay.is(Keyword.DEVIATION) ? schema.target(overlay) : null;
      if (target != null && breaker(target) != null) {
        tops.add(target.top());
      }
    }
    for (SchemaNode top : tops) {
      walk(top);
    }
  }

  private void walk(SchemaNode node) {
    YangType declared = node.type();
    // The module's own leafrefs are errors of their own.
    if (declared != null
        && declared.hasLeafref()
        && !report.isOwn(declared.statement())
        && !report.isOwn(node.module().main().header())) {
      for (YangType type : declared.alternatives()) {
        Statement path = type.path();
        if (path != null && ParsedArguments.xpath(path).error() == null) {
          check(node, type, path);
        }
      }
    }
    List<SchemaNode> children = node.children();
    for (int i = 0; i < children.size(); i++) {
      walk(children.get(i));
    }
  }

  private void check(SchemaNode node, YangType type, Statement path) {
    List<SchemaNode> found =
        new PathBinder(
                node,
                path,
                new PathBinder.Listener() {
                  @Override
                  public void name(
                      Step step, List<SchemaNode> from, List<SchemaNode> matched, boolean certain) {
                    if (matched.isEmpty()) {
                      checkRemoved(node, path, from.get(0), requireNonNull(step.name()));
                    }
                  }
                })
            .bind();
    if (found == null || found.size() != 1 || !found.get(0).kind().hasValue()) {
      return;
    }
    SchemaNode target = found.get(0);
    if (node.role() == Role.CONFIG && target.role() == Role.STATE && type.requiresInstance()) {
      warn(Nodes.configSource(target), "makes " + target + " state", node);
    }
    Statement given = node.property(Keyword.DEFAULT);
    if (given != null
        && !report.isOwn(given)
        && !Values.read(Leafrefs.effectiveTypes(node), given.value(), ValueScope.of(given.file()))
            .isValid()) {
      warn(
          target.property(Keyword.TYPE),
          "takes the value '" + given.value() + "' from " + target,
          node);
    }
  }

  private void checkRemoved(SchemaNode node, Statement path, SchemaNode parent, Name name) {
    YangModule named = name.prefix() == null ? node.module() : path.file().moduleOf(name.prefix());
    SchemaNode removed = named == null ? null : Nodes.removedPart(parent, named, name.local());
    if (removed != null) {
      warn(Nodes.removalOf(removed), "removes " + removed, node);
    }
  }

  /** The last {@code deviate} of the node that can break a leafref to it. */
  private static @Nullable Statement breaker(SchemaNode node) {
    Statement found = null;
    for (Statement change : node.amendments()) {
      if (change.is(Keyword.DEVIATE)
          && (change.value().equals("not-supported")
              || (!node.isRemoved()
                  && (change.first(Keyword.CONFIG) != null
                      || change.first(Keyword.TYPE) != null)))) {
        found = change;
      }
    }
    return found;
  }

  private void warn(@Nullable Statement change, String effect, SchemaNode leafref) {
    if (change != null && change.ancestor(Keyword.DEVIATION) != null) {
      report.add(
          Fault.at(
                  Code.DEVIATED_TARGET,
                  change,
                  "this " + effect + ", which breaks the leafref " + leafref.path())
              .hint("deviate that node too")
              .see(leafref.statement(), "the leafref"));
    }
  }
}
