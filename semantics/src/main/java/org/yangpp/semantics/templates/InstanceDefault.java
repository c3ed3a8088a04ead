package org.yangpp.semantics.templates;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Nodes;
import org.yangpp.semantics.schema.Origin;
import org.yangpp.semantics.schema.SchemaNode;

/**
 * A {@code default} or {@code mandatory true} that is in effect in the content of a template's
 * instances, where it would hide or defeat the template's value.
 */
public record InstanceDefault(SchemaNode node, Statement statement, TemplateUse use) {
  /** Those of one node; a leaf-list may have several. */
  public static List<InstanceDefault> of(SchemaNode node) {
    TemplateUse use = useAround(node);
    if (use == null || use.isChain() || node.role() == SchemaNode.Role.STATE) {
      return List.of();
    }
    List<InstanceDefault> found = new ArrayList<>();
    for (Statement statement : inEffect(node)) {
      found.add(new InstanceDefault(node, statement, use));
    }
    return found;
  }

  public static List<Statement> inEffect(SchemaNode node) {
    if (node.has(Keyword.MANDATORY, "true")) {
      return Nodes.isKey(node) ? List.of() : node.properties(Keyword.MANDATORY);
    }
    return Nodes.defaults(node);
  }

  private static @Nullable TemplateUse useAround(SchemaNode node) {
    boolean anyName = !node.schema().settings().templates().isEmpty();
    for (SchemaNode at = node.parent(); !at.isTop() && at.kind().isData(); at = at.parent()) {
      if (at.is(NodeKind.CONTAINER) && (anyName || at.name().equals(TemplateUse.CONTENT))) {
        TemplateUse use = TemplateUse.of(at.dataParent());
        if (use != null && use.content() == at) {
          return use;
        }
      }
    }
    return null;
  }

  /** The statement itself, or the instance's {@code uses} or {@code type} that brings it in. */
  public Statement place() {
    Origin shared = use.content().dataParent().origin();
    Statement place = null;
    for (Origin link = node.origin(); link != null && link != shared; link = link.outer()) {
      place = link.source() != null ? link.statement() : place;
    }
    boolean isAddedHere =
        statement.parent().is(Keyword.DEVIATE)
            || (place != null && statement.parent().parent() == place);
    if (place != null && !isAddedHere) {
      return place;
    }
    Statement type = node.property(Keyword.TYPE);
    return type != null && statement.parent().is(Keyword.TYPEDEF) ? type : statement;
  }
}
