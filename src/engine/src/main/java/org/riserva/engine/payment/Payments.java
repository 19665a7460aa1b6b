package org.riserva.engine.payment;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.simulation.kernel.Arena;

/**
 * One policy's payments by kind and step, each a sum of {@link Weights} times quantities. They are
 * expected amounts, given that the policy is in force, over the dates on which it may have stopped
 * its premiums. One instance is filled again for policy after policy of a cohort.
 */
public final class Payments {
  private final Timeline timeline;
  private final Stopping stopping;
  private final Extras extras;
  private final int length;
  private final Arena arena;
  private final OfKind[] kinds = new OfKind[PaymentKind.ALL.size()];
  private final PaymentKind[] paid = new PaymentKind[kinds.length];
  private final Tranches tranches = new Tranches();
  private final Tranches payersTranches = new Tranches();
  private int paidKinds;
  private @Nullable Contract contract;
  private int steps;

  /** Which kinds are wanted beside those that are paid. */
  public enum Extras {
    NONE,
    /** The sum insured, the reserve held and every surrender value. */
    WORKINGS,
    /** The reserve that a fund at book value covers. */
    COVER
  }

  /** The weights of one kind of payment. */
  public final class OfKind {
    private final @Nullable Weights[] byQuantity = new Weights[Quantity.ALL.size()];
    private final Weights[] used = new Weights[byQuantity.length];
    private int count;
    private int first;
    private int last;

    /** How many quantities it is made of; zero if it is never paid. */
    public int count() {
      return count;
    }

    public Weights weights(int index) {
      return used[index];
    }

    /** The first step in which it is paid. */
    public int first() {
      return first;
    }

    /** The last such step; before the first if there is none. */
    public int last() {
      return last;
    }

    private void clear() {
      for (int index = 0; index < count; index++) {
        used[index].clear();
      }
      count = 0;
      first = 1;
      last = 0;
    }

    private Weights open(Quantity quantity) {
      Weights weights = byQuantity[quantity.index()];
      if (weights == null) {
        weights = new Weights(quantity, arena.atLeast(length));
        byQuantity[quantity.index()] = weights;
      }
      if (weights.last() == 0) {
        used[count++] = weights;
      }
      return weights;
    }
  }

  /**
   * Prepares for a cohort.
   *
   * @param months the furthest that any of its policies runs
   */
  public Payments(Timeline timeline, Stopping stopping, int months, Extras extras, Arena arena) {
    this.timeline = timeline;
    this.stopping = stopping;
    this.extras = extras;
    this.arena = arena;
    length = timeline.stepOf(months) + 1;
    Arrays.setAll(kinds, kind -> new OfKind());
  }

  /** Works out a policy's payments, in place of the last one's. */
  public void load(Contract next) {
    contract = next;
    steps = timeline.stepOf(next.standing().monthsLeft());
    for (OfKind kind : kinds) {
      kind.clear();
    }
    paidKinds = 0;
    tranches.clear();
    payersTranches.clear();
    new Unrolling(this, extras).run();
  }

  public Timeline timeline() {
    return timeline;
  }

  public Stopping stopping() {
    return stopping;
  }

  public Contract contract() {
    return requireNonNull(contract, "no policy is loaded");
  }

  /** The policy's last step. */
  public int steps() {
    return steps;
  }

  /** How many kinds the policy pays. */
  public int kinds() {
    return paidKinds;
  }

  public PaymentKind kind(int index) {
    return paid[index];
  }

  public OfKind of(PaymentKind kind) {
    return kinds[kind.index()];
  }

  /** Those of {@link Quantity#ACCOUNT} or of {@link Quantity#PAYERS_ACCOUNT}. */
  public Tranches tranches(Quantity account) {
    return account == Quantity.ACCOUNT ? tranches : payersTranches;
  }

  void add(PaymentKind kind, int step, Amount amount) {
    add(kind, step, Quantity.MONEY, amount.money());
    add(kind, step, Quantity.GROWTH, amount.growth());
    add(kind, step, Quantity.ACCOUNT, amount.account());
    add(kind, step, Quantity.PAYERS_ACCOUNT, amount.payersAccount());
  }

  void add(PaymentKind kind, int step, Quantity quantity, double weight) {
    if (weight == 0) {
      return;
    }
    OfKind own = kinds[kind.index()];
    if (own.count == 0) {
      own.first = step;
      if (kind.isPaid()) {
        paid[paidKinds++] = kind;
      }
    }
    own.last = step;
    own.open(quantity).add(step, weight);
  }
}
