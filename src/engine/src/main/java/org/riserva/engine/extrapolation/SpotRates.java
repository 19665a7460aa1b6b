package org.riserva.engine.extrapolation;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.curve.LogLinearCurve;

/** Curves made from a formula for the annual spot rate. */
final class SpotRates {
  private static final int MONTHS = 12 * 150;

  private SpotRates() {}

  /**
   * The formula read once at each month up to 150 years. Every payment of a policy falls on one of
   * those, and a look-up is far cheaper than a chain of shocks on a Smith-Wilson curve.
   */
  static Curve curve(DoubleUnaryOperator spotRate) {
    double[] maturities = new double[MONTHS];
    Arrays.setAll(maturities, i -> (i + 1) / 12.0);
    return LogLinearCurve.ofSpotRates(
        maturities, Arrays.stream(maturities).map(spotRate).toArray());
  }
}
