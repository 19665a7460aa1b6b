package org.riserva.engine.pricing;

import java.util.function.Function;
import org.riserva.engine.market.Cir;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.Statistics;

/**
 * The guaranteed annuity conversion option: at maturity, 1 of benefit may be exchanged for c a year
 * in arrears for life. It pays max(0, c a − 1), a being the annuity's price on that day's curve.
 */
@FunctionalInterface
interface Conversion {

  /**
   * Today's price, per unit insured today, for a maturity at future anniversary m.
   *
   * @param survival the probability of living k = 0, 1, … further years from maturity
   */
  double price(int m, double[] survival);

  /** Asks for the statistics that a cohort needs on a basis. */
  static Function<Means, Conversion> request(
      Cohort cohort, PriceBasis basis, Statistics statistics) {
    boolean drawn = statistics.source().simulation().given() == null;
    return drawn && cohort.market().rates() instanceof Cir cir
        ? new FactorConversion(cohort, basis, cir, statistics)::on
        : new BondConversion(cohort, basis, statistics)::on;
  }
}
