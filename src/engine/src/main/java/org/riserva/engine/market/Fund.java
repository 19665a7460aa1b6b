package org.riserva.engine.market;

import org.riserva.engine.curve.Curve;

/**
 * Equity and one zero-coupon bond, rebalanced monthly.
 *
 * @param bondDuration the bond's maturity in years; it is sold after a month
 * @param recentReturn the return of the last twelve months
 */
public record Fund(String name, double equityShare, double bondDuration, double recentReturn)
    implements Underlying {

  /** J: the fund's value, per unit, once its equity and its bond are multiplied by these. */
  public double jump(double equityFactor, double bondFactor) {
    return 1 + equityShare * (equityFactor - 1) + (1 - equityShare) * (bondFactor - 1);
  }

  /** J when the curve moves at once, and the fund's bond with it. */
  public double jumpWithCurve(Curve before, Curve after) {
    return jump(1, after.discount(bondDuration) / before.discount(bondDuration));
  }
}
