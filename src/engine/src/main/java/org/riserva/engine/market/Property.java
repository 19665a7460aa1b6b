package org.riserva.engine.market;

import org.jspecify.annotations.Nullable;

/**
 * A lognormal total-return index of property that earns the short rate.
 *
 * @param rateCorrelation with the Brownian motion of the short rate
 * @param equityCorrelation with that of equity
 */
public record Property(double volatility, double rateCorrelation, double equityCorrelation) {
  private static final double ROUNDING = 1e-12;

  /** The weights of three independent motions in the index's own. Their squares add up to 1. */
  public record Loadings(double rate, double equity, double own) {}

  public Property {
    if (!(volatility >= 0 && Math.abs(rateCorrelation) <= 1 && Math.abs(equityCorrelation) <= 1)) {
      throw new IllegalArgumentException("property needs a volatility and two correlations");
    }
  }

  /** Whether three motions can have these two correlations and equity's with the rate. */
  public boolean agreesWith(@Nullable Equity equity) {
    double shared = equity == null ? 0 : equity.correlation();
    double left = equityCorrelation - shared * rateCorrelation;
    return left * left
        <= (1 - shared * shared) * (1 - rateCorrelation * rateCorrelation) + ROUNDING;
  }

  /** The last row of the Cholesky factor of the correlations of rate, equity and property. */
  public Loadings loadings(@Nullable Equity equity) {
    if (!agreesWith(equity)) {
      throw new IllegalArgumentException("the correlations of property and equity conflict");
    }
    double shared = equity == null ? 0 : equity.correlation();
    double free = Math.sqrt(1 - shared * shared);
    double onEquity = free == 0 ? 0 : (equityCorrelation - shared * rateCorrelation) / free;
    double own = 1 - rateCorrelation * rateCorrelation - onEquity * onEquity;
    return new Loadings(rateCorrelation, onEquity, Math.sqrt(Math.max(0, own)));
  }
}
