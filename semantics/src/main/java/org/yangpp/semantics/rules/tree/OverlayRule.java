package org.yangpp.semantics.rules.tree;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.SchemaNode;

/**
 * An augment breaks no client of another module, and a deviation says one thing (RFC 7950, 7.17).
 */
public final class OverlayRule extends Rule {
  public OverlayRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(Keyword keyword) {
    return keyword == Keyword.DEVIATE;
  }

  @Override
  protected void statement(Statement deviate) {
    if (deviate.value().equals("not-supported")
        && deviate.parent().all(Keyword.DEVIATE).size() > 1) {
      report.add(
          Fault.at(
                  Code.INVALID_DEVIATION,
                  deviate,
                  "'deviate not-supported' cannot stand beside another 'deviate'")
              .hint("keep only one"));
    }
  }

  /**
   * A server may make a node mandatory or configuration. The node is also judged as it is written.
   */
  private static boolean isDeviated(SchemaNode mandatory) {
    return Stream.of(
            mandatory.property(Keyword.MANDATORY),
            mandatory.property(Keyword.MIN_ELEMENTS),
            Nodes.configSource(mandatory))
        .anyMatch(
            property ->
                property != null
                    && property.parent().is(Keyword.DEVIATE)
                    && property.parent().parent().isTopLevel());
  }

  private static @Nullable SchemaNode mandatoryConfig(SchemaNode node) {
    if (node.role() != SchemaNode.Role.CONFIG) {
      return null;
    }
    if (!node.is(NodeKind.CONTAINER) || Nodes.isPresence(node)) {
      return Nodes.mandatoryPart(node);
    }
    for (SchemaNode child : node.children()) {
      SchemaNode part = mandatoryConfig(child);
      if (part != null) {
        return part;
      }
    }
    return null;
  }

  @Override
  protected boolean wants(NodeKind kind) {
    return kind.isData();
  }

  @Override
  protected void node(SchemaNode node, boolean isNew) {
    if (node.module() == node.parent().module()
        || node.module().name().equals(node.parent().module().name())) {
      return;
    }
    List<Statement> introducers = node.introducers();
    Statement augment = introducers.isEmpty() ? null : introducers.get(introducers.size() - 1);
    if (augment == null || !augment.is(Keyword.AUGMENT) || !report.isOwn(augment)) {
      return;
    }
    boolean isYang11 = augment.file().isYang11();
    SchemaNode mandatory = isYang11 ? mandatoryConfig(node) : Nodes.mandatoryPart(node);
    if (mandatory == null
        || (isYang11 && augment.first(Keyword.WHEN) != null)
        || isDeviated(mandatory)) {
      return;
    }
    Statement place =
        introducers.size() > 1 ? introducers.get(introducers.size() - 2) : node.statement();
    report.add(
        Fault.at(
                Code.MANDATORY_AUGMENT,
                place,
                "this augment adds mandatory "
                    + mandatory
                    + " to module '"
                    + node.parent().module()
                    + "'")
            .hint(
                isYang11
                    ? "give the augment a 'when', or make the node optional"
                    : "make it optional, or put it in a presence container")
            .see(
                mandatory.statement() == place ? null : mandatory.statement(),
                "the mandatory node"));
  }
}
