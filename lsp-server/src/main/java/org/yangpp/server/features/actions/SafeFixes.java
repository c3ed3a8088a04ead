package org.yangpp.server.features.actions;

import java.util.ArrayList;
import java.util.List;
import org.yangpp.parser.argument.Name;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.language.ArgumentKind;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;

/**
 * The fixes that need nobody's judgement: they guess nothing, lose no comment, and cannot change
 * what a valid model means.
 *
 * @param count the findings that the edits answer
 */
public record SafeFixes(List<Edit> edits, int count) {
  /** Whether a finding is of a kind that may have one, so that its file is worth reading. */
  public static boolean mayAnswer(Finding finding) {
    return finding.code() == Code.SYNTAX
        || finding.code() == Code.UNUSED_IMPORT
        || finding.code() == Code.UNUSED_DEFINITION;
  }

  /** One round of fixes, after which a check may find more. */
  public static SafeFixes of(ModuleFile file, List<Finding> findings) {
    List<Edit> semicolons = new ArrayList<>();
    List<Statement> unused = new ArrayList<>();
    for (Finding finding : findings) {
      if (finding.code() == Code.SYNTAX) {
        Statement statement = InsertSemicolon.unended(file, finding);
        if (statement == null || !isWhole(statement)) {
          // Past a worse error, what looks like a statement may be none.
          return new SafeFixes(List.of(), 0);
        }
        semicolons.add(InsertSemicolon.edit(statement));
      } else if (mayAnswer(finding)
          && isDispensable(file.statementAt(finding.range().start()), findings)) {
        unused.add(file.statementAt(finding.range().start()));
      }
    }
    return semicolons.isEmpty()
        ? new SafeFixes(Removal.of(unused), unused.size())
        : new SafeFixes(semicolons, semicolons.size());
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

  private static boolean isDispensable(Statement unused, List<Finding> findings) {
    TextRange removed = Removal.of(List.of(unused)).get(0).range();
    // An import by revision decides which revision the module's other imports see.
    return unused.first(Keyword.REVISION_DATE) == null
        && unused.file().source().tree().comments().stream().noneMatch(removed::encloses)
        && findings.stream().noneMatch(finding -> mayMean(finding, unused))
        && !isNamedByExtension(unused);
  }

  /** Whether the finding may be a mistyped use of it. */
  private static boolean mayMean(Finding finding, Statement unused) {
    if (unused.is(Keyword.IMPORT)) {
      String guess = finding.replacement();
      return finding.code() == Code.UNKNOWN_PREFIX
          || (guess != null && guess.startsWith(unused.valueOf(Keyword.PREFIX) + ":"));
    }
    return finding.code()
            == (unused.is(Keyword.TYPEDEF) ? Code.UNKNOWN_TYPE : Code.UNKNOWN_GROUPING)
        || finding.code() == Code.UNKNOWN_STATEMENT;
  }

  /** What an extension does with a name or a statement is not known. */
  private static boolean isNamedByExtension(Statement unused) {
    List<Statement> extensions = new ArrayList<>();
    unused
        .parent()
        .forEach(
            statement -> {
              if (statement.is(Keyword.EXTENSION_USE)) {
                extensions.add(statement);
              }
            });
    return extensions.stream()
        .anyMatch(
            use -> use.parent() == unused || Name.of(use.value()).local().equals(unused.value()));
  }
}
