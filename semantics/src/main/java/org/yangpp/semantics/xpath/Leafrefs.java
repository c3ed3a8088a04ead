package org.yangpp.semantics.xpath;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.XPath;
import org.yangpp.semantics.language.Limits;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.types.BuiltinType;
import org.yangpp.semantics.types.YangType;

/** Follows leafrefs, which have the type of the node that they refer to. */
public final class Leafrefs {
  private Leafrefs() {}

  /** The leaf or leaf-list that one leafref among the alternatives of a node's type refers to. */
  public static @Nullable SchemaNode target(SchemaNode node, YangType leafref) {
    Statement path = leafref.path();
    if (path == null || ParsedArguments.xpath(path).error() != null) {
      return null;
    }
    boolean isOwnType = leafref == node.type();
    if (isOwnType && node.referent() != null) {
      return node.referent();
    }
    List<SchemaNode> found = new PathBinder(node, path, PathBinder.SILENT).bind();
    if (found == null || found.size() != 1 || !found.get(0).kind().hasValue()) {
      return null;
    }
    if (isOwnType) {
      node.rememberReferent(found.get(0));
    }
    return found.get(0);
  }

  /** The node that the {@code deref()} at the start of a leafref's path is given, if it has one. */
  public static @Nullable SchemaNode dereferenced(SchemaNode node) {
    YangType type = node.type();
    Statement path = type == null ? null : type.path();
    if (path != null
        && ParsedArguments.xpath(path).expr() instanceof Expr.Location location
        && location.from() instanceof Expr.Call call
        && XPath.isDeref(call)) {
      List<SchemaNode> found =
          new PathBinder(node, path, PathBinder.SILENT).bind(call.arguments().get(0));
      return found == null || found.size() != 1 ? null : found.get(0);
    }
    return null;
  }

  /**
   * The types that a value of the node may have, in order: unions flattened and leafrefs followed
   * through any number of hops. Never empty; what cannot be followed is an unknown type.
   */
  public static List<YangType> effectiveTypes(SchemaNode node) {
    YangType declared = node.type();
    if (declared != null && !declared.hasLeafref() && !declared.alternatives().isEmpty()) {
      return declared.alternatives();
    }
    Set<YangType> types = new LinkedHashSet<>();
    collect(node, new HashSet<>(), 0, types);
    return types.isEmpty() ? List.of(YangType.unknown(node.statement())) : List.copyOf(types);
  }

  private static void collect(
      SchemaNode node, Set<SchemaNode> seen, int hops, Set<YangType> types) {
    YangType declared = node.type();
    if (declared == null || hops > Limits.CHAIN_LENGTH) {
      types.add(YangType.unknown(node.statement()));
    } else if (seen.add(node)) {
      for (YangType type : declared.alternatives()) {
        SchemaNode target = type.builtin() == BuiltinType.LEAFREF ? target(node, type) : null;
        if (target != null) {
          collect(target, seen, hops + 1, types);
        } else {
          types.add(
              type.builtin() == BuiltinType.LEAFREF ? YangType.unknown(type.statement()) : type);
        }
      }
    }
  }
}
