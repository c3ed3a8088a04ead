package org.yangpp.semantics.rules.syntax;

import java.util.ArrayList;
import java.util.List;
import org.yangpp.parser.syntax.Argument;
import org.yangpp.parser.syntax.SyntaxError;
import org.yangpp.parser.text.Edit;
import org.yangpp.parser.text.Invisible;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.check.Report;
import org.yangpp.semantics.check.Rule;
import org.yangpp.semantics.edit.Rewording;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.findings.Spelling;
import org.yangpp.semantics.language.Keyword;
import org.yangpp.semantics.model.Fault;
import org.yangpp.semantics.model.Fix;
import org.yangpp.semantics.model.Fixer;
import org.yangpp.semantics.model.ModuleFile;
import org.yangpp.semantics.model.SourceFile;
import org.yangpp.semantics.model.Statement;
import org.yangpp.semantics.model.YangModule;

/** The text of each file: readable, well formed, of legal characters, and one module. */
public final class FileRule extends Rule {
  public FileRule(Report report) {
    super(report);
  }

  @Override
  protected void module(YangModule module) {
    for (ModuleFile file : module.files()) {
      SourceFile source = file.source();
      if (source.problem() != null) {
        report.add(source.problem());
        continue;
      }
      if (!source.encoding().isUtf8()) {
        report.add(
            Finding.of(
                    Code.FILE_ENCODING,
                    file.path(),
                    TextRange.FILE_START,
                    "this file is in " + source.encoding().displayName() + ", and YANG is UTF-8")
                .withHint("save it as UTF-8"));
      }
      checkSyntax(file);
      checkInvisible(file);
      checkQuotesInWords(file);
      checkTopLevel(file);
      checkCharacters(file);
      checkEscapes(file);
    }
  }

  private void checkSyntax(ModuleFile file) {
    for (SyntaxError error : file.source().tree().errors()) {
      if (error.kind() != SyntaxError.Kind.INVISIBLE) {
        Code code = error.kind() == SyntaxError.Kind.TOO_DEEP ? Code.LIMIT_EXCEEDED : Code.SYNTAX;
        report.add(
            Finding.of(code, file.path(), error.range(), error.message())
                .withFix((Fixer) SemicolonFix::fixes));
      }
    }
  }

  /** Pasted text has them on every line, so the first stands for all. */
  private void checkInvisible(ModuleFile file) {
    List<SyntaxError> all = file.source().tree().errorsOf(SyntaxError.Kind.INVISIBLE);
    if (!all.isEmpty()) {
      SyntaxError first = all.get(0);
      boolean isSpacing = Invisible.isSpacing(file.text().charAt(first.range().start()));
      String rest =
          all.size() == 1
              ? ""
              : "; this file has invisible characters in " + all.size() + " places";
      report.add(
          Finding.of(Code.SYNTAX, file.path(), first.range(), first.message())
              .withHint((isSpacing ? "replace it with a space" : "remove it") + rest)
              .withFix((Fixer) FileRule::replaceInvisible));
    }
  }

  private static List<Fix> replaceInvisible(Fixer.Request request) {
    ModuleFile file = request.file();
    List<Edit> edits = new ArrayList<>();
    for (SyntaxError error : file.source().tree().errorsOf(SyntaxError.Kind.INVISIBLE)) {
      long spaces =
          error.range().of(file.text()).chars().filter(c -> Invisible.isSpacing((char) c)).count();
      edits.add(new Edit(error.range(), " ".repeat((int) spaces)));
    }
    return List.of(Fix.of("Replace the invisible characters", file, edits).safeIf(true));
  }

  private void checkQuotesInWords(ModuleFile file) {
    for (SyntaxError error : file.source().tree().errorsOf(SyntaxError.Kind.QUOTE_IN_WORD)) {
      if (!GrammarRule.isDamaged(file.statementAt(error.range().start()))) {
        Code code = file.isYang11() ? Code.SYNTAX : Code.UNQUOTED_QUOTE;
        report.add(
            Finding.of(code, file.path(), error.range(), error.message())
                .withHint(
                    file.isYang11() ? null : "YANG 1.0 allows it, but compilers refuse the module")
                .withFix((Fixer) FileRule::quote));
      }
    }
  }

