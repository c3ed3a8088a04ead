package org.yangpp.semantics.pattern;

import java.util.List;

/** A part of a parsed pattern. */
sealed interface Term {
  /** The number of {@link Program} steps that this becomes. */
  long size();

  record OneOf(CharSet set) implements Term {
    @Override
    public long size() {
      return 1;
    }
  }

  record Sequence(List<Term> parts, long size) implements Term {}

  record Choice(List<Term> branches, long size) implements Term {}

  record Repeat(Term body, int min, int max) implements Term {
    static final int UNBOUNDED = -1;

    @Override
    public long size() {
      // Capped, so that counts inside counts cannot overflow.
      long each = Math.min(body.size(), XsdPattern.MAX_EXPANSION + 1L);
      return max == UNBOUNDED
          ? Math.min(each * Math.max(min, 1) + 1, Integer.MAX_VALUE)
          : Math.min(each * max + (max - min), Integer.MAX_VALUE);
    }
  }
}
