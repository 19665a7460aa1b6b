package org.riserva.engine.market;

import org.riserva.engine.curve.Curve;

/**
 * Consumer prices after Jarrow and Yildirim (2003): the real short rate is Gaussian and fitted to
 * the real curve, and the lognormal price index grows at the nominal less the real rate.
 *
 * @param realCurve today's prices of payments that follow the index
 * @param realSpeed the real rate's speed of mean reversion
 * @param realVolatility the real rate's absolute volatility
 * @param realCorrelation of the real with the nominal rate
 * @param volatility of the index, whose own shocks are independent of both rates
 */
public record ConsumerPrices(
    Curve realCurve,
    double realSpeed,
    double realVolatility,
    double realCorrelation,
    double volatility,
    double recentReturn)
    implements Underlying {

  public ConsumerPrices {
    if (!(realSpeed > 0 && Math.abs(realCorrelation) <= 1)) {
      throw new IllegalArgumentException("the real rate needs a positive speed and a correlation");
    }
  }
}
