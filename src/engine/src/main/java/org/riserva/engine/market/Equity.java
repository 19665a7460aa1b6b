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

  /**
   * The index's growth at the real-world drift μ and a normal quantile z: exp((μ − σ²/2) t + zσ√t).
   */
  public double growth(double drift, double years, double z) {
    return StrictMath.exp(
        (drift - volatility * volatility / 2) * years + z * volatility * Math.sqrt(years));
  }
}
