package org.riserva.engine.calibration;

import org.riserva.engine.curve.Curve;

/**
 * A par swap that starts today. Its fixed leg pays at equal intervals counted back from maturity,
 * so any short period comes first. With a single payment it is a deposit at simple interest.
 *
 * @param maturity in years
 * @param rate the fixed rate a year
 * @param frequency fixed payments a year
 */
public record Swap(double maturity, double rate, int frequency) {

  public Swap {
    if (!(maturity > 0 && frequency > 0)) {
      throw new IllegalArgumentException("a swap needs a maturity and a frequency above zero");
    }
  }

  /** The price W of a unit bond with the swap's rate as its coupon; 1 on a curve that fits. */
  double bondPrice(Curve curve) {
    return rate * annuity(curve) + curve.discount(maturity);
  }

  /** The rate at which this swap would be worth nothing on a curve. */
  double parRate(Curve curve) {
    return (1 - curve.discount(maturity)) / annuity(curve);
  }

  private double annuity(Curve curve) {
    double period = 1.0 / frequency;
    int payments = Math.max(1, (int) Math.ceil(maturity * frequency - 1e-9));
    double annuity = 0;
    for (int i = 0; i < payments; i++) {
      double date = maturity - i * period;
      annuity += (i == payments - 1 ? date : period) * curve.discount(date);
    }
    return annuity;
  }
}
