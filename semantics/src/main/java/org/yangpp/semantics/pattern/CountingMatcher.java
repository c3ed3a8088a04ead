package org.yangpp.semantics.pattern;

import java.util.BitSet;

/**
 * Matches a pattern whose repeats are too large to write out. It counts them instead, and carries
 * the set of all positions that the value may have been read up to.
 */
final class CountingMatcher {
  private static final long MAX_WORK = 50_000_000;

  private final int[] value;
  private long work;

  private CountingMatcher(String value) {
    this.value = value.codePoints().toArray();
  }

  static XsdPattern.Verdict judge(Term pattern, String value) {
    CountingMatcher matcher = new CountingMatcher(value);
    BitSet start = new BitSet();
    start.set(0);
    if (matcher.ends(pattern, start).get(matcher.value.length)) {
      return XsdPattern.Verdict.MATCH;
    }
    return matcher.work > MAX_WORK ? XsdPattern.Verdict.TOO_COSTLY : XsdPattern.Verdict.MISMATCH;
  }

  /** Where {@code term} can end if it begins at one of {@code starts}; nowhere past the limit. */
  private BitSet ends(Term term, BitSet starts) {
    BitSet ends = new BitSet();
    work += 4 + starts.length() / 1024;
    if (starts.isEmpty() || work > MAX_WORK) {
      return ends;
    }
    if (term instanceof Term.OneOf one) {
      for (int at = starts.nextSetBit(0); at >= 0; at = starts.nextSetBit(at + 1)) {
        work++;
        if (at < value.length && one.set().contains(value[at])) {
          ends.set(at + 1);
        }
      }
    } else if (term instanceof Term.Sequence sequence) {
      ends = starts;
      for (Term part : sequence.parts()) {
        ends = ends(part, ends);
      }
    } else if (term instanceof Term.Choice choice) {
      for (Term branch : choice.branches()) {
        ends.or(ends(branch, starts));
      }
    } else {
      ends = repeatEnds((Term.Repeat) term, starts);
    }
    return ends;
  }

  private BitSet repeatEnds(Term.Repeat repeat, BitSet starts) {
    BitSet front = starts;
    for (int count = 0; count < repeat.min(); count++) {
      BitSet next = ends(repeat.body(), front);
      if (next.equals(front)) {
        break;
      }
      front = next;
    }
    BitSet ends = (BitSet) front.clone();
    int max = repeat.max() == Term.Repeat.UNBOUNDED ? Integer.MAX_VALUE : repeat.max();
    for (int count = repeat.min(); count < max && !front.isEmpty(); count++) {
      // A position that fewer rounds have reached has nothing new to offer.
      front = (BitSet) ends(repeat.body(), front).clone();
      front.andNot(ends);
      ends.or(front);
    }
    return ends;
  }
}
