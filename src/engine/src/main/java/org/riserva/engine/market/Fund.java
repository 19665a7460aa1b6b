package org.riserva.engine.market;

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
}
