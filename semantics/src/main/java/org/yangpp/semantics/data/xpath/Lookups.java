package org.yangpp.semantics.data.xpath;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.yangpp.semantics.data.tree.DataNode;
import org.yangpp.semantics.data.tree.NodeList;

/** Finds nodes by value, through indexes that are kept on the lists. */
final class Lookups {
  /** Up to this many nodes, a scan is cheaper than an index. */
  static final int LONGEST_SCAN = 8;

  private static final Object BY_TEXT = new Object();

  /** Nodes by a text that each has, in document order. */
  static final class Index {
    private final Map<String, NodeList> buckets = new HashMap<>();

    List<DataNode> get(String text) {
      NodeList bucket = buckets.get(text);
      return bucket == null ? List.of() : bucket;
    }

    private void add(String text, DataNode node) {
      NodeList bucket = buckets.get(text);
      if (bucket == null) {
        bucket = new NodeList();
        buckets.put(text, bucket);
      }
      if (bucket.isEmpty() || bucket.get(bucket.size() - 1) != node) {
        bucket.append(node);
      }
    }
  }

  private Lookups() {}

  static Index index(
      Evaluator evaluator, NodeList nodes, Object key, Function<DataNode, List<String>> texts) {
    if (nodes.keptBy(evaluator).get(key) instanceof Index known) {
      return known;
    }
    Index index = new Index();
    for (int i = 0; i < nodes.size(); i++) {
      for (String text : texts.apply(nodes.get(i))) {
        index.add(text, nodes.get(i));
      }
    }
    nodes.keptBy(evaluator).put(key, index);
    return index;
  }

  /** Those of the leafs that have this canonical value. */
  static List<DataNode> withText(Evaluator evaluator, List<DataNode> leafs, String text) {
    if (leafs.size() > LONGEST_SCAN && leafs instanceof NodeList list) {
      return index(evaluator, list, BY_TEXT, leaf -> List.of(leaf.text())).get(text);
    }
    List<DataNode> found = new ArrayList<>(1);
    evaluator.budget().visit(leafs.size());
    for (int i = 0; i < leafs.size(); i++) {
      if (leafs.get(i).text().equals(text)) {
        found.add(leafs.get(i));
      }
    }
    return found;
  }
}
