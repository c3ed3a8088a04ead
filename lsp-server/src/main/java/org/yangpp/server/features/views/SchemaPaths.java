package org.yangpp.server.features.views;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.references.Resolver;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.Overlays;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.workspace.Snapshot;

/** Absolute schema node identifiers, ready to paste into a file's {@code augment}. */
public final class SchemaPaths {
  private SchemaPaths() {}

  /**
   * The path of the innermost node at an offset. In a grouping or a class, that is the node of its
   * first use; null if it has none, or if the offset is in no node.
   */
  public static @Nullable String at(
      Snapshot snapshot, Path path, int offset, Runnable checkCancelled) {
    ModuleFile file = snapshot.file(path);
    Statement statement = file.statementAt(offset);
    while (!statement.isRoot() && !namesNode(statement)) {
      statement = statement.parent();
    }
    SchemaNode node =
        statement.isRoot()
            ? null
            : new Resolver(snapshot, Resolver.Reach.FIRST_IMPORTER, checkCancelled)
                .nodeOf(statement, SchemaPaths::isInTree);
    return node == null || node.isTop() ? null : of(node, file);
  }

  private static boolean namesNode(Statement statement) {
    return NodeKind.definedBy(statement.keyword()) != null
        || statement.is(Keyword.USES_CLASS)
        || statement.is(Keyword.REFINE)
        || statement.is(Keyword.AUGMENT)
        || Overlays.isOverlay(statement);
  }

  /** Whether it has a path, which a node of a class or grouping on its own has not. */
  static boolean isInTree(SchemaNode node) {
    return node.top().is(NodeKind.MODULE);
  }

  static String of(SchemaNode node, ModuleFile from) {
    return node.isTop() ? "" : of(node.parent(), from) + "/" + step(node, from);
  }

  static String step(SchemaNode node, ModuleFile from) {
    String prefix = from.prefixOf(node.module().name());
    return (prefix != null ? prefix : node.module().main().prefix()) + ":" + node.name();
  }
}
