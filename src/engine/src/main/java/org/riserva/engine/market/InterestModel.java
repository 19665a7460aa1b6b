package org.riserva.engine.market;

import java.util.List;

/**
 * A risk-neutral model whose short rate is a sum of factors x, plus the shift that fits the curve.
 * Without that shift a zero-coupon bond costs A(τ) exp(−Σ B(τ) x). Implementations are immutable.
 */
public interface InterestModel {

  /** Each factor as it would be alone, which gives its start, its B(τ) and its steps. */
  List<? extends ShortRateModel> factors();

  /**
   * The weight of one of the model's independent Brownian motions in a factor's own. There are as
   * many motions as factors, and the first is that of the short rate.
   */
  double loading(int factor, int motion);

  /** Gives ln A(τ). */
  double logA(double years);

  /** The correlation of two factors' motions. */
  default double correlationOf(int factor, int other) {
    double sum = 0;
    for (int motion = 0; motion < factors().size(); motion++) {
      sum += loading(factor, motion) * loading(other, motion);
    }
    return sum;
  }

  /** The logarithm of a bond's price today, without the shift. */
  default double logDiscount(double years) {
    double log = logA(years);
    for (ShortRateModel factor : factors()) {
      log -= factor.sensitivity(years) * factor.start();
    }
    return log;
  }
}
