package org.riserva.engine.capital;

import org.jspecify.annotations.Nullable;

/**
 * The risk capitals aggregated by the QIS matrices (Johansson 2008, section 7.3). No supervisor has
 * approved this model. A figure is absent if one that it rests on is.
 *
 * @param market the root of the squares of interest and equity
 * @param life the root of the squares of mortality and surrender
 * @param bscr the two with a correlation of 0.25
 * @param requiredCapital the first-order reserve plus the BSCR
 */
public record InternalModel(
    @Nullable Double market,
    @Nullable Double life,
    @Nullable Double bscr,
    @Nullable Double requiredCapital) {
  private static final double MARKET_WITH_LIFE = 0.25;

  public static InternalModel of(RiskCapital risks, double firstOrderReserve) {
    Double market = together(risks.interest(), risks.equity(), 0);
    Double life = together(risks.mortality(), risks.surrender(), 0);
    Double bscr = together(market, life, MARKET_WITH_LIFE);
    return new InternalModel(market, life, bscr, bscr == null ? null : firstOrderReserve + bscr);
  }

  private static @Nullable Double together(
      @Nullable Double a, @Nullable Double b, double correlation) {
    return a == null || b == null ? null : Math.sqrt(a * a + b * b + 2 * correlation * a * b);
  }
}
