package org.yangpp.server.features.hover;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.references.Reference;
import org.yangpp.semantics.references.Resolver;
import org.yangpp.semantics.references.Target;
import org.yangpp.semantics.schema.NodeKind;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.types.Types;
import org.yangpp.semantics.types.YangType;
import org.yangpp.semantics.xpath.Leafrefs;
import org.yangpp.server.features.navigation.TypedLeafs;

/** A note to show in the text: a leafref's type, or where a node comes from. */
public record Hint(int offset, String label, boolean isType) {
  public static List<Hint> in(Resolver resolver, ModuleFile file, TextRange part) {
    List<Hint> hints = new ArrayList<>();
    file.root()
        .forEach(
            statement -> {
              int end = statement.argumentRange().end();
              if (statement.hasArgument() && part.touches(end)) {
                boolean isType = statement.is(Keyword.TYPE);
                String label =
                    isType ? leafrefType(statement, resolver) : origin(statement, resolver);
                if (label != null) {
                  hints.add(new Hint(end, label, isType));
                }
              }
            });
    return hints;
  }

  private static @Nullable String leafrefType(Statement statement, Resolver resolver) {
    YangType type = Types.of(statement);
    SchemaNode node =
        type.path() == null
            ? null
            : resolver.nodeOf(
                statement,
                at -> {
                  SchemaNode found = Leafrefs.target(at, type);
                  return found != null && TypedLeafs.hasKnownType(found);
                });
    SchemaNode target = node == null ? null : Leafrefs.target(node, type);
    YangType declared = target == null ? null : target.type();
    if (target == null || declared == null) {
      return null;
    }
    List<YangType> types =
        declared.hasLeafref() ? Leafrefs.effectiveTypes(target) : List.of(declared);
    return "→ "
        + String.join(
            " | ",
            types.stream().map(each -> Name.of(each.toString()).local()).distinct().toList());
  }

  private static @Nullable String origin(Statement statement, Resolver resolver) {
    boolean changes =
        statement.is(Keyword.REFINE)
            || statement.is(Keyword.DEVIATION)
            || statement.is(Keyword.AUGMENT);
    boolean mayRealize =
        NodeKind.definedBy(statement.keyword()) != null
            && statement.ancestor(Keyword.CLASS) != null;
    List<Reference> names = changes || mayRealize ? resolver.in(statement) : List.of();
    List<Target> targets = names.isEmpty() ? List.of() : names.get(names.size() - 1).targets();
    SchemaNode node = targets.isEmpty() ? null : targets.get(0).node();
    SchemaNode source = node == null || changes ? node : node.realizes();
    Statement holder = source == null ? null : SymbolFacts.holderOf(source.statement());
    if (source == null || holder == null) {
      return null;
    }
    if (!changes) {
      return "implements " + source.name() + " of " + holder.value();
    }
    boolean isObvious =
        holder == SymbolFacts.holderOf(statement)
            || holder == Definitions.target(statement.parent());
    return isObvious ? null : "from " + holder.keyword() + " " + holder.value();
  }
}
