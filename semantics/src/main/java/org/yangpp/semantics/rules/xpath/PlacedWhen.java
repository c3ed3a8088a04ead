package org.yangpp.semantics.rules.xpath;

import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.SchemaNode;

/**
 * A {@code when} in one place of the tree.
 *
 * @param anchor the node that has it, or the parent of the nodes that it brings in
 */
record PlacedWhen(Statement when, SchemaNode anchor) {
  /** Places {@code when}, which is a condition of {@code node}. */
  static PlacedWhen of(Statement when, SchemaNode node) {
    Keyword holder = when.parent().keyword();
    boolean bringsNodes =
        holder == Keyword.USES || holder == Keyword.USES_CLASS || holder == Keyword.AUGMENT;
    return new PlacedWhen(when, bringsNodes ? node.parent() : node);
  }

  /** Whether it is that of one data node, which a dummy stands in for while it is evaluated. */
  boolean hasDummy() {
    return !anchor.kind().isChoiceOrCase() && anchor.property(Keyword.WHEN) == when;
  }

  /** Whether it decides if {@code node} exists, given that the node's parent in data does. */
  boolean guards(SchemaNode node) {
    for (SchemaNode at = node; at == node || at.kind().isChoiceOrCase(); at = at.parent()) {
      if (at.conditions(Keyword.WHEN).contains(when) && of(when, at).anchor == anchor) {
        return true;
      }
      if (at.isTop()) {
        break;
      }
    }
    return false;
  }

  // Spelled out: the generated ones cost a cold JVM tens of milliseconds.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PlacedWhen placed && placed.when == when && placed.anchor == anchor;
  }

  @Override
  public int hashCode() {
    return when.hashCode() * 31 + anchor.hashCode();
  }
}
