package org.yangpp.semantics.schema;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds a node's child by name. */
final class ChildLookup {
  private static final int MOST_SCANNED = 64;

  private ChildLookup() {}

  static @Nullable SchemaNode inSchema(
      SchemaNode parent, @Nullable String moduleName, String wanted) {
    List<SchemaNode> all = parent.declaredChildren();
    for (int i = 0; i < all.size(); i++) {
      SchemaNode child = all.get(i);
      if (!child.removed && child.name().equals(wanted) && isIn(child, moduleName)) {
        return child;
      }
    }
    return null;
  }

  static @Nullable SchemaNode inData(SchemaNode parent, String moduleName, String wanted) {
    List<SchemaNode> all = parent.declaredChildren();
    return all.size() > MOST_SCANNED
        ? dataIndex(parent).get(moduleName + ":" + wanted)
        : scanData(all, moduleName, wanted);
  }

  private static @Nullable SchemaNode scanData(
      List<SchemaNode> children, String moduleName, String wanted) {
    for (int i = 0; i < children.size(); i++) {
      SchemaNode child = children.get(i);
      if (child.removed || child.kind().isStructure()) {
        continue;
      }
      if (!child.kind().isChoiceOrCase()
          && child.name().equals(wanted)
          && isIn(child, moduleName)) {
        return child;
      }
      SchemaNode found = child.kind().isChoiceOrCase() ? inData(child, moduleName, wanted) : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static Map<String, SchemaNode> dataIndex(SchemaNode parent) {
    Map<String, SchemaNode> index = parent.extras().dataIndex;
    if (index == null) {
      index = new HashMap<>();
      for (SchemaNode child : parent.dataChildren()) {
        if (!child.kind().isStructure()) {
          index.putIfAbsent(child.module().name() + ":" + child.name(), child);
        }
      }
      parent.extras().dataIndex = index;
    }
    return index;
  }

  private static boolean isIn(SchemaNode node, @Nullable String moduleName) {
    return moduleName == null || moduleName.equals(node.module().name());
  }
}
