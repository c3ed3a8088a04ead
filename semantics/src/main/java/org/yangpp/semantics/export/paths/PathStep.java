package org.yangpp.semantics.export.paths;

import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.SchemaNode;

/** A step of a data path, which holds on to no tree. */
public record PathStep(String name, String module, String prefix, NodeKind kind) {
  public static PathStep of(SchemaNode node) {
    YangModule module = node.module();
    return new PathStep(node.name(), module.name(), module.main().prefix(), node.kind());
  }
}
