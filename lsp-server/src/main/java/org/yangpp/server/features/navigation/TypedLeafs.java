package org.yangpp.server.features.navigation;

import org.jspecify.annotations.Nullable;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.references.Resolver;
import org.yangpp.semantics.references.Target;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.Leafrefs;

/** Finds a place where a leaf's leafrefs can be followed, which its grouping alone may not be. */
public final class TypedLeafs {
  private TypedLeafs() {}

  public static boolean hasKnownType(SchemaNode node) {
    YangType declared = node.type();
    return declared == null
        || !declared.hasLeafref()
        || Leafrefs.effectiveTypes(node).stream()
            .noneMatch(type -> type.builtin() == BuiltinType.UNKNOWN);
  }

  static @Nullable SchemaNode withKnownType(Target target, Resolver resolver) {
    SchemaNode given = target.node();
    if (given != null && hasKnownType(given)) {
      return given;
    }
    Statement statement = target.symbol().statement();
    SchemaNode known = resolver.nodeOf(statement, TypedLeafs::hasKnownType);
    return known != null ? known : resolver.nodeOf(statement, node -> true);
  }
}
