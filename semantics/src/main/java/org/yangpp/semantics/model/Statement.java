package org.yangpp.semantics.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.syntax.Argument;
import org.yangpp.parser.syntax.SyntaxNode;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.language.KnownExtension;

/** A syntax node in its place: it knows its file, parent and offset. One object per statement. */
public final class Statement {
  private final SyntaxNode node;
  private final ModuleFile file;
  private final @Nullable Statement parent;
  private final Keyword keyword;
  private final int start;
  private volatile @Nullable List<Statement> children;
  volatile Memo.@Nullable Kept<?> kept;
  private @Nullable String value;
  private boolean holdsDefinitions;

  Statement(SyntaxNode node, ModuleFile file, @Nullable Statement parent, int start) {
    this.node = node;
    this.file = file;
    this.parent = parent;
    this.start = start;
    keyword = Keyword.of(node.keyword());
  }

  public Keyword keyword() {
    return keyword;
  }

  public boolean is(Keyword other) {
    return keyword == other;
  }

  /** The keyword as written, with its prefix. */
  public String spelling() {
    return node.keyword();
  }

  public SyntaxNode syntax() {
    return node;
  }

  public ModuleFile file() {
    return file;
  }

  public YangModule module() {
    return file.module();
  }

  /** The enclosing statement. Above the module is the file's nameless root, which is its own. */
  public Statement parent() {
    return parent == null ? this : parent;
  }

  public boolean isRoot() {
    return parent == null;
  }

  /** Whether it stands directly in a module or submodule. */
  public boolean isTopLevel() {
    return parent != null && parent == file.header();
  }

  /** The nearest statement of this keyword around it. */
  public @Nullable Statement ancestor(Keyword wanted) {
    Statement at = parent;
    while (at != null && at.keyword != wanted) {
      at = at.parent;
    }
    return at;
  }

  public boolean hasArgument() {
    return node.hasArgument();
  }

  /** The argument's value; empty if it has none. */
  public String value() {
    String known = value;
    if (known == null) {
      known =
          hasArgument()
              ? Argument.valueOf(
                  file.text(), start + node.argumentStart(), start + node.argumentEnd())
              : "";
      value = known;
    }
    return known;
  }

  /** The argument with the position of each character. */
  public Argument argument() {
    TextRange range = hasArgument() ? argumentRange() : new TextRange(start, start);
    return Argument.of(file.text(), range.start(), range.end());
  }

  public List<Statement> children() {
    List<Statement> known = children;
    return known != null ? known : node.childCount() == 0 ? List.of() : buildChildren();
  }

  private synchronized List<Statement> buildChildren() {
    List<Statement> built = children;
    if (built == null) {
      built = new ArrayList<>(node.childCount());
      int at = start + node.bodyStart();
      for (int i = 0; i < node.childCount(); i++) {
        SyntaxNode syntax = node.child(i);
        Statement child = new Statement(syntax, file, this, at + syntax.leading());
        holdsDefinitions |= child.is(Keyword.TYPEDEF) || child.is(Keyword.GROUPING);
        built.add(child);
        at = child.start + syntax.length();
      }
      children = built;
    }
    return built;
  }

  /** Whether a typedef or a grouping stands directly in it. */
  public boolean holdsDefinitions() {
    return !children().isEmpty() && holdsDefinitions;
  }

  public @Nullable Statement first(Keyword wanted) {
    return first(children(), wanted);
  }

  public static @Nullable Statement first(List<Statement> statements, Keyword wanted) {
    for (int i = 0, count = statements.size(); i < count; i++) {
      Statement statement = statements.get(i);
      if (statement.keyword == wanted) {
        return statement;
      }
    }
    return null;
  }

  public List<Statement> all(Keyword wanted) {
    return all(children(), wanted);
  }

  public static List<Statement> all(List<Statement> statements, Keyword wanted) {
    List<Statement> found = List.of();
    for (int i = 0, count = statements.size(); i < count; i++) {
      Statement statement = statements.get(i);
      if (statement.keyword == wanted) {
        found = found.isEmpty() ? new ArrayList<>() : found;
        found.add(statement);
      }
    }
    return found;
  }

  /** The value of its first substatement of this keyword. */
  public @Nullable String valueOf(Keyword wanted) {
    Statement child = first(wanted);
    return child == null ? null : child.value();
  }

  /** Visits this statement and all below it, in text order. */
  public void forEach(Consumer<Statement> visitor) {
    visitor.accept(this);
    for (Statement child : children()) {
      child.forEach(visitor);
    }
  }

  public int start() {
    return start;
  }

  public TextRange range() {
    return new TextRange(start, start + node.length());
  }

  public TextRange keywordRange() {
    return new TextRange(start, start + node.keyword().length());
  }

  /** The argument with its quotes; the keyword if there is no argument. */
  public TextRange argumentRange() {
    return hasArgument()
        ? new TextRange(start + node.argumentStart(), start + node.argumentEnd())
        : keywordRange();
  }

  /** Where the characters {@code from} up to {@code to} of the value are written. */
  public TextRange rangeInValue(int from, int to) {
    if (!hasArgument()) {
      return keywordRange();
    }
    TextRange written = argumentRange();
    if (written.length() == value().length() && file.text().startsWith(value(), written.start())) {
      return new TextRange(written.start() + from, written.start() + to);
    }
    return argument().rangeOf(from, to);
  }

  /** The argument without its outer quotes; all of it if that would leave nothing. */
  public TextRange valueRange() {
    return value().isEmpty() ? argumentRange() : rangeInValue(0, value().length());
  }

  /** The standard extension that this statement uses, if it is one that is understood. */
  public @Nullable KnownExtension knownExtension() {
    if (keyword != Keyword.EXTENSION_USE) {
      return null;
    }
    Name name = Name.of(spelling());
    YangModule definer = file.moduleOf(name.prefix());
    return definer == null ? null : KnownExtension.of(definer.name(), name.local());
  }

  /** The statement's head, as messages name it: {@code leaf 'mtu'}. */
  @Override
  public String toString() {
    return hasArgument() ? spelling() + " '" + value() + "'" : "'" + spelling() + "'";
  }
}
