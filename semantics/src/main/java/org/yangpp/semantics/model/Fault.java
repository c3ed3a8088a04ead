package org.yangpp.semantics.model;

import org.jspecify.annotations.Nullable;
import org.yangpp.parser.argument.ArgumentError;
import org.yangpp.parser.text.Invisible;
import org.yangpp.parser.text.TextRange;
import org.yangpp.semantics.findings.Code;
import org.yangpp.semantics.findings.Finding;
import org.yangpp.semantics.findings.Severity;

/**
 * Something wrong with a statement, before it is decided where to report it.
 *
 * @param range in the text of the statement's file
 */
public record Fault(
    Code code,
    Statement statement,
    TextRange range,
    String message,
    @Nullable String hint,
    @Nullable String guess,
    @Nullable Statement other,
    String otherRole,
    @Nullable Fixer fixer) {

  /** On the argument, or on the keyword if there is none. */
  public static Fault at(Code code, Statement statement, String message) {
    return inText(code, statement, statement.valueRange(), message);
  }

  public static Fault atKeyword(Code code, Statement statement, String message) {
    return inText(code, statement, statement.keywordRange(), message);
  }

  /** On the characters {@code from} up to {@code to} of the argument's value. */
  public static Fault inValue(Code code, Statement statement, int from, int to, String message) {
    TextRange range = statement.rangeInValue(from, to);
    return inText(code, statement, range.length() > 0 ? range : statement.argumentRange(), message);
  }

  public static Fault of(Code code, Statement statement, ArgumentError error) {
    return inValue(code, statement, error.range().start(), error.range().end(), error.message());
  }

  public static Fault inText(Code code, Statement statement, TextRange range, String message) {
    return new Fault(code, statement, range, message, null, null, null, "", null);
  }

  public Fault as(Code newCode) {
    return new Fault(newCode, statement, range, message, hint, guess, other, otherRole, fixer);
  }

  /** Says what would be right. */
  public Fault hint(@Nullable String newHint) {
    return new Fault(code, statement, range, message, newHint, guess, other, otherRole, fixer);
  }

  /** Adds "did you mean", which takes the place of the hint, if there is a guess. */
  public Fault guess(@Nullable String newGuess) {
    return new Fault(code, statement, range, message, hint, newGuess, other, otherRole, fixer);
  }

  /** Points to the other end of the fault. */
  public Fault see(@Nullable Statement newOther, String role) {
    return new Fault(code, statement, range, message, hint, guess, newOther, role, fixer);
  }

  /** Names what works out the fixes, once somebody asks for them. */
  public Fault fix(Fixer newFixer) {
    return new Fault(code, statement, range, message, hint, guess, other, otherRole, newFixer);
  }

  public Finding toFinding() {
    // A name that looks right, and is not, would leave the reader at a loss.
    String invisible =
        code.defaultSeverity() == Severity.ERROR
            ? Invisible.firstIn(statement.file().text(), range)
            : null;
    String cause = invisible == null ? "" : "; it holds the invisible character " + invisible;
    Finding finding = Finding.of(code, statement.file().path(), range, message + cause);
    finding = finding.withHint(hint).withGuess(guess).withFix(fixer);
    return other == null
        ? finding
        : finding.withRelated(other.file().path(), other.valueRange(), otherRole);
  }
}
