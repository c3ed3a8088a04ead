package org.yangpp.semantics.rules.tree;

import static java.util.Objects.requireNonNull;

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
import org.yangpp.semantics.schema.SchemaNode.Role;

/**
 * A node's {@code config}, {@code mandatory}, {@code default} and counts do not contradict each
 * other.
 */
public final class PropertyRule extends Rule {
  public PropertyRule(Report report) {
    super(report);
  }

  @Override
  protected boolean wants(NodeKind kind) {
    return kind.isData();
  }

  @Override
  protected void node(SchemaNode node, boolean isNew) {
    if (node.parent().role() == Role.STATE
        && node.has(Keyword.CONFIG, "true")
        && placed(node, Keyword.CONFIG) != null
        && !Nodes.isInStructuralClass(node)) {
      checkConfig(node);
    }
    if (!isNew) {
      return;
    }
    Statement given = placed(node, Keyword.DEFAULT);
    Statement min = placed(node, Keyword.MIN_ELEMENTS);
    Statement max = placed(node, Keyword.MAX_ELEMENTS);
    if (given != null
        && node.has(Keyword.MANDATORY, "true")
        && placed(node, Keyword.MANDATORY) != null) {
      conflict(
          node,
          Code.MANDATORY_WITH_DEFAULT,
          given,
          requireNonNull(node.property(Keyword.MANDATORY)),
          node + " is mandatory, so it cannot have a default",
          "remove one of the two");
    }
    if (given != null && min != null && Nodes.minElements(node) > 0) {
      conflict(
          node,
          Code.MANDATORY_WITH_DEFAULT,
          given,
          min,
          node + " has 'min-elements " + min.value() + "', so it cannot have a default",
          "remove one of the two");
    }
    if (min != null && max != null && Nodes.minElements(node) > Nodes.maxElements(node)) {
      conflict(
          node,
          Code.ELEMENT_COUNTS,
          min,
          max,
          "min-elements " + min.value() + " is above max-elements " + max.value(),
          "no data can meet both");
    }
    if (given != null
        && max != null
        && node.properties(Keyword.DEFAULT).size() > Nodes.maxElements(node)) {
      conflict(
          node,
          Code.TOO_MANY_DEFAULTS,
          max,
          given,
          node + " has more defaults than max-elements " + max.value(),
          "remove some, or allow more");
    }
  }

  /** A property, unless it is reported as misplaced. */
  private static @Nullable Statement placed(SchemaNode node, Keyword keyword) {
    Statement property = node.property(keyword);
    return property != null && property.parent().keyword().allows(keyword) ? property : null;
  }

  private void checkConfig(SchemaNode node) {
    SchemaNode above = node.parent();
    while (!above.has(Keyword.CONFIG, "false") && !above.isTop()) {
      above = above.parent();
    }
    Statement state = above.property(Keyword.CONFIG);
    if (state != null) {
      conflict(
          node,
          Code.INVALID_CONFIG,
          requireNonNull(node.property(Keyword.CONFIG)),
          state,
          node + " cannot be configuration, because " + above + " is state",
          "remove 'config true;' or 'config false;'");
    }
  }

  /** Reports on {@code usual}, unless only {@code other} was put there by a later change. */
  private void conflict(
      SchemaNode node, Code code, Statement usual, Statement other, String message, String hint) {
    boolean otherIsLater =
        (Nodes.isAmendment(other) || (report.isOwn(other) && other.parent().is(Keyword.CLASS)))
            && usual.parent() != other.parent()
            && isEarlier(node, usual, other);
    report.add(
        node,
        Fault.at(code, otherIsLater ? other : usual, message)
            .hint(hint)
            .see(otherIsLater ? usual : other, "conflicts with this"));
  }

  private static boolean isEarlier(SchemaNode node, Statement usual, Statement other) {
    int position = node.properties().indexOf(other);
    return position < 0 ? !Nodes.isAmendment(usual) : node.properties().indexOf(usual) < position;
  }
}
