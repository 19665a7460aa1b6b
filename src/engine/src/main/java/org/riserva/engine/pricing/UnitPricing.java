package org.riserva.engine.pricing;

import java.util.List;
import java.util.function.Function;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.Standing;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.Statistics;

/**
 * A benefit that moves one for one with a fund or an index: J F(τ) / F(0) (1 − fee)^τ of today's.
 * The deflated fund is a martingale, so only a floor needs the paths.
 */
final class UnitPricing extends LinkedPricing {

  UnitPricing(Cohort cohort) {
    super(cohort);
  }

  @Override
  public Object key(View view) {
    if (view.rule() == Rule.TRADITIONAL || view.rule() == Rule.GUARANTEED) {
      return cohort.curveKey(view);
    }
    return floored(view)
        ? cohort.pathKey(view)
        : List.of(view.rule(), view.scenario().discounts(), cohort.jump(view));
  }

  @Override
  Function<Means, Pricer> atMarket(View view, Statistics statistics) {
    double[] floors = floors(view);
    if (view.rule() == Rule.GUARANTEED) {
      return means -> floorAlone(floors);
    }
    double[] fees = cohort.compounded(-tariff.managementFee());
    double jump = cohort.jump(view);
    double[] units = cohort.byYear(m -> jump * fees[m]);
    if (floored(view)) {
      StrikeSums grids = StrikeSums.ofGrowth(cohort, view, statistics);
      return means -> withFloor(units, floors, grids, means.of(grids, view.batch()));
    }
    if (view.rule() == Rule.FULL && tariff.features().issuerSpread() != 0) {
      return means -> withoutDefault(jump);
    }
    return means -> scaled(units, true);
  }

  private boolean floored(View view) {
    return view.rule() == Rule.FULL && cohort.demand().floors();
  }

  private Pricer withFloor(double[] units, double[] floors, StrikeSums grids, double[] means) {
    return (schedule, prices) -> {
      Policy policy = schedule.standing().policy();
      for (int m = 1; m <= schedule.standing().years(); m++) {
        double linked = policy.sumInsured() * units[m];
        double floor = policy.floor() * floors[m];
        double alive = larger(linked, floor, grids, means, m);
        double ratio = schedule.deathShare[m];
        double dead = ratio == 1 ? alive : larger(ratio * linked, floor, grids, means, m);
        fill(schedule, m, linked, alive, dead, prices);
      }
    };
  }

  /**
   * The price of the larger of two amounts, from the price of each: the units and a put on them.
   */
  private static double larger(
      double units, double floor, StrikeSums grids, double[] means, int m) {
    return units == 0 ? floor : Math.max(floor, units * (1 + grids.put(means, m, floor / units)));
  }

  /**
   * An insurer that bears the issuer's default owes the security as if it could not fail, which is
   * worth its price grossed up by the spread to maturity. The excess shows as the put.
   */
  private Pricer withoutDefault(double jump) {
    double spread = tariff.features().issuerSpread();
    return (schedule, prices) -> {
      Standing standing = schedule.standing();
      double years = standing.monthsTo(standing.term() - standing.duration()) / 12.0;
      double safe = standing.policy().sumInsured() * jump * StrictMath.pow(1 + spread, years);
      for (int m = 1; m <= standing.years(); m++) {
        fill(schedule, m, safe, safe, schedule.deathShare[m] * safe, prices);
      }
    };
  }
}
