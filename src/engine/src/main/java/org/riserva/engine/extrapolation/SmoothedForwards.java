package org.riserva.engine.extrapolation;

import org.riserva.engine.curve.Curve;

/**
 * The extrapolation of 2027 (Art. 46). Up to the first smoothing point the curve is the liquid one.
 * Over the h years after it the mean continuous forward rate is w + (LLFR − w) (1 − exp(−a h)) / (a
 * h), with w = ln(1 + UFR).
 *
 * @param lastLiquidForward the LLFR, continuously compounded
 * @param speed a
 */
record SmoothedForwards(
    Curve liquid,
    int firstSmoothingPoint,
    double lastLiquidForward,
    double ultimateForwardRate,
    double speed)
    implements Curve {

  @Override
  public double discount(double years) {
    double h = years - firstSmoothingPoint;
    if (h <= 0) {
      return liquid.discount(years);
    }
    double w = StrictMath.log1p(ultimateForwardRate);
    double accrued = w * h - (lastLiquidForward - w) * StrictMath.expm1(-speed * h) / speed;
    return liquid.discount(firstSmoothingPoint) * StrictMath.exp(-accrued);
  }
}
