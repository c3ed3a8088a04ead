package org.yangpp.semantics.edit;

import java.util.List;
import org.yangpp.parser.syntax.Argument;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fix;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.Statement;

/** Changes a statement's keyword or argument, and quotes it as needed. */
public final class Rewording {
  private Rewording() {}

  /** Takes the "did you mean" of a finding, if it has one. */
  public static List<Fix> toGuess(ModuleFile file, Finding finding) {
    String guess = finding.replacement();
    if (guess == null) {
      return List.of();
    }
    Edit edit = word(file.statementAt(finding.range().start()), finding.range(), guess);
    return List.of(Fix.of(title(guess), file, new Imports(file).with(List.of(edit))));
  }

  public static String title(String guess) {
    return "Change to '" + guess + "'";
  }

  /** Puts a word in the place of a keyword or of a part of an argument. */
  public static Edit word(Statement statement, TextRange range, String word) {
    boolean isPlain =
        word.matches("[\\w.:<>+-]+") && range.of(statement.file().text()).matches("[^\"']*");
    if (isPlain || !statement.hasArgument() || !statement.argumentRange().encloses(range)) {
      return new Edit(range, word);
    }
    Argument argument = statement.argument();
    TextRange part = new TextRange(argument.indexAt(range.start()), argument.indexAt(range.end()));
    return argument(statement, new Edit(part, word).applyTo(argument.value()));
  }

  public static Edit argument(Statement statement, String value) {
    return new Layout(statement.file())
        .edit(statement.keywordRange().end(), statement.argumentRange().end(), Draft.quoted(value));
  }

  /** Makes a file one of YANG 1.1. */
  public static Edit toYang11(ModuleFile file) {
    Statement version = file.header().first(Keyword.YANG_VERSION);
    return version == null
        ? Insertion.first(file.header(), List.of(Draft.written("yang-version", " 1.1")))
        : new Edit(version.valueRange(), "1.1");
  }

  /** The argument as written, with the white space before it, so that a copy keeps its value. */
  public static String copyOfArgument(Statement statement) {
    if (!statement.hasArgument()) {
      return "";
    }
    if (needsRequoting(statement)) {
      return Draft.quoted(statement.value());
    }
    Layout layout = new Layout(statement.file());
    TextRange range = statement.argumentRange();
    boolean spansLines = layout.lineStart(range.end()) > statement.start();
    return (spansLines ? "\n" + layout.padding(range.start()) : " ")
        + range.of(statement.file().text());
  }

  /** Whether the argument is written in a way that only YANG 1.0 allows. */
  public static boolean needsRequoting(Statement statement) {
    if (statement.file().isYang11() || !statement.hasArgument()) {
      return false;
    }
    String text = statement.file().text();
    TextRange range = statement.argumentRange();
    return range.of(text).equals(statement.value())
        ? statement.value().contains("\"") || statement.value().contains("'")
        : !Argument.unknownEscapes(text, range.start(), range.end()).isEmpty();
  }
}
