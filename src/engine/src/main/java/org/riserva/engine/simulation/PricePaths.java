package org.riserva.engine.simulation;

import org.riserva.engine.market.ConsumerPrices;
import org.riserva.engine.simulation.Shocks.Motion;
import org.riserva.engine.simulation.kernel.Arena;
import org.riserva.engine.simulation.kernel.Vectors;

/**
 * Paths of the consumer price index over its forward level. The deflated index is the real deflator
 * times a lognormal martingale, and the real rate is a Gaussian deviation z from its forward rate.
 */
final class PricePaths {
  private PricePaths() {}

  /** Also sets z, by month, in the given array. */
  static double[][] growth(
      ConsumerPrices prices,
      Shocks shocks,
      double[][] deflators,
      double[][] realRates,
      Arena arena) {
    double step = PathBlock.STEP;
    double decay = StrictMath.exp(-prices.realSpeed() * step);
    double deviation =
        prices.realVolatility()
            * Math.sqrt(
                -StrictMath.expm1(-2 * prices.realSpeed() * step) / (2 * prices.realSpeed()));
    double shared = deviation * prices.realCorrelation();
    double own = deviation * Math.sqrt(1 - prices.realCorrelation() * prices.realCorrelation());
    double indexDeviation = prices.volatility() * Math.sqrt(step);

    int paths = shocks.paths();
    double[] real = new double[paths];
    realRates[0] = real;
    double[] deflated = Vectors.filled(paths, 1);
    double[] move = new double[paths];
    double[] scratch = new double[paths];
    double[][] growth = new double[deflators.length][];
    growth[0] = deflators[0];
    // The weight in ∫ z dt of the first month's shock. Each month adds its square to the variance.
    double reach = step / 2;
    double remainder = 1;
    for (int month = 1; month < growth.length; month++) {
      double variance = indexDeviation * indexDeviation + deviation * deviation * reach * reach;
      Vectors.combine(
          -step / 2, real, indexDeviation, shocks.of(Motion.PRICES, month), -variance / 2, move);
      realRates[month] = arena.take(paths);
      Vectors.combine(decay, real, shared, shocks.of(Motion.RATE, month), 0, realRates[month]);
      real = realRates[month];
      Vectors.combine(1, real, own, shocks.of(Motion.REAL_RATE, month), 0, real);
      Vectors.combine(1, move, -step / 2, real, 0, move);
      Vectors.exp(move, scratch);
      Vectors.multiply(deflated, move, deflated);
      growth[month] = arena.take(paths);
      Vectors.divide(deflated, deflators[month], growth[month]);
      reach += step / 2 * remainder * (1 + decay);
      remainder *= decay;
    }
    return growth;
  }
}
