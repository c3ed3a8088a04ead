package org.yangpp.semantics.data.tree;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Counts the work on one document, so that it can be cancelled and cannot go on for ever. */
public final class WorkBudget {
  /** The most nodes that defaults and templates may add to a document. */
  public static final int MAX_ADDED_NODES = 3_000_000;

  /** The most nodes that XPath expressions may visit, besides an allowance for each evaluation. */
  public static final long MAX_VISITS = 30_000_000;

  private static final int VISITS_PER_EVALUATION = 50;
  private static final int STEPS_BETWEEN_POLLS = 4096;

  /** A limit is passed; the message names it. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Exhausted(String message) {
      super(message, null, false, false);
    }
  }

  private final BooleanSupplier isCancelled;
  private int added;
  private long visits;
  private int steps;

  public WorkBudget(BooleanSupplier isCancelled) {
    this.isCancelled = isCancelled;
  }

  public void step() {
    if (++steps % STEPS_BETWEEN_POLLS == 0 && isCancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  public void addNode() {
    step();
    if (++added > MAX_ADDED_NODES) {
      throw new Exhausted(
          "defaults and templates add more than the limit of " + MAX_ADDED_NODES + " nodes");
    }
  }

  public void startEvaluation() {
    visits -= VISITS_PER_EVALUATION;
  }

  public void visit(int nodes) {
    step();
    visits += nodes;
    if (visits > MAX_VISITS) {
      throw new Exhausted(
          "the model's XPath expressions visit more than the limit of " + MAX_VISITS + " nodes");
    }
  }
}
