package org.yangpp.semantics.schema;

import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;

/**
 * Where new nodes go.
 *
 * @param module the namespace that they take
 * @param introducers how many links of {@code origin} put them directly into {@code parent}
 */
record Site(SchemaNode parent, YangModule module, @Nullable Origin origin, int introducers) {
  /** The site of a node's own children. */
  static Site inside(SchemaNode node) {
    return new Site(node, node.module(), node.origin(), 0);
  }

  Site through(Statement uses, Statement grouping) {
    return new Site(parent, module, new Origin(uses, grouping, origin), introducers + 1);
  }

  /** The site of the content of an {@code augment} that is written at this site. */
  Site augmenting(SchemaNode target, Statement augment) {
    return new Site(target, module, new Origin(augment, null, origin), 1);
  }
}
