package org.riserva.engine.calibration;

import org.riserva.engine.curve.Curve;
import org.riserva.engine.market.G2;
import org.riserva.engine.simulation.kernel.Vectors;

/** An option at par on yearly payments under G2++, by the midpoint rule over both factors. */
public final class BondOptions {
  private static final int POINTS = 500;
  private static final double REACH = 6.5;

  private BondOptions() {}

  /** Takes the payments from a year after the expiry on, and 1 for a call or −1 for a put. */
  public static double price(G2 model, Curve curve, double expiry, double[] payments, double sign) {
    double a = model.speedX();
    double b = model.speedY();
    double x = model.volatilityX() * Math.sqrt((1 - Math.exp(-2 * a * expiry)) / (2 * a));
    double y = model.volatilityY() * Math.sqrt((1 - Math.exp(-2 * b * expiry)) / (2 * b));
    double covariance =
        model.correlation()
            * model.volatilityX()
            * model.volatilityY()
            * (1 - Math.exp(-(a + b) * expiry))
            / (a + b);
    double shared = covariance / y;
    double own = Math.sqrt(x * x - shared * shared);
    double step = 2 * REACH / POINTS;
    double[][] first = new double[POINTS][payments.length];
    double[][] second = new double[POINTS][payments.length];
    double[] weights = new double[POINTS];
    for (int i = 0; i < POINTS; i++) {
      double z = (i + 0.5) * step - REACH;
      weights[i] = step * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
      for (int k = 1; k <= payments.length; k++) {
        double u = shared * (1 - Math.exp(-a * k)) / a + y * (1 - Math.exp(-b * k)) / b;
        double v = own * (1 - Math.exp(-a * k)) / a;
        first[i][k - 1] =
            payments[k - 1] * curve.discount(expiry + k) * Math.exp(-u * z - u * u / 2);
        second[i][k - 1] = Math.exp(-v * z - v * v / 2);
      }
    }
    double par = curve.discount(expiry);
    double price = 0;
    for (int i = 0; i < POINTS; i++) {
      for (int j = 0; j < POINTS; j++) {
        price +=
            weights[i] * weights[j] * Math.max(0, sign * (Vectors.dot(first[i], second[j]) - par));
      }
    }
    return price;
  }
}
