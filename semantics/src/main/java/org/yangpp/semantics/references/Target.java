package org.yangpp.semantics.references;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.ClassInstance;
import org.yangpp.semantics.schema.SchemaNode;
import org.yangpp.semantics.scope.Definitions;
import org.yangpp.semantics.types.Types;
import org.yangpp.semantics.types.YangType;

/**
 * What a name stands for.
 *
 * @param source the symbol that gives it its name: the class of an instance, the virtual object
 *     that a node makes concrete, the enum that a derived type keeps; else the symbol itself
 * @param node for a node, one place where it stands
 */
public record Target(Symbol symbol, Symbol source, @Nullable SchemaNode node) {
  public static Target of(Statement declaration) {
    Symbol symbol = Symbol.of(declaration);
    return new Target(
        symbol, symbol.kind() == NameKind.MEMBER ? Symbol.of(original(declaration)) : symbol, null);
  }

  public static Target of(SchemaNode node) {
    SchemaNode first = node;
    while (first.realizes() != null && first.realizes().name().equals(node.name())) {
      first = first.realizes();
    }
    Symbol source = Symbol.of(first);
    Statement named =
        source.statement().is(Keyword.USES_CLASS) ? Definitions.target(source.statement()) : null;
    return new Target(Symbol.of(node), named != null ? Symbol.of(named) : source, node);
  }

  /** What a step that is written {@code name} means by the node that its author saw there. */
  static Target ofStep(SchemaNode node, String name) {
    if (Name.withoutBrackets(node.name()).equals(Name.withoutBrackets(name))) {
      return of(node);
    }
    ClassInstance instance = node.instance();
    for (Statement each :
        instance == null ? List.<Statement>of() : instance.implemented().chain()) {
      if (each.value().equals(name)) {
        return of(each);
      }
    }
    // In XPath, an operation's name leads to its input or output.
    return of(node.kind().isParameters() ? node.parent() : node);
  }

  private static Statement original(Statement member) {
    Statement original = member;
    YangType type = member.parent().is(Keyword.TYPE) ? Types.of(member.parent()) : null;
    for (; type != null; type = type.base()) {
      YangType.Member inherited = type.members().get(member.value());
      original = inherited != null ? inherited.statement() : original;
    }
    return original;
  }
}