  private static List<Fix> quote(Fixer.Request request) {
    Statement statement = request.statement();
    Edit edit = Rewording.argument(statement, statement.value());
    return List.of(Fix.of("Put the argument in quotes", request.file(), List.of(edit)));
  }

  private void checkTopLevel(ModuleFile file) {
    List<Statement> top = file.root().children();
    if (!file.source().tree().errors().isEmpty()) {
      return;
    }
    if (top.isEmpty()) {
      report.add(
          Finding.of(
                  Code.MISSING_STATEMENT,
                  file.path(),
                  TextRange.FILE_START,
                  "this file has no module")
              .withHint("start it with 'module NAME {'"));
    }
    for (Statement statement : top) {
      if (file.header().isRoot()) {
        report.add(
            Fault.atKeyword(
                    statement.is(Keyword.UNKNOWN)
                        ? Code.UNKNOWN_STATEMENT
                        : Code.MISPLACED_STATEMENT,
                    statement,
                    "a file starts with 'module' or 'submodule', not '"
                        + statement.spelling()
                        + "'")
                .guess(Spelling.closest(statement.spelling(), List.of("module", "submodule"))));
        return;
      }
      if (statement != file.header()) {
        report.add(
            Fault.atKeyword(
                    Code.MISPLACED_STATEMENT,
                    statement,
                    "'" + statement.spelling() + "' stands outside " + file.header())
                .hint("a file holds one module and nothing else"));
        return;
      }
    }
  }

  /** RFC 7950, 6: no control character but tab and line breaks, and no noncharacter. */
  private void checkCharacters(ModuleFile file) {
    String text = file.text();
    for (int at = 0, length = text.length(); at < length; at++) {
      char c = text.charAt(at);
      if ((c < ' ' && c != '\n' && c != '\t' && c != '\r') || c >= 0xD800) {
        int point = text.codePointAt(at);
        int end = at + Character.charCount(point);
        boolean isIllegal =
            point < ' ' || (point >= 0xFDD0 && point <= 0xFDEF) || (point & 0xFFFE) == 0xFFFE;
        Statement statement = isIllegal ? file.statementAt(at) : null;
        // Compilers do not look inside comments.
        if (statement != null && statement.hasArgument() && statement.argumentRange().touches(at)) {
          report.add(
              Finding.of(
                      Code.INVALID_CHARACTER,
                      file.path(),
                      new TextRange(at, end),
                      String.format("YANG does not allow the character U+%04X", point))
                  .withHint("remove it"));
        }
        at = end - 1;
      }
    }
  }

  private void checkEscapes(ModuleFile file) {
    String text = file.text();
    for (int at = text.indexOf('\\'); at >= 0; at = text.indexOf('\\', at + 1)) {
      Statement statement = file.statementAt(at);
      TextRange argument = statement.argumentRange();
      if (statement.hasArgument() && argument.touches(at)) {
        for (TextRange escape : Argument.unknownEscapes(text, argument.start(), argument.end())) {
          String written = escape.of(text).strip();
          Fault fault =
              file.isYang11()
                  ? Fault.inText(
                      Code.INVALID_ESCAPE,
                      statement,
                      escape,
                      "YANG 1.1 has no escape '" + written + "'")
                  : Fault.inText(
                      Code.UNDEFINED_ESCAPE,
                      statement,
                      escape,
                      "YANG 1.0 does not define the escape '"
                          + written
                          + "', and some compilers refuse it");
          report.add(
              fault
                  .hint("write '\\" + written + "', or use single quotes")
                  .fix(FileRule::doubleBackslashes));
          if (!file.isYang11()) {
            // One warning is enough for a string.
            break;
          }
        }
        at = argument.end() - 1;
      }
    }
  }

  private static List<Fix> doubleBackslashes(Fixer.Request request) {
    ModuleFile file = request.file();
    TextRange argument = request.statement().argumentRange();
    List<Edit> edits =
        Argument.unknownEscapes(file.text(), argument.start(), argument.end()).stream()
            .map(escape -> Edit.insert(escape.start(), "\\"))
            .toList();
    return List.of(Fix.of("Double the backslashes", file, edits).safeIf(!file.isYang11()));
  }
}
