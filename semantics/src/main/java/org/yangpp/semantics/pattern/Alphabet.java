package org.yangpp.semantics.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** One character for each class of characters that some patterns cannot tell apart. */
final class Alphabet {
  /** These stand for their class where they can, so that a string that is found reads well. */
  private static final String PREFERRED =
      "abcdefghijklmnopqrstuvwxyz1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ-._:/@+#$%!=?*,;~^|(){}[]<>&'`\"\\ ";

  /** The code points at which the general category or the block changes. */
  private static final class UnicodeRuns {
    static final List<Integer> STARTS = starts();

    private static List<Integer> starts() {
      List<Integer> starts = new ArrayList<>();
      for (int c = 1; c <= Character.MAX_CODE_POINT; c++) {
        // Blocks start at multiples of 16.
        if (Character.getType(c) != Character.getType(c - 1)
            || (c % 16 == 0
                && !Objects.equals(
                    Character.UnicodeBlock.of(c), Character.UnicodeBlock.of(c - 1)))) {
          starts.add(c);
        }
      }
      return starts;
    }
  }

  private Alphabet() {}

  /** The most readable come first. All are legal in a YANG string (RFC 7950, 9.4). */
  static int[] of(List<Automaton> automata) {
    Set<CharSet> sets = new LinkedHashSet<>();
    for (Automaton automaton : automata) {
      Arrays.stream(automaton.program().sets).filter(Objects::nonNull).forEach(sets::add);
    }
    SortedSet<Integer> starts = new TreeSet<>(List.of(0x7F, 0xA1, 0xE000, 0xFDF0));
    for (int plane = 1; plane <= 16; plane++) {
      starts.add(plane << 16);
    }
    boolean needsUnicode = false;
    for (CharSet set : sets) {
      needsUnicode |= addBounds(set, starts);
    }
    if (needsUnicode) {
      starts.addAll(UnicodeRuns.STARTS);
    }
    List<Integer> candidates = new ArrayList<>(PREFERRED.chars().boxed().toList());
    candidates.addAll(starts.tailSet(0xA1));
    candidates.addAll(List.of(0x9, 0xA, 0xD));
    candidates.addAll(starts.headSet(0xA1));
    Set<BitSet> classes = new HashSet<>();
    return candidates.stream()
        .filter(c -> isLegal(c) && classes.add(membership(sets, c)))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Adds where the set starts and ends. True if that also takes the tables of Unicode. */
  private static boolean addBounds(CharSet set, Set<Integer> starts) {
    List<CharSet> parts = List.of();
    if (set instanceof CharSet.Range range) {
      starts.addAll(List.of(range.first(), range.last() + 1));
    } else if (set instanceof CharSet.Ranges ranges) {
      for (int i = 0; i < ranges.bounds().length(); i++) {
        starts.add(ranges.bounds().charAt(i) + i % 2);
      }
    } else if (set instanceof CharSet.Union union) {
      parts = union.members();
    } else if (set instanceof CharSet.Complement complement) {
      parts = List.of(complement.set());
    } else if (set instanceof CharSet.Difference difference) {
      parts = List.of(difference.kept(), difference.removed());
    } else {
      return true;
    }
    boolean needsUnicode = false;
    for (CharSet part : parts) {
      needsUnicode |= addBounds(part, starts);
    }
    return needsUnicode;
  }

  private static BitSet membership(Set<CharSet> sets, int c) {
    BitSet bits = new BitSet();
    int index = 0;
    for (CharSet set : sets) {
      bits.set(index++, set.contains(c));
    }
    return bits;
  }

  private static boolean isLegal(int c) {
    if (c < ' ') {
      return c == '\t' || c == '\n' || c == '\r';
    }
    boolean isSurrogate = c >= 0xD800 && c <= 0xDFFF;
    boolean isNoncharacter = (c >= 0xFDD0 && c <= 0xFDEF) || (c & 0xFFFE) == 0xFFFE;
    return c <= Character.MAX_CODE_POINT && !isSurrogate && !isNoncharacter;
  }
}
