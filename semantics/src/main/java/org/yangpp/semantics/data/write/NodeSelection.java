package org.yangpp.semantics.data.write;

import java.util.List;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.NodeSource;

/** Says which parts of a tree are written. */
public interface NodeSelection {
  /**
   * The children to write, in their order. The writer puts keys first, and adds what is mounted.
   */
  List<DataNode> childrenOf(DataNode node);

  /** What to write of all that is in the node but no node of the schema. */
  default List<NodeSource> unboundOf(DataNode node) {
    return node.unbound();
  }
}
