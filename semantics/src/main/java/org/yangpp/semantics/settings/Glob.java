package org.yangpp.semantics.settings;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * A pattern for paths, with {@code *}, {@code ?}, {@code **}, <code>{a,b}</code> and {@code [a-z]}.
 * As in {@code .gitignore}, one with no inner slash applies at any depth, and one that matches a
 * folder matches all that is in it.
 */
public final class Glob {
  private static final int MAX_ALTERNATIVES = 1000;
  private static final String ANY_FOLDERS = "**";

  /** Patterns for the names that lead from {@code base} to a match. */
  private record Route(Path base, List<String> segments) {}

  private final String source;
  private final List<Route> routes = new ArrayList<>();

  /**
   * A glob that is relative to {@code folder}.
   *
   * @throws IllegalArgumentException with a message fit to show
   */
  Glob(Path folder, String source) {
    this.source = source;
    Deque<String> pending = new ArrayDeque<>();
    pending.add(source.replace('\\', '/'));
    while (!pending.isEmpty()) {
      String glob = pending.removeLast();
      int open = glob.lastIndexOf('{');
      if (open < 0) {
        routes.add(route(folder, glob));
        continue;
      }
      int close = glob.indexOf('}', open);
      if (close < 0) {
        throw new IllegalArgumentException("'{' is never closed");
      }
      for (String choice : glob.substring(open + 1, close).split(",", -1)) {
        pending.add(glob.substring(0, open) + choice + glob.substring(close + 1));
      }
      if (routes.size() + pending.size() > MAX_ALTERNATIVES) {
        throw new IllegalArgumentException(
            "it has more alternatives than the limit of " + MAX_ALTERNATIVES);
      }
    }
  }

  private static Route route(Path folder, String glob) {
    List<String> segments = new ArrayList<>();
    int slash = glob.indexOf('/');
    if ((slash < 0 || slash == glob.length() - 1) && !glob.startsWith("..") && !glob.isEmpty()) {
      segments.add(ANY_FOLDERS);
    }
    StringBuilder literal = new StringBuilder();
    for (String segment : glob.split("/", -1)) {
      boolean plain = !segment.contains("*") && !segment.contains("?") && !segment.contains("[");
      if (plain && segments.isEmpty()) {
        literal.append(segment).append('/');
      } else if (!segment.isEmpty()) {
        segments.add(segment);
      }
    }
    if (glob.isEmpty()) {
      throw new IllegalArgumentException("one of its alternatives is empty");
    }
    return new Route(folder.resolve(literal.toString()).normalize(), segments);
  }

  /** Whether an absolute, normalised path matches, or lies in a folder that does. */
  public boolean matches(Path path) {
    for (Route route : routes) {
      if (path.startsWith(route.base) && follows(route, path)) {
        return true;
      }
    }
    return false;
  }

  private static boolean follows(Route route, Path path) {
    int segment = 0;
    int name = route.base.getNameCount();
    int retrySegment = -1;
    int retryName = 0;
    while (segment < route.segments.size()) {
      String pattern = route.segments.get(segment);
      if (pattern.equals(ANY_FOLDERS)) {
        retrySegment = ++segment;
        retryName = name;
      } else if (name == path.getNameCount()) {
        return false;
      } else if (matchesName(pattern, path.getName(name).toString())) {
        segment++;
        name++;
      } else if (retrySegment >= 0) {
        segment = retrySegment;
        name = ++retryName;
      } else {
        return false;
      }
    }
    return true;
  }

  private static boolean matchesName(String pattern, String name) {
    int p = 0;
    int n = 0;
    int retryP = -1;
    int retryN = 0;
    while (p < pattern.length() || n < name.length()) {
      if (p < pattern.length() && pattern.charAt(p) == '*') {
        retryP = ++p;
        retryN = n;
        continue;
      }
      if (n == name.length()) {
        return false;
      }
      p = p < pattern.length() ? afterMatch(pattern, p, name.charAt(n++)) : -1;
      if (p < 0) {
        if (retryP < 0) {
          return false;
        }
        p = retryP;
        n = ++retryN;
      }
    }
    return true;
  }

  /** The end of the pattern's element at {@code at} if it matches {@code c}, else -1. */
  private static int afterMatch(String pattern, int at, char c) {
    char wanted = pattern.charAt(at);
    int close = wanted == '[' ? pattern.indexOf(']', at + 2) : -1;
    if (close < 0) {
      return wanted == '?' || wanted == c ? at + 1 : -1;
    }
    boolean negated = pattern.charAt(at + 1) == '!' || pattern.charAt(at + 1) == '^';
    boolean found = false;
    int i = at + (negated ? 2 : 1);
    while (i < close) {
      int last = i + 2 < close && pattern.charAt(i + 1) == '-' ? i + 2 : i;
      found |= pattern.charAt(i) <= c && c <= pattern.charAt(last);
      i = last + 1;
    }
    return found != negated ? close + 1 : -1;
  }

  @Override
  public String toString() {
    return source;
  }
}
