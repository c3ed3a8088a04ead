package org.yangpp.semantics.export.paths;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.yangpp.semantics.language.Limits;

/**
 * Words that a path must all hold, in any case and order. A word is a part of a node's or module's
 * name, or a piece of a path with slashes, which starts at the top if it starts with one. Keys are
 * ignored, and a step may have a module's name or prefix, so a path in any form can be pasted.
 *
 * <p>Each step of each word is a bit, so a tree is matched with a few operations for each node. It
 * is for one thread.
 */
public final class PathQuery {
  /** The most steps that the words may have together. */
  public static final int MOST_STEPS = Long.SIZE;

  /** The rank of a path of which only the nodes above its last hold the words. */
  private static final int BELOW_MATCH = 3;

  private record Part(String qualifier, String name, boolean isWholeStart, boolean isWholeEnd) {}

  /**
   * How one step answers the parts, a bit for each.
   *
   * @param holds those that it matches at all
   * @param inName those that it matches without the help of its module's name
   * @param equals those that are its whole name
   */
  public record Fit(long holds, long inName, long equals) {}

  private static final Fit NO_FIT = new Fit(0, 0, 0);

  private final List<Part> parts = new ArrayList<>();
  private long startsAtTop;
  private long startsAnywhere;
  private long ends;
  private String lastModule = "";
  private String lastModuleInLowerCase = "";

  public PathQuery(String words) {
    String plain =
        words
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\[[^\\]]*(\\]|$)|=[^/\\s]*", "")
            .replaceAll("(?<!\\S)/restconf/(data|operations)(?=/)", "");
    for (String word : plain.split("\\s+", -1)) {
      List<String> steps = Splitter.on('/').omitEmptyStrings().splitToList(word);
      for (int i = 0; i < steps.size(); i++) {
        long bit = 1L << parts.size();
        boolean isLast = i == steps.size() - 1;
        startsAtTop |= i == 0 ? bit : 0;
        startsAnywhere |= i == 0 && !word.startsWith("/") ? bit : 0;
        ends |= isLast ? bit : 0;
        int colon = steps.get(i).indexOf(':');
        parts.add(
            new Part(
                steps.get(i).substring(0, Math.max(0, colon)),
                steps.get(i).substring(colon + 1),
                i > 0 || colon >= 0 || word.startsWith("/"),
                !isLast || word.endsWith("/")));
      }
    }
  }

  public boolean isEmpty() {
    return parts.isEmpty();
  }

  /** Such a query matches nothing. */
  public boolean isTooLong() {
    return parts.size() > MOST_STEPS;
  }

  public Fit fit(PathStep step) {
    String name = step.name().toLowerCase(Locale.ROOT);
    long holds = 0;
    long inName = 0;
    long equals = 0;
    for (int i = 0; i < parts.size() && !isTooLong(); i++) {
      Part part = parts.get(i);
      if (holds(name, part) && isIn(step, part.qualifier())) {
        inName |= 1L << i;
        equals |= name.length() == part.name().length() ? 1L << i : 0;
      } else if (!part.isWholeStart() && !part.isWholeEnd()) {
        holds |= lowerCaseModule(step).contains(part.name()) ? 1L << i : 0;
      }
    }
    return (holds | inName) == 0 ? NO_FIT : new Fit(holds | inName, inName, equals);
  }

  /** Steps come module by module. */
  private String lowerCaseModule(PathStep step) {
    if (!step.module().equals(lastModule)) {
      lastModule = step.module();
      lastModuleInLowerCase = lastModule.toLowerCase(Locale.ROOT);
    }
    return lastModuleInLowerCase;
  }

  private static boolean holds(String name, Part part) {
    if (part.isWholeStart()) {
      return part.isWholeEnd() ? name.equals(part.name()) : name.startsWith(part.name());
    }
    return part.isWholeEnd() ? name.endsWith(part.name()) : name.contains(part.name());
  }

  private static boolean isIn(PathStep step, String qualifier) {
    return qualifier.isEmpty()
        || qualifier.equalsIgnoreCase(step.module())
        || qualifier.equalsIgnoreCase(step.prefix());
  }

  public Walk newWalk() {
    return new Walk();
  }

  /** Follows a walk that visits parents first. */
  public final class Walk {
    // For each depth, from above the top: the parts that end a matching run of steps there, the
    // words that have been found down to there, and those of them that were whole names.
    private long[] runs = new long[8];
    private long[] found = new long[8];
    private long[] whole = new long[8];
    private int level;
    private Fit fit = NO_FIT;

    /** Goes to the next node, and says whether its path matches. */
    public boolean enter(Fit next, int depth) {
      level = depth + 1;
      fit = next;
      if (level == runs.length) {
        runs = Arrays.copyOf(runs, level * 2);
        found = Arrays.copyOf(found, level * 2);
        whole = Arrays.copyOf(whole, level * 2);
      }
      long starts = depth == 0 ? startsAtTop : startsAnywhere;
      runs[level] = (((runs[depth] & ~ends) << 1) | starts) & fit.holds();
      found[level] = found[depth] | (runs[level] & ends);
      whole[level] = whole[depth] | (runs[level] & ends & fit.equals());
      return found[level] == ends;
    }

    /**
     * How close the match is; lower is closer. What counts is whether the node's own name is the
     * last word, holds it or holds another; then how many words are whole names; then the depth.
     */
    public int rank() {
      long lastWord = Long.highestOneBit(ends);
      long own = runs[level] & ends & fit.inName();
      int closeness = own == 0 ? BELOW_MATCH : 2;
      if ((own & lastWord) != 0) {
        closeness = (fit.equals() & lastWord) != 0 ? 0 : 1;
      }
      int partial = Long.bitCount(ends & ~whole[level]);
      return (closeness * (MOST_STEPS + 1) + partial) * (Limits.TREE_DEPTH + 2) + level;
    }
  }
}
