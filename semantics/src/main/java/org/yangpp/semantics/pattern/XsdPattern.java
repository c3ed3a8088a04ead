package org.yangpp.semantics.pattern;

import com.google.common.collect.Lists;
import java.util.List;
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

  /** The most steps of an automaton. A pattern whose repeats need more is matched without one. */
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

  /** What is known of a value. */
  public enum Verdict {
    MATCH,
    MISMATCH,
    /** The pattern has huge counts, and this value takes more work than the limit. */
    TOO_COSTLY
  }

  private final String source;
  private final PatternParser.Outline outline;
  private volatile @Nullable Automaton automaton;

  private XsdPattern(String source) {
    this.source = source;
    outline = PatternParser.check(source);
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
    return outline.problem() != null ? outline.problem() : outline.strayBracket();
  }

  /** Whether its only problem is a {@code ]} that closes no class, which then matches itself. */
  public boolean hasOnlyStrayBracket() {
    return outline.problem() == null && outline.strayBracket() != null;
  }

  /** The offsets of each {@code ^} and {@code $} that another dialect would take for an anchor. */
  public List<Integer> anchors() {
    return outline.anchors();
  }

  /** The pattern that an author who took them for anchors has meant. */
  public XsdPattern withoutAnchors() {
    StringBuilder rest = new StringBuilder(source);
    Lists.reverse(anchors()).forEach(rest::deleteCharAt);
    return anchors().isEmpty() ? this : compile(rest.toString());
  }

  /** Whether the whole value matches, or may. A pattern that cannot be read matches everything. */
  public boolean matches(String value) {
    return judge(value) != Verdict.MISMATCH;
  }

  public Verdict judge(String value) {
    if (outline.problem() != null) {
      return Verdict.MATCH;
    }
    Automaton built = automaton();
    if (built == null) {
      return CountingMatcher.judge(PatternParser.parse(source), value);
    }
    return built.matches(value) ? Verdict.MATCH : Verdict.MISMATCH;
  }

  /** Of a pattern without a problem; null if it is past {@link #MAX_EXPANSION}. */
  @Nullable Automaton automaton() {
    Automaton built = automaton;
    if (built == null) {
      Term term = PatternParser.parse(source);
      if (term.size() > MAX_EXPANSION) {
        return null;
      }
      built = new Automaton(new Program(term));
      automaton = built;
    }
    return built;
  }

  @Override
  public String toString() {
    return source;
  }
}
