package org.yangpp.server.features.actions;

import java.util.List;
import org.yangpp.parser.syntax.Argument;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.model.Statement;

/** Takes the guess of a finding. */
final class DidYouMean {
  private DidYouMean() {}

  static List<Action> inModule(Scene scene, Finding finding) {
    String guess = finding.replacement();
    if (guess == null) {
      return List.of();
    }
    Edit edit = replacing(scene.statementOf(finding), finding.range(), guess);
    return List.of(Action.fix(title(guess), scene.file, Imports.tidied(scene.file, List.of(edit))));
  }

  static String title(String guess) {
    return "Change to '" + guess + "'";
  }

  /** Puts a word in the place of a keyword or of a part of an argument, quoted as needed. */
  static Edit replacing(Statement statement, TextRange range, String word) {
    boolean isPlain =
        word.matches("[\\w.:<>+-]+") && range.of(statement.file().text()).matches("[^\"']*");
    if (isPlain || !statement.hasArgument() || !statement.argumentRange().encloses(range)) {
      return new Edit(range, word);
    }
    Argument argument = statement.argument();
    String value =
        argument.value().substring(0, argument.indexAt(range.start()))
            + word
            + argument.value().substring(argument.indexAt(range.end()));
    return new Edit(
        statement.argumentRange(),
        '"' + value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"');
  }
}
