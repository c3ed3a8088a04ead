package org.yangpp.semantics.rules.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Fix;
import org.yangpp.semantics.model.Fixer;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.pattern.XsdPattern;
import org.yangpp.semantics.types.Patterns;

/** What is wrong with a regular expression, in a {@code pattern} or in a call of re-match(). */
public final class PatternFaults {
  private PatternFaults() {}

  /** {@code source} starts at {@code offset} of the statement's value. */
  public static @Nullable Fault of(Statement statement, String source, int offset) {
    XsdPattern pattern = XsdPattern.compile(source);
    XsdPattern.Problem problem = pattern.problem();
    boolean isCall = !statement.is(Keyword.PATTERN);
    if (problem != null) {
      Code code = problem.overLimit() ? Code.LIMIT_EXCEEDED : Code.INVALID_PATTERN;
      return Fault.inValue(
          isCall && pattern.hasOnlyStrayBracket() ? Code.STRAY_BRACKET : code,
          statement,
          offset + problem.range().start(),
          offset + problem.range().end(),
          problem.message());
    }
    if (pattern.anchors().isEmpty() || (!isCall && Patterns.arePosix(statement.file()))) {
      return null;
    }
    List<TextRange> anchors =
        pattern.anchors().stream().map(at -> new TextRange(at + offset, at + offset + 1)).toList();
    int first = anchors.get(0).start();
    char mark = statement.value().charAt(first);
    return Fault.inValue(
            Code.PATTERN_ANCHOR,
            statement,
            first,
            first + 1,
            "'"
                + mark
                + "' is no anchor in a YANG pattern, so this matches only a value that "
                + (mark == '^' ? "starts" : "ends")
                + " with that character")
        .hint(
            "a pattern always matches the whole value, so remove it; for the character, write "
                + (mark == '^' ? "'\\^'" : "'[$]'"))
        .fix(new RemoveAnchors(anchors));
  }

  private record RemoveAnchors(List<TextRange> inValue) implements Fixer {
    @Override
    public List<Fix> fixes(Request request) {
      Statement statement = request.statement();
      List<Edit> edits =
          inValue.stream()
              .map(at -> new Edit(statement.rangeInValue(at.start(), at.end()), ""))
              .toList();
      return List.of(Fix.of("Remove the anchors", request.file(), edits));
    }
  }
}
