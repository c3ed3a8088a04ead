package org.yangpp.semantics.pattern;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds a shortest string that some patterns accept and others do not, by running their automata
 * side by side. Of equally short strings it takes one of letters and digits where there is one.
 */
public final class StringSearch {
  /** The most steps of the automata that one search takes. */
  public static final int MAX_STEPS = 20_000_000;

  /** A pattern that must match, or must not if it is inverted. One with a problem always holds. */
  public record Condition(XsdPattern pattern, boolean inverted) {}

  /**
   * The end of a search.
   *
   * @param text null if there is no such string, or if that is not decided
   * @param isDecided false if the search passed {@link #MAX_STEPS}, or a pattern is too large for
   *     an automaton
   */
  public record Result(@Nullable String text, boolean isDecided) {}

  /** Where all automata are. Past the least wanted length, the length makes no difference. */
  private record Position(List<Automaton.State> states, int length) {}

  private record Trail(Position position, @Nullable Trail before, int character, int length) {}

  /** What remembering a position costs, in steps, so that the limit also bounds memory. */
  private static final int POSITION_COST = 50;

  private final List<XsdPattern> patterns = new ArrayList<>();
  private final List<Condition> wanted;
  private final List<List<Condition>> unwanted;
  private final List<Automaton> automata;
  private long steps;

  private StringSearch(List<Condition> wanted, List<List<Condition>> unwanted) {
    this.wanted = register(wanted);
    this.unwanted = unwanted.stream().map(this::register).toList();
    automata = patterns.stream().map(XsdPattern::automaton).filter(Objects::nonNull).toList();
  }

  /**
   * A string of {@code minLength} to {@code maxLength} characters that meets all of {@code wanted}
   * and, of each list in {@code unwanted}, fails at least one.
   */
  public static Result find(
      List<Condition> wanted, List<List<Condition>> unwanted, int minLength, int maxLength) {
    for (List<Condition> other : unwanted) {
      if (wanted.containsAll(other)) {
        return new Result(null, true);
      }
    }
    return new StringSearch(wanted, unwanted).run(minLength, maxLength);
  }

  private List<Condition> register(List<Condition> conditions) {
    List<Condition> usable =
        conditions.stream().filter(condition -> condition.pattern().problem() == null).toList();
    for (Condition condition : usable) {
      if (!patterns.contains(condition.pattern())) {
        patterns.add(condition.pattern());
      }
    }
    return usable;
  }

  private Result run(int minLength, int maxLength) {
    if (automata.size() < patterns.size()) {
      return new Result(null, false);
    }
    int[] alphabet = Alphabet.of(automata);
    Position start = new Position(automata.stream().map(Automaton::start).toList(), 0);
    Set<Position> seen = new HashSet<>(List.of(start));
    Deque<Trail> waiting = new ArrayDeque<>(List.of(new Trail(start, null, 0, 0)));
    while (!waiting.isEmpty() && minLength <= maxLength) {
      Trail trail = waiting.remove();
      if (trail.length() >= minLength && isWanted(trail.position())) {
        return new Result(textOf(trail), true);
      }
      int length = trail.length() + 1;
      for (int i = 0; i < alphabet.length && length <= maxLength; i++) {
        Position next = after(trail.position(), alphabet[i], Math.min(length, minLength));
        if (isAlive(next) && seen.add(next)) {
          waiting.add(new Trail(next, trail, alphabet[i], length));
          steps += POSITION_COST;
        }
        if (steps > MAX_STEPS) {
          return new Result(null, false);
        }
      }
    }
    return new Result(null, true);
  }

  private Position after(Position from, int c, int length) {
    List<Automaton.State> states = new ArrayList<>(automata.size());
    for (int i = 0; i < automata.size(); i++) {
      Automaton.State state = from.states().get(i);
      states.add(automata.get(i).next(state, c));
      steps += state.steps.length + states.get(i).steps.length + 1;
    }
    return new Position(states, length);
  }

  private boolean isAlive(Position position) {
    for (Condition condition : wanted) {
      if (!condition.inverted() && stateOf(condition, position).steps.length == 0) {
        return false;
      }
    }
    return true;
  }

  private boolean isWanted(Position position) {
    return meets(wanted, position) && unwanted.stream().noneMatch(all -> meets(all, position));
  }

  private boolean meets(List<Condition> conditions, Position position) {
    return conditions.stream()
        .allMatch(each -> Automaton.accepts(stateOf(each, position)) != each.inverted());
  }

  private Automaton.State stateOf(Condition condition, Position position) {
    return position.states().get(patterns.indexOf(condition.pattern()));
  }

  private static String textOf(Trail end) {
    int[] characters = new int[end.length()];
    for (Trail at = end; at != null && at.length() > 0; at = at.before()) {
      characters[at.length() - 1] = at.character();
    }
    return new String(characters, 0, characters.length);
  }
}
