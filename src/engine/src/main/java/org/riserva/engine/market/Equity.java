package org.riserva.engine.market;

/**
 * A lognormal index that earns the short rate.
 *
 * @param correlation with the Brownian motion of the rate
 */
public record Equity(double volatility, double correlation) {

  public Equity {
    if (!(volatility >= 0 && Math.abs(correlation) <= 1)) {
      throw new IllegalArgumentException("equity needs a volatility and a correlation");
    }
  }
}
