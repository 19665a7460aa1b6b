package org.riserva.engine.fairprice;

import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * One year of a lognormal fund under a constant rate, whose return I is the underlying of every
 * option in Bacinello (2001). Prices are at the year's start, for one unit invested.
 *
 * @param rate the market rate r, continuously compounded
 * @param volatility σ of the fund's log return; zero makes the return certain
 */
record FundYear(double rate, double volatility) {
  private static final NormalDistribution NORMAL = new NormalDistribution();

  /** The price of max(I − strike, 0) by Black and Scholes: equation 14. */
  double call(double strike) {
    return option(strike, 1);
  }

  /** The price of max(strike − I, 0). */
  double put(double strike) {
    return option(strike, -1);
  }

  /**
   * What crediting max(share, minimum) costs beyond the unit invested: zero when the contract is
   * fair. With the share βI this is the function g of equation 23.
   */
  double excessCost(double minimum, double participation) {
    double bonus = participation == 0 ? 0 : participation * call(minimum / participation);
    return floorExcess(minimum) + bonus;
  }

  /**
   * The same for the share min(βI, I − retained). The share follows I − retained up to the return
   * retained / (1 − β) and βI beyond it, so where that kink lies above the minimum the bonus is a
   * spread of two calls.
   */
  double excessCost(double minimum, double participation, double retained) {
    if (participation == 0 || (minimum + retained) * (1 - participation) >= retained) {
      return excessCost(minimum, participation);
    }
    double beyondKink =
        participation == 1 ? 0 : (1 - participation) * call(retained / (1 - participation));
    return floorExcess(minimum) + call(minimum + retained) - beyondKink;
  }

  /** exp(−r) (1 + minimum) − 1, without the cancellation that the plain form has near zero. */
  double floorExcess(double minimum) {
    return StrictMath.expm1(StrictMath.log1p(minimum) - rate);
  }

  private double option(double strike, int sign) {
    double discountedStrike = (1 + strike) * StrictMath.exp(-rate);
    if (volatility == 0 || discountedStrike <= 0 || Double.isInfinite(discountedStrike)) {
      return Math.max(0, sign * (1 - discountedStrike));
    }
    double moneyness = (rate - StrictMath.log1p(strike)) / volatility;
    double d1 = moneyness + volatility / 2;
    double d2 = moneyness - volatility / 2;
    return sign
        * (NORMAL.cumulativeProbability(sign * d1)
            - discountedStrike * NORMAL.cumulativeProbability(sign * d2));
  }
}
