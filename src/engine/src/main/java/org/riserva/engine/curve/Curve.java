package org.riserva.engine.curve;

import java.util.HashMap;
import java.util.Map;

/** Today's prices of sure payments. Implementations are immutable. */
@FunctionalInterface
public interface Curve {

  /** P(τ): the price of 1 paid τ years ahead. P(0) = 1, and negative rates take it above 1. */
  double discount(double years);

  /** The spot rate with annual compounding, for a maturity above zero. */
  default double spotRate(double years) {
    return StrictMath.pow(discount(years), -1 / years) - 1;
  }

  /** The same curve for one thread, which works out each maturity only once. */
  static Curve remembering(Curve curve) {
    Map<Double, Double> known = new HashMap<>();
    return years -> known.computeIfAbsent(years, curve::discount);
  }

  /** The curve of one rate with annual compounding. */
  static Curve flat(double rate) {
    return years -> StrictMath.pow(1 + rate, -years);
  }
}
