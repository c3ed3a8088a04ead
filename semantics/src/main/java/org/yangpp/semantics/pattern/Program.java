package org.yangpp.semantics.pattern;

import org.jspecify.annotations.Nullable;

/**
 * A pattern as a Thompson automaton. A step either consumes a character of its set and goes on to
 * {@code next}, or, having no set, forks to {@code next} and {@code other}.
 */
final class Program {
  /** The step that is reached when the whole pattern has matched. */
  static final int ACCEPT = 0;

  final @Nullable CharSet[] sets;
  final int[] next;
  final int[] other;
  final int entry;
  private int used = ACCEPT + 1;

  Program(Term pattern) {
    int size = (int) pattern.size() + 1;
    sets = new CharSet[size];
    next = new int[size];
    other = new int[size];
    entry = emit(pattern, ACCEPT);
  }

  /** Writes the steps that match {@code term} and go on to {@code then}; gives the first. */
  private int emit(Term term, int then) {
    if (term instanceof Term.OneOf one) {
      sets[used] = one.set();
      next[used] = then;
      return used++;
    }
    if (term instanceof Term.Sequence sequence) {
      int first = then;
      for (int i = sequence.parts().size() - 1; i >= 0; i--) {
        first = emit(sequence.parts().get(i), first);
      }
      return first;
    }
    if (term instanceof Term.Choice choice) {
      int first = emit(choice.branches().get(0), then);
      for (int i = 1; i < choice.branches().size(); i++) {
        first = fork(first, emit(choice.branches().get(i), then));
      }
      return first;
    }
    return emitRepeat((Term.Repeat) term, then);
  }

  private int emitRepeat(Term.Repeat repeat, int then) {
    int first = then;
    int required = repeat.min();
    if (repeat.max() == Term.Repeat.UNBOUNDED) {
      int loop = fork(then, then);
      int body = emit(repeat.body(), loop);
      next[loop] = body;
      first = required == 0 ? loop : body;
      required--;
    } else {
      // Nested, as (x(x)?)? and not x?x?, so that few steps are alive at a time.
      for (int i = required; i < repeat.max(); i++) {
        first = fork(emit(repeat.body(), first), then);
      }
    }
    for (int i = 0; i < required; i++) {
      first = emit(repeat.body(), first);
    }
    return first;
  }

  private int fork(int one, int another) {
    next[used] = one;
    other[used] = another;
    return used++;
  }
}
