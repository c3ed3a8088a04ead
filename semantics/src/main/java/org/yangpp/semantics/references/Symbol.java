package org.yangpp.semantics.references;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.ClassPoint;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.schema.SchemaNode;

/**
 * A declared name. Edits and other settings re-create statements, so symbols are equal by place.
 *
 * @param name without the brackets of a placeholder
 */
public record Symbol(NameKind kind, Statement statement, String name) {
  /** What a statement declares; the statement must be one that declares something. */
  public static Symbol of(Statement declaration) {
    NameKind kind = requireNonNull(NameKind.declaredBy(declaration));
    return new Symbol(kind, declaration, nameIn(declaration).local());
  }

  public static Symbol of(SchemaNode node) {
    Statement statement = node.statement();
    Statement rootName =
        statement.is(Keyword.USES_CLASS) ? statement.first(Keyword.ROOT_NAME) : null;
    return statement.is(Keyword.CLASS)
        ? of(statement)
        : new Symbol(
            NameKind.NODE,
            rootName != null ? rootName : statement,
            Name.withoutBrackets(node.name()));
  }

  static Name nameIn(Statement declaration) {
    String value = declaration.value();
    ClassPoint point = declaration.is(Keyword.CLASSREF) ? ClassPoint.parse(value) : null;
    if (point != null) {
      return point.point();
    }
    return declaration.is(Keyword.USES_CLASS)
        ? Name.of(value)
        : bare(new Name(null, value, 0, value.length()), declaration);
  }

  /** The part of a name that is inside a placeholder's brackets. */
  static Name bare(Name name, Statement holder) {
    return holder.is(Keyword.ENUM) || !Name.isPlaceholder(name.local())
        ? name
        : new Name(null, Name.withoutBrackets(name.local()), name.localStart() + 1, name.end() - 1);
  }

  public Path path() {
    return statement.file().path();
  }

  /** Where the name is written, or else the name or keyword of the statement that implies it. */
  public TextRange range() {
    Name written = nameIn(statement);
    return statement.rangeInValue(written.localStart(), written.end());
  }

  /** False for a name that the language gives: {@code input}, {@code output}, {@code _id_}. */
  public boolean isWritten() {
    return nameIn(statement).local().equals(name);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Symbol symbol
        && statement.start() == symbol.statement.start()
        && kind == symbol.kind
        && name.equals(symbol.name)
        && path().equals(symbol.path());
  }

  @Override
  public int hashCode() {
    return 31 * statement.start() + name.hashCode();
  }
}
