package org.yangpp.semantics.findings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;

/**
 * One fault in one place.
 *
 * @param message what is wrong
 * @param hint what would be right
 * @param replacement the text that probably belongs in {@code range}: the "did you mean"
 * @param related the other places that have a part in the fault
 * @param fixData what the rule left for its fix
 */
public record Finding(
    Code code,
    Severity severity,
    Path file,
    TextRange range,
    String message,
    @Nullable String hint,
    @Nullable String replacement,
    List<Related> related,
    @Nullable FixData fixData) {

  /**
   * Findings are compared, and outlive their modules. So this is a static method, or a record of
   * plain values: no statement, no node, and no position in another file.
   */
  public interface FixData {}

  /** A place that explains a finding. */
  public record Related(Path file, TextRange range, String message) {}

  /** By position, then by wording, so that every run gives one order. */
  public static final Comparator<Finding> IN_FILE_ORDER =
      (a, b) -> {
        int order = Integer.compare(a.range.start(), b.range.start());
        order = order != 0 ? order : Integer.compare(a.range.end(), b.range.end());
        order = order != 0 ? order : a.code.id().compareTo(b.code.id());
        return order != 0 ? order : a.message.compareTo(b.message);
      };

  public static Finding of(Code code, Path file, TextRange range, String message) {
    return new Finding(
        code, code.defaultSeverity(), file, range, message, null, null, List.of(), null);
  }

  public Finding withHint(@Nullable String newHint) {
    return new Finding(
        code, severity, file, range, message, newHint, replacement, related, fixData);
  }

  /** Adds "did you mean", if there is a guess. */
  public Finding withGuess(@Nullable String guess) {
    String question = "did you mean '" + guess + "'?";
    return guess == null
        ? this
        : new Finding(code, severity, file, range, message, question, guess, related, fixData);
  }

  public Finding withSeverity(Severity newSeverity) {
    return new Finding(
        code, newSeverity, file, range, message, hint, replacement, related, fixData);
  }

  public Finding withRelated(Path otherFile, TextRange otherRange, String why) {
    List<Related> all = new ArrayList<>(related);
    all.add(new Related(otherFile, otherRange, why));
    return new Finding(
        code, severity, file, range, message, hint, replacement, List.copyOf(all), fixData);
  }

  public Finding withMessage(String newMessage) {
    return new Finding(
        code, severity, file, range, newMessage, hint, replacement, related, fixData);
  }

  public Finding withFix(@Nullable FixData data) {
    return new Finding(code, severity, file, range, message, hint, replacement, related, data);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The message and the hint, for formats that have one line for both. */
  public String fullMessage() {
    return hint == null ? message : message + "; " + hint;
  }
}
