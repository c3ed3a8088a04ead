package org.yangpp.semantics.export.tree;

import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.SchemaNode;

/**
 * What a tree shows, and how wide.
 *
 * @param extensions whether to show what pyang leaves out: structures, {@code yang-data} and some
 *     flags. Structures also show if they are class instances, or all that a module has
 * @param groupings whether to show the groupings and classes
 * @param depth the number of levels in each section
 * @param width the length at which lines are broken
 * @param at the {@link SchemaNode#path} of the only subtree to show
 */
public record TreeOptions(
    boolean extensions, boolean groupings, int depth, int width, @Nullable String at) {
  public static final int NO_LIMIT = Integer.MAX_VALUE;
  public static final TreeOptions DEFAULT = new TreeOptions(false, false, NO_LIMIT, NO_LIMIT, null);

  /** Whether a node is in the wanted subtree or on the way to it. A grouping is shown whole. */
  boolean selects(SchemaNode node) {
    if (at == null || node.top().is(NodeKind.STANDALONE)) {
      return true;
    }
    String path = node.path() + "/";
    return path.startsWith(at + "/") || (at + "/").startsWith(path);
  }
}
