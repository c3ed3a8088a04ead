package org.yangpp.semantics.pattern;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;

/** An XSD 1.0 regular expression. Thread-safe; matches in time linear in the value's length. */
public final class XsdPattern {
  /** The most characters in a pattern. */
  public static final int MAX_LENGTH = 100_000;

  /** The deepest nesting of groups, or of class subtractions. */
  public static final int MAX_NESTING = 200;

  /** The most steps in a pattern once its counted repeats are written out. */
  public static final int MAX_EXPANSION = 250_000;

  // Every keystroke inside a pattern makes a new one, so the cache must not grow for ever.
  private static final int MAX_CACHED = 4096;
  private static final Map<String, XsdPattern> CACHE = new ConcurrentHashMap<>();

  /**
   * Why a pattern cannot be used.
   *
   * @param range the place within the pattern's source
   * @param overLimit whether the pattern may be legal, but is past one of our limits
   */
  public record Problem(TextRange range, String message, boolean overLimit) {}

  private final String source;
  private final @Nullable Problem problem;
  private volatile @Nullable Automaton automaton;

  private XsdPattern(String source) {
    this.source = source;
    this.problem = PatternParser.check(source);
  }

  /** Checks the syntax only; the matcher is built at the first {@link #matches}. Never throws. */
  public static XsdPattern compile(String source) {
    XsdPattern pattern = CACHE.get(source);
    if (pattern == null) {
      pattern = new XsdPattern(source);
      if (CACHE.size() >= MAX_CACHED) {
        CACHE.clear();
      }
      CACHE.put(source, pattern);
    }
    return pattern;
  }

  public String source() {
    return source;
  }

  public @Nullable Problem problem() {
    return problem;
  }

  /** Whether the whole value matches. A pattern with a problem matches everything. */
  public boolean matches(String value) {
    if (problem != null) {
      return true;
    }
    Automaton built = automaton;
    if (built == null) {
      built = new Automaton(new Program(PatternParser.parse(source)));
      automaton = built;
    }
    return built.matches(value);
  }

  @Override
  public String toString() {
    return source;
  }
}
