package org.riserva.engine.pricing;

import static java.util.Objects.requireNonNull;

import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.market.ShortRateModel;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.Statistics;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * The guaranteed annuity conversion option: at maturity, 1 of benefit may be exchanged for c a year
 * in arrears for life. It pays max(0, c a − 1), a being the annuity's price on that day's curve.
 */
final class Conversion {
  private static final int LONGEST = MonthlyDiscounts.MAX_YEARS + 2;

  private final Cohort cohort;
  private final PriceBasis basis;
  private final ConversionSums sums;

  // By term: the model's bond at the first node, and its fall from one node to the next.
  private final double[] bonds = new double[LONGEST];
  private final double[] falls = new double[LONGEST];

  /** By year from the last anniversary: the curve over the model's own, which is the shift. */
  private final double[] shift;

  Conversion(Cohort cohort, PriceBasis basis, Statistics statistics) {
    this.cohort = cohort;
    this.basis = basis;
    ShortRateModel rates =
        requireNonNull(cohort.market().rates(), "annuity conversion needs a rate model")
            .startingAt(basis.scenario().rateStart());
    sums = ConversionSums.request(cohort, basis, rates, statistics);
    for (int k = 1; k < LONGEST; k++) {
      bonds[k] = rates.bond(0, k);
      falls[k] = StrictMath.exp(-rates.sensitivity(k) * sums.spacing());
    }
    shift = new double[cohort.years() + LONGEST];
    for (int m = 1; m < shift.length; m++) {
      double years = cohort.timeline().anniversary(m) / 12.0;
      shift[m] = basis.scenario().curve().discount(years) / rates.discount(years);
    }
  }

  double[] masses(Means means) {
    return means.of(sums, basis.batch());
  }

  /** Today's price, per unit insured today, for a maturity at future anniversary m. */
  double price(double[] masses, int m, double[] survival) {
    double rate = cohort.terms().benefits().conversionRate();
    double[] payments = new double[survival.length];
    for (int k = 1; k < payments.length; k++) {
      payments[k] = rate * survival[k] * shift[m + k] / shift[m] * bonds[k];
    }
    double value = 0;
    for (int node = 0; node < ConversionSums.NODES; node++) {
      double gain = Vectors.sum(payments) - 1;
      if (gain <= 0) {
        break;
      }
      value += masses[ConversionSums.start(m) + node] * gain;
      Vectors.multiply(payments, falls, payments);
    }
    return value * basis.scenario().discounts().at(cohort.timeline().anniversary(m));
  }
}
