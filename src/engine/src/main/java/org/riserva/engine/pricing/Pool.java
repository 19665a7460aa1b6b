package org.riserva.engine.pricing;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.payment.Leg;
import org.riserva.engine.payment.Legs;
import org.riserva.engine.payment.Moment;
import org.riserva.engine.payment.PaymentKind;
import org.riserva.engine.payment.Payments;
import org.riserva.engine.payment.Quantity;
import org.riserva.engine.payment.Tranches;
import org.riserva.engine.payment.Weights;
import org.riserva.engine.simulation.kernel.Arena;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * Probabilities times weights, summed over policies of one cohort: the papers' technical means. A
 * value is linear in the factors, so a pool times one market's factors is exactly its policies'
 * total, and a further market costs nothing for each policy.
 */
public final class Pool {
  private final int length;
  private final Arena arena;
  private final Sums[] money = sums();
  private final Sums[] growth = sums();

  /** By the limit of a run of tranches. */
  private final Map<Integer, Sums[]> tranches = new TreeMap<>();

  /** The prices of 1 a year in tranches up to a limit, as far as a step. */
  @FunctionalInterface
  interface RunPrices {
    double[] of(int limit, Moment moment, int steps);
  }

  /** What is expected of one statistic at one moment, by leg and step. */
  private final class Sums {
    private final double[] @Nullable [] byLeg = new double[Leg.ALL.size()][];
    private int steps;

    void add(Leg leg, double scale, double[] probabilities, Weights weights) {
      double[] sums = byLeg[leg.index()];
      if (sums == null) {
        sums = arena.atLeast(length);
        Arrays.fill(sums, 0, length, 0);
        byLeg[leg.index()] = sums;
      }
      steps = Math.max(steps, weights.last());
      Vectors.addProducts(
          scale, probabilities, weights.values(), weights.first(), weights.last(), sums);
    }

    void addTo(Legs legs, double[] prices) {
      for (Leg leg : Leg.ALL) {
        double[] sums = byLeg[leg.index()];
        if (sums != null) {
          legs.add(leg, Vectors.dot(sums, prices, 1, steps));
        }
      }
    }
  }

  /** For policies with no more steps than these. It holds until the arena is reset. */
  public Pool(int steps, Arena arena) {
    length = steps + 1;
    this.arena = arena;
  }

  /** Adds one kind of a policy's payments, times its probabilities by step and a scale. */
  public void add(Payments payments, PaymentKind kind, double[] probabilities, double scale) {
    if (kind.moment() == Moment.LEAVING) {
      return; // Prices that pool have no dynamic surrenders.
    }
    Payments.OfKind paid = payments.of(kind);
    // Where claims fall at the end of their step, they share its prices.
    boolean atEnd = kind.moment() == Moment.CLAIM && !payments.timeline().timing().monthly();
    int moment = (atEnd ? Moment.END : kind.moment().when()).index();
    for (int index = 0; index < paid.count(); index++) {
      Weights weights = paid.weights(index);
      switch (weights.quantity()) {
        case MONEY -> money[moment].add(kind.leg(), scale, probabilities, weights);
        case GROWTH -> growth[moment].add(kind.leg(), scale, probabilities, weights);
        default -> {
          Tranches runs = payments.tranches(weights.quantity());
          for (int run = 0; run < runs.runs(); run++) {
            Sums[] sums = tranches.computeIfAbsent(runs.limit(run), limit -> sums());
            sums[moment].add(kind.leg(), scale * runs.size(run), probabilities, weights);
          }
        }
      }
    }
  }

  void addTo(Legs legs, Quantity quantity, Function<Moment, double[]> prices) {
    for (Moment moment : Moment.ALL) {
      Sums sums = (quantity == Quantity.MONEY ? money : growth)[moment.index()];
      if (sums.steps > 0) {
        sums.addTo(legs, prices.apply(moment));
      }
    }
  }

  boolean hasTranches() {
    return !tranches.isEmpty();
  }

  void addTranchesTo(Legs legs, RunPrices prices) {
    tranches.forEach(
        (limit, byMoment) -> {
          for (Moment moment : Moment.ALL) {
            Sums sums = byMoment[moment.index()];
            if (sums.steps > 0) {
              sums.addTo(legs, prices.of(limit, moment, sums.steps));
            }
          }
        });
  }

  private Sums[] sums() {
    Sums[] byMoment = new Sums[Moment.ALL.size()];
    Arrays.setAll(byMoment, moment -> new Sums());
    return byMoment;
  }
}
