package org.yangpp.semantics.model;

import org.jspecify.annotations.Nullable;

/**
 * One kind of result that is kept on statements for as long as their module stays linked. The class
 * that works the result out owns the memo, as a private constant, so the model depends on none of
 * them and no other class can read or change it.
 */
public final class Memo<T> {
  /** A statement's results, of which it seldom has more than one. */
  record Kept<V>(Memo<V> memo, V result, @Nullable Kept<?> earlier) {}

  @SuppressWarnings("unchecked") // A result is kept only beside the memo of its type.
  public @Nullable T get(Statement statement) {
    for (Kept<?> kept = statement.kept; kept != null; kept = kept.earlier()) {
      if (kept.memo() == this) {
        return (T) kept.result();
      }
    }
    return null;
  }

  /** Gives the result that is kept, which is another thread's if that came first. */
  public T keep(Statement statement, T result) {
    synchronized (statement) {
      T known = get(statement);
      if (known != null) {
        return known;
      }
      statement.kept = new Kept<>(this, result, statement.kept);
      return result;
    }
  }
}
