package org.riserva.engine.pricing;

import org.riserva.engine.market.Cir;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * The guaranteed annuity conversion option: at maturity, 1 of benefit may be exchanged for c a year
 * in arrears for life. It pays max(0, c a − 1), a being the annuity's price on that day's curve.
 */
final class Conversion {
  private final Cohort cohort;
  private final View view;
  private final double[][] bonds;
  private final double[] masses;

  /** By year from the last anniversary: the curve over the model's own, which is the shift. */
  private final double[] shift;

  Conversion(Cohort cohort, View view, Cir cir, double[][] bonds, double[] masses) {
    this.cohort = cohort;
    this.view = view;
    this.bonds = bonds;
    this.masses = masses;
    shift = new double[cohort.years() + Prices.LENGTH];
    for (int m = 1; m < shift.length; m++) {
      double years = cohort.monthsTo(m) / 12.0;
      shift[m] = view.scenario().curve().discount(years) / cir.discount(years);
    }
  }

  /** Today's price, per unit insured today, for a maturity at future anniversary m. */
  double price(int m, double[] survival) {
    double[] payments = new double[survival.length];
    for (int k = 1; k < payments.length; k++) {
      payments[k] =
          cohort.tariff().features().conversionRate() * survival[k] * shift[m + k] / shift[m];
    }
    double value = 0;
    for (int node = 0; node < bonds.length; node++) {
      double gain = Vectors.dot(payments, bonds[node]) - 1;
      if (gain <= 0) {
        break;
      }
      value += masses[m * ConversionSums.NODES + node] * gain;
    }
    return value * cohort.discount(view, cohort.monthsTo(m));
  }
}
