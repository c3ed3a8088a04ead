package org.yangpp.semantics.data.tree;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * Nodes in document order that outlive one evaluation, and so can keep what is worked out from
 * them. This is what keeps a path that every entry of a list evaluates from costing a scan each.
 */
public final class NodeList extends AbstractList<DataNode> implements RandomAccess {
  private DataNode[] nodes = new DataNode[1];
  private int size;
  private @Nullable Object keeper;
  private @Nullable Map<Object, Object> kept;

  public void append(DataNode node) {
    if (size == nodes.length) {
      nodes = Arrays.copyOf(nodes, size * 2);
    }
    nodes[size++] = node;
    kept = null;
  }

  public static NodeList copyOf(List<DataNode> nodes) {
    NodeList copy = new NodeList();
    for (int i = 0; i < nodes.size(); i++) {
      copy.append(nodes.get(i));
    }
    return copy;
  }

  @Override
  public DataNode get(int index) {
    return nodes[Objects.checkIndex(index, size)];
  }

  @Override
  public int size() {
    return size;
  }

  /** The results that {@code owner} has kept here. Those of an earlier owner are dropped. */
  public Map<Object, Object> keptBy(Object owner) {
    if (kept == null || !owner.equals(keeper)) {
      kept = new HashMap<>(4);
      keeper = owner;
    }
    return kept;
  }
}
