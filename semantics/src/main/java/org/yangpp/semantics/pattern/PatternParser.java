package org.yangpp.semantics.pattern;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;

/** Reads branches, groups and quantifiers (XML Schema Part 2, appendix F). */
final class PatternParser {
  private final PatternCursor in;
  private final CharSetParser sets;

  private PatternParser(String source) {
    in = new PatternCursor(source);
    sets = new CharSetParser(in);
  }

  static XsdPattern.@Nullable Problem check(String source) {
    if (source.length() > XsdPattern.MAX_LENGTH) {
      return new XsdPattern.Problem(
          new TextRange(0, source.length()),
          "the pattern is longer than the limit of " + XsdPattern.MAX_LENGTH + " characters",
          true);
    }
    try {
      parse(source);
      return null;
    } catch (PatternCursor.Rejected rejected) {
      return rejected.problem;
    }
  }

  /** The tree of a pattern that {@link #check} accepts. */
  static Term parse(String source) {
    PatternParser parser = new PatternParser(source);
    Term term = parser.choice();
    if (parser.in.take(')')) {
      throw parser.in.fault(
          parser.in.position() - 1, "')' closes no group; write '\\)' for the character");
    }
    return term;
  }

  private Term choice() {
    int start = in.position();
    List<Term> branches = new ArrayList<>();
    long size = -1;
    do {
      Term branch = sequence();
      branches.add(branch);
      size += branch.size() + 1;
    } while (in.take('|'));
    return bounded(start, branches.size() == 1 ? branches.get(0) : new Term.Choice(branches, size));
  }

  private Term sequence() {
    List<Term> parts = new ArrayList<>();
    long size = 0;
    while (in.peek() != PatternCursor.END && in.peek() != '|' && in.peek() != ')') {
      int start = in.position();
      Term piece = bounded(start, quantified(atom()));
      // Empty groups are dropped, so that the size also bounds the work of writing out repeats.
      if (piece.size() > 0) {
        parts.add(piece);
        size += piece.size();
      }
    }
    return parts.size() == 1 ? parts.get(0) : new Term.Sequence(parts, size);
  }

  private Term bounded(int start, Term term) {
    if (term.size() > XsdPattern.MAX_EXPANSION) {
      throw in.overLimit(
          start,
          "with its repeats written out, the pattern is larger than the limit of "
              + XsdPattern.MAX_EXPANSION
              + " steps; use 'length' to bound a long value");
    }
    return term;
  }

  private Term atom() {
    int start = in.position();
    int c = in.next();
    if (c == '{' && atCount()) {
      throw in.fault(start, "this count has nothing to repeat; write '\\{' for the character");
    }
    return switch (c) {
      case '(' -> group(start);
      case '[' -> new Term.OneOf(sets.characterClass(start));
      case '\\' -> new Term.OneOf(sets.escape(start));
      case '.' -> new Term.OneOf(NamedSets.wildcard());
      case ']' -> throw in.fault(start, "']' closes no class; write '\\]' for the character");
      case '?', '*', '+' ->
          throw in.fault(
              start,
              "'"
                  + (char) c
                  + "' has nothing to repeat; write '\\"
                  + (char) c
                  + "' for the character");
      default -> new Term.OneOf(new CharSet.Range(c, c));
    };
  }

  /** XSD's grammar takes a stray count as plain text, but its prose and yanglint do not. */
  private boolean atCount() {
    int ahead = 0;
    while ((in.peek(ahead) >= '0' && in.peek(ahead) <= '9') || in.peek(ahead) == ',') {
      ahead++;
    }
    return ahead > 0 && in.peek() != ',' && in.peek(ahead) == '}';
  }

  private Term group(int start) {
    in.enter();
    if (in.take('?')) {
      throw in.fault(start, "XSD patterns have no '(?' groups: no look-around, flags or '(?:'");
    }
    Term inner = choice();
    if (!in.take(')')) {
      throw in.fault(start, start + 1, "'(' is never closed");
    }
    in.leave();
    return inner;
  }

  private Term quantified(Term atom) {
    int start = in.position();
    Term repeat;
    if (in.take('?')) {
      repeat = new Term.Repeat(atom, 0, 1);
    } else if (in.take('*')) {
      repeat = new Term.Repeat(atom, 0, Term.Repeat.UNBOUNDED);
    } else if (in.take('+')) {
      repeat = new Term.Repeat(atom, 1, Term.Repeat.UNBOUNDED);
    } else if (in.take('{')) {
      repeat = counted(start, atom);
    } else {
      return atom;
    }
    if (in.take('?') || in.take('*') || in.take('+')) {
      throw in.fault(
          start,
          "'"
              + in.since(start)
              + "' is two quantifiers; XSD patterns have no lazy or possessive ones");
    }
    return atom.size() == 0 ? atom : repeat;
  }

  private Term counted(int start, Term atom) {
    int min = count();
    int max = in.take(',') ? count() : min;
    if (min == Term.Repeat.UNBOUNDED || !in.take('}')) {
      throw in.fault(start, "a count is written {n}, {n,} or {n,m}; write '\\{' for the character");
    }
    if (max != Term.Repeat.UNBOUNDED && max < min) {
      throw in.fault(start, "the count " + in.since(start) + " has its maximum below its minimum");
    }
    return new Term.Repeat(atom, min, max);
  }

  /** A number, or {@code UNBOUNDED} where there is none. */
  private int count() {
    long count = Term.Repeat.UNBOUNDED;
    while (in.peek() >= '0' && in.peek() <= '9') {
      count = Math.min(Math.max(count, 0) * 10 + in.next() - '0', Integer.MAX_VALUE);
    }
    return (int) count;
  }
}
