package org.riserva.engine.pricing;

import java.util.function.Function;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.Statistics;

/**
 * Units with an annual guarantee: on each anniversary they are topped up so that the year's return,
 * after the fee, is at least the minimum rate (De Felice and Moriconi 2002, chapter 9).
 */
final class RatchetPricing extends LinkedPricing {

  RatchetPricing(Cohort cohort) {
    super(cohort);
  }

  @Override
  Function<Means, Pricer> atMarket(View view, Statistics statistics) {
    if (view.rule() == Rule.BASE) {
      return new UnitPricing(cohort).atMarket(view, statistics);
    }
    // Today's fund value already holds the running year's return, so go back to the anniversary.
    double net = (1 + cohort.fund().recentReturn()) * (1 - tariff.managementFee());
    double atAnniversary = StrictMath.pow(net, -cohort.month() / 12.0);
    boolean full = view.rule() == Rule.FULL;
    Growth growth = full ? Growth.ratchet(tariff) : Growth.fixed(1 + tariff.minimumRate());
    Function<Means, Factors> factors = FactorSums.request(cohort, view, growth, -1, statistics);
    double[] discounts = cohort.discounts(view);
    return means -> {
      double[] grown = factors.apply(means).growth;
      return scaled(cohort.byYear(m -> atAnniversary * grown[m] * discounts[m]), full);
    };
  }
}
