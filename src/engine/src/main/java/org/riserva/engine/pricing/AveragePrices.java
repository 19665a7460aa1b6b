package org.riserva.engine.pricing;

import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.ClaimTiming;
import org.riserva.engine.contract.Contract;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.payment.Moment;
import org.riserva.engine.payment.Timeline;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.Statistics;
import org.riserva.engine.simulation.kernel.Arena;

/**
 * An index-linked benefit on the mean of the index over all anniversaries up to the payment. The
 * past anniversaries are known, so a floor is a put on the mean over the future ones. A payment
 * between anniversaries has the amount of the last one, carried on at the curve's forward rates.
 */
final class AveragePrices extends LinkedPrices {
  private final @Nullable StrikeSums grids;
  private final double[] means;
  private final double jump;

  /** By future anniversary: the index's forward levels up to it, added up. */
  private final double[] forwards = newArray();

  private AveragePrices(
      Cohort cohort, PriceBasis basis, Arena arena, @Nullable StrikeSums grids, Means all) {
    super(cohort, basis, arena);
    this.grids = grids;
    means = grids == null ? new double[0] : all.of(grids, basis.batch());
    jump = cohort.jump(basis);
    forwards[0] = 0;
    for (int m = 1; m <= cohort.years(); m++) {
      forwards[m] = forwards[m - 1] + 1 / discount(timeline.anniversary(m));
    }
  }

  static Pricer request(Cohort cohort, PriceBasis basis, Statistics statistics) {
    int monthsRun = cohort.timeline().monthsRun();
    StrikeSums grids =
        basis.rule() == Rule.GUARANTEED
            ? null
            : StrikeSums.request(
                cohort,
                basis,
                new StrikeSums.Average(monthsRun, basis.scenario().discounts()),
                new Timeline(monthsRun, 12, ClaimTiming.ANNIVERSARY),
                statistics);
    return (means, arena) -> new AveragePrices(cohort, basis, arena, grids, means);
  }

  @Override
  void project() {
    Contract contract = payments().contract();
    int steps = payments().steps();
    double[] claims = discounts(Moment.CLAIM);
    double[] ends = discounts(Moment.END);
    atEnd[0] = amount(0);
    for (int step = 1; step <= steps; step++) {
      int m = timeline.readjustments(Moment.CLAIM, step);
      int month = contract.standing().today() + timeline.month(step);
      double least = contract.leastOnDeath(month).at(0, 1, contract.deathAmountToday());
      double floor = Math.max(least, guaranteed(Moment.CLAIM, step));
      onClaim[step] = claims[step] * amount(m);
      deathFloor[step] = claims[step] * topUp(m, contract.onDeath(month).insured(), floor);
      atEnd[step] = ends[step] * amount(timeline.readjustments(Moment.END, step));
    }
    int last = timeline.readjustments(Moment.END, steps);
    maturityFloor = ends[steps] * topUp(last, 1, guaranteed(Moment.END, steps));
  }

  /** The forward amount of the mean that future anniversary m sets. */
  private double amount(int m) {
    if (grids == null) {
      return 0;
    }
    return past(m) + (m == 0 ? 0 : future(m) * grids.mean(means, timeline.anniversary(m)));
  }

  /** The same for what a floor adds to a multiple of it. */
  private double topUp(int m, double multiple, double floor) {
    if (grids == null || basis.rule() == Rule.BASE) {
      return grids == null ? floor : 0;
    }
    double strike = floor - multiple * past(m);
    double future = multiple * future(m);
    return future == 0
        ? Math.max(0, strike)
        : future * grids.put(means, timeline.anniversary(m), strike / future);
  }

  /** The known part. Before its first anniversary, a policy has today's amount. */
  private double past(int m) {
    Contract contract = payments().contract();
    int readings = contract.standing().duration();
    return contract.insuredToday() * (m == 0 ? 1 : (double) readings / (readings + m));
  }

  private double future(int m) {
    Standing standing = payments().contract().standing();
    return m == 0
        ? 0
        : standing.policy().sumInsured() * jump * forwards[m] / (standing.duration() + m);
  }
}
