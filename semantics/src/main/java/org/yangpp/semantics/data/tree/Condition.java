package org.yangpp.semantics.data.tree;

import java.util.ArrayList;
import java.util.List;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.xpath.PathBinder;

/**
 * A {@code when} that a node depends on.
 *
 * @param owner the node, choice or case that it belongs to
 * @param onParent whether it is evaluated on the node's parent instead of the node
 */
public record Condition(Statement statement, SchemaNode owner, boolean onParent) {
  /** Those of a node or choice, the outermost first. */
  static List<Condition> of(SchemaNode node) {
    List<Condition> found = new ArrayList<>(0);
    if (node.parent().kind().isChoiceOrCase()) {
      found.addAll(of(node.parent()));
    }
    for (Statement when : node.conditions(Keyword.WHEN)) {
      found.add(new Condition(when, node, PathBinder.contextOf(node, when) != node));
    }
    return found;
  }
}
