package org.riserva.engine.pricing;

import java.util.function.Function;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.Statistics;

/**
 * An index-linked benefit on the mean of the index over all anniversaries up to the payment. The
 * past anniversaries are known, so a floor is a put on the mean over the future ones.
 */
final class AveragePricing extends LinkedPricing {

  AveragePricing(Cohort cohort) {
    super(cohort);
  }

  @Override
  double amountToday(Standing standing) {
    Policy policy = standing.policy();
    Double average = policy.features().indexAverage();
    return average == null || standing.duration() == 0 ? policy.sumInsured() : average;
  }

  @Override
  Function<Means, Pricer> atMarket(View view, Statistics statistics) {
    double[] floors = floors(view);
    if (view.rule() == Rule.GUARANTEED) {
      return means -> floorAlone(floors);
    }
    double[] discounts = cohort.discounts(view);
    double[] forward = cohort.byYear(m -> 1 / discounts[m]);
    StrikeSums grids = StrikeSums.ofMean(cohort, view, forward, statistics);
    double jump = cohort.jump(view);
    boolean floored = view.rule() == Rule.FULL;
    return all -> {
      double[] means = all.of(grids, view.batch());
      return (schedule, prices) -> {
        Standing standing = schedule.standing();
        Policy policy = standing.policy();
        double forwards = 0;
        for (int m = 1; m <= standing.years(); m++) {
          forwards += forward[m];
          double perReading = discounts[m] / (standing.duration() + m);
          double past = standing.duration() * amountToday(standing) * perReading;
          double future = policy.sumInsured() * jump * forwards * perReading;
          double linked = past + future * grids.mean(means, m);
          double floor = floored ? policy.floor() * floors[m] : 0;
          double alive = linked + put(floor - past, future, grids, means, m);
          double ratio = schedule.deathShare[m];
          double dead = ratio * linked + put(floor - ratio * past, ratio * future, grids, means, m);
          fill(schedule, m, linked, alive, dead, prices);
        }
      };
    };
  }

  private static double put(double strike, double future, StrikeSums grids, double[] means, int m) {
    return future == 0 ? Math.max(0, strike) : future * grids.put(means, m, strike / future);
  }
}
