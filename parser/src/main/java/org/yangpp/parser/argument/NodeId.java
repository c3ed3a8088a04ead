package org.yangpp.parser.argument;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A schema node identifier (RFC 7950, 6.5). A step may be a YANG++ {@code <placeholder>}. */
public record NodeId(boolean absolute, List<Name> steps, @Nullable ArgumentError error) {
  public static NodeId parse(String value) {
    return parse(value, 0, value.length());
  }

  /** The identifiers of a {@code key} or {@code unique}, which white space separates. */
  public static List<NodeId> parseList(String value) {
    List<NodeId> ids = new ArrayList<>(2);
    int start = 0;
    for (int at = 0; at <= value.length(); at++) {
      if (at == value.length() || value.charAt(at) <= ' ') {
        if (at > start) {
          ids.add(parse(value, start, at));
        }
        start = at + 1;
      }
    }
    return ids;
  }

  private static NodeId parse(String value, int from, int to) {
    boolean absolute = from < to && value.charAt(from) == '/';
    List<Name> steps = new ArrayList<>();
    int start = absolute ? from + 1 : from;
    while (true) {
      int slash = value.indexOf('/', start);
      int end = slash < 0 || slash > to ? to : slash;
      Name step = Name.of(value, start, end);
      if (!step.isValid() && !Name.isPlaceholder(step.local())) {
        return new NodeId(absolute, steps, invalid(step, from));
      }
      steps.add(step);
      if (end == to) {
        return new NodeId(absolute, steps, null);
      }
      start = end + 1;
    }
  }

  private static ArgumentError invalid(Name step, int from) {
    if (step.start() == step.end()) {
      return ArgumentError.at(
          Math.max(from, step.start() - 1), step.end(), "a node's name is missing here");
    }
    String problem =
        step.local().equals("..") || step.local().equals(".")
            ? "a schema node path only goes down, so it cannot hold '" + step + "'"
            : "'" + step + "' is not a node's name";
    return ArgumentError.at(step.start(), step.end(), problem);
  }
}
