package org.yangpp.semantics.pattern;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yangpp.parser.text.TextRange;

/** Reads branches, groups and quantifiers (XML Schema Part 2, appendix F). */
final class PatternParser {
  /** What one reading tells of a pattern, without its tree. */
  record Outline(
      XsdPattern.@Nullable Problem problem,
      XsdPattern.@Nullable Problem strayBracket,
      List<Integer> anchors) {}

  private final PatternCursor in;
  private final CharSetParser sets;
  private final List<Integer> leadingCarets = new ArrayList<>(0);
  private final List<Integer> trailingDollars = new ArrayList<>(0);
  private XsdPattern.@Nullable Problem strayBracket;
  private boolean isAtStart = true;

  private PatternParser(String source) {
    in = new PatternCursor(source);
    sets = new CharSetParser(in);
  }

  static Outline check(String source) {
    if (source.length() > XsdPattern.MAX_LENGTH) {
      String message =
          "the pattern is longer than the limit of " + XsdPattern.MAX_LENGTH + " characters";
      return new Outline(
          new XsdPattern.Problem(new TextRange(0, source.length()), message, true),
          null,
          List.of());
    }
    PatternParser parser = new PatternParser(source);
    try {
      parser.whole();
    } catch (PatternCursor.Rejected rejected) {
      return new Outline(rejected.problem, null, List.of());
    }
    List<Integer> anchors = new ArrayList<>(parser.leadingCarets);
    anchors.addAll(parser.trailingDollars);
    Collections.sort(anchors);
    return new Outline(null, parser.strayBracket, List.copyOf(anchors));
  }

  /** The tree of a pattern that {@link #check} accepts. Its size may be past any limit. */
  static Term parse(String source) {
    return new PatternParser(source).whole();
  }

  private Term whole() {
    Term term = choice();
    if (in.take(')')) {
      throw in.fault(in.position() - 1, "')' closes no group; write '\\)' for the character");
    }
    return term;
  }

  private Term choice() {
    boolean startsPattern = isAtStart;
    List<Term> branches = new ArrayList<>();
    long size = -1;
    do {
      isAtStart = startsPattern;
      Term branch = sequence();
      branches.add(branch);
      size += branch.size() + 1;
    } while (in.take('|'));
    return branches.size() == 1 ? branches.get(0) : new Term.Choice(branches, size);
  }

  private Term sequence() {
    int branchStart = in.position();
    int earlierDollars = trailingDollars.size();
    List<Term> parts = new ArrayList<>();
    long size = 0;
    while (!endsBranch()) {
      while (trailingDollars.size() > earlierDollars) {
        trailingDollars.remove(trailingDollars.size() - 1);
      }
      int start = in.position();
      int first = in.peek();
      Term piece = quantified(atom());
      // One that is repeated, or is a whole branch as in (^|$|#), is meant as a character.
      if (in.position() == start + 1 && !(start == branchStart && endsBranch())) {
        if (first == '^' && isAtStart) {
          leadingCarets.add(start);
        } else if (first == '$') {
          trailingDollars.add(start);
        }
      }
      isAtStart = false;
      // Empty groups are dropped, so that the size also bounds the work of writing out repeats.
      if (piece.size() > 0) {
        parts.add(piece);
        size += piece.size();
      }
    }
    return parts.size() == 1 ? parts.get(0) : new Term.Sequence(parts, size);
  }

  private boolean endsBranch() {
    return in.peek() == PatternCursor.END || in.peek() == '|' || in.peek() == ')';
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
      case ']' -> {
        if (strayBracket == null) {
          strayBracket =
              in.fault(start, "']' closes no class; write '\\]' for the character").problem;
        }
        yield new Term.OneOf(new CharSet.Range(c, c));
      }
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
