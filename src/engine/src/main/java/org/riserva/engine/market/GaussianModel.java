package org.riserva.engine.market;

import java.util.List;

/**
 * A model whose factors are normal, so that its bonds are lognormal and its rates may be negative.
 */
public sealed interface GaussianModel extends InterestModel permits HullWhite, G2 {

  @Override
  List<HullWhite> factors();

  /** The covariance of two factors some years ahead. */
  default double covariance(int factor, int other, double years) {
    HullWhite one = factors().get(factor);
    HullWhite two = factors().get(other);
    return correlationOf(factor, other)
        * one.volatility()
        * two.volatility()
        * HullWhite.decayed(one.speed() + two.speed(), years);
  }
}
