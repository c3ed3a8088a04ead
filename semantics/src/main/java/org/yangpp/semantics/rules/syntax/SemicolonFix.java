package org.yangpp.semantics.rules.syntax;

import java.util.List;
import org.yangpp.parser.syntax.SyntaxTree;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.edit.Layout;
import org.yangpp.semantics.language.ArgumentKind;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fix;
import org.yangpp.semantics.model.Fixer;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;

/** Ends a statement that has neither a semicolon nor a block. */
final class SemicolonFix {
  private SemicolonFix() {}

  static List<Fix> fixes(Fixer.Request request) {
    ModuleFile file = request.file();
    Statement statement = request.statement();
    int end = statement.range().end();
    if (statement.isRoot()
        || statement.syntax().isTerminated()
        || statement.syntax().hasBlock()
        || end != request.finding().range().end()) {
      return List.of();
    }
    // The rest of an argument with spaces would become a statement.
    int next = file.text().length() - file.text().substring(end).stripLeading().length();
    Statement follower = file.statementAt(next);
    boolean runsOn =
        follower.start() == next
            && follower.is(Keyword.UNKNOWN)
            && !new Layout(file).startsLine(next);
    SyntaxTree tree = file.source().tree();
    Edit edit = Edit.insert(end, ";");
    return runsOn || tree.edit(edit).errors().size() >= tree.errors().size()
        ? List.of()
        : List.of(Fix.of("Insert the missing ';'", file, List.of(edit)).safeIf(isWhole(statement)));
  }

  /** Whether it has its argument, needs no block, and what follows cannot be meant for one. */
  private static boolean isWhole(Statement statement) {
    Keyword keyword = statement.keyword();
    List<Statement> siblings = statement.parent().children();
    int next = siblings.indexOf(statement) + 1;
    Keyword follower = next < siblings.size() ? siblings.get(next).keyword() : null;
    return keyword != Keyword.UNKNOWN
        && keyword != Keyword.EXTENSION_USE
        && statement.hasArgument() == (keyword.argument() != ArgumentKind.NONE)
        && keyword.substatements().required().isEmpty()
        && (follower == null
            || (statement.parent().keyword().allows(follower) && !keyword.allows(follower)));
  }
}
