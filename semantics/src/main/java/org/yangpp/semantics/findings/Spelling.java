package org.yangpp.semantics.findings;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Guesses which name a mistyped one stands for. */
public final class Spelling {
  private static final int LONGEST_COMPARED = 200;

  private Spelling() {}

  /** The candidate nearest to {@code typed}, if one is near enough to be worth a mention. */
  public static @Nullable String closest(String typed, Iterable<String> candidates) {
    return closest(typed, candidates, 4);
  }

  /** The same, among those that at most {@code maxEdits} slips lead to. */
  public static @Nullable String closest(String typed, Iterable<String> candidates, int maxEdits) {
    if (typed.length() > LONGEST_COMPARED) {
      return null;
    }
    String best = null;
    int bestDistance = Math.min(typed.length() < 3 ? 0 : Math.max(1, typed.length() / 3), maxEdits);
    for (String candidate : candidates) {
      if (candidate.equals(typed) || Math.abs(candidate.length() - typed.length()) > bestDistance) {
        continue;
      }
      int distance = distance(typed.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
      if (distance < bestDistance
          || (distance == bestDistance && (best == null || candidate.compareTo(best) < 0))) {
        best = candidate;
        bestDistance = distance;
      }
    }
    return best;
  }

  /** Edit distance, with a swap of neighbours as one edit. */
  private static int distance(String a, String b) {
    int[] beforeLast = new int[b.length() + 1];
    int[] last = new int[b.length() + 1];
    int[] row = new int[b.length() + 1];
    Arrays.setAll(last, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        row[j] = Math.min(Math.min(last[j], row[j - 1]) + 1, last[j - 1] + change);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
        }
      }
      int[] spare = beforeLast;
      beforeLast = last;
      last = row;
      row = spare;
    }
    return last[b.length()];
  }
}
