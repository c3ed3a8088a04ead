package org.yangpp.semantics.pattern;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link Program} on all its paths at once, and remembers the states and ASCII transitions
 * that it meets, so that a pattern in steady use costs one array access for each character.
 */
final class Automaton {
  private static final int ASCII = 128;

  /** How many array elements the remembered states may hold in all. */
  private static final int MEMORY_BUDGET = 100_000;

  /** The steps that are alive together. Threads share it unlocked: a stale null only costs time. */
  static final class State {
    final int[] steps;
    final @Nullable State[] transitions;

    State(int[] steps, int transitionCount) {
      this.steps = steps;
      this.transitions = new State[transitionCount];
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof State state && Arrays.equals(steps, state.steps);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(steps);
    }
  }

  private final Program program;
  private final Map<State, State> remembered = new HashMap<>();
  private final boolean[] isReached;
  private final int[] reached;
  private final State start;
  private int reachedCount;
  private int memoryUsed;

  Automaton(Program program) {
    this.program = program;
    isReached = new boolean[program.next.length];
    reached = new int[program.next.length];
    reach(program.entry);
    start = close();
  }

  boolean matches(String value) {
    State state = start;
    int at = 0;
    while (at < value.length() && state.steps.length > 0) {
      int c = value.codePointAt(at);
      at += Character.charCount(c);
      state = next(state, c);
    }
    return accepts(state);
  }

  State start() {
    return start;
  }

  State next(State state, int c) {
    State known = c < state.transitions.length ? state.transitions[c] : null;
    return known != null ? known : advance(state, c);
  }

  static boolean accepts(State state) {
    return state.steps.length > 0 && state.steps[0] == Program.ACCEPT;
  }

  Program program() {
    return program;
  }

  private synchronized State advance(State from, int c) {
    for (int step : from.steps) {
      CharSet set = program.sets[step];
      if (set != null && set.contains(c)) {
        reach(program.next[step]);
      }
    }
    State to = close();
    if (c < from.transitions.length && to.transitions.length > 0) {
      from.transitions[c] = to;
    }
    return to;
  }

  private void reach(int step) {
    if (!isReached[step]) {
      isReached[step] = true;
      reached[reachedCount++] = step;
    }
  }

  /** Follows the forks from the reached steps, and gives the state of those that remain. */
  private State close() {
    for (int i = 0; i < reachedCount; i++) {
      if (isFork(reached[i])) {
        reach(program.next[reached[i]]);
        reach(program.other[reached[i]]);
      }
    }
    int count = 0;
    for (int i = 0; i < reachedCount; i++) {
      isReached[reached[i]] = false;
      if (!isFork(reached[i])) {
        reached[count++] = reached[i];
      }
    }
    reachedCount = 0;
    int[] steps = Arrays.copyOf(reached, count);
    Arrays.sort(steps);
    return remember(new State(steps, 0));
  }

  private boolean isFork(int step) {
    return step != Program.ACCEPT && program.sets[step] == null;
  }

  private State remember(State passing) {
    State state = remembered.get(passing);
    if (state == null) {
      if (memoryUsed >= MEMORY_BUDGET) {
        return passing;
      }
      memoryUsed += ASCII + passing.steps.length;
      state = new State(passing.steps, ASCII);
      remembered.put(state, state);
    }
    return state;
  }
}
