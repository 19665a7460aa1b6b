package org.riserva.engine.calibration;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.jspecify.annotations.Nullable;

/**
 * The market's formulas for an option on a rate. They give the expected payment per unit of
 * accrual, with a sign of 1 for the rate's excess over the strike and −1 for its shortfall.
 */
final class RateOptions {
  private static final double HIGHEST_NORMAL_VOLATILITY = 1;
  private static final NormalDistribution NORMAL = new NormalDistribution();

  private RateOptions() {}

  /** Takes the rate's standard deviation at expiry. */
  static double bachelier(double sign, double forward, double strike, double spread) {
    double gain = sign * (forward - strike);
    if (spread == 0) {
      return Math.max(0, gain);
    }
    double d = gain / spread;
    return gain * normal(d) + spread * StrictMath.exp(-d * d / 2) / Math.sqrt(2 * Math.PI);
  }

  /**
   * Takes the standard deviation of the rate's logarithm. A forward that is not positive gives the
   * intrinsic value, which is the formula's limit at zero.
   */
  static double black(double sign, double forward, double strike, double spread) {
    if (forward <= 0) {
      return Math.max(0, sign * (forward - strike));
    }
    double d = StrictMath.log(forward / strike) / spread + spread / 2;
    return sign * (forward * normal(sign * d) - strike * normal(sign * (d - spread)));
  }

  /** The normal volatility that gives a price, or null if the price has no time value. */
  static @Nullable Double normalVolatility(DoubleUnaryOperator priceAt, double price) {
    if (price < priceAt.applyAsDouble(0) + 1e-12
        || price > priceAt.applyAsDouble(HIGHEST_NORMAL_VOLATILITY)) {
      return null;
    }
    return new BrentSolver(1e-12, 1e-12, 1e-18)
        .solve(500, v -> priceAt.applyAsDouble(v) - price, 0, HIGHEST_NORMAL_VOLATILITY);
  }

  static double normal(double z) {
    return NORMAL.cumulativeProbability(z);
  }
}
