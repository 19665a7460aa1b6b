package org.riserva.engine.market;

import java.util.List;
import org.riserva.engine.curve.Curve;

/**
 * A risk-neutral model of one factor x, in which a zero-coupon bond costs A(τ) exp(−B(τ) x). As a
 * {@link Curve} it is the model's own term structure. Implementations are immutable.
 */
public interface ShortRateModel extends InterestModel, Curve {

  /** Moves the factor of many paths on by one time step. */
  @FunctionalInterface
  interface Scheme {
    void step(double[] rates, double[] normalShocks, double[] next, double[] scratch);
  }

  @Override
  default List<? extends ShortRateModel> factors() {
    return List.of(this);
  }

  @Override
  default double loading(int factor, int motion) {
    return 1;
  }

  /** The factor today. */
  double start();

  ShortRateModel startingAt(double rate);

  /** The same factor as it moves in the real world, where it has this long-run mean. */
  ShortRateModel withRealWorldMean(double realWorldMean);

  /** The model with its speed of mean reversion and its volatility multiplied. */
  ShortRateModel scaled(double speedFactor, double volatilityFactor);

  /** B(τ): the fall in the log price of a zero-coupon bond per unit rise of the factor. */
  double sensitivity(double years);

  /** Inverts B(τ). The result is not finite if no bond is that sensitive. */
  double maturityOf(double sensitivity);

  /** The price of a zero-coupon bond at a given value of the factor. */
  double bond(double rate, double years);

  /** The factor's mean some years ahead. */
  double expected(double years);

  /** The factor's absolute volatility at a given value of it. */
  double volatilityAt(double rate);

  /** The factor's standard deviation after a year. */
  double deviationAfterAYear();

  /** The level that the factor stays below with this probability, some years ahead. */
  double quantile(double years, double probability);

  /** The least that the factor can be. */
  double lowest();

  Scheme scheme(double years);
}
