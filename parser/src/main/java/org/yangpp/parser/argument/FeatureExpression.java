package org.yangpp.parser.argument;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The argument of {@code if-feature} (RFC 7950, 7.20.2). */
public final class FeatureExpression {
  private static final int MAX_DEPTH = 200;

  /** A Boolean formula over feature names. */
  private interface Formula {
    boolean holds(Predicate<Name> isEnabled);
  }

  private record IsEnabled(Name name) implements Formula {
    @Override
    public boolean holds(Predicate<Name> isEnabled) {
      return isEnabled.test(name);
    }
  }

  private record Not(Formula operand) implements Formula {
    @Override
    public boolean holds(Predicate<Name> isEnabled) {
      return !operand.holds(isEnabled);
    }
  }

  /** "or" if {@code any}, else "and". */
  private record Junction(boolean any, List<Formula> operands) implements Formula {
    @Override
    public boolean holds(Predicate<Name> isEnabled) {
      for (Formula operand : operands) {
        if (operand.holds(isEnabled) == any) {
          return any;
        }
      }
      return !any;
    }
  }

  private final String value;
  private final List<Name> names = new ArrayList<>(1);
  private final Formula formula;
  private @Nullable ArgumentError error;
  private int start;
  private int end;

  private FeatureExpression(String value) {
    this.value = value;
    advance();
    formula = junction(true, 0);
    if (start < value.length()) {
      fail("expected 'and' or 'or' here");
    }
  }

  public static FeatureExpression parse(String value) {
    return new FeatureExpression(value);
  }

  /** The features that it names, in order. */
  public List<Name> names() {
    return names;
  }

  public @Nullable ArgumentError error() {
    return error;
  }

  /** Whether the error is that it nests past the limit. */
  public boolean isTooDeep() {
    return error != null && error.kind() == ArgumentError.Kind.TOO_DEEP;
  }

  /** Whether it is one bare name, which is all that YANG 1.0 allows. */
  public boolean isSingleName() {
    return names.size() == 1 && names.get(0).end() - names.get(0).start() == value.length();
  }

  /** Its value; a broken expression holds, so that it hides nothing. */
  public boolean holds(Predicate<Name> isEnabled) {
    return error != null || formula.holds(isEnabled);
  }

  private Formula junction(boolean any, int depth) {
    List<Formula> operands = new ArrayList<>(1);
    do {
      operands.add(any ? junction(false, depth) : factor(depth));
    } while (error == null && accept(any ? "or" : "and"));
    return operands.size() == 1 ? operands.get(0) : new Junction(any, operands);
  }

  private Formula factor(int depth) {
    if (depth > MAX_DEPTH) {
      error = ArgumentError.tooDeep(start, end, MAX_DEPTH);
      return new Junction(false, List.of());
    }
    // A feature may be called "not", which shows only when nothing follows.
    if (end < value.length() && accept("not")) {
      return new Not(factor(depth + 1));
    }
    if (accept("(")) {
      Formula inner = junction(true, depth + 1);
      if (!accept(")")) {
        fail("expected ')' here");
      }
      return inner;
    }
    Name name = Name.of(value, start, end);
    if (name.isValid() && (end - start == value.length() || !(is("and") || is("or")))) {
      names.add(name);
      advance();
    } else {
      fail("expected a feature's name here");
    }
    return new IsEnabled(name);
  }

  private boolean is(String word) {
    return end - start == word.length() && value.startsWith(word, start);
  }

  private boolean accept(String word) {
    boolean found = is(word);
    if (found) {
      advance();
    }
    return found;
  }

  private void advance() {
    start = end;
    while (start < value.length() && value.charAt(start) <= ' ') {
      start++;
    }
    end = Math.min(start + 1, value.length());
    while (end < value.length()
        && isWordPart(value.charAt(end - 1))
        && isWordPart(value.charAt(end))) {
      end++;
    }
  }

  private static boolean isWordPart(char c) {
    return c > ' ' && c != '(' && c != ')';
  }

  private void fail(String message) {
    if (error == null) {
      error = ArgumentError.at(start, end, message);
    }
  }
}
