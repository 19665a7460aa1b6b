package org.riserva.engine.pricing;

import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.market.Cir;
import org.riserva.engine.simulation.Means;
import org.riserva.engine.simulation.Statistics;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * Prices the {@link Conversion} option under CIR, where the annuity is a function of one factor.
 */
final class FactorConversion {
  private static final int LONGEST = MonthlyDiscounts.MAX_YEARS + 2;

  private final Cohort cohort;
  private final PriceBasis basis;
  private final ConversionSums sums;

  // By term: the model's bond at the first node, and its fall from one node to the next.
  private final double[] bonds = new double[LONGEST];
  private final double[] falls = new double[LONGEST];

  /** By year from the last anniversary: the curve over the model's own, which is the shift. */
  private final double[] shift;

  FactorConversion(Cohort cohort, PriceBasis basis, Cir model, Statistics statistics) {
    this.cohort = cohort;
    this.basis = basis;
    Cir rates = model.startingAt(basis.scenario().rateStart());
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

  Conversion on(Means means) {
    double[] masses = means.of(sums, basis.batch());
    return (m, survival) -> price(masses, m, survival);
  }

  private double price(double[] masses, int m, double[] survival) {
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
