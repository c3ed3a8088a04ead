package org.yangpp.semantics.xpath;

import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Expr;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.argument.XPath;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ParsedArguments;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;
import org.yangpp.semantics.schema.SchemaNode;

/**
 * An expression in its place: the argument of a statement, or a path of the class map.
 *
 * @param owner the node that it holds for
 * @param statement its own; for a path of the class map, the {@code uses-class} that it applies to
 * @param namesModules whether its qualifiers are module names, as in the settings, and no prefixes
 */
public record PathSource(
    SchemaNode owner, Statement statement, String text, XPath parsed, boolean namesModules) {

  /** Of a {@code must}, {@code when} or {@code path}, or of an instance-identifier's default. */
  public static PathSource of(SchemaNode owner, Statement statement) {
    String text = statement.value();
    XPath parsed =
        statement.is(Keyword.DEFAULT) ? XPath.parse(text) : ParsedArguments.xpath(statement);
    return new PathSource(owner, statement, text, parsed, false);
  }

  /** Of a path with which the class map binds a point of the instance at {@code root}. */
  public static PathSource ofClassMap(SchemaNode root, String path) {
    return new PathSource(root, root.statement(), path, XPath.parse(path), true);
  }

  public Expr expr() {
    return parsed.expr();
  }

  public static boolean isAbsolute(String text) {
    return XPath.parse(text).expr() instanceof Expr.Location path
        && path.from() instanceof Expr.Root;
  }

  /** The module of a step's name; without a qualifier that is the owner's. */
  @Nullable YangModule moduleOf(Name step) {
    return step.prefix() == null ? owner.module() : moduleOfPrefix(step.prefix());
  }

  @Nullable YangModule moduleOfPrefix(@Nullable String qualifier) {
    if (!namesModules || qualifier == null) {
      return statement.file().moduleOf(qualifier);
    }
    YangModule module = owner.schema().module(qualifier);
    return module != null ? module : owner.module().implementer(qualifier);
  }
}
