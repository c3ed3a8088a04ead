package org.yangpp.server.features.actions;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.syntax.SyntaxTree;
import org.yangpp.parser.text.Edit;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;

/** Ends a statement that has neither a semicolon nor a block. */
final class InsertSemicolon {
  private InsertSemicolon() {}

  static List<Action> fixes(Scene scene, Finding finding) {
    Statement statement = unended(scene.file, finding);
    return statement == null
        ? List.of()
        : List.of(Action.fix("Insert the missing ';'", scene.file, List.of(edit(statement))));
  }

  static Edit edit(Statement statement) {
    return Edit.insert(statement.range().end(), ";");
  }

  /** The statement of a syntax error, if a semicolon after it leaves fewer errors. */
  static @Nullable Statement unended(ModuleFile file, Finding finding) {
    Statement statement = file.statementAt(finding.range().start());
    if (statement.isRoot()
        || statement.syntax().isTerminated()
        || statement.syntax().hasBlock()
        || statement.range().end() != finding.range().end()) {
      return null;
    }
    SyntaxTree tree = file.source().tree();
    // The rest of an argument with spaces would become a statement.
    int next =
        file.text().length()
            - file.text().substring(statement.range().end()).stripLeading().length();
    Statement follower = file.statementAt(next);
    boolean runsOn =
        follower.start() == next
            && follower.is(Keyword.UNKNOWN)
            && !new Layout(file).startsLine(next);
    return !runsOn && tree.edit(edit(statement)).errors().size() < tree.errors().size()
        ? statement
        : null;
  }
}
