package org.riserva.engine.pricing;

import java.util.Arrays;
import org.riserva.engine.curve.MonthlyDiscounts;
import org.riserva.engine.market.ConsumerPrices;
import org.riserva.engine.market.Underlying;
import org.riserva.engine.simulation.UnderlyingPaths;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * Rolls a growth rule along the paths of an underlying, from one anniversary to the next. It is
 * equal for cohorts with the same financial terms, which then share their sums.
 *
 * @param monthsRun s, of the current policy year
 * @param curve that gives the underlying its forward level
 */
record Crediting(
    Underlying underlying, Growth growth, int monthsRun, double rateStart, MonthlyDiscounts curve) {

  int monthsTo(int m) {
    return 12 * m - monthsRun;
  }

  /** Sets 1 + ρ of the running year, whose gross return is (1 + recent)^(s/12) J F(τ) / F(0). */
  void firstYear(UnderlyingPaths paths, double jump, double[] values) {

    Arrays.fill(values, 1);
    growth.apply(1, values, firstScale(jump), paths.growth(monthsTo(1)));
  }

  /** Multiplies each path's value by 1 + ρ of the year that ends at anniversary m ≥ 2. */
  void laterYear(UnderlyingPaths paths, int m, double[] values) {
    growth.apply(m, values, forward(m) / forward(m - 1), paths.yearlyGrowth(monthsTo(m)));
  }

  /**
   * The gross return of the year that ends at anniversary m, by path. Year 0 is the last twelve
   * months.
   */
  double[] earned(UnderlyingPaths paths, int m, double jump) {
    double[] earned = Vectors.filled(paths.paths(), 1 + underlying.recentReturn());
    if (m > 0) {
      double[] growth = m == 1 ? paths.growth(monthsTo(1)) : paths.yearlyGrowth(monthsTo(m));
      Vectors.combine(
          m == 1 ? firstScale(jump) : forward(m) / forward(m - 1), growth, 0, growth, 0, earned);
    }
    return earned;
  }

  private double firstScale(double jump) {
    return StrictMath.pow(1 + underlying.recentReturn(), monthsRun / 12.0) * jump * forward(1);
  }

  /** The underlying's forward level at future anniversary m, per unit today. */
  private double forward(int m) {
    double real =
        underlying instanceof ConsumerPrices prices
            ? prices.realCurve().discount(monthsTo(m) / 12.0)
            : 1;
    return real / curve.at(monthsTo(m));
  }
}
